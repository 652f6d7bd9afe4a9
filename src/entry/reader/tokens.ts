// Step 1: split the text, once.

export interface Token {
  /** Without dots. */
  text: string;
  /** Where it lies in the text. */
  from: number;
  to: number;
  /** Nothing parts it from the token before, as "St" in "Alder St" is parted and "B" in "4B" is not. */
  isJoined: boolean;
}

const PUNCTUATION = /^[,;#/()-]$/;
// prettier-ignore
const TOKEN = new RegExp([
  /(?:\p{L}\.){2,4}(?:\p{L}(?!\p{L}))?|\p{L}\.\p{L}(?!\p{L})/u, // N.W.
  /\d+(?:st|nd|rd|th)(?:(?!\p{L})|(?=fl))/u, // 5th, and that of 5thFl
  /l'(?=\p{L})/u, // de l'Anse
  /^\d\d?,\d{3}(?= )|\d+(?:\.\d+)?/u, // 1,390 and 33.5. A number is never cut in two.
  /[,;#/()-]/u,
  /[^\d\s,;#/().:-]+/u,
].map(({ source }) => source).join('|'), 'giu');

export const isPunctuation = ({ text }: Token): boolean => PUNCTUATION.test(text);

export function tokensOf(text: string): Token[] {
  let end = -1;
  return [...text.matchAll(TOKEN)].map(({ 0: written, index: from }) => {
    const isJoined = from === end;
    end = from + written.length;
    return { text: written.replace(/\.(?!\d)|,(?=\d)/g, '').replace(';', ','), from, to: end, isJoined };
  });
}

export const textOf = (tokens: Token[]): string =>
  tokens.map(({ text, isJoined }, index) => (index && !isJoined ? ` ${text}` : text)).join('');
