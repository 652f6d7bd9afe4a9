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

/** The part of the door that was confirmed for another building than `address`, and that the person has not typed anew. */
export function carriedPartOf(
  { door, inherited }: Form,
  lastRecord: State['lastRecord'],
  address: CivicAddress,
): CivicAddress {
  const before = lastRecord && omit(lastRecord.address);
  if (!before || isSameBuilding(before, address)) return {};
  const shared = sharedDoorPart(door ? givenPartOf(door) : address, before);
  // If the old unit was typed in the street field, as in "12 Elm St Apt 4", there is no telling whether it was retyped.
  // It then counts as left over too.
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
