import { INDOOR_ELEMENTS, unitValueOf, type CivicAddress, type CivicElement } from '../civic/address.js';
import { omit, pick } from '../civic/subsets.js';
import { sameValue } from '../civic/compare.js';
import { indoorParts, joinParts } from '../civic/format.js';
import { cleanField } from './clean.js';
import { countryOf, type Country } from './country.js';
import { standardForm } from './lexicon.js';
import { readPlaceFields } from './place-fields.js';
import { grammarOf } from './reader/grammar.js';
import { SCOPES, read, textOfParts, type Reading } from './reader/read.js';
import { FIELDS, MAX_FIELD_LENGTH, type Field, type Problem, type TypedAddress } from './typed.js';
import { spreadWholeAddress } from './whole-address.js';
import { PLACEHOLDER } from './words.js';

/** A less likely reading of the street field. */
export interface Rival {
  address: CivicAddress;
  doubt: number;
}

export interface TypedReadings {
  /** The likeliest. */
  address: CivicAddress;
  rivals: Rival[];
  /** Those that leave some of the street's words to the note. Only a listed street can bear one out. */
  shorter: Rival[];
  /** A numbered road, as it was typed. */
  route?: string;
  problems: Problem[];
}

const UNIT_ELEMENTS = ['UNIT_PRETYPE', 'UNIT_VALUE', 'UNIT'] as const;
const WORDS = { building: 'Building', floor: 'Floor', room: 'Room' };

/** A browser's autofill may put the street line, or the whole address, into the unit field as well. */
function readUnitField(text: string, line: Reading, city: string, country: Country): Pick<Reading, 'address' | 'box'> {
  if (!text || PLACEHOLDER.test(text)) return { address: {} };
  const [whole] = read(text, country, SCOPES.form, city);
  const { address } = sameValue('PCN', whole.place.city, city) ? whole : read(text, country, SCOPES.streetLine)[0];
  const isRepeat =
    line.address.HNO &&
    (['HNO', 'RD'] as const).every((element) => sameValue(element, address[element], line.address[element]));
  return isRepeat ? { address: pick(address, INDOOR_ELEMENTS) } : read(text, country, SCOPES.unitField)[0];
}

/** Where both fields fill a part in different ways, one goes into the note. Undefined if they name two units. */
function withUnitField(line: CivicAddress, field: CivicAddress, country: Country): CivicAddress | undefined {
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
    LOC: [...new Set(notes.filter(Boolean))].join(', '),
  };
}

function streetProblem(text: string, { address, box }: Reading, country: Country): Problem['code'] | undefined {
  if (!text) return 'required';
  if (box) return box;
  // Where the streets are not known, houses may have names instead of numbers.
  if (!address.HNO && !address.MP && grammarOf(country).hasStreets) return 'no-number';
  return /[\p{L}\d]/u.test(address.RD ?? '') ? undefined : 'no-street';
}

/** The readings of a form, and what is wrong with it. */
export function readTyped(given: TypedAddress): TypedReadings {
  const refused = (problems: Problem[]) => ({ address: {}, rivals: [], shorter: [], problems });
  // Callers without types may leave a field out.
  const filled = Object.fromEntries(
    FIELDS.map((field) => [field, String(given[field] ?? '')]),
  ) as Required<TypedAddress>;
  const tooLong = FIELDS.filter((field) => filled[field].length > MAX_FIELD_LENGTH);
  if (tooLong.length) return refused(tooLong.map((field) => ({ field, code: 'too-long' })));

  const spread = spreadWholeAddress(filled);
  if (spread === 'conflict') return refused([{ field: 'street', code: 'conflict' }]);
  const text = (field: Field) => cleanField(spread[field]);
  const country = countryOf(filled.country);
  const [best, ...others] = read(text('street'), country, SCOPES.streetLine);
  const unitField = readUnitField(text('unit'), best, text('city'), country);
  const place = { country: country.code, ...readPlaceFields(spread, country) };
  const onTheStreet = withUnitField(best.address, unitField.address, country);

  const codes: Partial<Record<Field, Problem['code'] | false>> = {
    country: !/^[A-Z]{2}$/.test(country.code) && 'unknown',
    street: streetProblem(text('street'), best, country),
    unit: unitField.box ? 'po-box' : !onTheStreet && 'conflict',
    city: !text('city') && 'required',
    region: place.A1 === undefined && (text('region') ? 'unknown' : 'required'),
    postalCode: text('postalCode') !== '' && !place.PC && 'unknown',
  };
  // A reading that explains the street by moving some of it into the note could pass for a shorter street.
  const hasLongerNote = ({ LOC = '' }: CivicAddress) => LOC.length > (best.address.LOC?.length ?? 0);
  const keepsStreet = ({ address }: Reading) => !hasLongerNote(address) || address.HNO !== best.address.HNO;
  function toRival({ address, box, doubt }: Reading): Rival[] {
    const merged = !box && address.RD && withUnitField(address, unitField.address, country);
    return merged ? [{ address: omit(merged), doubt }] : [];
  }

  return {
    address: omit({ ...place, ...(onTheStreet ?? best.address) }),
    rivals: others.filter(keepsStreet).flatMap(toRival),
    shorter: others.filter((other) => !keepsStreet(other)).flatMap(toRival),
    route: best.pieces.some(({ part }) => part === 'routeType')
      ? textOfParts(best, ['routeType', 'routeNumber'])
      : undefined,
    problems: FIELDS.flatMap((field) => (codes[field] ? { field, code: codes[field] } : [])),
  };
}
