// The ways in which the widget fills the form for the person.
import { withNewerWords } from '../../entry/indoors.js';
import { FIELDS, type TypedAddress } from '../../entry/typed.js';
import { readPastedAddress, spreadWholeAddress } from '../../entry/whole-address.js';
import { withoutCarriedUnit } from './carried-unit.js';
import { ownText, streetLineOf, withPicked, withRecord } from './settling.js';
import { entryOf, fill, plainEntry, withDraft, type Entry, type State } from './state.js';
import type { Suggestion } from './suggestion.js';
import type { Visit } from './visit.js';

/** A whole address in the street field, spread over the fields that are empty or say the same. */
export function spread(entry: Entry): Entry {
  const typed = entry.building ? entry.typed : spreadWholeAddress(entry.typed);
  return typed === 'conflict' ? entryOf(entry) : { ...entryOf(entry), typed: fill(typed) };
}

/** What was just pasted replaces the place, in plain sight. A unit that the person typed stays. */
function pasted(state: State): Entry {
  const { typed, inherited, lastRecord } = state;
  const whole = readPastedAddress(typed);
  if (!whole) return spread(state);
  if (!whole.city) return { ...entryOf(state), typed: { ...typed, ...whole } };
  const isInherited = inherited.includes('unit');
  // A record's unit stays too, since the person is asked about it if this is another building.
  const keepsInherited = isInherited && !whole.unit && typed.unit === lastRecord?.typed.unit;
  const earlier = isInherited && !keepsInherited ? '' : typed.unit;
  const unit = withNewerWords(earlier, whole.unit ?? '', typed.country);
  return {
    ...plainEntry({ ...typed, ...whole, unit }),
    inherited: keepsInherited || unit === whole.unit ? ['unit'] : [],
  };
}

/** While the form has a confirmed record's street and place, it stands for that record's building. */
export function withLastRecord(state: State, { rendered }: Visit): Entry {
  const { typed, building, lastRecord } = state;
  const stored = fill(lastRecord?.typed ?? {});
  const isUnchanged = FIELDS.every((field) => field === 'unit' || typed[field] === stored[field]);
  if (building || lastRecord?.status !== 'validated' || !isUnchanged) return entryOf(state);
  const entry = withRecord({ ...entryOf(state), typed: stored }, lastRecord, rendered().messages);
  return typed.unit === stored.unit
    ? entry
    : { ...entry, typed: { ...entry.typed, unit: typed.unit }, indoors: undefined };
}

export function createFilling(visit: Visit) {
  const { dispatch, getState, rendered } = visit;

  function pick(suggestion: Suggestion, street?: string) {
    const state = withDraft(getState());
    const entry = withoutCarriedUnit(state, suggestion.address);
    const entered = { ...ownText(state), ...(street && { street }) };
    dispatch({ type: 'picked', entry: withPicked(entry, suggestion, entered) });
    if (state.step.screen === 'confirmed') rendered().options.onWithdraw?.();
  }

  return {
    pick: (suggestion: Suggestion) => pick(suggestion),
    /** It replaces the street field's text, so only the typed place can be at odds with it. */
    pickNearby: (suggestion: Suggestion) => pick(suggestion, streetLineOf(suggestion.address)),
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
