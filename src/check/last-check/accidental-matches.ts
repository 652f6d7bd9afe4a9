// Words that say a part of the address, and still may not be that part's.
import { LEAST_TO_MISSPELL, distance } from '../../civic/distance.js';
import type { Country } from '../../entry/country.js';
import { announced, has, isApart, isJoined, isLabel, type Claimed } from './claims.js';
import type { Word } from './words.js';

/** A stretch of words that one part has claimed, up to a comma. */
export interface Phrase {
  words: [Claimed, ...Claimed[]];
  before?: Phrase;
  after?: Claimed;
}

interface Context {
  country: Country;
  /** The words of the official street. */
  street: Word[];
}

/** A longer note of numbers is a phone number. */
const LONGEST_FRAGMENT = 2;

const isFragment = (word: Word) => isLabel(word) || (announced(word) ?? 'note') !== 'note';

const DOUBTS: Record<string, (phrase: Phrase, context: Context) => boolean | undefined> = {
  /** Road 9A as road 9 and unit A. Only a mark puts a house and its unit into one word, and in the country's order. */
  cutsALabel({ words: [word], before }, { country }) {
    const last = before?.words.at(-1);
    if (!last?.isNumber || !isJoined(word) || !isLabel(word) || word.isOrdinal || word.key === '#') return false;
    const isAnnounced = announced(before?.words[0]) ?? has(before?.words[0], 'numberSign');
    if (word.part === 'house') return !word.gap || !(country.writesUnitFirst || isAnnounced);
    return last.part !== 'house' || (word.part !== 'street' && (word.gap !== '/' || country.writesUnitFirst));
  },
  /** The /B of A/B. */
  noteStartsInAWord: ({ words: [word], before }) => word.part === 'note' && before && isJoined(word),
  /** "Apt" alone, or a stray 5. */
  noteIsAFragment: ({ words }) =>
    words[0].part === 'note' &&
    words.length <= LONGEST_FRAGMENT &&
    words.every(isFragment) &&
    !words[0].meanings.some(({ key }) => key === 'c/o' || key === 'n/a'),
  /** "Lakeview Apt 14 Alder St" */
  noteTakesAUnitWord: ({ words, after }) =>
    words[0].part === 'note' && has(words.at(-1), 'generalUnit') && isLabel(after) && !isApart(after),
  /** "12 Alder Stret" */
  noteMisspellsTheStreet: ({ words: [word], before }, { street }) =>
    word.part === 'note' &&
    before?.words[0].part === 'street' &&
    !isApart(word) &&
    street.some(({ key }) => key.length >= LEAST_TO_MISSPELL && key !== word.key && distance(word.key, key, 1) <= 1),
  /** 2/4 is unit 2 of number 4, even where there is a building 2-4. */
  slashMakesARange: ({ words }, { country }) =>
    words[0].part === 'house' && country.writesUnitFirst && words.length === 2 && words[1]?.gap.trim() === '/',
  /** "800 Gouin O" */
  unitIsADirection: ({ words: [word, next], before }) =>
    word.part === 'unit' && !next && has(word, 'direction', 'frenchDirection') && before && !word.gap.includes('\n'),
};

export function phrasesOf(words: Claimed[]): Phrase[] {
  const phrases: Phrase[] = [];
  for (const word of words) {
    const last = phrases.at(-1);
    if (last && last.words[0].part === word.part && !isApart(word)) last.words.push(word);
    else phrases.push({ words: [word], before: last });
    if (last && last !== phrases.at(-1)) last.after = word;
  }
  return phrases;
}

export const isDoubtful = (phrase: Phrase, context: Context): boolean =>
  Boolean(phrase.words[0].part) && Object.values(DOUBTS).some((holds) => holds(phrase, context));
