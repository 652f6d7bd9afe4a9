/** Undoes what keyboards and pasting do to text. Fractions come out as "1/2", apart from the digits before them. */
export const clean = (text: string | undefined): string =>
  String(text ?? '')
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .replace(/[‘’ʼ´`]/g, "'")
    .normalize('NFKC')
    .replace(/[\p{Cf}\p{Cs}\ufffe\uffff]/gu, '')
    .replace(/\p{Pd}/gu, '-')
    .replaceAll('⁄', '/')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();

/** Splits at spaces, before "#" and after an abbreviation's dot. "N.W." stays one word, without its dots. */
export const wordsOf = (text: string): string[] =>
  text
    .replace(/# ?/g, ' #')
    .split(' ')
    .flatMap((word) =>
      /^(\p{L}\.){1,4}\p{L}?$/u.test(word) ? word.replaceAll('.', '') : word.split(/(?<!\d)\.|\.(?!\d)/),
    )
    .filter(Boolean);
