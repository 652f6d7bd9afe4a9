/** The form in which words are compared: no case, accents, dots, apostrophes or hyphens. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}.'’]/gu, '')
    .replaceAll('⁄', '/')
    .replace(/[\s-]+/g, ' ')
    .trim();
