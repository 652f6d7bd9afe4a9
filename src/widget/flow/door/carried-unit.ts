// Someone who moves may change the street and forget "Apt 4" from their old home. This finds such left-over parts.
import { elementsOf, type CivicAddress } from '../../../civic/address.js';
import { sharedDoorPart, withoutDoorPart } from '../../../civic/door.js';
import type { IndoorWords } from '../../../civic/format.js';
import { isSameBuilding } from '../../../civic/same-building.js';
import { omit } from '../../../civic/subsets.js';
import { givenDoor, givenPartOf, withElements } from './door.js';
import { streetSaysMore, withDoorShown } from '../form/settling.js';
import type { Form } from '../state/form.js';
import type { State } from '../state/state.js';

/**
 * The part of the door that is left over from `lastRecord`, if `address` is in another building. A door that the person
 * is known to have typed again is not left over.
 */
export function carriedPartOf(
  { door, inherited }: Form,
  lastRecord: State['lastRecord'],
  address: CivicAddress,
): CivicAddress {
  const before = lastRecord && omit(lastRecord.address);
  if (!before || isSameBuilding(before, address)) return {};
  const shared = sharedDoorPart(door ? givenPartOf(door) : address, before);
  // Edits are tracked for each field as a whole. So if the old unit was in the street field, as in "12 Elm St Apt 4",
  // the widget cannot tell whether the person retyped it, and counts it as left over.
  const isLeftOver = inherited.includes('unit') || streetSaysMore(lastRecord.typed, before);
  return isLeftOver ? shared : {};
}

export function withoutCarriedPart(
  { form, lastRecord }: Pick<State, 'form' | 'lastRecord'>,
  address: CivicAddress,
  words: IndoorWords,
): Form {
  const carried = carriedPartOf(form, lastRecord, address);
  const { door = givenDoor(address), inherited } = form;
  if (!elementsOf(carried).length) return form;
  const rest = withoutDoorPart(door.address, carried);
  const gone = elementsOf(door.address).filter((element) => rest[element] !== door.address[element]);
  const dropped = withElements(door, gone, { LOC: rest.LOC });
  return { ...withDoorShown(form, dropped, address, words), inherited: inherited.filter((field) => field !== 'unit') };
}
