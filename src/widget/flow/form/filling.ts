// The ways in which the widget fills the form for the person.
import { FIELDS, type TypedAddress } from '../../../entry/typed.js';
import { readPastedAddress, spreadWholeAddress } from '../../../entry/whole-address.js';
import { withoutCarriedPart } from '../door/carried-unit.js';
import { knownDoorOf } from '../door/read-door.js';
import { doorInUnitField } from './saved-place.js';
import { withPicked, withRecord } from './settling.js';
import { plainForm, withAllFields, type Form } from '../state/form.js';
import { isChecking, type State } from '../state/state.js';
import type { Suggestion } from '../suggesting/suggestion.js';
import type { Visit } from '../visit.js';

/** A whole address in the street field, spread over the fields that are empty or say the same. */
export function spread(form: Form): Form {
  if (form.building) return form;
  // The text of a known door is not read again, so it cannot be taken for the street either.
  const door = knownDoorOf(form) && { unit: form.typed.unit };
  const typed = spreadWholeAddress(door ? { ...form.typed, unit: '' } : form.typed);
  return typed === 'conflict' ? form : { ...form, typed: withAllFields({ ...typed, ...door }) };
}

/** What was just pasted replaces the place, in plain sight. A unit that the person typed stays. */
function pasted({ form, lastRecord }: State): Form {
  const { typed, door, inherited } = form;
  const hasOwnUnit = !inherited.includes('unit') && typed.unit.trim() !== '';
  // Beside the person's own unit, a pasted one stays in the street field, so that the check has both.
  const whole = readPastedAddress(typed, !hasOwnUnit);
  if (!whole) return spread(form);
  if (!whole.city) return { ...form, typed: { ...typed, ...whole } };
  // A record's unit stays too, since the person is asked about it if this is another building.
  const keepsUnit = hasOwnUnit || (!whole.unit && typed.unit === lastRecord?.typed.unit);
  const replaced = plainForm({ ...typed, ...whole, unit: keepsUnit ? typed.unit : whole.unit });
  return { ...replaced, door: keepsUnit ? door : undefined, inherited: hasOwnUnit ? [] : ['unit'] };
}

/** While a field has a confirmed record's text, it stands for that record's building or door, and is not read. */
export function withLastRecord({ form, lastRecord }: State, { rendered }: Visit): Form {
  const { typed, building, door } = form;
  if (building || !lastRecord) return form;
  const stored = withAllFields(lastRecord.typed);
  const edited = FIELDS.filter((field) => typed[field] !== stored[field]);
  const isSameBuilding = lastRecord.status === 'validated' && edited.every((field) => field === 'unit');
  const settled = () => withRecord({ ...form, typed: stored }, lastRecord, rendered().messages);
  if (isSameBuilding && !edited.length) return settled();
  const storedDoor = doorInUnitField(lastRecord);
  if (isSameBuilding && storedDoor) {
    const same = settled();
    return { ...same, typed: { ...same.typed, unit: typed.unit }, door };
  }
  const keepsDoor = !edited.includes('unit') && !edited.includes('country') && form.inherited.includes('unit');
  return { ...form, door: door ?? (keepsDoor ? storedDoor : undefined) };
}

export function createFilling(visit: Visit) {
  const { dispatch, getState, rendered } = visit;

  function pick(suggestion: Suggestion, isTyped: boolean) {
    const state = getState();
    const { messages, options } = rendered();
    const picked = withPicked(withLastRecord(state, visit), suggestion, messages, isTyped);
    dispatch({ type: 'picked', form: withoutCarriedPart({ ...state, form: picked }, suggestion.address, messages) });
    if (state.step.screen === 'confirmed') options.onWithdraw?.();
  }

  return {
    pick: (suggestion: Suggestion) => pick(suggestion, true),
    pickNearby: (suggestion: Suggestion) => pick(suggestion, false),
    /** `from` is the form as it was when this was asked for. Nothing is filled in if it has changed since. */
    spreadStreet(from: TypedAddress, isPasted: boolean) {
      dispatch({ type: 'refilled', from, form: isPasted ? pasted(getState()) : spread(getState().form) });
    },
    settleRecord() {
      const state = getState();
      if (state.step.screen === 'form' && !isChecking(state))
        dispatch({ type: 'refilled', from: state.form.typed, form: withLastRecord(state, visit) });
    },
  };
}
