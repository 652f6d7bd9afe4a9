import type { Valid } from '../../check/outcome.js';
import { NUMBER_ELEMENTS, STREET_ELEMENTS, unitValueOf, type CivicElement } from '../../civic/address.js';

/** What the official record does not bear out. `no-unit` is a building with units, and none given. */
export type Doubt = 'none' | 'no-unit' | 'unit' | 'number' | 'street';

export function doubtOf({ precision, units, address, unchecked }: Valid): Doubt {
  if (precision === 'area') return 'street';
  if (!units) return precision === 'address' ? 'none' : 'number';
  if (!unitValueOf(address)) return 'no-unit';
  return unchecked.some((element) => element === 'UNIT' || element === 'UNIT_VALUE') ? 'unit' : 'none';
}

/** The person typed something that is not on record, so the easy way on is to correct it. */
export const isSerious = (doubt: Doubt | undefined): boolean =>
  doubt === 'unit' || doubt === 'number' || doubt === 'street';

/** What the person should look at again. A wrong direction is the usual reason that a number is not on record. */
export const DOUBTED: Record<Doubt, CivicElement[]> = {
  none: [],
  'no-unit': [],
  unit: ['UNIT', 'UNIT_VALUE'],
  number: [...NUMBER_ELEMENTS, 'PRD', 'POD'],
  street: [...NUMBER_ELEMENTS, ...STREET_ELEMENTS],
};
