// Builds and changes doors. A change to one part may affect others: a new unit drops the floor of the old one.
import type { Candidate, Valid } from '../../../check/outcome.js';
import {
  INDOOR_ELEMENTS,
  UNIT_ELEMENTS,
  elementsOf,
  unitValueOf,
  type CivicAddress,
  type CivicElement,
} from '../../../civic/address.js';
import { sameValue } from '../../../civic/compare.js';
import { doorOf, isSameDoor, joinPhrases, labelOfListed, namingElements, phrasesOfNote } from '../../../civic/door.js';
import { indoorParts, joinParts, type IndoorWords } from '../../../civic/format.js';
import { omit, pick } from '../../../civic/subsets.js';
import { tidyCase } from '../../../civic/tidy-case.js';
import type { Country } from '../../../entry/country.js';
import { readDoorField } from '../../../entry/door-fields.js';
import type { ReadDoor } from '../../../entry/door-in-street.js';
import type { DoorFields } from '../../../entry/typed.js';
import { sideOf } from '../../../entry/unit-field.js';
import { DOOR_FIELDS, ELEMENTS_OF_FIELD } from './door-fields.js';
import type { Door } from '../state/form.js';

/** The door of an address, with every element counted as given by the person. */
export const givenDoor = (address: CivicAddress): Door => ({ address: doorOf(address), supplied: [], changes: [] });

export const storedDoor = (address: CivicAddress): Door => ({ ...givenDoor(address), isStored: true });

export const givenPartOf = ({ address, supplied }: Door): CivicAddress => omit(address, supplied);

export const doorText = (address: CivicAddress, words: IndoorWords): string =>
  joinParts(indoorParts(tidyCase(address), words));

/**
 * Estimates which elements of a stored door the server added, since a record does not say. An element counts if the
 * server or the list has it for this unit, like the floor of Apartment 201. The unit and the note never count.
 */
function onRecordWithIt({ address, unchecked = [], units = [] }: Candidate & Partial<Valid>): CivicElement[] {
  const listed = units.find((unit) => isSameDoor(address, unit)) ?? {};
  const isOnRecord = (element: CivicElement) =>
    !unchecked.includes(element) || sameValue(element, listed[element], address[element]);
  return elementsOf(omit(doorOf(address), [...namingElements(address), 'LOC'])).filter(isOnRecord);
}

/** The door of the address that a check has found. `asked` is the door that was sent, if the form had one. */
export function foundDoor(found: Candidate, asked?: Door): Door {
  const changes = found.changes.filter(({ element }) => INDOOR_ELEMENTS.includes(element));
  const added = changes.flatMap(({ element, kind, leftOver }) => (kind === 'added' && !leftOver ? element : []));
  const supplied = [
    ...added.filter((element) => !asked?.address[element]),
    ...(asked?.isStored ? onRecordWithIt(found) : (asked?.supplied ?? [])),
  ];
  return { address: doorOf(found.address), changes, supplied };
}

/**
 * Replaces `elements` with `values`. If that changes the unit, whatever the server or the list added for the old unit,
 * such as its floor, is removed too.
 */
export function withElements(door: Door, elements: CivicElement[], values: CivicAddress = {}): Door {
  const isOtherDoor = namingElements(door.address).some((element) => elements.includes(element));
  const gone = [...elements, ...(isOtherDoor ? door.supplied : [])];
  return {
    address: omit({ ...omit(door.address, gone), ...values }),
    supplied: door.supplied.filter((element) => !gone.includes(element)),
    changes: door.changes.filter(({ element }) => !gone.includes(element)),
    problem: door.problem,
  };
}

/**
 * Applies the edited fields of the door screen. A newly typed unit is put in `fresh`, which lets the next check suggest
 * the list's spelling of that unit.
 */
export function withFields(door: Door, fields: Partial<DoorFields>, country: Country): Door {
  const edited = DOOR_FIELDS.filter((field) => fields[field] !== undefined);
  const values: CivicAddress = Object.assign(
    {},
    ...edited.map((field) => readDoorField(field, fields[field] ?? '', country)),
  );
  const elements = edited.flatMap((field) => ELEMENTS_OF_FIELD[field]);
  return { ...withElements(door, elements, values), fresh: { address: pick(values, UNIT_ELEMENTS) } };
}

/** Switches to one of the building's listed doors, and takes its floor too unless the person has given one. */
export function withListed(door: Door, listed: CivicAddress, all: CivicAddress[]): Door {
  const label = labelOfListed(listed, all);
  const named = withElements(door, [...UNIT_ELEMENTS, ...door.supplied, ...elementsOf(label)], label);
  const address = { ...omit(doorOf(listed), ['LOC']), ...named.address };
  const cameWithIt = (element: CivicElement) =>
    !namingElements(listed).includes(element) && !givenPartOf(door)[element];
  return { ...named, address, supplied: elementsOf(doorOf(listed)).filter(cameWithIt) };
}

/**
 * Adds text from a portal's own unit box to the door. A new unit or floor replaces the old one. The exception is a word
 * such as "rear": alone it is a unit, but together with Apt 4 it becomes the note.
 */
export function withWords(door: Door, read: ReadDoor, country: Country): Door {
  const side = sideOf(door.address, read.address, country);
  const sideWords = side && unitValueOf(side);
  const added =
    side === read.address
      ? omit({ ...omit(side, UNIT_ELEMENTS), LOC: joinPhrases(sideWords, side.LOC) })
      : read.address;
  const notes = [...phrasesOfNote(added), side === door.address ? sideWords : '', ...phrasesOfNote(door.address)];
  const elements = [...elementsOf(added), ...(unitValueOf(added) ? UNIT_ELEMENTS : [])];
  const merged = withElements(door, elements, { ...added, LOC: joinPhrases(...new Set(notes)) });
  return { ...merged, fresh: { address: added, words: read.words } };
}
