// Everything that can happen to the state, and what it does. The larger changes are in the files beside this one.
import type { AddressRecord } from '../../../check/record/record.js';
import { FIELDS, type Field, type Problem, type TypedAddress } from '../../../entry/typed.js';
import type { Refusal } from '../saving/refusal.js';
import { checkEnded, loadFailed, type CheckEnd } from './check-state.js';
import { countiesFound, edited, withForm, withoutMendedProblems } from './editing.js';
import { plainForm, type Form } from './form.js';
import { moved, reopened, restarted, touched, withConfirming, withPortal } from './moves.js';
import { recordsGiven } from './portal-state.js';
import { saveEnded, saveOverdue, saveSlowed, saveStarted } from './save-state.js';
import {
  IDLE,
  controllerOf,
  isChecking,
  isSaving,
  type Confirming,
  type DoorDraft,
  type OpenList,
  type SaveAttempt,
  type State,
} from './state.js';
import { EMPTY_FORM, isAfterForm, withoutError, type Step } from './step.js';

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
  | { type: 'picked'; form: Form }
  | { type: 'refilled'; from: TypedAddress; form: Form }
  | { type: 'reread'; problems: Problem[] }
  | { type: 'county-shown' }
  | { type: 'counties-found'; all: string[]; hint: string }
  | { type: 'list-shown'; isShown: boolean }
  | { type: 'list-changed'; list: Partial<OpenList> }
  | { type: 'located'; found: Pick<State, 'located' | 'near'> }
  // A check
  | { type: 'check-started' | 'still-looking'; check: AbortController }
  | { type: 'check-cancelled' }
  | { type: 'load-failed'; check: AbortController; isOffline: boolean }
  | ({ type: 'check-ended'; check: AbortController } & CheckEnd)
  // After a check
  | { type: 'moved'; step: Step }
  | { type: 'door-opened' }
  | { type: 'door-drafted'; draft: DoorDraft }
  | { type: 'door-changed'; form: Form }
  | { type: 'door-kept' }
  | { type: 'door-dropped'; form: Form }
  | { type: 'notice-set'; notice: Confirming['acceptedNotice'] }
  // A save
  | { type: 'save-started' | 'save-slow' | 'save-overdue'; attempt: SaveAttempt }
  | { type: 'save-ended'; attempt: SaveAttempt; refusal?: Refusal };

/**
 * The actions that show that the person has stopped waiting for an overdue save. After one of them, that save's late
 * answer no longer takes them to the Confirmed screen or shows an error.
 */
// prettier-ignore
const MOVING_ON: Action['type'][] = [
  'edited', 'picked', 'check-started', 'moved', 'save-started',
  'door-opened', 'door-drafted', 'door-changed', 'door-kept', 'door-dropped',
];

/** The address on screen must stay the one that is being saved, so these do nothing during a save. */
const BARRED_BY_SAVE: Action['type'][] = [...MOVING_ON, 'places-shown', 'refilled', 'notice-set'];

export function reducer(state: State, action: Action): State {
  if (isSaving(state) && BARRED_BY_SAVE.includes(action.type)) return state;
  const givesUpOnSave = state.save.status === 'overdue' && MOVING_ON.includes(action.type);
  return applied(givesUpOnSave ? { ...state, save: IDLE } : state, action);
}

function applied(state: State, action: Action): State {
  switch (action.type) {
    case 'prefilled': {
      const isInUse = state.engagement !== 'untouched' || state.step.screen !== 'form';
      const form = isInUse ? state.form : plainForm(action.typed);
      return withPortal({ ...state, form }, { defaultAddress: action.typed });
    }
    case 'record-given':
      return recordsGiven(state, action.record);
    case 'waiting-released':
      return recordsGiven(state);
    case 'cleared':
      return restarted(state, { country: action.country });

    case 'touched':
      return touched(state.isAtFields ? state : { ...state, isAtFields: true });
    case 'places-shown':
      return isAfterForm(state.step) ? state : moved({ ...state, isAtFields: !action.isShown }, EMPTY_FORM);
    case 'edited':
      return edited(reopened(state), action.field, action.value);
    case 'picked':
      return { ...withForm(reopened(state), action.form), list: undefined };
    case 'refilled': {
      const isUnchanged = FIELDS.every((field) => state.form.typed[field] === action.from[field]);
      return isUnchanged ? { ...state, form: action.form } : state;
    }
    case 'reread':
      return withoutMendedProblems(state, action.problems);
    case 'county-shown':
      return touched({ ...state, county: { ...state.county, isShown: true } });
    case 'counties-found':
      return countiesFound(state, action.all, action.hint);
    case 'list-shown':
      if (action.isShown) return { ...state, list: { suggestions: state.list?.suggestions ?? [] } };
      return state.list ? { ...state, list: undefined } : state;
    case 'list-changed':
      return state.list ? { ...state, list: { ...state.list, ...action.list } } : state;
    case 'located':
      return touched({ ...state, ...action.found });

    case 'check-started':
      if (isChecking(state)) return state;
      return { ...state, check: { status: 'checking', controller: action.check }, list: undefined };
    case 'still-looking':
      if (action.check !== controllerOf(state)) return state;
      return { ...state, check: { status: 'looking', controller: action.check } };
    case 'check-cancelled':
      return isChecking(state) ? { ...state, check: IDLE } : state;
    case 'load-failed':
      return action.check === controllerOf(state) ? loadFailed(state, action.isOffline) : state;
    case 'check-ended':
      return action.check === controllerOf(state) ? checkEnded(state, action) : state;

    case 'moved':
      // Leaving the Confirmed screen, as with its Change button, shows any saved places first instead of the fields.
      return moved({ ...reopened(state), isAtFields: state.step.screen !== 'confirmed' }, action.step);
    case 'door-opened':
      return withConfirming(moved(state, withoutError(state.step)), { draft: { fields: {} } });
    case 'door-drafted':
      if (state.step.screen !== 'confirm') return state;
      return withConfirming({ ...state, check: IDLE, engagement: 'edited' }, { draft: action.draft });
    case 'door-changed': {
      // The door screen's edits are now in the form, so they are cleared. If open, it stays open until the check ends.
      const draft = state.confirming.draft?.fields && { fields: {} };
      return withConfirming({ ...state, form: action.form, check: IDLE, engagement: 'edited' }, { draft });
    }
    case 'door-kept':
      return moved(withConfirming({ ...state, lastRecord: undefined }, { carriedUnit: undefined }), state.step);
    case 'door-dropped': {
      // The Confirm screen's address still has the dropped unit, and must not be saved. So the form is shown until the
      // next check ends.
      const dropped = { ...state, form: action.form, lastRecord: undefined, step: EMPTY_FORM };
      return withConfirming(dropped, { draft: undefined });
    }
    case 'notice-set':
      return withConfirming(state, { acceptedNotice: action.notice });

    case 'save-started':
      return saveStarted(state, action.attempt);
    case 'save-slow':
      return saveSlowed(state, action.attempt);
    case 'save-overdue':
      return saveOverdue(state, action.attempt);
    case 'save-ended':
      return saveEnded(state, action.attempt, action.refusal);
  }
}
