/** The form in which words are compared: no case, accents, dots, apostrophes or hyphens. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}.'’]/gu, '')
    .replaceAll('⁄', '/')
    .replace(/[\s-]+/g, ' ')
    .trim();

/** Folded and without spaces, for names that are written both ways: De Kalb, DeKalb. */
export const squash = (text: string): string => fold(text).replaceAll(' ', '');
