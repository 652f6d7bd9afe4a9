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
   * Set if the difference may mean another town or postal code (`place`), or another house number, street or unit
   * (`door`). `verify` refuses both. The check command reports an address with a `door` difference as `similar`.
   */
  alters?: 'place' | 'door';
  /**
   * True if the screens highlight and describe the difference. Harmless additions, such as a county, are not stressed.
   */
  isStressed?: boolean;
}

interface Row extends Weight {
  elements: CivicElement[];
  /** The row applies only if the official record added the value, and not if it changed or removed one. */
  ifAdded?: boolean;
  ifThereIsAUnit?: boolean;
}

/**
 * The first row that fits a change gives its weight. A row with no `alters` or `isStressed` marks a harmless change.
 */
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
