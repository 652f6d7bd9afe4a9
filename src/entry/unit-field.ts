// The unit field, and how it joins what the street field says.
import { UNIT_ELEMENTS, unitValueOf, type CivicAddress } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { contradictions, doorOf, hasSameUnit, joinPhrases, phrasesOfNote } from '../civic/door.js';
import { fold } from '../civic/fold.js';
import { omit } from '../civic/subsets.js';
import { cleanField } from './clean.js';
import type { Country } from './country.js';
import { standardForm } from './lexicon.js';
import { SCOPES, read, type Reading } from './reader/read.js';
import { PLACEHOLDER } from './words.js';

/** "none" and "N/A" say that the person has no unit. */
export const saysNoUnit = (text: string): boolean => PLACEHOLDER.test(cleanField(text));

const realPhrasesOf = (address: CivicAddress) => phrasesOfNote(address).filter((phrase) => !PLACEHOLDER.test(phrase));

/** A browser's autofill may put the street line, or the whole address, into the unit field as well. */
function readRepeatedLine(text: string, line: CivicAddress, city: string, country: Country): CivicAddress | undefined {
  const mayRepeat = line.HNO && [line.HNO, line.RD].some((part) => part && fold(text).includes(fold(part)));
  if (!mayRepeat) return undefined;
  const [whole] = read(text, country, SCOPES.form, city);
  const { address } = sameValue('PCN', whole.place.city, city) ? whole : read(text, country, SCOPES.streetLine)[0];
  const isRepeat = (['HNO', 'RD'] as const).every((element) => sameValue(element, address[element], line[element]));
  return isRepeat ? doorOf(address) : undefined;
}

/** `line` is what the street field says. */
export function readUnitField(
  text: string,
  line: CivicAddress,
  city: string,
  country: Country,
): Pick<Reading, 'address' | 'box'> {
  if (!text || PLACEHOLDER.test(text)) return { address: {} };
  const repeated = readRepeatedLine(text, line, city, country);
  const { address, box } = repeated ? { address: repeated } : read(text, country, SCOPES.unitField)[0];
  return { address: omit({ ...address, LOC: joinPhrases(...realPhrasesOf(address)) }), box };
}

/** Of two different units, the one that only says where the other is. "Rear" and "Apt 4" are one home. */
export function sideOf(a: CivicAddress, b: CivicAddress, country: Country): CivicAddress | undefined {
  if (!unitValueOf(a) || !unitValueOf(b) || hasSameUnit(a, b)) return undefined;
  return [a, b].find((door) => standardForm(unitValueOf(door) ?? '', country, 'unitName'));
}

/** All that the two fields say. Undefined if they contradict each other, as Apt 4 and Apt 5 do. */
export function withUnitField(line: CivicAddress, field: CivicAddress, country: Country): CivicAddress | undefined {
  const side = sideOf(line, field, country);
  const hasTwoUnits = unitValueOf(line) && unitValueOf(field) && !hasSameUnit(line, field) && !side;
  if (hasTwoUnits || contradictions(line, field).length) return undefined;
  const inField = phrasesOfNote(field);
  const inLine = new Set([...realPhrasesOf(line), side && unitValueOf(side)]);
  return {
    ...omit(line, side === line ? UNIT_ELEMENTS : []),
    ...omit(field, side === field ? UNIT_ELEMENTS : []),
    LOC: joinPhrases(...[...inLine].filter((phrase = '') => !inField.includes(phrase)), ...inField),
  };
}
