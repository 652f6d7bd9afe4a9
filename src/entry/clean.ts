/** The end of a street's line, where pasting lost the break before the city's: "Elm StGreeley, CO 80631". */
const LOST_BREAK =
  / (St|Street|Rd|Road|Ave|Avenue|Dr|Drive|Ln|Lane|Ct|Court|Pl|Place|Cir|Blvd|Pkwy|Hwy|Way|[NS][EW])(?=\p{Lu}\p{Ll}.{0,60} [A-Z]{2,3},? +[A-Z]?\d)/gu;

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
    .replace(LOST_BREAK, '$& ')
    .trim();

/** The same for a field of a form, where a comma at either end means nothing. */
export const cleanField = (text: string | undefined): string => clean(text).replace(/^[, ]+|[, ]+$/g, '');
