import type { RefObject } from 'react';
import type { Candidate } from '../../check/outcome.js';
import type { AddressRecord } from '../../check/record.js';
import type { TypedAddress } from '../../entry/typed.js';
import type { EmergencyAddressOptions } from '../options.js';
import type { Messages } from '../messages/en.js';
import { UNIT_DOUBTS, doubtOf } from '../screens/doubt.js';
import { withoutAddition } from './additions.js';
import type { Subject } from './create-checker.js';
import { guessingIfLoaded, loadGuessing } from './load-guessing.js';
import { handOver } from './save.js';
import { withUnitDraft, type Finding, type State, type Step } from './state.js';
import type { Store } from './store.js';

/** What a person can do about the outcome of a check. Each does nothing on a screen that does not offer it. */
export interface Decisions {
  choose(candidate: Candidate): void;
  rejectSuggestions(): void;
  /** On Confirm: refuses a number's suffix or a unit that the server added. */
  rejectAddition(): void;
  setUnitDraft(text: string): void;
  /** On Confirm: checks the same building again, with this unit in place of any other. */
  addUnit(unit: string): void;
  /** On Confirm: the person has no unit in a building that has several. */
  declineUnit(): void;
  /** On Confirm, while `isUnitCarried`: keeps the last address's unit, or checks this building without it. */
  settleCarriedUnit(isKept: boolean): void;
  keepUnverified(): void;
  /** With text in `unitDraft`, this adds the unit instead, so that the person sees it before it is saved. */
  confirm(): void;
}

export interface Situation {
  state: State;
  options: EmergencyAddressOptions;
  latest: RefObject<EmergencyAddressOptions>;
  isNoticeAccepted: boolean;
  canKeepUnverified: boolean;
  messages: Messages;
  store: Store;
  checks: { run(work: () => Promise<Finding>, typed: TypedAddress): unknown; cancel(): void; isRunning(): boolean };
  moveTo(step: Step): void;
  runCheck(subject: () => Subject): Promise<void>;
}

function save({ state, options, latest, isNoticeAccepted, store, checks, moveTo }: Situation) {
  const { step, typed, acceptedNotice } = state;
  const now = store.getState();
  // Only the step that the person was shown may be saved, and only once.
  if (step.screen !== 'confirm' || step !== now.step || now.saving || checks.isRunning()) return;
  if (options.notice && !isNoticeAccepted) return moveTo({ ...step, error: 'notice' });
  const { precision, mapping, point, source, revalidateAfter } = step.outcome ?? {};
  const json = JSON.stringify({
    version: 1,
    status: step.outcome ? 'validated' : 'unverified',
    address: step.address,
    typed,
    precision,
    unitDoubt: step.outcome && UNIT_DOUBTS[doubtOf(step.outcome)],
    mapping,
    point,
    source,
    revalidateAfter,
    confirmedAt: new Date().toISOString(),
    notice: options.notice && acceptedNotice,
  } satisfies AddressRecord);
  void handOver(JSON.parse(json) as AddressRecord, options.onConfirm, store, latest);
}

export function decisionsIn(situation: Situation): Decisions {
  const { state, canKeepUnverified, messages, store, checks, moveTo, runCheck } = situation;
  const { step, typed } = state;
  const { dispatch, getState } = store;
  const isBusy = () => Boolean(getState().saving) || checks.isRunning();
  const readUnverified = (form: TypedAddress) =>
    checks.run(async () => (await loadGuessing()).readUnverified(form), form);

  /** The same building again, with the unit that the form now has. */
  function recheck() {
    const now = withUnitDraft(getState());
    const outcome = step.screen === 'confirm' && step.outcome;
    void (outcome ? runCheck(() => ({ building: outcome, typed: now })) : readUnverified(now));
  }

  // The guessing has loaded by now if the form has a unit to replace.
  const draft = (text: string) =>
    dispatch({ type: 'unit-drafted', text, room: guessingIfLoaded()?.roomForUnit(text, typed, messages) });

  function addUnit(text: string) {
    if (step.screen !== 'confirm' || isBusy()) return;
    draft(text);
    recheck();
  }

  return {
    choose: (candidate) => void (step.screen === 'similar' && runCheck(() => candidate)),
    rejectSuggestions() {
      if (step.screen === 'similar')
        moveTo({ screen: 'not-found', fields: step.outcome.fields, elements: [], missing: [] });
    },
    rejectAddition() {
      const outcome = step.screen === 'confirm' && step.outcome && withoutAddition(step.outcome, Boolean(state.picked));
      if (outcome) moveTo({ screen: 'confirm', address: outcome.address, outcome });
    },
    setUnitDraft(text) {
      checks.cancel();
      draft(text);
    },
    addUnit,
    declineUnit() {
      if (step.screen !== 'confirm') return;
      dispatch({ type: 'unit-drafted', text: '' });
      moveTo({ ...step, hasNoUnit: true });
    },
    settleCarriedUnit(isKept) {
      if (step.screen !== 'confirm' || isBusy()) return;
      if (isKept) return dispatch({ type: 'unit-kept' });
      dispatch({ type: 'unit-dropped' });
      recheck();
    },
    keepUnverified() {
      if (!canKeepUnverified) return;
      checks.cancel();
      void readUnverified(typed);
    },
    confirm() {
      const { unitDraft } = getState();
      if (unitDraft.trim()) addUnit(unitDraft);
      else save(situation);
    },
  };
}
