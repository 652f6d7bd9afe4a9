// The ways in which the widget fills the form for the person.
import { FIELDS, type TypedAddress } from '../../../entry/typed.js';
import { readPastedAddress, spreadWholeAddress } from '../../../entry/whole-address.js';
import { withoutCarriedPart } from '../door/carried-unit.js';
import { knownDoorOf } from '../door/read-door.js';
import { doorInUnitField } from './saved-place.js';
import { withPicked, withRecord } from './settling.js';
import { entryOf, fill, plainEntry, type Entry, type State } from '../state/state.js';
import type { Suggestion } from '../suggesting/suggestion.js';
import type { Visit } from '../visit.js';

/** A whole address in the street field, spread over the fields that are empty or say the same. */
export function spread(entry: Entry): Entry {
  if (entry.building) return entryOf(entry);
  // The text of a known door is not read again, so it cannot be taken for the street either.
  const door = knownDoorOf(entry) && { unit: entry.typed.unit };
  const typed = spreadWholeAddress(door ? { ...entry.typed, unit: '' } : entry.typed);
  return typed === 'conflict' ? entryOf(entry) : { ...entryOf(entry), typed: fill({ ...typed, ...door }) };
}

/** What was just pasted replaces the place, in plain sight. A unit that the person typed stays. */
function pasted(state: State): Entry {
  const { typed, door, inherited, lastRecord } = state;
  const hasOwnUnit = !inherited.includes('unit') && typed.unit.trim() !== '';
  // Beside the person's own unit, a pasted one stays in the street field, so that the check has both.
  const whole = readPastedAddress(typed, !hasOwnUnit);
  if (!whole) return spread(state);
  if (!whole.city) return { ...entryOf(state), typed: { ...typed, ...whole } };
  // A record's unit stays too, since the person is asked about it if this is another building.
  const keepsUnit = hasOwnUnit || (!whole.unit && typed.unit === lastRecord?.typed.unit);
  const entry = plainEntry({ ...typed, ...whole, unit: keepsUnit ? typed.unit : whole.unit });
  return { ...entry, door: keepsUnit ? door : undefined, inherited: hasOwnUnit ? [] : ['unit'] };
}

/** While a field has a confirmed record's text, it stands for that record's building or door, and is not read. */
export function withLastRecord(state: State, { rendered }: Visit): Entry {
  const { typed, building, door, lastRecord } = state;
  const entry = entryOf(state);
  if (building || !lastRecord) return entry;
  const stored = fill(lastRecord.typed);
  const edited = FIELDS.filter((field) => typed[field] !== stored[field]);
  const isSameBuilding = lastRecord.status === 'validated' && edited.every((field) => field === 'unit');
  const settled = () => withRecord({ ...entry, typed: stored }, lastRecord, rendered().messages);
  if (isSameBuilding && !edited.length) return settled();
  const storedDoor = doorInUnitField(lastRecord);
  if (isSameBuilding && storedDoor) {
    const same = settled();
    return { ...same, typed: { ...same.typed, unit: typed.unit }, door };
  }
  const keepsDoor = !edited.includes('unit') && !edited.includes('country') && entry.inherited.includes('unit');
  return { ...entry, door: door ?? (keepsDoor ? storedDoor : undefined) };
}

export function createFilling(visit: Visit) {
  const { dispatch, getState, rendered } = visit;

  function pick(suggestion: Suggestion, isTyped: boolean) {
    const state = getState();
    const { messages, options } = rendered();
    const picked = withPicked(withLastRecord(state, visit), suggestion, messages, isTyped);
    dispatch({ type: 'picked', entry: withoutCarriedPart({ ...state, ...picked }, suggestion.address, messages) });
    if (state.step.screen === 'confirmed') options.onWithdraw?.();
  }

  return {
    pick: (suggestion: Suggestion) => pick(suggestion, true),
    pickNearby: (suggestion: Suggestion) => pick(suggestion, false),
    /** `from` is the form as it was when this was asked for. Nothing is filled in if it has changed since. */
    spreadStreet(from: TypedAddress, isPasted: boolean) {
      dispatch({ type: 'refilled', from, entry: isPasted ? pasted(getState()) : spread(getState()) });
    },
    settleRecord() {
      const state = getState();
      if (state.step.screen === 'form' && !state.check)
        dispatch({ type: 'refilled', from: state.typed, entry: withLastRecord(state, visit) });
    },
  };
}
