import { fold } from '../../civic/fold.js';
import { glossaryEntries } from '../../civic/vocabulary/glossary.js';
import au from '../countries/au-habits.js';
import ca from '../countries/ca-habits.js';
import us from '../countries/us-habits.js';
import { regionsOf, type Country } from '../country.js';
import { readPostalCode } from '../postal-code.js';
import { COMMON, PLAIN, STREETS, WORD_SHAPES, type Part, type Patterns } from './patterns.js';
import { SHAPES, WORDS, type Shapes, type Words } from './vocabulary.js';

/** What a country adds. Its words win over the common ones of the same label. */
export interface Habits {
  words: Words;
  shapes?: Shapes;
  patterns: Patterns;
}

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
  /** The labels of each folded word or phrase, with its standard form under each. */
  phrases: Map<string, Map<string, string>>;
  shapes: [label: string, read: (text: string) => string | false | undefined][];
  patterns: Map<Part, Pattern[]>;
  /** Its addresses have a number, and its streets have types. */
  hasStreets: boolean;
}

const HABITS: Record<string, Habits | undefined> = { US: us, CA: ca, AU: au };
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

function build(country: Country, habits: Habits | undefined): Grammar {
  const phrases: Grammar['phrases'] = new Map();
  function add(label: string, key: string, value: string) {
    phrases.set(key, (phrases.get(key) ?? new Map<string, string>()).set(label, value));
  }
  for (const [label, entries] of [WORDS, habits?.words ?? {}].flatMap((words) => Object.entries(words))) {
    for (const [key, value] of glossaryEntries(entries)) add(label, key, value);
  }
  // A type that is plain in this country is not also a name-like one.
  for (const labels of phrases.values()) if (labels.has('plainType')) labels.delete('softType');
  for (const { code, names } of regionsOf(country)) {
    for (const name of [code, ...names]) {
      add('region', fold(name), code);
      add('regionName', fold(name), names[0] ?? code);
    }
  }
  for (const name of country.names) add('country', fold(name), country.code);

  const postalCode = (text: string) =>
    /\d/.test(text) && /^\S{3,}( \S+)?$/.test(text) && readPostalCode(text, country) && text;
  const longPostalCode = (text: string) => text.length >= LEAST_SURE_POSTAL_CODE && postalCode(text);
  const shapes: Shapes = { ...SHAPES, ...WORD_SHAPES, postalCode, longPostalCode, ...habits?.shapes };
  return {
    phrases,
    shapes: Object.entries(shapes).map(([label, shape]) => [
      label,
      shape instanceof RegExp ? (text) => shape.test(text) && text : shape,
    ]),
    patterns: readPatterns(habits ? [COMMON, STREETS, habits.patterns] : [COMMON, PLAIN]),
    hasStreets: Boolean(habits),
  };
}

const grammars = new Map<Habits | undefined, Grammar>();

export function grammarOf(country: Country): Grammar {
  const habits = HABITS[country.code];
  const grammar = grammars.get(habits) ?? build(country, habits);
  grammars.set(habits, grammar);
  return grammar;
}

/** The standard form of a word under the first of these labels that it has. */
export function standardForm(word: string, country: Country, ...labels: string[]): string | undefined {
  const found = grammarOf(country).phrases.get(fold(word));
  return labels.map((label) => found?.get(label)).find(Boolean);
}
