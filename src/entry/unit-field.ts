// The unit field, and how it joins what the street field says.
import { INDOOR_ELEMENTS, unitValueOf, type CivicAddress, type CivicElement } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { indoorParts, joinParts } from '../civic/format.js';
import { omit, pick } from '../civic/subsets.js';
import type { Country } from './country.js';
import { standardForm } from './lexicon.js';
import { SCOPES, read, type Reading } from './reader/read.js';
import { PLACEHOLDER } from './words.js';

const UNIT_ELEMENTS = ['UNIT_PRETYPE', 'UNIT_VALUE', 'UNIT'] as const;
const WORDS = { building: 'Building', floor: 'Floor', room: 'Room' };

/** A browser's autofill may put the street line, or the whole address, into the unit field as well. */
export function readUnitField(
  text: string,
  line: CivicAddress,
  city: string,
  country: Country,
): Pick<Reading, 'address' | 'box'> {
  if (!text || PLACEHOLDER.test(text)) return { address: {} };
  const [whole] = read(text, country, SCOPES.form, city);
  const { address } = sameValue('PCN', whole.place.city, city) ? whole : read(text, country, SCOPES.streetLine)[0];
  const isRepeat =
    line.HNO && (['HNO', 'RD'] as const).every((element) => sameValue(element, address[element], line[element]));
  return isRepeat ? { address: pick(address, INDOOR_ELEMENTS) } : read(text, country, SCOPES.unitField)[0];
}

const phrasesOfNote = (note = '') => note.split(', ').filter((phrase) => phrase && !PLACEHOLDER.test(phrase));

/** Where both fields fill a part in different ways, one goes into the note. Undefined if they name two units. */
export function withUnitField(line: CivicAddress, field: CivicAddress, country: Country): CivicAddress | undefined {
  const differs = (element: CivicElement) =>
    line[element] && field[element] && !sameValue(element, line[element], field[element]);
  const [inLine = '', inField = ''] = [line, field].map(unitValueOf);
  const isOtherUnit = inLine && inField && !sameValue('UNIT', inLine, inField);
  // "Rear" and "Apt 4" are one home.
  const side = isOtherUnit ? [inLine, inField].find((unit) => standardForm(unit, country, 'unitName')) : undefined;
  if (isOtherUnit && !side) return undefined;
  const clashing = (['BLD', 'FLR', 'ROOM'] as const).filter(differs);
  const notes = [line.LOC, side, joinParts(indoorParts(pick(field, clashing), WORDS)), field.LOC];
  return {
    ...omit(line, side === inLine ? UNIT_ELEMENTS : []),
    ...omit(field, [...clashing, ...(side === inField ? UNIT_ELEMENTS : [])]),
    LOC: [...new Set(notes.flatMap(phrasesOfNote))].join(', '),
  };
}
