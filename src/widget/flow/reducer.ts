import type { Picked } from '../../check/check-picked.js';
import type { AddressRecord } from '../../check/record.js';
import { FIELDS, type Problem, type TypedAddress } from '../../entry/typed.js';
import { keyOf, recordGiven } from './given-record.js';
import {
  EMPTY_FORM,
  fill,
  replaced,
  withUnitDraft,
  type CheckActivity,
  type Finding,
  type State,
  type Step,
} from './state.js';

export type Action =
  | { type: 'touched' }
  | { type: 'prefilled'; typed: Partial<TypedAddress> }
  | { type: 'record-given'; record: AddressRecord | null }
  | { type: 'waiting-released' }
  | { type: 'edited'; typed: Partial<TypedAddress>; picked?: Picked }
  | { type: 'unit-drafted'; text: string; room?: Partial<TypedAddress> }
  | { type: 'unit-kept' }
  | { type: 'unit-dropped' }
  | { type: 'reread'; problems: Problem[] }
  | { type: 'county-shown' }
  | { type: 'located'; found: Pick<State, 'located' | 'near'> }
  | { type: 'cleared'; country: string }
  | { type: 'spread'; from: TypedAddress; typed: Partial<TypedAddress> }
  | { type: 'counties-found'; all: string[]; hint: string }
  | { type: 'busy'; activity?: CheckActivity }
  | { type: 'save-started'; record: AddressRecord }
  | { type: 'save-ended'; record: AddressRecord; hasFailed?: boolean }
  | { type: 'notice-set'; notice: State['acceptedNotice'] }
  | { type: 'answered'; outcome: Finding }
  | { type: 'moved'; step: Step };

/** What is being saved must stay what is shown, so these do nothing during a save. */
const BARRED_BY_SAVE = /^(edited|unit-|spread|notice-set|answered|moved|save-started)/;

const placeOf = ({ country, region, postalCode = '' }: TypedAddress): string => [country, region, postalCode].join('|');

function stepAfter(outcome: Finding, { step, typed, countyHint }: State): Step {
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
      const missing = outcome.fields.filter((field) => !typed[field].trim() && !(field === 'county' && countyHint));
      return { screen: 'not-found', fields: outcome.fields, elements: outcome.elements, missing };
    }
    case 'unavailable':
      // An outage is no reason to take a confirmed address away.
      return step.screen === 'confirmed'
        ? { ...step, recheckFailed: true, isNotCovered: outcome.isNotCovered }
        : { screen: 'unavailable', reason: outcome.reason, ...(outcome.isNotCovered && { isNotCovered: true }) };
  }
}

const reopened = (state: State): State =>
  state.step.screen === 'confirmed' ? { ...state, withdrawn: state.step } : state;

function edited(state: State, changes: Partial<TypedAddress>, picked: Picked | undefined): State {
  const typed = { ...withUnitDraft(state), ...changes };
  const changed = FIELDS.filter((field) => typed[field] !== state.typed[field]);
  const isOtherCountry = changed.includes('country');
  const overrules = !picked && 'county' in changes;
  let { step } = state;
  if (isOtherCountry || !/^(form|not-found|unavailable)$/.test(step.screen)) step = EMPTY_FORM;
  if (step.screen === 'not-found') step = { ...step, edited: [...new Set([...(step.edited ?? []), ...changed])] };
  return {
    ...state,
    typed: isOtherCountry ? { ...typed, county: '' } : typed,
    countyHint: overrules || placeOf(typed) !== placeOf(state.typed) ? '' : state.countyHint,
    hintRefusedFor: overrules ? placeOf(typed) : state.hintRefusedFor,
    showsCounty: state.showsCounty || overrules,
    picked: picked ?? (changed.every((field) => field === 'unit') ? state.picked : undefined),
    step,
    located: undefined,
    activity: undefined,
    isTouched: true,
    isEdited: true,
    unitDraft: '',
    unitSource: changed.includes('unit') ? undefined : state.unitSource,
  };
}

