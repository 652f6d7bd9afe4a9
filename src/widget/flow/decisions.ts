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
    // An action may have changed the address since the last render. The person has not seen that one, so it is not
    // saved.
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
      // If the person chose the building at the old record's coordinates, their street was renamed or renumbered and
      // they have not moved. `lastRecord` takes the new address, so they are not asked if their unit still applies.
      const renamed = { address: candidate.address, typed: form.typed, needsReview: undefined };
      const lastRecord = state.lastRecord && { ...state.lastRecord, ...(candidate.isAtStoredPoint && renamed) };
      checks.checkForm(form, { answered, lastRecord });
    },
    rejectSuggestions() {
      const { step } = getState();
      if (step.screen !== 'similar') return;
      // Rejecting the suggestions usually shows "not found". That would mislead if the address was found, and the
      // question was only about extra words or the building at a record's coordinates. The plain form is shown then.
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
