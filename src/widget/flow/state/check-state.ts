// What the end of a check does to the state. Each kind of outcome leads to one screen.
import type { Candidate, Unavailable } from '../../../check/outcome.js';
import type { Form } from './form.js';
import { moved, reopened, withConfirming } from './moves.js';
import type { Confirming, State } from './state.js';
import { whyUnverified, type CheckResult, type Step } from './step.js';

export interface CheckEnd extends Pick<State, 'lastRecord'>, Pick<Confirming, 'carriedUnit'> {
  outcome: CheckResult;
  /** The form that was checked. After a valid outcome, it also holds the building and the door that were found. */
  form: Form;
  answered?: Candidate[];
  /** The person has already said that they have no unit. */
  hasNoUnit?: boolean;
  isUnderReview?: boolean;
  /** The browser says that it has no connection. */
  isOffline?: boolean;
}

type Outage = Pick<Unavailable, 'reason' | 'isNotCovered' | 'status'>;

/** The failures that being offline could have caused. */
const UNANSWERED: Outage['reason'][] = ['network', 'timeout', 'load-failed'];

function stepAfterOutage({ reason, isNotCovered, status }: Outage, step: Step, isOffline?: boolean): Step {
  const obstacle = { isNotCovered, status, isOffline: (isOffline && UNANSWERED.includes(reason)) || undefined };
  // An outage is no reason to take a confirmed address away.
  return step.screen === 'confirmed'
    ? { ...step, recheckFailed: true, ...obstacle }
    : { screen: 'unavailable', reason, ...obstacle };
}

function stepAfter({ outcome, form, hasNoUnit, isUnderReview, isOffline }: CheckEnd, { step, county }: State): Step {
  const known = { ...(hasNoUnit && { hasNoUnit }), ...(isUnderReview && { isUnderReview }) };
  switch (outcome.kind) {
    case 'incomplete':
      return { screen: 'form', problems: outcome.problems };
    case 'valid':
      return { screen: 'confirm', address: outcome.address, outcome, ...known };
    case 'unverified':
      return { screen: 'confirm', address: outcome.address, ...known };
    case 'similar':
      return { screen: 'similar', outcome };
    case 'invalid': {
      const { fields, elements, isAmbiguous } = outcome;
      const missing = fields.filter((field) => !form.typed[field].trim() && !(field === 'county' && county.hint));
      return { screen: 'not-found', fields, elements, missing, ...(isAmbiguous && { isAmbiguous }) };
    }
    case 'unavailable':
      return stepAfterOutage(outcome, step, isOffline);
  }
}

/** Goes to the step that a check led to. If that leaves the Confirmed screen, the person can still go back to it. */
const movedByCheck = (state: State, step: Step): State =>
  moved({ ...(step.screen === 'confirmed' ? state : reopened(state)), isAtFields: true }, step);

export function checkEnded(state: State, end: CheckEnd): State {
  const { form, carriedUnit, answered = [], lastRecord = state.lastRecord } = end;
  const unverifiedBecause = whyUnverified(state.step) ?? state.confirming.unverifiedBecause;
  const checked = withConfirming({ ...state, form, answered, lastRecord }, { carriedUnit, unverifiedBecause });
  return movedByCheck(checked, stepAfter(end, state));
}

/** The check never began, because its code could not be downloaded. */
export const loadFailed = (state: State, isOffline: boolean): State =>
  movedByCheck(state, stepAfterOutage({ reason: 'load-failed' }, state.step, isOffline));
