import type { Valid } from './outcome.js';
import type { AddressRecord } from './record.js';
import { NUMBER_ELEMENTS, STREET_ELEMENTS, unitValueOf, type CivicElement } from '../civic/address.js';

const UNIT: CivicElement[] = ['UNIT', 'UNIT_VALUE'];

/**
 * What the official record does not bear out. `no-unit` is a building with units, and none given. A server answers alike
 * for such a building and for a number that it lacks, and the list may be stale, so two of these doubt the number too.
 */
export type Doubt = 'none' | 'no-unit' | 'unit' | 'number-and-no-unit' | 'number-and-unit' | 'number' | 'street';

export function doubtOf({ precision, units, address, unchecked }: Valid): Doubt {
  if (precision === 'area') return 'street';
  const hasNumber = precision === 'address';
  if (!units) return hasNumber ? 'none' : 'number';
  if (!unitValueOf(address)) return hasNumber ? 'no-unit' : 'number-and-no-unit';
  if (!unchecked.some((element) => UNIT.includes(element))) return 'none';
  return hasNumber ? 'unit' : 'number-and-unit';
}

/** The doubts that are first of all about the unit, as the record names them. */
export const UNIT_DOUBTS: Partial<Record<Doubt, AddressRecord['unitDoubt']>> = {
  'no-unit': 'missing',
  unit: 'unconfirmed',
  'number-and-unit': 'unconfirmed',
  'number-and-no-unit': 'missing',
};

export const lacksUnit = (doubt: Doubt | undefined): boolean => doubt === 'no-unit' || doubt === 'number-and-no-unit';

/** The person typed something that is not on record, so the easy way on is to correct it. */
export const isSerious = (doubt: Doubt = 'none'): boolean => DOUBTED[doubt].length > 0;

/** What the person should look at again. A wrong direction is the usual reason that a number is not on record. */
export const DOUBTED: Record<Doubt, CivicElement[]> = {
  none: [],
  'no-unit': [],
  unit: UNIT,
  'number-and-no-unit': NUMBER_ELEMENTS,
  'number-and-unit': [...NUMBER_ELEMENTS, ...UNIT],
  number: [...NUMBER_ELEMENTS, 'PRD', 'POD'],
  street: [...NUMBER_ELEMENTS, ...STREET_ELEMENTS],
};
