import { buildRecord } from '../../check/record/build-record.js';
import type { Checks } from './checking/checks.js';
import type { DoorChanges } from './door/door-decisions.js';
import type { Decisions } from './flow.js';
import { handOver } from './saving/save.js';
import { withChosen } from './form/settling.js';
import { entryOf, isNoticeAccepted, mayKeepUnverified } from './state/state.js';
import { EMPTY_FORM, type ConfirmStep, type Step } from './state/step.js';
import type { Visit } from './visit.js';

export function createDecisions(visit: Visit, { checkEntry, keepEntry }: Checks, door: DoorChanges): Decisions {
  const { dispatch, getState, rendered } = visit;
  const moveTo = (step: Step) => dispatch({ type: 'moved', step });

  function save(step: ConfirmStep) {
    const state = getState();
    const { options, step: drawn } = rendered();
    // Only an address that the person was shown may be saved.
    if (drawn.screen !== 'confirm' || drawn.address !== step.address) return;
    if (options.notice && !isNoticeAccepted(state, options.notice)) return moveTo({ ...step, error: 'notice' });
    const record = buildRecord(step.outcome ?? { address: step.address }, {
      typed: state.typed,
      confirmedAt: new Date().toISOString(),
      notice: options.notice && state.acceptedNotice,
      unverifiedBecause: state.unverifiedBecause,
    });
    void handOver(visit, record, options.onConfirm);
  }

  return {
    ...door.decisions,
    choose(candidate) {
      const state = getState();
      if (state.step.screen !== 'similar') return;
      const answered = [...state.answered, ...state.step.outcome.candidates];
      const entry = withChosen(state, candidate, rendered().messages);
      // The building at the stored point is the same one under a new name, so its door has not followed a move.
      const renamed = { address: candidate.address, typed: entry.typed, needsReview: undefined };
      const lastRecord = state.lastRecord && { ...state.lastRecord, ...(candidate.isAtStoredPoint && renamed) };
      checkEntry(entry, { answered, lastRecord });
    },
    rejectSuggestions() {
      const { step } = getState();
      if (step.screen !== 'similar') return;
      // After a question about left-over words, the address was found. It is the words that need another place.
      // Nor was anything misspelt if the question was about the building at a stored point.
      const wasFound = step.outcome.candidates.some(
        ({ changes, isAtStoredPoint }) => isAtStoredPoint ?? changes.some(({ leftOver }) => leftOver),
      );
      moveTo(wasFound ? EMPTY_FORM : { screen: 'not-found', fields: step.outcome.fields, elements: [], missing: [] });
    },
    keepUnverified() {
      if (!mayKeepUnverified(getState(), rendered().options.allowUnverified)) return;
      dispatch({ type: 'check-cancelled' });
      keepEntry(entryOf(getState()));
    },
    confirm() {
      const { step, ...state } = getState();
      if (step.screen !== 'confirm' || state.check || state.saving) return;
      if (!door.checkUnseenDoor({ ...state, step })) save(step);
    },
  };
}
