import { remembering } from '../../civic/remember.js';
import { MOST_COUNTRIES, countryOf, type Country } from '../country.js';
import { habitsOf } from '../habits.js';
import { lexiconOf, type Lexicon } from '../lexicon.js';
import { readPostalCode } from '../postal-code.js';
import { COMMON, PLAIN, STREETS, WORD_SHAPES, type Part, type Patterns } from './patterns.js';
import { SHAPES, type Shapes } from './shapes.js';

export interface Term {
  /** Any of these. */
  labels: string[];
  isOptional: boolean;
  repeats: boolean;
  /** Where its text goes, if anywhere. */
  slot?: string;
  /** As typed, not in its standard form. */
  isVerbatim: boolean;
}

export interface Pattern {
  part: Part;
  cost: number;
  terms: Term[];
  example: string;
}

/** A country's words and patterns, ready to match. */
export interface Grammar {
  phrases: Lexicon;
  shapes: [label: string, read: (text: string) => string | false | undefined][];
  patterns: Map<Part, Pattern[]>;
  /** Its addresses have a number, and its streets have types. */
  hasStreets: boolean;
}

/** Four digits after a street may be a unit. */
const LEAST_SURE_POSTAL_CODE = 5;

function readTerm(written: string): Term {
  const [, slot, sign, labels = '', count] = /^(?:(\w+)([=:]))?(.+?)([?+*]?)$/.exec(written) ?? [];
  const [isOptional, repeats] = [count === '?' || count === '*', count === '+' || count === '*'];
  return { labels: labels.split('|'), isOptional, repeats, slot, isVerbatim: sign === ':' };
}

function readPatterns(tables: Patterns[]): Grammar['patterns'] {
  const patterns: Grammar['patterns'] = new Map();
  for (const [part, table] of tables.flatMap((each) => Object.entries(each) as [Part, string][])) {
    for (const line of table.trim().split('\n')) {
      const [written = '', example = ''] = line.split(' :: ');
      const [cost, ...terms] = written.trim().split(/ +/);
      const pattern = { part, cost: Number(cost), terms: terms.map(readTerm), example };
      patterns.set(part, [...(patterns.get(part) ?? []), pattern]);
    }
  }
  return patterns;
}

function build(country: Country): Grammar {
  const habits = habitsOf(country);
  const postalCode = (text: string) =>
    /\d/.test(text) && /^\S{3,}( \S+)?$/.test(text) && readPostalCode(text, country) && text;
  const longPostalCode = (text: string) => text.length >= LEAST_SURE_POSTAL_CODE && postalCode(text);
  const shapes: Shapes = { ...SHAPES, ...WORD_SHAPES, postalCode, longPostalCode, ...habits?.shapes };
  return {
    phrases: lexiconOf(country),
    shapes: Object.entries(shapes).map(([label, shape]) => [
      label,
      shape instanceof RegExp ? (text) => shape.test(text) && text : shape,
    ]),
    patterns: readPatterns(habits ? [COMMON, STREETS, habits.patterns] : [COMMON, PLAIN]),
    hasStreets: Boolean(habits),
  };
}

const grammarFor = remembering((code) => build(countryOf(code)), MOST_COUNTRIES);

export const grammarOf = ({ code }: Country): Grammar => grammarFor(code);
