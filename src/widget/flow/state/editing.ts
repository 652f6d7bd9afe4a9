// What an edit of the form does to the rest of the state.
import { FIELDS, type Field, type Problem, type TypedAddress } from '../../../entry/typed.js';
import type { Form } from './form.js';
import { withConfirming } from './moves.js';
import { IDLE, type State } from './state.js';
import { EMPTY_FORM, type Step } from './step.js';

const ZIP_PLUS_4 = /^(\d{5})[ -]?\d{4}$/;

/** Identifies the country, state and ZIP. The suggested county is dropped when any of them changes. */
const areaKey = ({ country, region, postalCode = '' }: TypedAddress): string => [country, region, postalCode].join('|');

/**
 * Someone who types a new address over an old one seldom updates the county, or a ZIP's last four digits. This returns
 * the new field values that clear those, if an edit of `field` may have made them wrong.
 */
function leftBehind({ typed, inherited }: Form, field: Field): Partial<TypedAddress> {
  const leavesCounty: Partial<Record<Field, boolean>> = {
    country: true,
    region: typed.region !== '',
    city: inherited.includes('county'),
    postalCode: inherited.includes('county'),
  };
  if (leavesCounty[field]) return { county: '' };
  const leavesBlock = field === 'street' && inherited.includes('postalCode');
  return leavesBlock ? { postalCode: typed.postalCode.replace(ZIP_PLUS_4, '$1') } : {};
}

function shownDoorOf({ typed, door, shownBefore }: Form): Form['shownBefore'] {
  if (!door) return shownBefore;
  return door.problem || door.fresh?.words ? undefined : { text: typed.unit, address: door.address };
}

function withField(form: Form, field: Field, value: string): Form {
  if (form.typed[field] === value) return form;
  return {
    typed: { ...form.typed, ...leftBehind(form, field), [field]: value },
    building: field === 'unit' ? form.building : undefined,
    // A new country drops the door too, since the US keeps a unit in UNIT_VALUE and other countries in UNIT.
    door: field === 'unit' || field === 'country' ? undefined : form.door,
    shownBefore: shownDoorOf(form),
    inherited: form.inherited.filter((each) => each !== field),
  };
}

/**
 * The step after an edit. An error above the form usually stays while the person corrects the address. From "Did you
 * mean", Confirm or Confirmed, an edit returns to the form.
 */
function stepWhileEditing(step: Step, changed: Field[]): Step {
  if (changed.includes('country')) return EMPTY_FORM;
  const isElsewhere = changed.some((field) => field !== 'unit');
  if (step.screen === 'unavailable' && step.isNotCovered && isElsewhere) return EMPTY_FORM;
  if (step.screen === 'not-found') return { ...step, edited: [...new Set([...(step.edited ?? []), ...changed])] };
  return step.screen === 'form' || step.screen === 'unavailable' ? step : EMPTY_FORM;
}

/** The state after the person has typed or picked something. `form` is the form with that change made. */
export function withForm(state: State, form: Form): State {
  const { form: before, county } = state;
  const changed = FIELDS.filter((field) => form.typed[field] !== before.typed[field]);
  return {
    ...withConfirming(state, { draft: undefined }),
    step: stepWhileEditing(state.step, changed),
    form,
    engagement: 'edited',
    isAtFields: true,
    county: areaKey(form.typed) === areaKey(before.typed) ? county : { ...county, hint: '' },
    located: undefined,
    check: IDLE,
  };
}

export function edited(state: State, field: Field, value: string): State {
  const next = withForm(state, withField(state.form, field, value));
  if (field !== 'county') return next;
  return { ...next, county: { ...next.county, hint: '', hintRefusedFor: areaKey(next.form.typed), isShown: true } };
}

export function countiesFound(state: State, choices: string[], hint: string): State {
  const isRefused = state.county.hintRefusedFor === areaKey(state.form.typed);
  return { ...state, county: { ...state.county, choices, hint: isRefused ? '' : hint } };
}

/** A field's error goes as soon as it is mended. New errors wait for the next check, since the person is still typing. */
export function withoutMendedProblems(state: State, now: Problem[]): State {
  if (state.step.screen !== 'form') return state;
  const problems = state.step.problems.filter(({ field }) => now.some((problem) => problem.field === field));
  return problems.length < state.step.problems.length ? { ...state, step: { screen: 'form', problems } } : state;
}