/** A problem goes once its field has none. No new one comes before the next check, while the person is still typing. */
function reread(state: State, now: Problem[]): State {
  if (state.step.screen !== 'form') return state;
  const problems = state.step.problems.filter(({ field }) => now.some((problem) => problem.field === field));
  return problems.length < state.step.problems.length ? { ...state, step: { screen: 'form', problems } } : state;
}

function moved(state: State, step: Step): State {
  return {
    ...state,
    step,
    typed: withUnitDraft(state),
    unitDraft: '',
    showsCounty: state.showsCounty || (step.screen === 'not-found' && step.fields.includes('county')),
    acceptedNotice: step.screen === 'confirm' && step.error ? state.acceptedNotice : undefined,
    located: undefined,
    activity: undefined,
    turn: state.turn + 1,
  };
}

function saveEnded(state: State, record: AddressRecord, hasFailed?: boolean): State {
  const { step, withdrawn } = state;
  if (state.saving !== record) return state;
  const ended = { ...state, saving: undefined };
  const done = { ...ended, isEdited: false, unitSource: record, withdrawn: undefined };
  if (record === withdrawn?.record) {
    if (hasFailed) return moved({ ...ended, keepFailedAt: state.turn + 1 }, step);
    const asBefore = { ...done, typed: fill(record.typed), unitDraft: '', picked: undefined };
    return moved(asBefore, { ...withdrawn, isKept: true, recheckFailed: undefined });
  }
  if (step.screen !== 'confirm') return state;
  return hasFailed ? moved(ended, { ...step, error: 'save' }) : moved(done, { screen: 'confirmed', record });
}

export function reducer(state: State, action: Action): State {
  if (state.saving && BARRED_BY_SAVE.test(action.type)) return state;
  switch (action.type) {
    case 'touched':
      return state.isTouched ? state : { ...state, isTouched: true };
    case 'prefilled': {
      const isKept = state.isTouched || state.step.screen !== 'form';
      return { ...state, prefill: action.typed, typed: isKept ? state.typed : fill(action.typed) };
    }
    case 'record-given':
      return [...state.waiting, action.record].reduce(recordGiven, { ...state, waiting: [] });
    case 'waiting-released':
      return state.waiting.reduce(recordGiven, { ...state, waiting: [] });
    case 'edited':
      return edited(reopened(state), action.typed, action.picked);
    case 'unit-drafted':
      return state.step.screen === 'confirm'
        ? { ...state, unitDraft: action.text, roomForDraft: action.room, isEdited: true }
        : state;
    case 'unit-kept':
      return moved({ ...state, unitSource: undefined }, state.step);
    case 'unit-dropped':
      // The step's address still has the unit, so the form stands in for it until the next answer.
      return { ...state, typed: { ...state.typed, unit: '' }, step: EMPTY_FORM };
    case 'reread':
      return reread(state, action.problems);
    case 'cleared':
      return replaced(state, { country: action.country });
    case 'county-shown':
      return { ...state, showsCounty: true, isTouched: true };
    case 'located':
      return { ...state, ...action.found, isTouched: true };
    case 'spread':
      return FIELDS.every((field) => state.typed[field] === action.from[field])
        ? { ...state, typed: { ...state.typed, ...action.typed } }
        : state;
    case 'counties-found':
      return {
        ...state,
        counties: action.all,
        countyHint: state.hintRefusedFor === placeOf(state.typed) ? '' : action.hint,
      };
    case 'busy':
      return { ...state, activity: action.activity };
    case 'notice-set':
      return { ...state, acceptedNotice: action.notice };
    case 'save-started':
      return { ...state, saving: action.record, knownKeys: [...state.knownKeys, keyOf(action.record)] };
    case 'save-ended':
      return saveEnded(state, action.record, action.hasFailed);
    case 'answered':
      return moved(state, stepAfter(action.outcome, state));
    case 'moved':
      return moved(reopened(state), action.step);
  }
}
