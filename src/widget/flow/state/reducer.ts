import type { Candidate } from '../../../check/outcome.js';
import type { AddressRecord } from '../../../check/record/record.js';
import { FIELDS, type Field, type Problem, type TypedAddress } from '../../../entry/typed.js';
import { areaKey, edited, withEntry } from './editing.js';
import { recordGiven, recordKey } from './given-record.js';
import { saveEnded, saveOverdue, type SaveEnd } from './save-ended.js';
import {
  NO_CHECK,
  moved,
  plainEntry,
  replaced,
  type DoorDraft,
  type Entry,
  type OpenList,
  type State,
} from './state.js';
import { EMPTY_FORM, isAfterForm, whyUnverified, withoutError, type CheckResult, type Step } from './step.js';

/** The end of a check: what it found, and the entry with all that this has settled. */
export interface CheckEnd extends Pick<State, 'carriedUnit' | 'lastRecord'> {
  outcome: CheckResult;
  entry?: Entry;
  answered?: Candidate[];
  /** The person has already said that they have no unit. */
  hasNoUnit?: boolean;
  isUnderReview?: boolean;
  isOffline?: boolean;
}

export type Action =
  // From the portal
  | { type: 'prefilled'; typed: Partial<TypedAddress> }
  | { type: 'record-given'; record: AddressRecord | null }
  | { type: 'waiting-released' }
  | { type: 'cleared'; country: string }
  // In the form
  | { type: 'touched' }
  | { type: 'places-shown'; isShown: boolean }
  | { type: 'edited'; field: Field; value: string }
  | { type: 'picked'; entry: Entry }
  | { type: 'refilled'; from: TypedAddress; entry: Entry }
  | { type: 'reread'; problems: Problem[] }
  | { type: 'county-shown' }
  | { type: 'counties-found'; all: string[]; hint: string }
  | { type: 'list-shown'; isShown: boolean }
  | { type: 'list-changed'; list: Partial<OpenList> }
  | { type: 'located'; found: Pick<State, 'located' | 'near'> }
  // A check
  | { type: 'check-started'; check: AbortController }
  | { type: 'still-looking'; check: AbortController }
  | { type: 'check-cancelled' }
  | ({ type: 'check-ended'; check?: AbortController } & CheckEnd)
  // After a check
  | { type: 'moved'; step: Step }
  | { type: 'door-opened' }
  | { type: 'door-drafted'; draft: DoorDraft }
  | { type: 'door-changed'; entry: Entry }
  | { type: 'door-kept' }
  | { type: 'door-dropped'; entry: Entry }
  | { type: 'notice-set'; notice: State['acceptedNotice'] }
  | { type: 'save-started'; record: AddressRecord }
  | { type: 'save-slow' | 'save-overdue'; record: AddressRecord }
  | ({ type: 'save-ended' } & SaveEnd);

/** After any of these, the answer to an overdue save would take the person away from what they are doing. */
// prettier-ignore
const MOVING_ON: Action['type'][] = [
  'edited', 'picked', 'check-started', 'moved', 'save-started',
  'door-opened', 'door-drafted', 'door-changed', 'door-kept', 'door-dropped',
];

/** What is being saved must stay what is shown, so these do nothing during a save. */
const BARRED_BY_SAVE: Action['type'][] = [
  ...MOVING_ON,
  'places-shown',
  'refilled',
  'check-cancelled',
  'check-ended',
  'notice-set',
];

/** The failures that a lost connection explains. */
const UNANSWERED = ['network', 'timeout', 'load-failed'];

function stepAfter(outcome: CheckResult, { step, typed, countyHint }: State, isOffline?: boolean): Step {
  switch (outcome.kind) {
    case 'incomplete':
      return { screen: 'form', problems: outcome.problems };
    case 'valid':
      return { screen: 'confirm', address: outcome.address, outcome };
    case 'unverified':
      return { screen: 'confirm', address: outcome.address };
    case 'similar':
      return { screen: 'similar', outcome };
    case 'invalid': {
      const { fields, elements, isAmbiguous } = outcome;
      const missing = fields.filter((field) => !typed[field].trim() && !(field === 'county' && countyHint));
      return { screen: 'not-found', fields, elements, missing, ...(isAmbiguous && { isAmbiguous }) };
    }
    case 'unavailable': {
      const { reason, isNotCovered, status } = outcome;
      const obstacle = { isNotCovered, status, isOffline: (isOffline && UNANSWERED.includes(reason)) || undefined };
      // An outage is no reason to take a confirmed address away.
      return step.screen === 'confirmed'
        ? { ...step, recheckFailed: true, ...obstacle }
        : { screen: 'unavailable', reason, ...obstacle };
    }
  }
}

const reopened = (state: State): State =>
  state.step.screen === 'confirmed' ? { ...state, withdrawn: state.step } : state;

