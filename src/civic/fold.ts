const PLAIN_WORDS = /^\w+( \w+)*$/;

/** The form in which words are compared: no case, accents, dots, apostrophes or hyphens. */
export function fold(text: string): string {
  if (PLAIN_WORDS.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}.'’]/gu, '')
    .replaceAll('⁄', '/')
    .replace(/[\s-]+/g, ' ')
    .trim();
}

/** Folded and without spaces, for names that are written both ways: De Kalb, DeKalb. */
export const squash = (text: string): string => fold(text).replaceAll(' ', '');
