import { fold } from '../../civic/fold.js';

const wordsOf = (text: string): string[] => fold(text).match(/\p{L}+|\p{N}+/gu) ?? [];

/** Every word of the search must start a word of the text, or mean the same. `formsOf` spells out a word such as "rm". */
export function matchesSearch(text: string, search: string, formsOf: (word: string) => string[] = () => []): boolean {
  const words = wordsOf(text);
  const meansTheSame = (typed: string, word: string) => formsOf(typed).some((form) => formsOf(word).includes(form));
  return wordsOf(search).every((typed) => words.some((word) => word.startsWith(typed) || meansTheSame(typed, word)));
}
