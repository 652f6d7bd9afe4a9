import { fold } from '../civic/fold.js';
import { ordinalForms, readOrdinal } from '../civic/vocabulary/ordinals.js';
import { streetType } from '../civic/vocabulary/street-types.js';
import { direction, nameWord } from '../civic/vocabulary/words.js';

/** Lower-case words of letters and digits. */
export const plainWords = (text: string): string[] => fold(text.replaceAll('&', ' and ')).match(/[\p{L}\d]+/gu) ?? [];

/** "Twenty Third" is one word. */
function joinOrdinals(words: string[]): string[] {
  const joined: string[] = [];
  for (const word of words) {
    const last = joined.at(-1);
    if (last?.endsWith('ty') && readOrdinal(`${last} ${word}`)) joined[joined.length - 1] = `${last} ${word}`;
    else joined.push(word);
  }
  return joined;
}

function inFull(word: string, index: number, words: string[]): string {
  // "St" and "Dr" are Saint and Doctor where the name starts.
  const startsName = index < words.length - 1 && words.slice(0, index).every((each) => direction(each));
  const ordinal = /\D/.test(word) ? readOrdinal(word) : undefined;
  if (ordinal) return ordinalForms(ordinal)[0] ?? word;
  return (startsName ? nameWord(word) : undefined) ?? streetType(word) ?? nameWord(word) ?? word;
}

/** With abbreviations spelled out and ordinals in digits. Directions stay, since "E" may be a name. */
export const standardWords = (words: string[]): string[] => plainWords(joinOrdinals(words).map(inFull).join(' '));

/** "5th" as "fifth", for someone who has typed only "fi". */
export const ordinalsInWords = (words: string[]): string[] =>
  words.flatMap((word) => {
    const ordinal = /^\d+\D/.test(word) ? readOrdinal(word) : undefined;
    return ordinal ? plainWords(ordinalForms(ordinal)[1] ?? word) : word;
  });

/** "N. St. Johnsbury" and "North Saint Johnsbury" have one key. */
export function cityKey(city: string): string {
  const words = standardWords(plainWords(city.replace(/^(city|town|village|township|borough) of /i, '')));
  return words.map((word) => (words.length > 1 && direction(word)?.toLowerCase()) || word).join('');
}
