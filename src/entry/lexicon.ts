import { fold } from '../civic/fold.js';
import { remembering } from '../civic/remember.js';
import { glossaryEntries } from '../civic/vocabulary/glossary.js';
import { MOST_COUNTRIES, countryOf, regionsOf, type Country } from './country.js';
import { habitsOf } from './habits.js';
import { WORDS } from './words.js';

/** The labels of each folded word or phrase of a country, with its standard form under each. */
export type Lexicon = Map<string, Map<string, string>>;

function build(country: Country): Lexicon {
  const phrases: Lexicon = new Map();
  function add(label: string, key: string, value: string) {
    phrases.set(key, (phrases.get(key) ?? new Map<string, string>()).set(label, value));
  }
  for (const [label, entries] of [WORDS, habitsOf(country)?.words ?? {}].flatMap((words) => Object.entries(words))) {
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
  return phrases;
}

const lexiconFor = remembering((code) => build(countryOf(code)), MOST_COUNTRIES);

export const lexiconOf = ({ code }: Country): Lexicon => lexiconFor(code);

/** The standard form of a word under the first of these labels that it has. */
export function standardForm(word: string, country: Country, ...labels: string[]): string | undefined {
  const found = lexiconOf(country).get(fold(word));
  return labels.map((label) => found?.get(label)).find(Boolean);
}

/** All that a word may be short for: "rm" is a room, and in Texas a ranch-to-market road. */
export const standardFormsOf = (word: string, country: Country): string[] => [
  ...(lexiconOf(country).get(fold(word))?.values() ?? []),
];
