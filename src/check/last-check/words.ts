// Text as words and whole numbers, and when two runs of them say the same.
import { fold, squash } from '../../civic/fold.js';
import { ROAD_WORD } from '../../civic/vocabulary/words.js';
import { readCardinal, readOrdinal } from '../../civic/vocabulary/ordinals.js';
import { clean } from '../../entry/clean.js';
import type { Lexicon } from '../../entry/lexicon.js';

export interface Word {
  /** Where it lies in the text. */
  from: number;
  to: number;
  /** The spaces and marks before it. */
  gap: string;
  /** A number is in angle brackets, so that two never join into one. */
  key: string;
  isNumber: boolean;
  isOrdinal: boolean;
  hasLeadingZero: boolean;
  /** What the vocabularies call it. */
  labels: Map<string, string>;
  /** All that it can stand for, alone or with the words up to `end`. The shortest run is first. */
  meanings: { key: string; end: number }[];
}

/** Splits a text into words. */
export type Splitter = (text: string) => Word[];

const WORD =
  /^\d\d?,\d{3}(?= )|\d+(?:\.\d+)?(?:(?:st|nd|rd|th)(?:(?!\p{L})|(?=fl))|(?:e|er|re|i?[eè]me|o)(?= (?:[eé]t|piso)))?|[#&]|[\p{L}\p{M}']+/giu;
/** As in "United States Forest Service Road". */
const LONGEST_PHRASE = 5;

/** "Twenty Five" is one number. */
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
    // "3ème" is "3e", and "1ère" is "1re".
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

/** `state` is the address's own, whose name in a road's means what "State" does. */
export const splitterFor =
  (lexicon: Lexicon, state = ''): Splitter =>
  (given) => {
    // An address may have ½, which typed text has lost by now.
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
