// The actions that answer a check: choosing or rejecting a suggestion, keeping an address unverified, and confirming.
import { buildRecord } from '../../check/record/build-record.js';
import type { Checks } from './checking/checks.js';
import type { DoorChanges } from './door/door-decisions.js';
import type { Decisions } from './flow.js';
import { handOver } from './saving/save.js';
import { withChosen } from './form/settling.js';
import { isChecking, isNoticeAccepted, isSaving, mayKeepUnverified } from './state/state.js';
import { EMPTY_FORM, type ConfirmStep, type Step } from './state/step.js';
import type { Visit } from './visit.js';

export function createDecisions(visit: Visit, checks: Checks, door: DoorChanges): Decisions {
  const { dispatch, getState, rendered } = visit;
  const moveTo = (step: Step) => dispatch({ type: 'moved', step });

  function save(step: ConfirmStep) {
    const state = getState();
    const { options, step: drawn } = rendered();
    // The state may have changed since the last render. Only the address that is on screen may be saved.
    if (drawn.screen !== 'confirm' || drawn.address !== step.address) return;
    if (options.notice && !isNoticeAccepted(state, options.notice)) return moveTo({ ...step, error: 'notice' });
    const record = buildRecord(step.outcome ?? { address: step.address }, {
      typed: state.form.typed,
      confirmedAt: new Date().toISOString(),
      notice: options.notice && state.confirming.acceptedNotice,
      unverifiedBecause: state.confirming.unverifiedBecause,
    });
    void handOver(visit, record, options.onConfirm);
  }

  return {
    ...door.decisions,
    choose(candidate) {
      const state = getState();
      if (state.step.screen !== 'similar') return;
      const answered = [...state.answered, ...state.step.outcome.candidates];
      const form = withChosen(state.form, candidate, rendered().messages);
      // After a street is renamed, the building at the record's point is still the person's home. The last record takes
      // its new address, so that they are not asked whether their unit is left over from a move.
      const renamed = { address: candidate.address, typed: form.typed, needsReview: undefined };
      const lastRecord = state.lastRecord && { ...state.lastRecord, ...(candidate.isAtStoredPoint && renamed) };
      checks.checkForm(form, { answered, lastRecord });
    },
    rejectSuggestions() {
      const { step } = getState();
      if (step.screen !== 'similar') return;
      // "No" usually leads to "not found". But if the question was about left-over words, or about the building at a
      // record's point, nothing was misspelt, so it leads to the plain form.
      const wasFound = step.outcome.candidates.some(
        ({ changes, isAtStoredPoint }) => isAtStoredPoint ?? changes.some(({ leftOver }) => leftOver),
      );
      moveTo(wasFound ? EMPTY_FORM : { screen: 'not-found', fields: step.outcome.fields, elements: [], missing: [] });
    },
    keepUnverified() {
      if (!mayKeepUnverified(getState(), rendered().options.allowUnverified)) return;
      dispatch({ type: 'check-cancelled' });
      checks.keepUnverified(getState().form);
    },
    confirm() {
      const state = getState();
      const { step } = state;
      if (step.screen !== 'confirm' || isChecking(state) || isSaving(state)) return;
      if (!door.checkUnseenDoor({ ...state, step })) save(step);
    },
  };
}
