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
    /** The building's doors are known, and the server did not confirm this one. */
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
  // "Building 2" does not say which flat, so the unit counts as missing. "Floor 2" may be all that a person can say, so
  // it counts as a door that the server does not know.
  const answersTheQuestion = hasFloorOrRoom(address) || (given.length && !units.some(unitValueOf));
  return answersTheQuestion ? { kind: 'unknown-door', elements: unknown } : { kind: 'no-unit', elements: [] };
}

/**
 * A server does not confirm the house number for a door that it lacks, so an unknown door can be why the number is
 * unconfirmed. That is ruled out if the list has the unit, or if the door is a floor or a room, because prove-number.ts
 * has then asked about the number with a listed door.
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
