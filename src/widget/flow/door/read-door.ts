// Parses the form's text into a door. A check of typed text does this along with the street. This code is for when the
// street is not parsed, as after a pick or with a stored record.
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

/** Removes the comma-separated `phrases` from `text`. Undefined unless `text` has them whole and in a row. */
function withoutPhrases(text: string, phrases: string): string | undefined {
  const split = (each: string) => each.split(',').map(cleanField);
  const [all, cut] = [split(text), split(phrases)];
  const at = all.findIndex((_, start) => cut.every((each, index) => fold(each) === fold(all[start + index] ?? '')));
  return at < 0 ? undefined : joinPhrases(...all.slice(0, at), ...all.slice(at + cut.length));
}

/** Parses text such as "Apt 4, ring twice" into a door, or gives the code of the problem with it. */
export function readDoorText(text: string, typed: TypedAddress, building: CivicAddress): ReadDoor | Problem['code'] {
  if (text.length > MAX_FIELD_LENGTH) return 'too-long';
  const words = cleanField(text);
  const { address, box } = readUnitField(words, building, cleanField(typed.city), countryOf(typed.country));
  return box ? 'po-box' : { address: doorOf(address), words };
}

/**
 * The door without what the server added, for reuse without parsing, as after an edit of the street. Undefined if the
 * door has a problem, or has newly typed words that still need a check.
 */
export const knownDoorOf = ({ door }: Form): CivicAddress | undefined =>
  door && !door.problem && !door.fresh?.words ? givenPartOf(door) : undefined;

/**
 * The unit field shows a note or a room without a label, so parsing it again could turn the note "if no answer, apt 5"
 * into apartment 5. This returns the elements whose words are unedited, and the `rest` of the text, to be parsed.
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

/**
 * Parses the unit field into a door, and merges in `inStreet`, such as the "Apt 4" of "12 Elm St Apt 4" in the street
 * field. If the two contradict each other, the door has the problem `conflict`.
 */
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

/**
 * An edit of the unit field drops the form's door, and this parses the field to make a new one. That is left to the
 * check if the building is still unknown and the field keeps no note, floor, room or block from the old door.
 */
export function withDoorRead(form: Form): Form {
  if (form.door) return form;
  if (form.building) return { ...form, door: readDoor(form, form.building.address) };
  if (isEmpty(untouchedIn(form).address)) return form;
  return { ...form, door: { ...readDoor(form, {}), fresh: undefined } };
}
