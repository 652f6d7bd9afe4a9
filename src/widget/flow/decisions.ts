import type { Dispatch, RefObject } from 'react';
import type { Candidate } from '../../check/outcome.js';
import type { AddressRecord } from '../../check/record.js';
import type { EmergencyAddressOptions } from '../options.js';
import type { Subject } from './create-checker.js';
import { readUnverified, withUnit } from './read-form.js';
import type { Action, State, Step } from './reducer.js';
import type { Checks } from './use-checks.js';

/** What a person can do about the outcome of a check. Each does nothing on a screen that does not offer it. */
export interface Decisions {
  choose(candidate: Candidate): void;
  rejectSuggestions(): void;
  /** On Confirm: checks the same building again, with this unit. */
  addUnit(unit: string): void;
  /** On Confirm: the person has no unit in a building that has several. */
  declineUnit(): void;
  keepUnverified(): void;
  confirm(): void;
}

export interface Situation {
  state: State;
  options: EmergencyAddressOptions;
  latest: RefObject<EmergencyAddressOptions>;
  isSaving: RefObject<boolean>;
  isNoticeAccepted: boolean;
  canKeepUnverified: boolean;
  dispatch: Dispatch<Action>;
  checks: Checks;
  moveTo(step: Step): void;
  runCheck(subject: () => Subject): Promise<void>;
}

async function save({ state, options, latest, isSaving, isNoticeAccepted, dispatch, checks, moveTo }: Situation) {
  const { step, typed, acceptedNotice } = state;
  if (step.screen !== 'confirm' || isSaving.current || checks.isRunning()) return;
  if (options.notice && !isNoticeAccepted) return moveTo({ ...step, error: 'notice' });
  const { precision, mapping, revalidateAfter } = step.outcome ?? {};
  const json = JSON.stringify({
    version: 1,
    status: step.outcome ? 'validated' : 'unverified',
    address: step.address,
    typed,
    precision,
    mapping,
    revalidateAfter,
    confirmedAt: new Date().toISOString(),
    notice: options.notice && acceptedNotice,
  } satisfies AddressRecord);
  isSaving.current = true;
  dispatch({ type: 'busy', activity: 'saving' });
  try {
    // The portal gets a copy of its own, so nothing it does to it can change what is shown.
    await options.onConfirm?.(JSON.parse(json) as AddressRecord);
    if (isSaving.current) moveTo({ screen: 'confirmed', record: JSON.parse(json) as AddressRecord });
  } catch (cause) {
    if (isSaving.current) moveTo({ ...step, error: 'save' });
    latest.current.onError?.({ code: 'save-failed', message: 'onConfirm threw or rejected.', cause });
  } finally {
    isSaving.current = false;
  }
}

export function decisionsIn(situation: Situation): Decisions {
  const { state, isSaving, canKeepUnverified, dispatch, checks, moveTo, runCheck } = situation;
  const { step, typed, activity } = state;
  return {
    choose: (candidate) => void (step.screen === 'similar' && runCheck(() => candidate)),
    rejectSuggestions() {
      if (step.screen === 'similar')
        moveTo({ screen: 'not-found', fields: step.outcome.fields, elements: [], missing: [] });
    },
    addUnit(added) {
      if (step.screen !== 'confirm' || !step.outcome || activity) return;
      const { outcome } = step;
      // A note or floor that is already in the field stays.
      const unit = [added.trim(), typed.unit].filter(Boolean).join(', ');
      dispatch({ type: 'unit-added', unit });
      void runCheck(() => withUnit(outcome, { ...typed, unit }));
    },
    declineUnit: () => void (step.screen === 'confirm' && !isSaving.current && moveTo({ ...step, hasNoUnit: true })),
    keepUnverified() {
      if (!canKeepUnverified) return;
      checks.cancel();
      void checks.run(() => readUnverified(typed), typed);
    },
    confirm: () => void save(situation),
  };
}
