// What the official record does not bear out in an address that is valid all the same.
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
  // "Building 2" does not say which flat, and "Floor 2" may be all that a person can say.
  const answersTheQuestion = hasFloorOrRoom(address) || (given.length && !units.some(unitValueOf));
  return answersTheQuestion ? { kind: 'unknown-door', elements: unknown } : { kind: 'no-unit', elements: [] };
}

/**
 * A server confirms no number for a door that it lacks, so an unknown door explains an unconfirmed number. A unit that
 * the list has explains nothing, and neither does a floor or a room, for which a listed door was asked about too.
 */
function explainsNumber({ address, units = [] }: Valid): boolean {
  return unitValueOf(address) ? !units.some((unit) => hasSameUnit(address, unit)) : !hasFloorOrRoom(address);
}

export function doubtOf(outcome: Valid): Doubt | undefined {
  if (outcome.precision === 'area') return { kind: 'street', elements: [...NUMBER_ELEMENTS, ...STREET_ELEMENTS] };
  const ofDoor = doorDoubtOf(outcome);
  if (outcome.precision === 'address' || (ofDoor && explainsNumber(outcome))) return ofDoor;
  // A wrong direction is the usual reason that a number is not on record.
  return { kind: 'number', elements: [...NUMBER_ELEMENTS, 'PRD', 'POD'] };
}

/** The doubt about the door, as the record names it. */
export function unitDoubtOf(outcome: Valid): AddressRecord['unitDoubt'] {
  const { kind } = (outcome.precision !== 'area' && doorDoubtOf(outcome)) || {};
  const lacksUnit = kind === 'no-unit' || (!unitValueOf(outcome.address) && outcome.units?.some(unitValueOf));
  return kind && (lacksUnit ? 'missing' : 'unconfirmed');
}

/** Something is not on record, so the easy way on is to correct it. A building's own record needs no unit. */
export function isSerious(outcome: Valid): boolean {
  const doubt = doubtOf(outcome);
  return Boolean(doubt && (doubt.kind !== 'no-unit' || outcome.precision !== 'address'));
}
