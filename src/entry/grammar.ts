import { glossary, type Glossary } from '../civic/vocabulary/glossary.js';
import { PLAIN_TYPES, streetType } from '../civic/vocabulary/street-types.js';
import type { Country } from './country.js';

/** A country's street words, ready for look-up. */
export interface Grammar {
  country: Country;
  type: Glossary;
  /** The types that are seldom part of a name. */
  plainType: Glossary;
  leadingType: Glossary;
  leadingTypeDirection: Glossary;
}

const grammars = new WeakMap<Country, Grammar>();

export function grammarOf(country: Country): Grammar {
  let grammar = grammars.get(country);
  if (!grammar) {
    const { types = '', leadingTypes = '', leadingTypeDirections = '' } = country.street ?? {};
    const plainType = glossary(`${PLAIN_TYPES},${types}`);
    grammar = {
      country,
      plainType,
      type: (word) => plainType(word) ?? streetType(word),
      leadingType: glossary(leadingTypes),
      leadingTypeDirection: glossary(leadingTypeDirections),
    };
    grammars.set(country, grammar);
  }
  return grammar;
}
