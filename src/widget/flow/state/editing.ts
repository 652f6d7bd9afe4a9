// What an edit of the form does to the rest of the state.
import { FIELDS, type Field, type TypedAddress } from '../../../entry/typed.js';
import { entryOf, type Entry, type State } from './state.js';
import { EMPTY_FORM, type Step } from './step.js';

const ZIP_PLUS_4 = /^(\d{5})[ -]?\d{4}$/;

/** What the county's hint depends on. */
export const areaKey = ({ country, region, postalCode = '' }: TypedAddress): string =>
  [country, region, postalCode].join('|');

/** Nobody thinks of changing a county or the last four digits of a ZIP, so these do not follow a move. */
function leftBehind({ typed, inherited }: Entry, field: Field): Partial<TypedAddress> {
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

function shownDoorOf({ typed, door, shownBefore }: Entry): Entry['shownBefore'] {
  if (!door) return shownBefore;
  return door.problem || door.fresh?.words ? undefined : { text: typed.unit, address: door.address };
}

function withField(entry: Entry, field: Field, value: string): Entry {
  if (entry.typed[field] === value) return entry;
  return {
    typed: { ...entry.typed, ...leftBehind(entry, field), [field]: value },
    building: field === 'unit' ? entry.building : undefined,
    // Each country files a unit in its own elements.
    door: field === 'unit' || field === 'country' ? undefined : entry.door,
    shownBefore: shownDoorOf(entry),
    inherited: entry.inherited.filter((each) => each !== field),
  };
}

/** A message above the form stays while the person works on it. */
function stepWhileEditing(step: Step, changed: Field[]): Step {
  if (changed.includes('country')) return EMPTY_FORM;
  const isElsewhere = changed.some((field) => field !== 'unit');
  if (step.screen === 'unavailable' && step.isNotCovered && isElsewhere) return EMPTY_FORM;
  if (step.screen === 'not-found') return { ...step, edited: [...new Set([...(step.edited ?? []), ...changed])] };
  return step.screen === 'form' || step.screen === 'unavailable' ? step : EMPTY_FORM;
}

/** The person has typed or picked something, which gave this entry. */
export function withEntry(state: State, entry: Entry): State {
  const changed = FIELDS.filter((field) => entry.typed[field] !== state.typed[field]);
  return {
    ...state,
    ...entry,
    countyHint: areaKey(entry.typed) === areaKey(state.typed) ? state.countyHint : '',
    step: stepWhileEditing(state.step, changed),
    located: undefined,
    check: undefined,
    activity: undefined,
    draft: undefined,
    isTouched: true,
    isAtFields: true,
    isEdited: true,
  };
}

export function edited(state: State, field: Field, value: string): State {
  const next = withEntry(state, withField(entryOf(state), field, value));
  return field === 'county'
    ? { ...next, countyHint: '', hintRefusedFor: areaKey(next.typed), showsCounty: true }
    : next;
}
