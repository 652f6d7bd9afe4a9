// The labels that a text has by its shape, and not by being listed.
import { LEAST_TO_MISSPELL, distance } from '../../civic/distance.js';
import { fold } from '../../civic/fold.js';
import { glossary, glossaryEntries } from '../../civic/vocabulary/glossary.js';
import { readCardinal, readOrdinal } from '../../civic/vocabulary/ordinals.js';
import { UNIT_TYPES } from '../../civic/vocabulary/words.js';
import { PREPOSITIONS } from '../words.js';

/** By label: a pattern for the text, or a function that gives its standard form. */
export type Shapes = Record<string, RegExp | ((text: string) => string | false | undefined)>;

/** "4 B" and "A - 101" are written without their spaces. */
const SPLIT_LABEL =
  /^(\d+ (- )?[a-z]|\d+ - \d+|(?!fl|rm|n[or]|km|rr|po|of|on|in|at|to|or)[a-z]{1,2} (- )?\d{1,4}( [a-z])?|ph (- )?[a-z])$/i;

/** Not "Shop" or "Pier", which are one slip from many other words. */
const LONG_UNIT_WORDS = [...glossaryEntries(UNIT_TYPES)].filter(([word]) => /^unit|.{5}/.test(word));
/** A word as long as "Apartment" is still known after two slips. */
const LETTERS_A_SLIP = 4.5;

function misspeltUnit(text: string): string | undefined {
  if (text.length < LEAST_TO_MISSPELL || /\P{L}/u.test(text)) return undefined;
  const typed = fold(text);
  const slipsFrom = (word: string) => distance(typed, word, Math.max(1, word.length / LETTERS_A_SLIP));
  if (LONG_UNIT_WORDS.some(([word]) => word === typed)) return undefined;
  return LONG_UNIT_WORDS.find(([word]) => slipsFrom(word) < Infinity)?.[1];
}

const romanceNumber = glossary(
  '1 uno un,2 dos deux,3 tres trois,4 cuatro quatre,5 cinco cinq,6 seis,7 siete sept,8 ocho huit,9 nueve neuf,10 diez dix',
);

export const SHAPES: Shapes = {
  number: /^\d+$/,
  decimal: /^\d+\.\d+$/,
  fraction: /^[1-7]\/[2-8]$/,
  letter: /^\p{L}$/u,
  suffix: (text) => /^([a-z]|bis|ter)$/i.test(text) && (text[1] ? text : text.toUpperCase()),
  /** Not E, nor any later letter, which is likelier a direction or an initial. */
  earlyLetter: (text) => /^[a-df-h]$/i.test(text) && text.toUpperCase(),
  ordinal: (text) =>
    /\D/.test(text) && (/^(\d+)(e|er|re|i?[eè]me|o)$/.exec(text)?.[1] ?? readOrdinal(text)?.toString()),
  englishOrdinal: (text) => /\D/.test(text) && readOrdinal(text)?.toString(),
  /** In lower case only, since 2A and 2E are units. */
  romanceOrdinal: /^\d(e?[drt]?a|i?[eè]me|[eè]?re|e)$/,
  romanceNumber: (text) => /\D/.test(text) && romanceNumber(text),
  misspeltUnit,
  numberWord: (text) => readCardinal(text)?.toString(),
  bothWays: /^(east[ -]west|north[ -]south)$/i,
  phoneNumber: /^\(?\d{3}\)?[ -]?\d{3}-\d{4}$/,
  routeNumber: /^(\d+(\.\d+)?(-?[a-z]{1,2})?|[a-z]{1,2}-?\d+[a-z]?)$/i,
  routeLetter: /^(?!([ns][ew]|ct|dr|ln|pl|rd|st|fl|rm|apt|ste|ave|cir|ext|way|hwy|trl|ter)$)[a-z]{1,3}$/i,
  /** "4", "4B", "C" or "A-101", but not "above". */
  label: /^((\p{L}{1,3}-?)?\d([\p{L}\d.-]{0,6}[\p{L}\d])?|\p{L}|(\p{L})\4|\p{L}-\p{L}|ph)$/iu,
  splitLabel: (text) => SPLIT_LABEL.test(text) && text.replaceAll(' ', ''),
  /** The "Su" of "Su 200" may be short for a unit word, so it is not closed up. */
  shortWord: (text) => /^(?!ph|ll)[a-z]{2} \d/i.test(text) && SPLIT_LABEL.test(text) && text,
  /** A type that was run on to the name, parted from it again. */
  withType: (text) => /^(\p{L}{3,}?)(st|rd|ave?|dr|ln|ct|blvd)$/iu.exec(text)?.slice(1).join(' '),
  plainWord: (text) => /^\p{L}+$/u.test(text) && !PREPOSITIONS.split(',').includes(text.toLowerCase()) && text,
};
