// Decides which differences from the official record matter, for the screens, `verify` and the check command alike.
import {
  FIRST_LINE,
  INDOOR_ELEMENTS,
  POSTAL_PLACE,
  unitValueOf,
  type Change,
  type CivicAddress,
  type CivicElement,
} from '../../civic/address.js';

export interface Weight {
  /**
   * The difference may mean another `place` (town, postal code) or another `door` (number, street, unit). `verify`
   * refuses both kinds. For a `door`, the check command reports the address as only similar.
   */
  alters?: 'place' | 'door';
  /** The screens highlight the difference and spell it out. Unset if the record only completes what the person gave. */
  isStressed?: boolean;
}

interface Row extends Weight {
  elements: CivicElement[];
  /** The row applies only if the official record added the value, and not if it changed or removed one. */
  ifAdded?: boolean;
  ifThereIsAUnit?: boolean;
}

/** The first row that fits decides. */
const DIFFERENCES: Row[] = [
  { ifAdded: true, elements: ['A2', 'A5', 'PCE', 'HNC'] },
  { ifAdded: true, elements: ['UNIT_PRETYPE', 'FLR'], ifThereIsAUnit: true },
  { ifAdded: true, elements: POSTAL_PLACE, alters: 'place' },
  { ifAdded: true, elements: ['STS', 'FLR'], alters: 'door' },
  { elements: POSTAL_PLACE, alters: 'place', isStressed: true },
  // Even an addition is stressed here: with an added direction, suffix or unit, the address may be a neighbour's.
  { elements: [...FIRST_LINE, ...INDOOR_ELEMENTS], alters: 'door', isStressed: true },
];
const ANY_OTHER: Weight = { isStressed: true };

/** How much a change matters. `address` is the official address, with the change made. */
export const weightOf = ({ element, kind }: Change, address: CivicAddress): Weight =>
  DIFFERENCES.find(
    ({ elements, ifAdded, ifThereIsAUnit }) =>
      elements.includes(element) && (!ifAdded || kind === 'added') && (!ifThereIsAUnit || unitValueOf(address)),
  ) ?? ANY_OTHER;
