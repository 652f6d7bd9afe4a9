// A saved place is a settled building with its door, and so takes the path of a pick.
import { lastCheck } from '../../../check/last-check/last-check.js';
import type { AddressRecord } from '../../../check/record/record.js';
import { postalCodeOf, type IndoorWords } from '../../../civic/format.js';
import { omit } from '../../../civic/subsets.js';
import { storedDoor } from '../door/door.js';
import { doorOfRecord, streetSaysMore, withChosen } from './settling.js';
import { INHERITED_FROM_A_RECORD, plainForm, type Door, type Form } from '../state/form.js';

/** The door that a record's unit field stands for. There is none if the street field has to be read for it too. */
export function doorInUnitField({ address: stored, typed }: AddressRecord): Door | undefined {
  const address = omit(stored);
  return streetSaysMore(typed, address) ? undefined : doorOfRecord(address, lastCheck(typed, address));
}

/** A place that was never verified has no settled building, so its street is only text. */
export function formOfPlace(record: AddressRecord, words: IndoorWords): Form {
  if (record.status !== 'validated') return { ...plainForm(record.typed), door: doorInUnitField(record) };
  const address = omit(record.address);
  const blank = plainForm({ country: address.country ?? record.typed.country, postalCode: postalCodeOf(address) });
  const chosen = { address, changes: [], mayBeFiledOtherwise: true };
  const form = withChosen({ ...blank, door: storedDoor(address) }, chosen, words);
  // Differences are measured from what was stored, so that is what counts as entered.
  const entered = { ...form.typed, county: address.A2 };
  const building = form.building && { ...form.building, entered, isPlace: true };
  return { ...form, building, inherited: INHERITED_FROM_A_RECORD };
}
