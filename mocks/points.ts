import type { CivicAddress } from '../src/civic/address.js';
import { spokenStreet } from '../src/civic/format.js';
import type { Position } from '../src/civic/position.js';
import { TOWN } from './town.js';

// Marlow Bend is laid out on a grid in open country. Its streets run east, one above the other.

const CORNER = { latitude: 46.9, longitude: -100.6 };
/** In degrees: about 130 m between streets, and 11 m between house numbers. */
const STEP = { street: 0.0012, number: 0.00015 };
const DECIMALS = 6;

const streetOf = (address: CivicAddress) => `${spokenStreet(address)} ${address.A3}`;
const STREETS = [...new Set(TOWN.map(streetOf))];

/** Undefined for an address that is not one of the town's in North Dakota. */
export function pointOf(address: CivicAddress | undefined): Position | undefined {
  const row = address?.A1 === 'ND' ? STREETS.indexOf(streetOf(address)) : -1;
  const first = TOWN.find((each) => streetOf(each) === STREETS[row]);
  if (!first) return undefined;
  const along = Number(address?.HNO) - Number(first.HNO);
  const rounded = (degrees: number) => Number(degrees.toFixed(DECIMALS));
  return {
    latitude: rounded(CORNER.latitude + row * STEP.street),
    longitude: rounded(CORNER.longitude + along * STEP.number),
  };
}