/** A problem goes once its field has none. No new one comes before the next check, while the person is still typing. */
function reread(state: State, now: Problem[]): State {
  if (state.step.screen !== 'form') return state;
  const problems = state.step.problems.filter(({ field }) => now.some((problem) => problem.field === field));
  return problems.length < state.step.problems.length ? { ...state, step: { screen: 'form', problems } } : state;
}

function checkEnded(state: State, end: CheckEnd): State {
  const { outcome, entry, carriedUnit, answered = [], hasNoUnit, isUnderReview, isOffline } = end;
  const { lastRecord = state.lastRecord } = end;
  const unverifiedBecause = whyUnverified(state.step) ?? state.unverifiedBecause;
  const settled = { ...state, ...entry, carriedUnit, answered, lastRecord, unverifiedBecause, isAtFields: true };
  const step = stepAfter(outcome, settled, isOffline);
  // A record that is checked again can still be kept as it is, whatever the check finds.
  const next = step.screen === 'confirmed' ? settled : reopened(settled);
  const onConfirm = { ...(hasNoUnit && { hasNoUnit }), ...(isUnderReview && { isUnderReview }) };
  return moved(next, step.screen === 'confirm' ? { ...step, ...onConfirm } : step);
}

export function reducer(state: State, action: Action): State {
  if (state.saving && BARRED_BY_SAVE.includes(action.type)) return state;
  return applied(state.overdue && MOVING_ON.includes(action.type) ? { ...state, overdue: undefined } : state, action);
}

function applied(state: State, action: Action): State {
  switch (action.type) {
    case 'prefilled': {
      const isKept = state.isTouched || state.step.screen !== 'form';
      return { ...state, prefill: action.typed, ...(!isKept && plainEntry(action.typed)) };
    }
    case 'record-given':
      return [...state.waiting, action.record].reduce(recordGiven, { ...state, waiting: [] });
    case 'waiting-released':
      return state.waiting.reduce(recordGiven, { ...state, waiting: [] });
    case 'cleared':
      return replaced(state, { country: action.country });

    case 'touched':
      return state.isTouched && state.isAtFields ? state : { ...state, isTouched: true, isAtFields: true };
    case 'places-shown':
      return isAfterForm(state.step) ? state : moved({ ...state, isAtFields: !action.isShown }, EMPTY_FORM);
    case 'edited':
      return edited(reopened(state), action.field, action.value);
    case 'picked':
      return { ...withEntry(reopened(state), action.entry), list: undefined };
    case 'refilled': {
      return FIELDS.every((field) => state.typed[field] === action.from[field]) ? { ...state, ...action.entry } : state;
    }
    case 'reread':
      return reread(state, action.problems);
    case 'county-shown':
      return { ...state, showsCounty: true, isTouched: true };
    case 'counties-found': {
      const isRefused = state.hintRefusedFor === areaKey(state.typed);
      return { ...state, counties: action.all, countyHint: isRefused ? '' : action.hint };
    }
    case 'list-shown':
      if (action.isShown) return { ...state, list: { suggestions: state.list?.suggestions ?? [] } };
      return state.list ? { ...state, list: undefined } : state;
    case 'list-changed':
      return state.list ? { ...state, list: { ...state.list, ...action.list } } : state;
    case 'located':
      return { ...state, ...action.found, isTouched: true };

    case 'check-started':
      return state.check ? state : { ...state, check: action.check, activity: 'checking', list: undefined };
    case 'still-looking':
      return action.check === state.check ? { ...state, activity: 'looking' } : state;
    case 'check-cancelled':
      return state.check ? { ...state, ...NO_CHECK } : state;
    case 'check-ended':
      return action.check === state.check ? checkEnded(state, action) : state;

    case 'moved':
      // A Change opens on the saved places again.
      return moved({ ...reopened(state), isAtFields: state.step.screen !== 'confirmed' }, action.step);
    case 'door-opened':
      return { ...moved(state, withoutError(state.step)), draft: { fields: {} } };
    case 'door-drafted':
      return state.step.screen === 'confirm' ? { ...state, ...NO_CHECK, draft: action.draft, isEdited: true } : state;
    case 'door-changed':
      // The door screen stays open until the answer comes.
      return { ...state, ...NO_CHECK, ...action.entry, draft: state.draft?.fields && { fields: {} }, isEdited: true };
    case 'door-kept':
      return moved({ ...state, lastRecord: undefined, carriedUnit: undefined }, state.step);
    case 'door-dropped':
      // The step's address still has the unit, so the form stands in for it until the next answer.
      return { ...state, ...action.entry, lastRecord: undefined, draft: undefined, step: EMPTY_FORM };
    case 'notice-set':
      return { ...state, acceptedNotice: action.notice };
    case 'save-started': {
      const knownKeys = [...state.knownKeys, recordKey(action.record)];
      return { ...state, ...NO_CHECK, list: undefined, saving: action.record, isSaveSlow: false, knownKeys };
    }
    case 'save-slow':
      return state.saving === action.record ? { ...state, isSaveSlow: true } : state;
    case 'save-overdue':
      return saveOverdue(state, action.record);
    case 'save-ended':
      return saveEnded(state, action);
  }
}
