// The labels that a text has by its shape, and not by being listed.
import { readCardinal, readOrdinal } from '../../civic/vocabulary/ordinals.js';
import { PREPOSITIONS } from '../words.js';

/** By label: a pattern for the text, or a function that gives its standard form. */
export type Shapes = Record<string, RegExp | ((text: string) => string | false | undefined)>;

/** "4 B" and "A - 101" are written without their spaces. */
const SPLIT_LABEL =
  /^(\d+ (- )?[a-z]|\d+ - \d+|(?!fl|rm|n[or]|km|rr|po|of|on|in|at|to|or)[a-z]{1,2} (- )?\d{1,4}( [a-z])?|ph (- )?[a-z])$/i;

export const SHAPES: Shapes = {
  number: /^\d+$/,
  decimal: /^\d+\.\d+$/,
  fraction: /^[1-7]\/[2-8]$/,
  letter: /^\p{L}$/u,
  suffix: (text) => /^([a-z]|bis|ter)$/i.test(text) && (text[1] ? text : text.toUpperCase()),
  /** Not E, nor any later letter, which is likelier a direction or an initial. */
  earlyLetter: (text) => /^[a-df-h]$/i.test(text) && text.toUpperCase(),
  ordinal: (text) => /\D/.test(text) && (/^(\d+)(e|er|re|[eè]me|o)$/.exec(text)?.[1] ?? readOrdinal(text)?.toString()),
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
