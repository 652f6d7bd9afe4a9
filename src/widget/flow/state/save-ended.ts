// What the portal's answer to a save, or its silence, does to the flow.
import type { AddressRecord } from '../../../check/record/record.js';
import { recordKey, withLateRecord } from './given-record.js';
import type { Refusal } from '../saving/refusal.js';
import { INHERITED_FROM_A_RECORD, moved, plainEntry, type State } from './state.js';
import { withoutError } from './step.js';

export interface SaveEnd {
  record: AddressRecord;
  /** Absent if the save succeeded. */
  refusal?: Refusal;
  /** The widget had stopped waiting for this answer. */
  isOverdue?: boolean;
}

function failed(state: State, record: AddressRecord): State {
  const { step, withdrawn, turn } = state;
  const ended = { ...state, saving: undefined, overdue: undefined };
  if (step.screen === 'confirm' && record !== withdrawn?.record) return moved(ended, { ...step, error: 'save' });
  return moved({ ...ended, keepFailedAt: turn + 1 }, withoutError(step));
}

function succeeded(state: State, record: AddressRecord): State {
  const { step, withdrawn } = state;
  const stands = {
    ...state,
    saving: undefined,
    overdue: undefined,
    withdrawn: undefined,
    isSaveInDoubt: false,
    isEdited: false,
    lastRecord: record,
    inherited: INHERITED_FROM_A_RECORD,
  };
  const isKept = record === withdrawn?.record;
  if (step.screen === 'confirm' && !isKept) return moved(stands, { screen: 'confirmed', record });
  return moved(
    { ...stands, ...plainEntry(record.typed), inherited: INHERITED_FROM_A_RECORD },
    { screen: 'confirmed', record, ...(isKept && { isKept, isRestored: withdrawn.isRestored }) },
  );
}

/** No answer is no refusal, so the step shows no error, and the person may try again. */
export function saveOverdue(state: State, record: AddressRecord): State {
  const { saving, step, acceptedNotice } = state;
  if (saving !== record) return state;
  return {
    ...moved(state, withoutError(step)),
    saving: undefined,
    overdue: record,
    isSaveInDoubt: true,
    acceptedNotice,
  };
}

export function saveEnded(state: State, { record, refusal, isOverdue }: SaveEnd): State {
  if (record === (isOverdue ? state.overdue : state.saving))
    return refusal ? failed({ ...state, refusal }, record) : succeeded(state, record);
  // This save may have overwritten an address that the person has confirmed since.
  const mayOverwrite = isOverdue && !refusal && !state.saving && state.knownKeys.includes(recordKey(record));
  return (mayOverwrite && withLateRecord(state, record)) || state;
}
