// A doubt is something that the official record does not confirm in an address that is valid all the same.
import {
  NUMBER_ELEMENTS,
  STREET_ELEMENTS,
  UNIT_ELEMENTS,
  hasFloorOrRoom,
  unitValueOf,
  type CivicAddress,
  type CivicElement,
} from '../../civic/address.js';
import { FINDING_ELEMENTS, contradictions, hasSameUnit, isSameDoor, namingElements } from '../../civic/door.js';
import type { Valid } from '../outcome.js';
import type { AddressRecord } from '../record/record.js';

export interface Doubt {
  kind:
    /** The building has units, and the address names none. */
    | 'no-unit'
    /** The list has doors for this building, and the server did not confirm the door that the person gave. */
    | 'unknown-door'
    /** The unit or room is on record, but on another floor or in another block. */
    | 'contradiction'
    | 'number'
    | 'street';
  /** What the person should look at again. */
  elements: CivicElement[];
  /** For a contradiction: the door as it is on record. */
  recorded?: CivicAddress;
}

export const isUnitUnconfirmed = ({ unchecked }: Valid): boolean =>
  unchecked.some((element) => element === 'UNIT' || element === 'UNIT_VALUE');

function contradictionIn({ address, units = [], recordedDoor }: Valid): Doubt | undefined {
  const namesakes = [...(recordedDoor ? [recordedDoor] : []), ...units.filter((unit) => isSameDoor(address, unit))];
  const [closest] = namesakes
    .map((recorded): Doubt => ({ kind: 'contradiction', elements: contradictions(address, recorded), recorded }))
    .sort((a, b) => a.elements.length - b.elements.length);
  return closest?.elements.length ? closest : undefined;
}

export function doorDoubtOf(outcome: Valid): Doubt | undefined {
  const { address, units, unchecked } = outcome;
  if (unitValueOf(address))
    return units && isUnitUnconfirmed(outcome)
      ? { kind: 'unknown-door', elements: UNIT_ELEMENTS }
      : contradictionIn(outcome);
  if (!units) return undefined;
  const given = FINDING_ELEMENTS.filter((element) => address[element]);
  const unknown = given.filter((element) => unchecked.includes(element));
  if (namingElements(address).some((element) => !unknown.includes(element))) return contradictionIn(outcome);
  // In a building of flats, "Building 2" does not say which flat, so the doubt is `no-unit`. "Floor 2" may be all that
  // the person can say, so the doubt is `unknown-door`.
  const answersTheQuestion = hasFloorOrRoom(address) || (given.length && !units.some(unitValueOf));
  return answersTheQuestion ? { kind: 'unknown-door', elements: unknown } : { kind: 'no-unit', elements: [] };
}

/**
 * Whether a missing or unlisted unit can explain why the server did not confirm the house number. If so, the person is
 * asked about the door instead of the number. A floor or room without a unit is no explanation, because prove-number.ts
 * has already tried the number with a door from the list.
 */
function explainsNumber({ address, units = [] }: Valid): boolean {
  return unitValueOf(address) ? !units.some((unit) => hasSameUnit(address, unit)) : !hasFloorOrRoom(address);
}

export function doubtOf(outcome: Valid): Doubt | undefined {
  if (outcome.precision === 'area') return { kind: 'street', elements: [...NUMBER_ELEMENTS, ...STREET_ELEMENTS] };
  const ofDoor = doorDoubtOf(outcome);
  if (outcome.precision === 'address' || (ofDoor && explainsNumber(outcome))) return ofDoor;
  // A wrong direction is the usual reason why a number is not on record, so the directions are pointed out too.
  return { kind: 'number', elements: [...NUMBER_ELEMENTS, 'PRD', 'POD'] };
}

/** The value for the stored record's `unitDoubt`. */
export function unitDoubtOf(outcome: Valid): AddressRecord['unitDoubt'] {
  const { kind } = (outcome.precision !== 'area' && doorDoubtOf(outcome)) || {};
  const lacksUnit = kind === 'no-unit' || (!unitValueOf(outcome.address) && outcome.units?.some(unitValueOf));
  return kind && (lacksUnit ? 'missing' : 'unconfirmed');
}

/** Whether the screens warn about the doubt. A missing unit needs no warning if the building itself is on record. */
export function isSerious(outcome: Valid): boolean {
  const doubt = doubtOf(outcome);
  return Boolean(doubt && (doubt.kind !== 'no-unit' || outcome.precision !== 'address'));
}
