import type { Candidate } from '../../../check/outcome.js';
import type { AddressRecord } from '../../../check/record/record.js';
import type { Settled } from '../../../check/settled/settled.js';
import type { CivicAddress, CivicElement } from '../../../civic/address.js';
import { FIELDS, type DoorFields, type Field, type Problem, type TypedAddress } from '../../../entry/typed.js';
import type { Near } from '../../../lookup/near.js';
import type { Refusal } from '../saving/refusal.js';
import { EMPTY_FORM, isTurnedAway, type CheckActivity, type Step } from './step.js';
import type { Suggestion } from '../suggesting/suggestion.js';

/**
 * The place, street and number that the form stands for. Only an edit of the street or the place unsettles it. Until
 * then the street field holds nothing of the door.
 */
export interface SettledBuilding extends Omit<Settled, 'precision' | 'fresh'> {
  /** If a pick or a choice filled the form: what the person had written until then. */
  entered?: TypedAddress;
  /** For a pick: the number, street and place that were read in that text. */
  enteredAs?: CivicAddress;
  /** It is a saved place, whose door `unitDraft` offers for editing as a whole. */
  isPlace?: boolean;
}

/** The unit, floor, room, block and note. The unit field shows it, and only an edit of that field has it read again. */
export interface Door extends Pick<Settled, 'address' | 'changes' | 'fresh'> {
  /** The elements that came with the record of this door. The person gave the others. */
  supplied: CivicElement[];
  /** It is a stored record's, which does not say who gave what. The next verdict does. */
  isStored?: boolean;
  /** Why the form's text gave no door, as when it names two apartments. */
  problem?: Problem['code'];
}

/** The form's text, and what has been settled about it. */
export interface Entry {
  typed: Required<TypedAddress>;
  building: SettledBuilding | undefined;
  door: Door | undefined;
  /** Once the unit field is edited: the door that it showed until then, and its text for that. */
  shownBefore?: { text: string; address: CivicAddress };
  /** The fields whose text came with a record, a pick or a paste, and that the person has not edited since. */
  inherited: Field[];
}

/** What the person is typing on Confirm, before it becomes part of the door. */
export type DoorDraft =
  /** The door screen is open, and these of its fields have been edited. */
  | { fields: Partial<DoorFields>; text?: undefined }
  /** A portal's own box for the unit. */
  | { text: string; fields?: undefined };

/** What "Use my location" has come to. */
export interface Located {
  status?: 'finding' | 'found' | 'too-wide' | 'nothing-near' | 'refused' | 'no-answer' | 'not-offered' | 'failed';
  /** With `found`: the nearest buildings, the nearest first. Preselect none. */
  suggestions?: Suggestion[];
}

/** The type-ahead's list, while it is open. */
export interface OpenList {
  suggestions: Suggestion[];
  /** The key of the row that the arrow keys have reached. */
  reached?: string;
}

