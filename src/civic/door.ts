// The door is where to go inside a building: its unit, floor, room, block and note.
import {
  INDOOR_ELEMENTS,
  UNIT_ELEMENTS,
  elementsOf,
  unitValueOf,
  type CivicAddress,
  type CivicElement,
} from './address.js';
import { sameValue } from './compare.js';
import { omit, pick } from './subsets.js';

/** Besides the unit, these lead to a door. The finest is first. */
export const FINDING_ELEMENTS: CivicElement[] = ['ROOM', 'FLR', 'BLD'];

/** What the door screen has fields for, in the order in which responders need them. */
export const DOOR_ELEMENTS: CivicElement[] = [...UNIT_ELEMENTS, 'FLR', 'BLD', 'ROOM', 'LOC'];

export const doorOf = (address: CivicAddress): CivicAddress => pick(address, INDOOR_ELEMENTS);

export const isEmpty = (address: CivicAddress): boolean => !elementsOf(address).length;

/** The elements by which a door is known: its unit, or else its room, its floor or its block. */
export function namingElements(door: CivicAddress): CivicElement[] {
  return unitValueOf(door) ? UNIT_ELEMENTS : FINDING_ELEMENTS.filter((element) => door[element]).slice(0, 1);
}

export const hasSameUnit = (a: CivicAddress, b: CivicAddress): boolean =>
  Boolean(unitValueOf(a)) && sameValue('UNIT', unitValueOf(a), unitValueOf(b));

/** Whether `other` has the unit, or else the room, the floor or the block, by which `door` is known. */
export function isSameDoor(door: CivicAddress, other: CivicAddress): boolean {
  if (unitValueOf(door) ?? unitValueOf(other)) return hasSameUnit(door, other);
  return namingElements(door).some((element) => sameValue(element, door[element], other[element]));
}

/** Of the room, the floor and the block, those that both doors have, with different values. */
export const contradictions = (a: CivicAddress, b: CivicAddress): CivicElement[] =>
  FINDING_ELEMENTS.filter((element) => a[element] && b[element] && !sameValue(element, a[element], b[element]));

export const phrasesOfNote = ({ LOC }: CivicAddress): string[] => LOC?.split(', ').filter(Boolean) ?? [];

export const joinPhrases = (...phrases: (string | undefined)[]): string => phrases.filter(Boolean).join(', ');

/** The address without the elements that `part` fills. A note loses only the phrases that `part` has. */
export function withoutDoorPart(address: CivicAddress, part: CivicAddress): CivicAddress {
  const LOC = joinPhrases(...phrasesOfNote(address).filter((phrase) => !phrasesOfNote(part).includes(phrase)));
  return omit({ ...omit(address, [...elementsOf(part), ...(unitValueOf(part) ? UNIT_ELEMENTS : [])]), LOC });
}

/** The part of `door` that `other` has too. */
export function sharedDoorPart(door: CivicAddress, other: CivicAddress): CivicAddress {
  const shared = FINDING_ELEMENTS.filter((element) => sameValue(element, door[element], other[element]));
  const LOC = joinPhrases(...phrasesOfNote(door).filter((phrase) => phrasesOfNote(other).includes(phrase)));
  return omit({ ...pick(door, [...shared, ...(hasSameUnit(door, other) ? UNIT_ELEMENTS : [])]), LOC });
}

/** What tells a listed door from the building's others. Its floor is left out unless it is needed for that. */
export function labelOfListed(listed: CivicAddress, all: CivicAddress[]): CivicAddress {
  const isNamesake = (other: CivicAddress) =>
    sameValue('UNIT', unitValueOf(other), unitValueOf(listed)) && contradictions(other, listed).join() === 'FLR';
  const needsFloor = namingElements(listed).includes('FLR') || all.some(isNamesake);
  return omit(doorOf(listed), needsFloor ? ['LOC'] : ['LOC', 'FLR']);
}
