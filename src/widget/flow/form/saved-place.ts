// Fills the form from one of the portal's saved places. A validated place's address is used as stored, not parsed
// again.
import { lastCheck } from '../../../check/last-check/last-check.js';
import type { AddressRecord } from '../../../check/record/record.js';
import { postalCodeOf, type IndoorWords } from '../../../civic/format.js';
import { omit } from '../../../civic/subsets.js';
import { storedDoor } from '../door/door.js';
import { doorOfRecord, streetSaysMore, withChosen } from './settling.js';
import { INHERITED_FROM_A_RECORD, plainForm, type Door, type Form } from '../state/form.js';

/** The record's door, if all of it was typed in the unit field. Undefined if the street field holds some of it. */
export function doorInUnitField({ address: stored, typed }: AddressRecord): Door | undefined {
  const address = omit(stored);
  return streetSaysMore(typed, address) ? undefined : doorOfRecord(address, lastCheck(typed, address));
}

/**
 * The form for a saved place. A validated place supplies its building and door directly. An unverified place supplies
 * its text, which is then checked as if it had just been typed.
 */
export function formOfPlace(record: AddressRecord, words: IndoorWords): Form {
  if (record.status !== 'validated') return { ...plainForm(record.typed), door: doorInUnitField(record) };
  const address = omit(record.address);
  const blank = plainForm({ country: address.country ?? record.typed.country, postalCode: postalCodeOf(address) });
  const chosen = { address, changes: [], mayBeFiledOtherwise: true };
  const form = withChosen({ ...blank, door: storedDoor(address) }, chosen, words);
  // The Confirm screen compares `entered` with the official record. Nothing was typed for a saved place, so its stored
  // address serves as `entered`.
  const entered = { ...form.typed, county: address.A2 };
  const building = form.building && { ...form.building, entered, isPlace: true };
  return { ...form, building, inherited: INHERITED_FROM_A_RECORD };
}
