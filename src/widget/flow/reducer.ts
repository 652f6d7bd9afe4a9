import type { Picked } from '../../check/check-picked.js';
import type { Outcome, Similar, Valid } from '../../check/outcome.js';
import type { AddressRecord } from '../../check/record.js';
import type { CivicAddress, CivicElement } from '../../civic/address.js';
import { FIELDS, type Field, type Problem, type TypedAddress } from '../../entry/typed.js';
import type { UnavailableReason } from '../../lost/failure.js';

/** The screen, and what it shows. */
export type Step =
  | { screen: 'form'; problems: Problem[] }
  /** `edited` are the fields that have changed since, and so are no longer known to be wrong. */
  | { screen: 'not-found'; fields: Field[]; elements: CivicElement[]; missing: Field[]; edited?: Field[] }
  | { screen: 'unavailable'; reason: UnavailableReason }
  | { screen: 'similar'; outcome: Similar }
  /** Without `outcome`, the person is keeping an unverified address. */
  | { screen: 'confirm'; address: CivicAddress; outcome?: Valid; error?: 'notice' | 'save'; hasNoUnit?: boolean }
  | { screen: 'confirmed'; record: AddressRecord; isRestored?: boolean; recheckFailed?: boolean };

/** The outcome of a check, or the reading of an address that the person keeps without one. */
export type Finding = Outcome | { kind: 'unverified'; address: CivicAddress };

export type Activity = 'checking' | 'looking' | 'saving';

export interface State {
  typed: Required<TypedAddress>;
  /** The county of the ZIP or city. It is shown in the empty field, but is not the person's word, so other counties are tried too. */
  countyHint: string;
  /** The state and ZIP for which the person has overruled the hint. */
  hintRefusedFor?: string;
  counties: string[];
  /** The person has asked for the county field, or a check has needed it. */
  showsCounty?: boolean;
  /** The suggestion that filled the form, until the person edits more than the unit. */
  picked?: Picked;
  step: Step;
  activity?: Activity;
  acceptedNotice?: AddressRecord['notice'];
  isTouched: boolean;
  /** What has happened since a record was last opened or confirmed. */
  sinceRecord?: 'edited' | 'cleared';
  /** Counts the steps that the person brought about. Focus moves when it changes, and so never on load. */
  turn: number;
}

export type Action =
  | { type: 'touched' }
  | { type: 'prefilled'; typed: Partial<TypedAddress> }
  | { type: 'restored'; record: AddressRecord }
  | { type: 'edited'; typed: Partial<TypedAddress>; picked?: Picked }
  | { type: 'unit-added'; unit: string }
  | { type: 'reread'; problems: Problem[] }
  | { type: 'county-shown' }
  | { type: 'cleared'; country: string }
  | { type: 'spread'; from: TypedAddress; typed: Partial<TypedAddress> }
  | { type: 'counties-found'; all: string[]; hint: string }
  | { type: 'busy'; activity?: Activity }
  | { type: 'notice-set'; notice: State['acceptedNotice'] }
  | { type: 'answered'; outcome: Finding }
  | { type: 'moved'; step: Step };

export const EMPTY_FORM: Step = { screen: 'form', problems: [] };

const placeOf = ({ country, region, postalCode = '' }: TypedAddress): string => [country, region, postalCode].join('|');

const fill = (typed: Partial<TypedAddress>) =>
  Object.fromEntries(FIELDS.map((field) => [field, String(typed[field] ?? '')])) as Required<TypedAddress>;

export function initialState(typed: Partial<TypedAddress>, record?: AddressRecord): State {
  const state: State = {
    typed: fill(typed),
    countyHint: '',
    counties: [],
    step: EMPTY_FORM,
    isTouched: false,
    turn: 0,
  };
  return record ? reducer(state, { type: 'restored', record }) : state;
}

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
        ? { ...step, recheckFailed: true }
        : { screen: 'unavailable', reason: outcome.reason };
  }
}

function edited(state: State, changes: Partial<TypedAddress>, picked: Picked | undefined): State {
  const typed = { ...state.typed, ...changes };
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
    activity: undefined,
    isTouched: true,
    sinceRecord: state.sinceRecord ?? 'edited',
  };
}

/** A problem goes once its field has none. No new one comes before the next check, while the person is still typing. */
function reread(state: State, now: Problem[]): State {
  if (state.step.screen !== 'form') return state;
  const problems = state.step.problems.filter(({ field }) => now.some((problem) => problem.field === field));
  return problems.length < state.step.problems.length ? { ...state, step: { screen: 'form', problems } } : state;
}

export function reducer(state: State, action: Action): State {
  switch (action.type) {
    case 'touched':
      return state.isTouched ? state : { ...state, isTouched: true };
    case 'prefilled':
      return state.isTouched || state.step.screen !== 'form' ? state : { ...state, typed: fill(action.typed) };
    case 'restored': {
      const { record } = action;
      // A portal may hand back the record that it is still saving.
      if (state.activity === 'saving') return state;
      if (state.step.screen === 'confirmed' && state.step.record.confirmedAt === record.confirmedAt) {
        return { ...state, typed: fill(record.typed), step: { ...state.step, record } };
      }
      const step: Step = { screen: 'confirmed', record, isRestored: true };
      return {
        ...state,
        typed: fill(record.typed),
        step,
        picked: undefined,
        sinceRecord: undefined,
        activity: undefined,
      };
    }
    case 'edited':
      return edited(state, action.typed, action.picked);
    case 'unit-added':
      return { ...state, typed: { ...state.typed, unit: action.unit } };
    case 'reread':
      return reread(state, action.problems);
    case 'cleared':
      return { ...initialState({ country: action.country }), turn: state.turn, sinceRecord: 'cleared' };
    case 'county-shown':
      return { ...state, showsCounty: true, isTouched: true };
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
    case 'answered':
      return reducer(state, { type: 'moved', step: stepAfter(action.outcome, state) });
    case 'moved': {
      const { step } = action;
      const acceptedNotice = step.screen === 'confirm' && step.error ? state.acceptedNotice : undefined;
      const showsCounty = state.showsCounty || (step.screen === 'not-found' && step.fields.includes('county'));
      const sinceRecord = step.screen === 'confirmed' ? undefined : state.sinceRecord;
      return { ...state, step, showsCounty, sinceRecord, acceptedNotice, activity: undefined, turn: state.turn + 1 };
    }
  }
}
