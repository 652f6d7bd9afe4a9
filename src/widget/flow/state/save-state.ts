// What a save does to the state: its start, the portal's answer, or the portal's silence.
import type { Refusal } from '../saving/refusal.js';
import { INHERITED_FROM_A_RECORD, plainForm } from './form.js';
import { moved, withConfirming, withPortal } from './moves.js';
import { recordKey, withLateRecord } from './portal-state.js';
import { IDLE, awaitedSave, isSaving, saveFailureOf, type SaveAttempt, type State } from './state.js';
import { withoutError } from './step.js';

export function saveStarted(state: State, attempt: SaveAttempt): State {
  return {
    ...withPortal(state, { knownKeys: [...state.portal.knownKeys, recordKey(attempt.record)] }),
    check: IDLE,
    list: undefined,
    save: { status: 'saving', attempt, failure: saveFailureOf(state) },
  };
}

export function saveSlowed(state: State, attempt: SaveAttempt): State {
  const { save } = state;
  return save.status === 'saving' && save.attempt === attempt ? { ...state, save: { ...save, status: 'slow' } } : state;
}

/** A save without an answer may still have worked, so the step shows no error. The person may try again. */
export function saveOverdue(state: State, attempt: SaveAttempt): State {
  if (awaitedSave(state) !== attempt) return state;
  const { acceptedNotice } = state.confirming;
  const next = withConfirming(moved(state, withoutError(state.step)), { acceptedNotice });
  return { ...withPortal(next, { hasUnansweredSave: true }), save: { status: 'overdue', attempt } };
}

function failed(state: State, { record }: SaveAttempt, refusal: Refusal): State {
  const { step, withdrawn } = state;
  const isNew = step.screen === 'confirm' && record !== withdrawn?.record;
  return {
    ...moved(state, isNew ? { ...step, error: 'save' } : withoutError(step)),
    save: { status: 'failed', failure: { refusal, wasKeeping: !isNew } },
  };
}

function succeeded(state: State, { record }: SaveAttempt): State {
  const { step, withdrawn, engagement } = state;
  const isKept = record === withdrawn?.record;
  const form = step.screen === 'confirm' && !isKept ? state.form : plainForm(record.typed);
  const saved: State = {
    ...withPortal(state, { hasUnansweredSave: false }),
    form: { ...form, inherited: INHERITED_FROM_A_RECORD },
    engagement: engagement === 'edited' ? 'touched' : engagement,
    save: IDLE,
    withdrawn: undefined,
    lastRecord: record,
  };
  return moved(saved, { screen: 'confirmed', record, ...(isKept && { isKept, isRestored: withdrawn.isRestored }) });
}

/** `refusal` is absent if the save succeeded. */
export function saveEnded(state: State, attempt: SaveAttempt, refusal?: Refusal): State {
  const { save, portal } = state;
  if ('attempt' in save && save.attempt === attempt)
    return refusal ? failed(state, attempt, refusal) : succeeded(state, attempt);
  // The widget had given up on this save. If it succeeded after all, it may have overwritten an address that was
  // confirmed since, so the person is asked which is right.
  const mayHaveOverwritten = !refusal && !isSaving(state) && portal.knownKeys.includes(recordKey(attempt.record));
  return (mayHaveOverwritten && withLateRecord(state, attempt.record)) || state;
}
