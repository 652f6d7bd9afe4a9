// A field of the door screen holds one element, so its text needs no reader.
import type { CivicAddress } from '../civic/address.js';
import { omit } from '../civic/subsets.js';
import { readOrdinal } from '../civic/vocabulary/ordinals.js';
import { clean, cleanField } from './clean.js';
import type { Country } from './country.js';
import { standardForm } from './lexicon.js';
import { unitElementsOf } from './reader/read.js';
import type { DoorField } from './typed.js';
import { saysNoUnit } from './unit-field.js';

/** A word, and what follows it after a space, a mark or the change to digits. */
const LEADING_WORD = /^(\p{L}+)\.?(?:[ :#-]+|(?=\d))(.+)$/u;
const TRAILING_WORD = /^(.+) (\S+)$/;
const NUMBER_SIGN = /^(#|no\.? (?=\d)) */i;

/** "Apt #4" as its label, 4, and the standard form of its leading word. Any other text is all label. */
function labelIn(text: string, country: Country, ...wordLabels: string[]): { label: string; word?: string } {
  const [, first = '', rest = ''] = LEADING_WORD.exec(text) ?? [];
  const word = standardForm(first, country, ...wordLabels);
  return { label: (word ? rest : text).replace(NUMBER_SIGN, ''), word };
}

/** Servers hold a floor as a bare number, so "2nd floor" is 2. */
function floorIn(text: string, country: Country): string {
  const [, start = '', last = ''] = TRAILING_WORD.exec(text) ?? [];
  const label = standardForm(last, country, 'floorWord') ? start : labelIn(text, country, 'floorWord').label;
  return String(readOrdinal(label) ?? /^(\d+)(e|er|o)$/.exec(label)?.[1] ?? label);
}

const READERS: Record<Exclude<DoorField, 'note'>, (text: string, country: Country) => CivicAddress> = {
  unit(text, country) {
    const { label, word } = labelIn(text, country, 'unitWord');
    return unitElementsOf(word, label, country);
  },
  floor: (text, country) => ({ FLR: floorIn(text, country) }),
  room: (text, country) => ({ ROOM: labelIn(text, country, 'roomWord').label }),
  block: (text, country) => ({ BLD: labelIn(text, country, 'buildingWord', 'blockWord').label }),
};

/** The elements that one field gives. The note stays as it was typed, whatever its words. */
export function readDoorField(field: DoorField, text: string, country: Country): CivicAddress {
  if (field === 'note') return omit({ LOC: clean(text) });
  return saysNoUnit(text) ? {} : omit(READERS[field](cleanField(text), country));
}
