// What the portal's `record` option does to the state. A portal may pass a record late, twice, or out of order.
import type { AddressRecord } from '../../../check/record/record.js';
import { elementsOf } from '../../../civic/address.js';
import { INHERITED_FROM_A_RECORD, withAllFields } from './form.js';
import { moved, restarted, withPortal } from './moves.js';
import { givenKeyOf, isSaving, type State } from './state.js';

const addressKey = ({ address }: AddressRecord) =>
  JSON.stringify(elementsOf(address).map((element) => [element, address[element]]));

/** Identifies a record even after it has been through a database, which may reorder members and add nulls. */
export const recordKey = (record: AddressRecord): string => `${Date.parse(record.confirmedAt)},${addressKey(record)}`;

/**
 * Asks the person to choose between the confirmed record and `lateRecord`. Undefined if the two have the same address,
 * or if the Confirmed screen is not shown.
 */
export function withLateRecord(state: State, lateRecord: AddressRecord): State | undefined {
  const { step } = state;
  if (step.screen !== 'confirmed' || addressKey(step.record) === addressKey(lateRecord)) return undefined;
  return moved(state, { ...step, lateRecord });
}

/** True if the record with this key should not be shown, because that would undo what the person has done since. */
function wouldUndoWork(state: State, key: string): boolean {
  const { record: given, knownKeys } = state.portal;
  const isEdited = state.engagement === 'edited';
  // The same record has come again, as when a portal refetches it. It is shown afresh only if the portal passed null in
  // between and the person has typed nothing.
  if (key === givenKeyOf(state)) return isEdited || given.status === 'given';
  if (state.step.screen === 'confirmed') return false;
  // A record seen before, or a first record that loads late, must not wipe out an edit. But a new record after an
  // earlier one means that the portal has switched to another phone line, so it is shown.
  return knownKeys.includes(key) || (isEdited && given.status === 'none');
}

function recordTakenBack(state: State): State {
  const { step, portal } = state;
  if (portal.record.status !== 'given') return state;
  // Null on the Confirmed screen empties the widget, unless the person is choosing between two records. Elsewhere it is
  // only noted, because portals also pass null when the person presses Change.
  return step.screen === 'confirmed' && !step.lateRecord
    ? restarted(state, portal.defaultAddress)
    : withPortal(state, { record: { ...portal.record, status: 'taken-back' } });
}

function recordOpened(state: State, record: AddressRecord, key: string): State {
  const fresh = withPortal(restarted(state, record.typed), { record: { status: 'given', key }, knownKeys: [key] });
  return {
    ...fresh,
    step: { screen: 'confirmed', record, isRestored: true },
    form: { ...fresh.form, inherited: INHERITED_FROM_A_RECORD },
    lastRecord: record,
  };
}

export function recordGiven(state: State, record: AddressRecord | null): State {
  const { step, form, portal } = state;
  if (isSaving(state)) return withPortal(state, { waiting: [...portal.waiting, record] });
  if (!record) return recordTakenBack(state);
  const key = recordKey(record);
  const knownKeys = [...new Set([...portal.knownKeys, key])];
  const noted = withPortal(state, { record: { status: 'given', key }, knownKeys });
  if (step.screen === 'confirmed' && recordKey(step.record) === key)
    return {
      ...noted,
      form: { ...form, typed: withAllFields(record.typed) },
      step: { ...step, record, lateRecord: undefined },
    };
  if (wouldUndoWork(state, key)) return noted;
  // If this is the portal's first record, or one seen before, it may be older than the address that the person has just
  // confirmed. So they are asked which is right.
  const mayBeOlder = portal.record.status === 'none' || portal.knownKeys.includes(key);
  const question = step.screen === 'confirmed' && !step.isRestored && mayBeOlder && withLateRecord(noted, record);
  return question || recordOpened(state, record, key);
}

/** Applies the values of the `record` option that arrived during a save, and then `records`. */
export const recordsGiven = (state: State, ...records: (AddressRecord | null)[]): State =>
  [...state.portal.waiting, ...records].reduce(recordGiven, withPortal(state, { waiting: [] }));
