// Which differences from the official record matter. The screens, `verify` and the check command all ask here.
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
  /** What the difference may make another. `verify` refuses either, and the check command asks about the door. */
  alters?: 'place' | 'door';
  /** The screens mark it strongly, and spell it out. Any other difference only completes what the person gave. */
  isStressed?: boolean;
}

interface Row extends Weight {
  elements: CivicElement[];
  /** The row is only about a value that the record added. */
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
  // An added direction, suffix or unit may be a neighbour's.
  { elements: [...FIRST_LINE, ...INDOOR_ELEMENTS], alters: 'door', isStressed: true },
];
const ANY_OTHER: Weight = { isStressed: true };

/** `address` is the official one, which the change leads to. */
export const weightOf = ({ element, kind }: Change, address: CivicAddress): Weight =>
  DIFFERENCES.find(
    ({ elements, ifAdded, ifThereIsAUnit }) =>
      elements.includes(element) && (!ifAdded || kind === 'added') && (!ifThereIsAUnit || unitValueOf(address)),
  ) ?? ANY_OTHER;
