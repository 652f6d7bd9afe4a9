// What the portal's `record` option does to the flow.
import type { AddressRecord } from '../../../check/record/record.js';
import { elementsOf } from '../../../civic/address.js';
import { INHERITED_FROM_A_RECORD, fill, moved, replaced, type State } from './state.js';

const addressKey = ({ address }: AddressRecord) =>
  JSON.stringify(elementsOf(address).map((element) => [element, address[element]]));

/** The same for a record that has been through a database, which may reorder members and add nulls. */
export const recordKey = (record: AddressRecord): string => `${Date.parse(record.confirmedAt)},${addressKey(record)}`;

/** Asks the person to choose, if the record names another address than the confirmed one. */
export function withLateRecord(state: State, lateRecord: AddressRecord): State | undefined {
  const { step } = state;
  if (step.screen !== 'confirmed' || addressKey(step.record) === addressKey(lateRecord)) return undefined;
  return moved(state, { ...step, lateRecord });
}

/** The person has moved on from this record, so showing it would undo their work. */
function isLate({ step, given, knownKeys, isEdited = false }: State, key: string): boolean {
  // A record is often absent for a moment while a portal refetches it.
  if (key === given?.key) return isEdited || !given.isTakenBack;
  if (step.screen === 'confirmed') return false;
  // An unknown record in place of another is another line's, and does replace an edit.
  return knownKeys.includes(key) || (isEdited && !given);
}

function recordTakenBack(state: State): State {
  const { given, step, prefill } = state;
  if (!given || given.isTakenBack) return state;
  // Portals pass null on Change, so it must leave an edit alone, and a choice that is still open.
  return step.screen === 'confirmed' && !step.lateRecord
    ? replaced(state, prefill)
    : { ...state, given: { ...given, isTakenBack: true } };
}

export function recordGiven(state: State, record: AddressRecord | null): State {
  if (state.saving) return { ...state, waiting: [...state.waiting, record] };
  if (!record) return recordTakenBack(state);
  const { step } = state;
  const key = recordKey(record);
  const noted = { ...state, given: { key }, knownKeys: [...new Set([...state.knownKeys, key])] };
  if (step.screen === 'confirmed' && recordKey(step.record) === key)
    return { ...noted, typed: fill(record.typed), step: { ...step, record, lateRecord: undefined } };
  if (isLate(state, key)) return noted;
  const mayBeStale = step.screen === 'confirmed' && !step.isRestored && (!state.given || state.knownKeys.includes(key));
  const choice = mayBeStale && withLateRecord(noted, record);
  if (choice) return choice;
  return {
    ...replaced(state, record.typed),
    step: { screen: 'confirmed', record, isRestored: true },
    lastRecord: record,
    inherited: INHERITED_FROM_A_RECORD,
    given: { key },
    knownKeys: [key],
  };
}
