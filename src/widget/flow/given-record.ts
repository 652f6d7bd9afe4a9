// What the portal's `record` option does to the flow.
import type { AddressRecord } from '../../check/record.js';
import { INHERITED_FROM_A_RECORD, fill, replaced, type State } from './state.js';

/** The same for a record that has been through a database, which may reorder members and add nulls. */
export function recordKey({ confirmedAt, address }: AddressRecord): string {
  const values = Object.values(address).filter((value) => typeof value === 'string');
  return [Date.parse(confirmedAt), ...values.sort()].join();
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
  // Portals pass null on Change, so it must leave an edit alone.
  return step.screen === 'confirmed' ? replaced(state, prefill) : { ...state, given: { ...given, isTakenBack: true } };
}

export function recordGiven(state: State, record: AddressRecord | null): State {
  if (state.saving) return { ...state, waiting: [...state.waiting, record] };
  if (!record) return recordTakenBack(state);
  const { step } = state;
  const key = recordKey(record);
  const noted = { ...state, given: { key }, knownKeys: [...new Set([...state.knownKeys, key])] };
  if (step.screen === 'confirmed' && recordKey(step.record) === key)
    return { ...noted, typed: fill(record.typed), step: { ...step, record } };
  if (isLate(state, key)) return noted;
  return {
    ...replaced(state, record.typed),
    step: { screen: 'confirmed', record, isRestored: true },
    lastRecord: record,
    inherited: INHERITED_FROM_A_RECORD,
    given: { key },
    knownKeys: [key],
  };
}
