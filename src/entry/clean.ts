/** The end of a street's line, where pasting lost the break before the city's: "Elm StGreeley, CO 80631". */
const LOST_BREAK =
  / (St|Street|Rd|Road|Ave|Avenue|Dr|Drive|Ln|Lane|Ct|Court|Pl|Place|Cir|Blvd|Pkwy|Hwy|Way|[NS][EW])(?=\p{Lu}\p{Ll}.{0,60} [A-Z]{2,3},? +[A-Z]?\d)/gu;

/** Without the characters that cannot be seen, or that steer a terminal or the direction of text. */
export const withoutControls = (text: string): string =>
  text.replace(/[\p{Cf}\p{Cs}\ufffe\uffff]/gu, '').replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

/** Undoes what keyboards and pasting do to text. Fractions come out as "1/2", apart from the digits before them. */
export const clean = (text: string | undefined): string =>
  withoutControls(String(text ?? ''))
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .replace(/[‘’ʼʻ´`]/g, "'")
    .normalize('NFKC')
    .replace(/\p{Pd}/gu, '-')
    .replaceAll('⁄', '/')
    .replace(/\s+/g, ' ')
    .replace(LOST_BREAK, '$& ')
    .trim();

/** The same for a field of a form, where a comma at either end means nothing. */
export const cleanField = (text: string | undefined): string => clean(text).replace(/^[, ]+|[, ]+$/g, '');
