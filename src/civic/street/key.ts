// A name's key: what is left of it once case, marks, abbreviations and the writing of numbers are set aside.
import type { CivicAddress } from '../address.js';
import { fold } from '../fold.js';
import { spokenStreet } from '../format.js';
import { remembering } from '../remember.js';
import { ordinalForms, readCardinal, readOrdinal } from '../vocabulary/ordinals.js';
import { streetType } from '../vocabulary/street-types.js';
import { direction, nameWord, postModifier } from '../vocabulary/words.js';

const MOST_WORDS_REMEMBERED = 20_000;

/** Lower-case words of letters and digits. The point of 23.5 stays. */
export const plainWords = (text: string): string[] =>
  fold(text.replaceAll('&', ' and ').replace(/(\d)\.(?=\d)/g, '$1_'))
    .replaceAll('_', '.')
    .match(/\d+\.\d+|[\p{L}\d]+/gu) ?? [];

function wordInFull(word: string, at: number, words: string[]): string | undefined {
  const next = words[at + 1];
  // "St" is Saint before a name, and Street after one.
  const startsName = words.slice(0, at).every((each) => direction(each));
  const leadsName = next && !direction(next) && !postModifier(next) && (startsName || !streetType(next));
  const asDirection = at && next ? undefined : direction(word);
  return (leadsName ? nameWord(word) : undefined) ?? asDirection ?? streetType(word) ?? nameWord(word);
}

/** Alone, a word is the name itself: E Street is not East Street. */
export const inFull = (words: string[]): string[] =>
  words.length < 2 ? words : plainWords(words.map((word, at) => wordInFull(word, at, words) ?? word).join(' '));

/** 0 for a word that is no number. An index asks about the same words many times over. */
const numberIn = remembering(
  (text) => readOrdinal(text.replace(/^0+/, '')) ?? readCardinal(text) ?? 0,
  MOST_WORDS_REMEMBERED,
);

/** Each number that `read` knows, written by `write`. "Twenty Third" is one number. */
export function withNumbers(
  words: string[],
  write: (number: number) => string | undefined = (number) => ordinalForms(number)[0],
  read: (text: string) => number | undefined = numberIn,
): string[] {
  const isPair = (at: number) => words[at]?.endsWith('ty') && words[at + 1] && read(`${words[at]} ${words[at + 1]}`);
  return words.flatMap((word, at) => {
    const number = isPair(at) || read(word);
    return isPair(at - 1) ? [] : (number && write(number)) || word;
  });
}

/** Equal for "St. Mary's" and "Saint Marys", for "Six Mile" and "6 Mile", and for "9th" and "09th". */
export const nameKey = (name: string): string => withNumbers(inFull(plainWords(name))).join(' ');

/** The same for a whole street, under whichever elements its words are filed. */
export const streetKey = (address: CivicAddress): string => nameKey(spokenStreet(address));

/** "N. St. Johnsbury" and "North Saint Johnsbury" have one key. Three Rivers keeps its word. */
export function cityKey(city: string): string {
  const words = inFull(plainWords(city.replace(/^(city|town|village|township|borough) of /i, '')));
  return withNumbers(words, undefined, (text) => (/\d/.test(text) ? undefined : readOrdinal(text))).join('');
}
