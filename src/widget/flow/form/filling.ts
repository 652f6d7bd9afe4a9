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

/**
 * If the street field holds a whole address, moves its city, state and ZIP to their own fields. Nothing moves if one of
 * those fields contradicts it.
 */
export function spread(form: Form): Form {
  if (form.building) return form;
  // `spreadWholeAddress` may take the unit field's text for the street, in case the person swapped the two. Text that
  // is already known to be a door is hidden from it.
  const door = knownDoorOf(form) && { unit: form.typed.unit };
  const typed = spreadWholeAddress(door ? { ...form.typed, unit: '' } : form.typed);
  return typed === 'conflict' ? form : { ...form, typed: withAllFields({ ...typed, ...door }) };
}

/** A pasted address replaces the city, state and ZIP. A unit that the person typed stays. */
function pasted({ form, lastRecord }: State): Form {
  const { typed, door, inherited } = form;
  const hasOwnUnit = !inherited.includes('unit') && typed.unit.trim() !== '';
  // If the person typed a unit, a pasted unit is left in the street field so that it does not replace theirs. The check
  // then sees both, and shows an error if they contradict each other.
  const whole = readPastedAddress(typed, !hasOwnUnit);
  if (!whole) return spread(form);
  if (!whole.city) return { ...form, typed: { ...typed, ...whole } };
  // The last record's unit also stays, unless the paste has one. If the building turns out to be another, the person is
  // asked whether that unit still applies.
  const keepsUnit = hasOwnUnit || (!whole.unit && typed.unit === lastRecord?.typed.unit);
  const replaced = plainForm({ ...typed, ...whole, unit: keepsUnit ? typed.unit : whole.unit });
  return { ...replaced, door: keepsUnit ? door : undefined, inherited: hasOwnUnit ? [] : ['unit'] };
}

/**
 * Parsing a confirmed record's text again could give another address. So while the fields still hold that text, the
 * form takes its building and door from the record.
 */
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
    /**
     * `from` is the form's text when the action was called. This code may load later, and does nothing if the text has
     * changed by then.
     */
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
