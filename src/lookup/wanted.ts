import { NUMBER_ELEMENTS, STREET_ELEMENTS, type CivicAddress } from '../civic/address.js';
import { spokenStreet } from '../civic/format.js';
import { pick } from '../civic/subsets.js';
import { clean } from '../entry/clean.js';
import { countryOf } from '../entry/country.js';
import { readPlaceFields } from '../entry/place-fields.js';
import { SCOPES, textOfParts, type Reading } from '../entry/reader/read.js';
import { readStreetField } from '../entry/whole-address.js';
import type { Area } from './store.js';
import type { LookUpRequest } from './wire.js';

/** With fewer, a few thousand look-ups would copy a town's list. */
const LEAST_STREET_CHARACTERS = 2;
/** Each reading is a search of its own, so only the close ones are tried. */
const MOST_EXTRA_COST = 1.6;
const MOST_READINGS = 3;

/** One reading of a look-up. */
export interface Wanted {
  number: CivicAddress;
  /** The likeliest reading has this number. Any other is offered only where the list has it. */
  isNumberSure: boolean;
  /** The readings of the street's words, and those words as typed. */
  streets: CivicAddress[];
  city: string;
  postalCode: string;
  area: Area;
  isFinished: boolean;
}

const distinct = <T>(all: T[]): T[] => [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
const numberOf = ({ address }: Reading) => pick(address, NUMBER_ELEMENTS);
const streetTextOf = (reading: Reading) =>
  textOfParts(reading, ['front', 'street', 'routeType', 'routeNumber', 'back']) || spokenStreet(reading.address);

function wantedIn(reading: Reading, all: Reading[], request: LookUpRequest): Wanted[] {
  const country = countryOf(request.country);
  const typed = { ...request, ...reading.place };
  const { address } = reading;
  const street = streetTextOf(reading);
  if (!address.HNO || (street.match(/[\p{L}\d]/gu)?.length ?? 0) < LEAST_STREET_CHARACTERS) return [];
  const { A1 = '', PC = '' } = readPlaceFields(typed, country);
  const wanted: Wanted = {
    number: numberOf(reading),
    isNumberSure: address.HNO === all[0]?.address.HNO,
    streets: distinct([
      { RD: street },
      ...all.flatMap((each) => (streetTextOf(each) === street ? pick(each.address, STREET_ELEMENTS) : [])),
    ]),
    city: clean(typed.city),
    postalCode: PC,
    area: { country: country.code, region: country.regions ? A1 : '' },
    isFinished: Boolean(request.isFinished),
  };
  // In "12 Main St Montp", what looks like a note may be the start of the town.
  const town = wanted.isFinished ? undefined : address.LOC?.split(',')[0];
  return town ? [{ ...wanted, city: town }, ...(wanted.city ? [wanted] : [])] : [wanted];
}

/** Empty unless the text has a house number and enough of a street. */
export function readWanted(request: LookUpRequest): Wanted[] {
  const readings = readStreetField(request, SCOPES.lookUp);
  const all = readings.flatMap((each) => (each.extraCost <= MOST_EXTRA_COST ? wantedIn(each, readings, request) : []));
  return distinct(all).slice(0, MOST_READINGS);
}
