// Splits text into words and numbers, each with all that it can mean, so that "St" can be matched with "Street".
import { fold, squash } from '../../civic/fold.js';
import { ROAD_WORD } from '../../civic/vocabulary/words.js';
import { readCardinal, readOrdinal } from '../../civic/vocabulary/ordinals.js';
import { clean } from '../../entry/clean.js';
import type { Lexicon } from '../../entry/lexicon.js';

export interface Word {
  /** Where the word starts and ends in the text. */
  from: number;
  to: number;
  /** The spaces and punctuation before the word. */
  gap: string;
  /** The word, normalised for comparing. A number is written as "<12>", so that joining 1 and 2 does not produce 12. */
  key: string;
  isNumber: boolean;
  isOrdinal: boolean;
  hasLeadingZero: boolean;
  /** Maps each kind of word that this can be, such as `direction` or `unitWord`, to its standard form as that kind. */
  labels: Map<string, string>;
  /**
   * What the word can mean, alone or as the start of a phrase. `end` is the index after the phrase's last word. Shorter
   * phrases come first.
   */
  meanings: { key: string; end: number }[];
}

/** Splits a text into words. */
export type Splitter = (text: string) => Word[];

const WORD =
  /^\d\d?,\d{3}(?= )|\d+(?:\.\d+)?(?:(?:st|nd|rd|th)(?:(?!\p{L})|(?=fl))|(?:e|er|re|i?[eè]me|o)(?= (?:[eé]t|piso)))?|[#&]|[\p{L}\p{M}']+/giu;
/** The most words that are read as one phrase, as in "United States Forest Service Road". */
const LONGEST_PHRASE = 5;

/** Splits text into words. A number that is spelt out, such as "Twenty Five", is kept as one word. */
function wordsOf(text: string): Omit<Word, 'labels' | 'meanings'>[] {
  const found = [...text.matchAll(WORD)].map(({ 0: word, index }) => ({ from: index, to: index + word.length }));
  const inWords = (phrase: string) =>
    /\d|\n/.test(phrase) ? undefined : (readCardinal(phrase) ?? readOrdinal(phrase));
  let end = 0;
  return found.flatMap(({ from, to }, index) => {
    if (from < end) return [];
    const ends = found.slice(index, index + LONGEST_PHRASE).map((each) => each.to);
    const gap = text.slice(end, from);
    end = ends.reverse().find((each) => inWords(text.slice(from, each))) ?? to;
    const written = text.slice(from, end);
    const number = /^[\d.,]+/.exec(written)?.[0].replace(/,|^0+(?=\d)/g, '') ?? inWords(written);
    const isOrdinal = /^\d.*\D$/.test(written) || Boolean(number && /^\D/.test(written) && !readCardinal(written));
    // French ordinal endings are shortened, so that "3ème" matches "3e" and "1ère" matches "1re".
    const letters = gap ? fold(written) : fold(written).replace(/^i?em(e)$|^e(re)$/, '$1$2');
    return {
      from,
      to: end,
      gap,
      key: number ? `<${number}>` : letters,
      isNumber: Boolean(number),
      isOrdinal,
      hasLeadingZero: /^0\d/.test(written),
    };
  });
}

/**
 * Makes a `Splitter`. It reads the name of `state` as the word "State" too, so that "VT-100" matches State Route 100.
 */
export const splitterFor =
  (lexicon: Lexicon, state = ''): Splitter =>
  (given) => {
    // Typed text has had ½ turned into 1/2 already. An official address has not, so the same is done here.
    const text = given.replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${clean(fraction)}`);
    return wordsOf(text).map((word, index, all) => {
      const labelsTo = (to: number) => lexicon.get(fold(text.slice(word.from, to))) ?? new Map<string, string>();
      const meanings = all.slice(index, index + LONGEST_PHRASE).flatMap(({ to }, last, run) => {
        const labels = labelsTo(text[to] === '/' && labelsTo(to + 1).size ? to + 1 : to);
        const keys = [
          run.slice(0, last + 1).reduce((letters, { key }) => letters + key, ''),
          ...[...labels.values()].map(squash),
          squash(labels.get('routeType') ?? '').replace(ROAD_WORD, ''),
          labels.get('region') === state ? 'state' : '',
        ];
        return keys.filter(Boolean).map((key) => ({ key, end: index + last + 1 }));
      });
      return { ...word, labels: labelsTo(word.to), meanings };
    });
  };
