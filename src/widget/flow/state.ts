import type { Candidate } from '../../check/outcome.js';
import type { AddressRecord } from '../../check/record.js';
import { FIELDS, type Field, type TypedAddress } from '../../entry/typed.js';
import type { Near } from '../../lookup/near.js';
import { EMPTY_FORM, isSignedOut, type CheckActivity, type Step } from './step.js';
import type { Suggestion } from './suggestion.js';

/** The place, street and number that the form stands for. Only an edit of the street or the place unsettles it. */
export interface SettledBuilding extends Omit<Candidate, 'precision'> {
  /** It comes from the list or a stored record, and no server has had its say yet. */
  mayBeFiledOtherwise?: boolean;
  /** The person's own unit, floor or note, where the street field holds them. */
  wordsInStreet: string;
  /** If a pick or a choice filled the form: what the person had written until then. */
  entered?: TypedAddress;
  /** It is a saved place, whose indoors Confirm offers for editing as a whole. */
  isPlace?: boolean;
}

/** The person's own unit, floor, room and note as elements, with what is marked on them. */
export type SettledIndoors = Pick<Candidate, 'address' | 'changes'>;

/** The form's text, and what has been settled about it. */
export interface Entry {
  typed: Required<TypedAddress>;
  building: SettledBuilding | undefined;
  /** What the person has accepted with a suggestion or a record. Otherwise their words are read at the check. */
  indoors: SettledIndoors | undefined;
  /** The fields whose text came with a record, a pick or a paste, and that the person has not edited since. */
  inherited: Field[];
}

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
  /** The text in Confirm's own unit box, and the entry that it makes once the person leaves that step. */
  draft?: { text: string; entry: Entry };
  /** The Confirmed step that the person has reopened, and may go back to. */
  withdrawn?: Extract<Step, { screen: 'confirmed' }>;
  /** The turn at which the portal failed to take the withdrawn or the chosen record. */
  keepFailedAt?: number;
  /** The last confirmed record, until the person says that its unit holds at their new address too. */
  lastRecord?: AddressRecord;
  /** On Confirm: the words that are left over from that record, if it was another building's. */
  carriedUnit?: string;
  acceptedNotice?: AddressRecord['notice'];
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

export const entryOf = ({ typed, building, indoors, inherited }: Entry): Entry => ({
  typed,
  building,
  indoors,
  inherited,
});

/** Text of which nothing is settled yet. */
export const plainEntry = (typed: Partial<TypedAddress>): Entry => ({
  typed: fill(typed),
  building: undefined,
  indoors: undefined,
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

export const withDraft = (state: State): State => ({ ...state, ...state.draft?.entry, draft: undefined });

export const isNoticeAccepted = ({ acceptedNotice }: State, notice?: { id: string; text: string }): boolean =>
  Boolean(notice && acceptedNotice?.id === notice.id && acceptedNotice.text === notice.text);

/** Without the late part, an address cannot even be read. A person who is signed out only has to sign in. */
export const mayKeepUnverified = ({ step }: State, isAllowed = false): boolean =>
  isAllowed &&
  (step.screen === 'not-found' ||
    (step.screen === 'unavailable' && step.reason !== 'load-failed' && !isSignedOut(step)));

/** Goes to a step that the person is to notice. */
export function moved(state: State, step: Step): State {
  return {
    ...withDraft(state),
    ...NO_CHECK,
    step,
    showsCounty: state.showsCounty || (step.screen === 'not-found' && step.fields.includes('county')),
    acceptedNotice: step.screen === 'confirm' && step.error ? state.acceptedNotice : undefined,
    list: undefined,
    located: undefined,
    turn: state.turn + 1,
  };
}
