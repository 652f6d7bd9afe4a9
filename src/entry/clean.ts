/** Undoes what keyboards and pasting do to text. Fractions come out as "1/2", apart from the digits before them. */
export const clean = (text: string | undefined): string =>
  String(text ?? '')
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .replace(/[‘’ʼʻ´`]/g, "'")
    .normalize('NFKC')
    .replace(/[\p{Cf}\p{Cs}\ufffe\uffff]/gu, '')
    .replace(/\p{Pd}/gu, '-')
    .replaceAll('⁄', '/')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();

/** The same for a field of a form, where a comma at either end means nothing. */
export const cleanField = (text: string | undefined): string => clean(text).replace(/^[, ]+|[, ]+$/g, '');