export interface State extends Entry {
  /** The county of the ZIP or city. It is shown in the empty field, but is not the person's word, so other counties are tried too. */
  countyHint: string;
  /** The state and ZIP for which the person has overruled the hint. */
  hintRefusedFor?: string;
  counties: string[];
  /** The person has asked for the county field, or a check has needed it. */
  showsCounty?: boolean;
  /** The person is past the saved places, at the fields. */
  isAtFields?: boolean;
  list?: OpenList;
  /** It goes once the person types or moves on. */
  located?: Located;
  /** The device's position. It ranks look-ups in place of the portal's hint. */
  near?: Near;
  step: Step;
  /** The check under way. The store aborts it as soon as the state no longer holds it. */
  check?: AbortController;
  activity?: CheckActivity;
  /** The suggestions that the person has already answered on the way to this step. */
  answered: Candidate[];
  /** The record that `onConfirm` is saving. Only the end of that very save counts. */
  saving?: AddressRecord;
  isSaveSlow?: boolean;
  /** The record whose save got no answer in time. Its answer still counts, until the person moves on. */
  overdue?: AddressRecord;
  /** A save has gone unanswered since the last one that succeeded, so what the portal holds is not known. */
  isSaveInDoubt?: boolean;
  /** Why the last save that failed did so. */
  refusal?: Refusal;
  draft?: DoorDraft;
  /** The Confirmed step that the person has reopened, and may go back to. */
  withdrawn?: Extract<Step, { screen: 'confirmed' }>;
  /** The turn at which the portal failed to take the withdrawn or the chosen record. */
  keepFailedAt?: number;
  /** The last confirmed record, until the person says that its unit holds at their new address too. */
  lastRecord?: AddressRecord;
  /** On Confirm: the words that are left over from that record, if it was another building's. */
  carriedUnit?: string;
  acceptedNotice?: AddressRecord['notice'];
  /** Why the address that is being kept unverified has no verdict. */
  unverifiedBecause?: AddressRecord['unverifiedBecause'];
  isTouched: boolean;
  /** The person has typed since a record was last opened or confirmed. */
  isEdited?: boolean;
  /** The portal's `defaultAddress`. */
  prefill: Partial<TypedAddress>;
  /** The key of the portal's last record, and whether `null` has followed it. */
  given?: { key: string; isTakenBack?: boolean };
  /** The keys of the records that were given or saved since the contents were last replaced. */
  knownKeys: string[];
  /** What the portal has given during a save, in order. */
  waiting: (AddressRecord | null)[];
  /** Counts the steps that the person brought about. Focus moves when it changes, and so never on load. */
  turn: number;
}

export const INHERITED_FROM_A_RECORD: Field[] = ['unit', 'city', 'region', 'postalCode', 'county'];

export const NO_CHECK = { check: undefined, activity: undefined };

export const fill = (typed: Partial<TypedAddress>) =>
  Object.fromEntries(FIELDS.map((field) => [field, String(typed[field] ?? '')])) as Required<TypedAddress>;

export const entryOf = ({ typed, building, door, shownBefore, inherited }: Entry): Entry => ({
  typed,
  building,
  door,
  shownBefore,
  inherited,
});

/** Text of which nothing is settled yet. */
export const plainEntry = (typed: Partial<TypedAddress>): Entry => ({
  typed: fill(typed),
  building: undefined,
  door: undefined,
  shownBefore: undefined,
  inherited: [],
});

export const initialState = (prefill: Partial<TypedAddress>): State => ({
  ...plainEntry(prefill),
  prefill,
  countyHint: '',
  counties: [],
  step: EMPTY_FORM,
  answered: [],
  knownKeys: [],
  waiting: [],
  isTouched: false,
  turn: 0,
});

/** Starts afresh at the portal's word, so focus stays where it is. */
export const replaced = ({ prefill, turn }: State, typed: Partial<TypedAddress>): State => ({
  ...initialState(typed),
  prefill,
  turn,
});

export const isNoticeAccepted = ({ acceptedNotice }: State, notice?: { id: string; text: string }): boolean =>
  Boolean(notice && acceptedNotice?.id === notice.id && acceptedNotice.text === notice.text);

/** Without the late part, an address cannot even be read. A person whom the endpoint turns away has met no outage. */
export const mayKeepUnverified = ({ step }: State, isAllowed = false): boolean =>
  isAllowed &&
  (step.screen === 'not-found' ||
    (step.screen === 'unavailable' && step.reason !== 'load-failed' && !isTurnedAway(step)));

/** Goes to a step that the person is to notice. */
export function moved(state: State, step: Step): State {
  return {
    ...state,
    ...NO_CHECK,
    step,
    draft: undefined,
    showsCounty: state.showsCounty || (step.screen === 'not-found' && step.fields.includes('county')),
    acceptedNotice: step.screen === 'confirm' && step.error ? state.acceptedNotice : undefined,
    list: undefined,
    located: undefined,
    turn: state.turn + 1,
  };
}
