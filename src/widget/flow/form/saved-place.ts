// Fills the form from one of the portal's saved places. Like a pick, a place is a settled building with its door.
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
 * The form for a saved place. An unverified place settles no building, so its text is searched for as if it were typed.
 */
export function formOfPlace(record: AddressRecord, words: IndoorWords): Form {
  if (record.status !== 'validated') return { ...plainForm(record.typed), door: doorInUnitField(record) };
  const address = omit(record.address);
  const blank = plainForm({ country: address.country ?? record.typed.country, postalCode: postalCodeOf(address) });
  const chosen = { address, changes: [], mayBeFiledOtherwise: true };
  const form = withChosen({ ...blank, door: storedDoor(address) }, chosen, words);
  // Confirm shows `entered` beside the official record. For a saved place, that is the stored address.
  const entered = { ...form.typed, county: address.A2 };
  const building = form.building && { ...form.building, entered, isPlace: true };
  return { ...form, building, inherited: INHERITED_FROM_A_RECORD };
}
