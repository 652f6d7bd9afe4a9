// All that the widget remembers. Only the reducer changes it.
import type { Candidate } from '../../../check/outcome.js';
import type { AddressRecord } from '../../../check/record/record.js';
import type { DoorFields, TypedAddress } from '../../../entry/typed.js';
import type { Near } from '../../../lookup/near.js';
import type { Refusal } from '../saving/refusal.js';
import type { Suggestion } from '../suggesting/suggestion.js';
import { plainForm, type Form } from './form.js';
import { EMPTY_FORM, isTurnedAway, type CheckActivity, type Step } from './step.js';

export interface State {
  step: Step;
  /** Counts the steps that the person brought about. Focus moves when it changes, and so never on load. */
  turn: number;
  form: Form;
  /** `edited` means that the person has typed since a record was last opened or confirmed. */
  engagement: 'untouched' | 'touched' | 'edited';
  /** The person has gone past the portal's saved places, to the fields. */
  isAtFields: boolean;
  county: CountyHelp;
  list?: OpenList;
  /** The result of "Use my location". It is dropped once the person types or moves on. */
  located?: Located;
  /** The device's position. It ranks look-ups in place of the portal's `near` option. */
  near?: Near;
  check: Check;
  /** The suggestions that the person has already answered on the way to this step. */
  answered: Candidate[];
  confirming: Confirming;
  save: Save;
  portal: Portal;
  /** The Confirmed step that the person has reopened, and may go back to. */
  withdrawn?: Extract<Step, { screen: 'confirmed' }>;
  /** The last confirmed record. After a move, it shows which words of the door are left over from the old address. */
  lastRecord?: AddressRecord;
}

/** The store aborts the `controller` as soon as the state no longer holds it. */
export type Check = { status: 'idle' } | { status: CheckActivity; controller: AbortController };

/** One call of the portal's callback. A record may be handed over twice, so answers are matched by this object. */
export interface SaveAttempt {
  record: AddressRecord;
}

export interface SaveFailure {
  refusal: Refusal;
  /** The person was keeping or choosing a record that already existed, rather than confirming a new one. */
  wasKeeping: boolean;
}

export type Save =
  | { status: 'idle' }
  /** During a second try, the `failure` of the first stays on screen. */
  | { status: 'saving' | 'slow'; attempt: SaveAttempt; failure?: SaveFailure }
  /** The widget has stopped waiting. A late answer still counts, until the person moves on. */
  | { status: 'overdue'; attempt: SaveAttempt }
  | { status: 'failed'; failure: SaveFailure };

/** The portal's `record` option. `taken-back` means that `null` has followed the record with this key. */
export type GivenRecord = { status: 'none' } | { status: 'given' | 'taken-back'; key: string };

/** What the portal has told the widget, and what the widget knows of the portal's storage. */
export interface Portal {
  defaultAddress: Partial<TypedAddress>;
  record: GivenRecord;
  /** The keys of the records that were given or saved since the widget was last emptied or given another line's record. */
  knownKeys: string[];
  /** The values that the `record` option took during a save, in order. They are applied once the save has ended. */
  waiting: (AddressRecord | null)[];
  /** A save has gone unanswered since the last one that succeeded, so the portal may hold either record. */
  hasUnansweredSave?: boolean;
}

/** What belongs to the Confirm step besides its address. */
export interface Confirming {
  draft?: DoorDraft;
  /** The words of the door that are left over from the last record, if that was for another building. */
  carriedUnit?: string;
  acceptedNotice?: AddressRecord['notice'];
  /** Why there is no verdict, for an address that the person keeps unverified. */
  unverifiedBecause?: AddressRecord['unverifiedBecause'];
}

/** What the person is typing on Confirm, before it becomes part of the door. */
export type DoorDraft =
  /** The door screen is open, and these of its fields have been edited. */
  | { fields: Partial<DoorFields>; text?: undefined }
  /** The text of a portal's own box for the unit. */
  | { text: string; fields?: undefined };

export interface CountyHelp {
  /** The county of the ZIP or city, shown in the empty field. The person did not type it, so a check tries others too. */
  hint: string;
  /** The state and ZIP for which the person has overruled the hint. */
  hintRefusedFor?: string;
  choices: string[];
  /** The person has asked for the county field, or a check has needed it. */
  isShown?: boolean;
}

/** How far "Use my location" has got. */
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

export const IDLE = { status: 'idle' } as const;

export const initialState = (defaultAddress: Partial<TypedAddress>): State => ({
  step: EMPTY_FORM,
  turn: 0,
  form: plainForm(defaultAddress),
  engagement: 'untouched',
  isAtFields: false,
  county: { hint: '', choices: [] },
  check: IDLE,
  answered: [],
  confirming: {},
  save: IDLE,
  portal: { defaultAddress, record: { status: 'none' }, knownKeys: [], waiting: [] },
});

export const controllerOf = ({ check }: State): AbortController | undefined =>
  check.status === 'idle' ? undefined : check.controller;

export const isChecking = ({ check }: State): boolean => check.status !== 'idle';

/** The save that the widget is waiting for. */
export const awaitedSave = ({ save }: State): SaveAttempt | undefined =>
  save.status === 'saving' || save.status === 'slow' ? save.attempt : undefined;

export const isSaving = (state: State): boolean => awaitedSave(state) !== undefined;

export const saveFailureOf = ({ save }: State): SaveFailure | undefined =>
  'failure' in save ? save.failure : undefined;

export const givenKeyOf = ({ portal: { record } }: State): string | undefined =>
  record.status === 'none' ? undefined : record.key;

export const isNoticeAccepted = (
  { confirming: { acceptedNotice } }: State,
  notice?: { id: string; text: string },
): boolean => Boolean(notice && acceptedNotice?.id === notice.id && acceptedNotice.text === notice.text);

/**
 * An address may be kept unverified if it was not found, or during an outage. A lapsed sign-in is no outage, and if the
 * checking code failed to load, the text cannot even be parsed.
 */
export const mayKeepUnverified = ({ step }: State, isAllowed = false): boolean =>
  isAllowed &&
  (step.screen === 'not-found' ||
    (step.screen === 'unavailable' && step.reason !== 'load-failed' && !isTurnedAway(step)));
