// The one reading of the form's text into a door, for a building that was settled without a search.
import type { CivicAddress } from '../../../civic/address.js';
import { FINDING_ELEMENTS, doorOf, isEmpty, joinPhrases, withoutDoorPart } from '../../../civic/door.js';
import { fold } from '../../../civic/fold.js';
import { cleanField } from '../../../entry/clean.js';
import { countryOf } from '../../../entry/country.js';
import type { ReadDoor } from '../../../entry/door-in-street.js';
import { MAX_FIELD_LENGTH, type Problem, type TypedAddress } from '../../../entry/typed.js';
import { readUnitField, withUnitField } from '../../../entry/unit-field.js';
import { givenDoor, givenPartOf } from './door.js';
import type { Door, Form } from '../state/form.js';

const NOTHING: ReadDoor = { address: {}, words: '' };

const refusedDoor = (problem: Problem['code']): Door => ({ ...givenDoor({}), problem });

/** The text without these whole phrases, if it has them. */
function withoutPhrases(text: string, phrases: string): string | undefined {
  const split = (each: string) => each.split(',').map(cleanField);
  const [all, cut] = [split(text), split(phrases)];
  const at = all.findIndex((_, start) => cut.every((each, index) => fold(each) === fold(all[start + index] ?? '')));
  return at < 0 ? undefined : joinPhrases(...all.slice(0, at), ...all.slice(at + cut.length));
}

/** Text as the unit field holds it, or why it is refused. */
export function readDoorText(text: string, typed: TypedAddress, building: CivicAddress): ReadDoor | Problem['code'] {
  if (text.length > MAX_FIELD_LENGTH) return 'too-long';
  const words = cleanField(text);
  const { address, box } = readUnitField(words, building, cleanField(typed.city), countryOf(typed.country));
  return box ? 'po-box' : { address: doorOf(address), words };
}

/** The door that the person has already seen or set, if there is one. It follows an edit of the street as it is. */
export const knownDoorOf = ({ door }: Form): CivicAddress | undefined =>
  door && !door.problem && !door.fresh?.words ? givenPartOf(door) : undefined;

/**
 * A note such as "if no answer, apt 5" or a room such as "Lab 3" stands in the unit field with no word for what it is,
 * so a second reading could make it something else. While its words are untouched, it stays what it was.
 */
function untouchedIn({ typed, shownBefore }: Form): { address: CivicAddress; rest: string } {
  const address: CivicAddress = {};
  let rest = typed.unit;
  for (const element of ['LOC', ...FINDING_ELEMENTS] as const) {
    const value = shownBefore?.address[element];
    if (!value || withoutPhrases(shownBefore.text, value) === undefined) continue;
    const without = withoutPhrases(rest, value);
    if (without === undefined) continue;
    address[element] = value;
    rest = without;
  }
  return { address, rest };
}

function readUnitText(form: Form, building: CivicAddress): ReadDoor | Problem['code'] {
  const { address: untouched, rest } = untouchedIn(form);
  const read = readDoorText(rest, form.typed, building);
  if (typeof read === 'string') return read;
  const address = withUnitField(read.address, untouched, countryOf(form.typed.country));
  return address ? { ...read, address } : 'conflict';
}

/** All that the unit field and the person's own words in the street field say. */
export function readDoor(form: Form, building: CivicAddress, inStreet: ReadDoor = NOTHING): Door {
  const { typed } = form;
  const known = knownDoorOf(form);
  const inField = known ? { address: known, words: '' } : readUnitText(form, building);
  if (typeof inField === 'string') return refusedDoor(inField);
  const both = withUnitField(inStreet.address, inField.address, countryOf(typed.country));
  if (!both) return refusedDoor('conflict');
  const address = doorOf(both);
  const settled = withoutDoorPart(known ?? untouchedIn(form).address, inStreet.address);
  const fresh = { address: withoutDoorPart(address, settled), words: joinPhrases(inStreet.words, inField.words) };
  return { ...givenDoor(address), fresh, isStored: known && form.door?.isStored };
}

/** Reads a unit field that was edited. That is left to the search if the building is open and all of the text is new. */
export function withDoorRead(form: Form): Form {
  if (form.door) return form;
  if (form.building) return { ...form, door: readDoor(form, form.building.address) };
  if (isEmpty(untouchedIn(form).address)) return form;
  return { ...form, door: { ...readDoor(form, {}), fresh: undefined } };
}
