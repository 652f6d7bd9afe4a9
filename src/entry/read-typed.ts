import type { CivicAddress } from '../civic/address.js';
import { doorOf, withoutDoorPart } from '../civic/door.js';
import { omit } from '../civic/subsets.js';
import { cleanField } from './clean.js';
import { countryOf, type Country } from './country.js';
import { readPlaceFields } from './place-fields.js';
import { grammarOf } from './reader/grammar.js';
import { SCOPES, read, textOfParts, type Reading } from './reader/read.js';
import { FIELDS, MAX_FIELD_LENGTH, type Field, type Problem, type TypedAddress } from './typed.js';
import { readUnitField, withUnitField } from './unit-field.js';
import { spreadWholeAddress } from './whole-address.js';

/** A less likely reading of the street field. */
export interface Rival {
  address: CivicAddress;
  extraCost: number;
}

export interface TypedReadings {
  /** The form, with its text in the fields where it belongs. */
  form: TypedAddress;
  /** The likeliest. */
  address: CivicAddress;
  rivals: Rival[];
  /** Those that leave some of the street's words to the note. Only a listed street can bear one out. */
  shorter: Rival[];
  /** A numbered road, as it was typed. */
  route?: string;
  /** The part of the door that was given as elements, and that the text does not say. */
  knownDoor?: CivicAddress;
  problems: Problem[];
}

/** A rival with no more extra cost than this is about as likely as the best reading. */
export const CLOSE_EXTRA_COST = 1.65;

/** With Lot 4 in the unit field, the 240 of "14 Lee Road 240" is likelier the road's number than a second unit. */
function likeliestBeside(unitField: CivicAddress, readings: [Reading, ...Reading[]], country: Country): Reading {
  const [best] = readings;
  const fits = ({ address }: Reading) => withUnitField(address, unitField, country);
  if (fits(best) || !best.pieces.some(({ part }) => part === 'bareUnit')) return best;
  const isNumberedRoad = ({ extraCost, address }: Reading) => extraCost <= CLOSE_EXTRA_COST && !address.LOC;
  return readings.find((each) => isNumberedRoad(each) && fits(each)) ?? best;
}

function streetProblem(text: string, { address, box }: Reading, country: Country): Problem['code'] | undefined {
  if (!text) return 'required';
  if (box) return box;
  // Where the streets are not known, houses may have names instead of numbers.
  if (!address.HNO && !address.MP && grammarOf(country).hasStreets) return 'no-number';
  return /[\p{L}\d]/u.test(address.RD ?? '') ? undefined : 'no-street';
}

/** The readings of a form, and what is wrong with it. A `door` that is already known stands in for the unit field. */
export function readTyped(given: TypedAddress, door?: CivicAddress): TypedReadings {
  const refused = (problems: Problem[]) => ({ form: given, address: {}, rivals: [], shorter: [], problems });
  // Callers without types may leave a field out.
  const filled = Object.fromEntries(
    FIELDS.map((field) => [field, String(given[field] ?? '')]),
  ) as Required<TypedAddress>;
  if (door) filled.unit = '';
  const tooLong = FIELDS.filter((field) => filled[field].length > MAX_FIELD_LENGTH);
  if (tooLong.length) return refused(tooLong.map((field) => ({ field, code: 'too-long' })));

  const spread = spreadWholeAddress(filled);
  if (spread === 'conflict') return refused([{ field: 'street', code: 'conflict' }]);
  const text = (field: Field) => cleanField(spread[field]);
  const country = countryOf(filled.country);
  const readings = read(text('street'), country, SCOPES.streetLine);
  const unitField = door ? { address: door } : readUnitField(text('unit'), readings[0].address, text('city'), country);
  const best = likeliestBeside(unitField.address, readings, country);
  const others = readings.filter((each) => each !== best);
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
  function toRival({ address, box, extraCost }: Reading): Rival[] {
    const merged = !box && address.RD && withUnitField(address, unitField.address, country);
    return merged ? [{ address: omit(merged), extraCost }] : [];
  }

  return {
    form: spread,
    address: omit({ ...place, ...(onTheStreet ?? best.address) }),
    rivals: others.filter(keepsStreet).flatMap(toRival),
    shorter: others.filter((other) => !keepsStreet(other)).flatMap(toRival),
    route: best.pieces.some(({ part }) => part === 'routeType')
      ? textOfParts(best, ['routeType', 'routeNumber'])
      : undefined,
    knownDoor: door && withoutDoorPart(door, doorOf(best.address)),
    problems: FIELDS.flatMap((field) => (codes[field] ? { field, code: codes[field] } : [])),
  };
}
