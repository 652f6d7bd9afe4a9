import type { AddressRecord } from '../../check/record.js';
import { unitValueOf } from '../../civic/address.js';
import { joinPhrases, saysNoUnit, withNewerWords, withoutUnitWords } from '../../entry/indoors.js';
import { UNIT_DOUBTS, doubtOf } from '../../check/doubt.js';
import { withoutAddition } from './additions.js';
import { withoutCarriedUnit } from './carried-unit.js';
import type { Checks } from './checks.js';
import type { Decisions } from './flow.js';
import { withOtherDesk } from './saved-place.js';
import { handOver } from './save.js';
import { withChosen, withFound, withIndoorWords } from './settling.js';
import { entryOf, isNoticeAccepted, mayKeepUnverified, withDraft, type State } from './state.js';
import type { Step } from './step.js';
import type { Visit } from './visit.js';

type ConfirmStep = Extract<Step, { screen: 'confirm' }>;

function recordOf({ address, outcome }: ConfirmStep, { typed }: State, notice: AddressRecord['notice']): AddressRecord {
  const { precision, mapping, point, source, revalidateAfter } = outcome ?? {};
  const record: AddressRecord = {
    version: 1,
    status: outcome ? 'validated' : 'unverified',
    address,
    typed,
    precision,
    unitDoubt: outcome && UNIT_DOUBTS[doubtOf(outcome)],
    mapping,
    point,
    source,
    revalidateAfter,
    confirmedAt: new Date().toISOString(),
    notice,
  };
  // A record has no undefined members, so that it is the same once it has been stored.
  return JSON.parse(JSON.stringify(record)) as AddressRecord;
}

export function createDecisions(visit: Visit, { checkEntry, keepEntry }: Checks): Decisions {
  const { dispatch, getState, rendered } = visit;
  const moveTo = (step: Step) => dispatch({ type: 'moved', step });

  /** The Confirm step, unless a check or a save is under way. */
  function idleConfirmStep(): ConfirmStep | undefined {
    const { step, check, saving } = getState();
    return step.screen === 'confirm' && !check && !saving ? step : undefined;
  }

  /** The same building again, with the unit that the form now has. */
  function recheck({ outcome, hasNoUnit }: ConfirmStep) {
    const entry = entryOf(withDraft(getState()));
    if (outcome) checkEntry(entry, { hasNoUnit });
    else keepEntry(entry);
  }

  function setUnitDraft(text: string) {
    const state = getState();
    const { step, typed } = state;
    if (step.screen !== 'confirm') return;
    if (state.building?.isPlace) {
      const entry = text === typed.unit ? entryOf(state) : withOtherDesk(state, saysNoUnit(text) ? '' : text.trim());
      return dispatch({ type: 'unit-drafted', draft: { text, entry } });
    }
    const rewrite = (inStreet: string) => withNewerWords(joinPhrases(inStreet, typed.unit), text, typed.country);
    const entry = text.trim() && !saysNoUnit(text) ? withIndoorWords(state, step.address, rewrite) : entryOf(state);
    dispatch({ type: 'unit-drafted', draft: { text, entry } });
  }

  function declineUnit() {
    const state = getState();
    const { step, typed } = state;
    if (step.screen !== 'confirm') return;
    dispatch({ type: 'unit-drafted', draft: undefined });
    if (!unitValueOf(step.address)) return moveTo({ ...step, hasNoUnit: true });
    const rewrite = (inStreet: string) => withoutUnitWords(joinPhrases(inStreet, typed.unit), typed.country);
    const entry = withIndoorWords(state, step.address, rewrite);
    if (step.outcome) checkEntry(entry, { hasNoUnit: true });
    else keepEntry(entry);
  }

  function addUnit(text: string) {
    const step = idleConfirmStep();
    if (!step) return;
    if (saysNoUnit(text) && !getState().building?.isPlace) return declineUnit();
    setUnitDraft(text);
    recheck(step);
  }

  function save(step: ConfirmStep) {
    const state = getState();
    const { options, step: drawn } = rendered();
    // Only an address that the person was shown may be saved.
    if (drawn.screen !== 'confirm' || drawn.address !== step.address) return;
    if (options.notice && !isNoticeAccepted(state, options.notice)) return moveTo({ ...step, error: 'notice' });
    void handOver(visit, recordOf(step, state, options.notice && state.acceptedNotice), options.onConfirm);
  }

  return {
    choose(candidate) {
      const state = getState();
      if (state.step.screen !== 'similar') return;
      const answered = [...state.answered, ...state.step.outcome.candidates];
      checkEntry(withChosen(state, candidate, rendered().messages), { answered });
    },
    rejectSuggestions() {
      const { step } = getState();
      if (step.screen === 'similar')
        moveTo({ screen: 'not-found', fields: step.outcome.fields, elements: [], missing: [] });
    },
    rejectAddition() {
      const state = getState();
      const found = idleConfirmStep()?.outcome;
      const outcome = found && withoutAddition(found, Boolean(state.building?.entered));
      if (!outcome) return;
      const entry = { ...withFound(withDraft(state), outcome), indoors: undefined };
      dispatch({ type: 'check-ended', outcome, entry, carriedUnit: state.carriedUnit });
    },
    setUnitDraft,
    addUnit,
    declineUnit,
    settleCarriedUnit(isKept) {
      const step = idleConfirmStep();
      if (!step) return;
      if (isKept) return dispatch({ type: 'unit-kept' });
      dispatch({ type: 'unit-dropped', entry: withoutCarriedUnit(getState(), step.address) });
      recheck(step);
    },
    keepUnverified() {
      if (!mayKeepUnverified(getState(), rendered().options.allowUnverified)) return;
      dispatch({ type: 'check-cancelled' });
      keepEntry(entryOf(getState()));
    },
    confirm() {
      const step = idleConfirmStep();
      const { draft, building, typed } = getState();
      const isNews = building?.isPlace ? draft?.text !== typed.unit : draft?.text.trim();
      if (draft && isNews) addUnit(draft.text);
      else if (step) save(step);
    },
  };
}
