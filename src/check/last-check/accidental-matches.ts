// A word can match a part of the address by accident. The O of "800 Gouin O" matches unit O, but it means Ouest. These
// rules find such matches.
import { LEAST_TO_MISSPELL, distance } from '../../civic/distance.js';
import type { Country } from '../../entry/country.js';
import { announced, has, isApart, isJoined, isLabel, type Claimed } from './claims.js';
import type { Word } from './words.js';

/** Consecutive words that belong to the same part of the address, with no comma between them. */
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

/** A note of one or two numbers or letters may be a stray piece of the address. More are taken for a phone number. */
const LONGEST_FRAGMENT = 2;

const isFragment = (word: Word) => isLabel(word) || (announced(word) ?? 'note') !== 'note';

const ACCIDENTS: Record<string, (phrase: Phrase, context: Context) => boolean | undefined> = {
  /**
   * One typed word was split between two parts, as when Road 9A becomes road 9 and unit A. The exception is a house and
   * its unit, written in the country's order: unit 4 of house 12 is 12/4 in the US, and 4/12 in Australia.
   */
  cutsALabel({ words: [word], before }, { country }) {
    const last = before?.words.at(-1);
    if (!last?.isNumber || !isJoined(word) || !isLabel(word) || word.isOrdinal || word.key === '#') return false;
    const isAnnounced = announced(before?.words[0]) ?? has(before?.words[0], 'numberSign');
    if (word.part === 'house') return !word.gap || !(country.writesUnitFirst || isAnnounced);
    return last.part !== 'house' || (word.part !== 'street' && (word.gap !== '/' || country.writesUnitFirst));
  },
  /** The note starts in the middle of a word, as when "Ste A/B" becomes suite A with the note "/B". */
  noteStartsInAWord: ({ words: [word], before }) => word.part === 'note' && before && isJoined(word),
  /** The note is only a stray piece of the address, such as "Apt" alone or the 5 of "Ste 4 5". */
  noteIsAFragment: ({ words }) =>
    words[0].part === 'note' &&
    words.length <= LONGEST_FRAGMENT &&
    words.every(isFragment) &&
    !words[0].meanings.some(({ key }) => key === 'c/o' || key === 'n/a'),
  /** In "Lakeview Apt 14 Alder St" the note took the word "Apt", so 14 may be the apartment and not the house. */
  noteTakesAUnitWord: ({ words, after }) =>
    words[0].part === 'note' && has(words.at(-1), 'generalUnit') && isLabel(after) && !isApart(after),
  /** The note is a misspelt word of the street, like the "Stret" of "12 Alder Stret". */
  noteMisspellsTheStreet: ({ words: [word], before }, { street }) =>
    word.part === 'note' &&
    before?.words[0].part === 'street' &&
    !isApart(word) &&
    street.some(({ key }) => key.length >= LEAST_TO_MISSPELL && key !== word.key && distance(word.key, key, 1) <= 1),
  /**
   * In a country that writes the unit first, such as Australia, "2/4" is unit 2 of house 4. It must not match house
   * 2-4.
   */
  slashMakesARange: ({ words }, { country }) =>
    words[0].part === 'house' && country.writesUnitFirst && words.length === 2 && words[1]?.gap.trim() === '/',
  /** The unit is probably a direction, like the O (for Ouest) of "800 Gouin O". */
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

export const isAccidentalMatch = (phrase: Phrase, context: Context): boolean =>
  Boolean(phrase.words[0].part) && Object.values(ACCIDENTS).some((holds) => holds(phrase, context));
