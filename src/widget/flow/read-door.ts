// The one reading of the form's text into a door, for a building that was settled without a search.
import type { CivicAddress } from '../../civic/address.js';
import { doorOf, joinPhrases, withoutDoorPart } from '../../civic/door.js';
import { cleanField } from '../../entry/clean.js';
import { countryOf } from '../../entry/country.js';
import type { ReadDoor } from '../../entry/door-in-street.js';
import { MAX_FIELD_LENGTH, type Problem, type TypedAddress } from '../../entry/typed.js';
import { readUnitField, withUnitField } from '../../entry/unit-field.js';
import { givenDoor, givenPartOf } from './door.js';
import type { Door, Entry } from './state.js';

const NOTHING: ReadDoor = { address: {}, words: '' };

const refusedDoor = (problem: Problem['code']): Door => ({ ...givenDoor({}), problem });

/** Text as the unit field holds it, or why it is refused. */
export function readDoorText(text: string, form: TypedAddress, building: CivicAddress): ReadDoor | Problem['code'] {
  if (text.length > MAX_FIELD_LENGTH) return 'too-long';
  const words = cleanField(text);
  const { address, box } = readUnitField(words, building, cleanField(form.city), countryOf(form.country));
  return box ? 'po-box' : { address: doorOf(address), words };
}

/** The door that the person has already seen or set, if there is one. It follows an edit of the street as it is. */
export const knownDoorOf = ({ door }: Entry): CivicAddress | undefined =>
  door && !door.problem && !door.fresh?.words ? givenPartOf(door) : undefined;

/** All that the unit field and the person's own words in the street field say. */
export function readDoor(entry: Entry, building: CivicAddress, inStreet: ReadDoor = NOTHING): Door {
  const { typed } = entry;
  const known = knownDoorOf(entry);
  const inField = known ? { address: known, words: '' } : readDoorText(typed.unit, typed, building);
  if (typeof inField === 'string') return refusedDoor(inField);
  const both = withUnitField(inStreet.address, inField.address, countryOf(typed.country));
  if (!both) return refusedDoor('conflict');
  const address = doorOf(both);
  const settled = withoutDoorPart(known ?? {}, inStreet.address);
  const fresh = { address: withoutDoorPart(address, settled), words: joinPhrases(inStreet.words, inField.words) };
  return { ...givenDoor(address), fresh, isStored: known && entry.door?.isStored };
}

/** A settled building gets its door from the unit field, if that was edited since. */
export const withDoorRead = (entry: Entry): Entry =>
  entry.building && !entry.door ? { ...entry, door: readDoor(entry, entry.building.address) } : entry;
