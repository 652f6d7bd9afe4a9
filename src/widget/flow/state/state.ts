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
  /**
   * Counts the moves to a new step. Focus moves when it changes, so it stays the same when a stored record is loaded.
   */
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
  /** The device's position, from "Use my location". Once known, it replaces the `near` option in ranking look-ups. */
  near?: Near;
  check: Check;
  /** The suggestions that the person has already answered on the way to this step. */
  answered: Candidate[];
  confirming: Confirming;
  save: Save;
  portal: Portal;
  /** The Confirmed step that the person has left in order to change the address. They may still go back to it. */
  withdrawn?: Extract<Step, { screen: 'confirmed' }>;
  /** The last confirmed record. If the person moves house, it shows whether the unit is left over from the old home. */
  lastRecord?: AddressRecord;
}

/** The store aborts the `controller` as soon as the state no longer holds it. */
export type Check = { status: 'idle' } | { status: CheckActivity; controller: AbortController };

/**
 * One call of `onConfirm` or `onRestore`. The same record may be saved twice, so an answer is matched to its call by
 * this object's identity, not by the record.
 */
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
  /**
   * The widget has stopped waiting. A late answer still takes effect, unless the person has done something else since.
   */
  | { status: 'overdue'; attempt: SaveAttempt }
  | { status: 'failed'; failure: SaveFailure };

/** The state of the `record` option. `taken-back` means that the portal passed the record with `key`, and then null. */
export type GivenRecord = { status: 'none' } | { status: 'given' | 'taken-back'; key: string };

/** What the portal has told the widget, and what the widget knows of the portal's storage. */
export interface Portal {
  defaultAddress: Partial<TypedAddress>;
  record: GivenRecord;
  /**
   * The keys of the records that the portal has passed, or was asked to save. Reset when the widget is emptied, or
   * opens a record from the portal.
   */
  knownKeys: string[];
  /** The values that the `record` option took during a save, in order. They are applied once the save has ended. */
  waiting: (AddressRecord | null)[];
  /** True from when a save becomes overdue until one succeeds. The portal may hold the old record or the new one. */
  hasUnansweredSave?: boolean;
}

/** What belongs to the Confirm step besides its address. */
export interface Confirming {
  draft?: DoorDraft;
  /** The words of the door that are left over from the last record, if that was for another building. */
  carriedUnit?: string;
  acceptedNotice?: AddressRecord['notice'];
  /** Why the address could not be verified, in case the person keeps it anyway. */
  unverifiedBecause?: AddressRecord['unverifiedBecause'];
}

/** What the person is typing on Confirm, before it becomes part of the door. */
export type DoorDraft =
  /** The door screen is open, and these of its fields have been edited. */
  | { fields: Partial<DoorFields>; text?: undefined }
  /** The text of a portal's own box for the unit. */
  | { text: string; fields?: undefined };

export interface CountyHelp {
  /**
   * The county suggested by the ZIP or city, shown while the county field is empty. It may be wrong, so a check tries
   * other counties too.
   */
  hint: string;
  /**
   * The country, state and ZIP at which the person last edited the county. No hint is shown while those are the same.
   */
  hintRefusedFor?: string;
  choices: string[];
  /** The person has asked for the county field, or a check has needed it. */
  isShown?: boolean;
}

/** How far "Use my location" has got. */
export interface Located {
  status?: 'finding' | 'found' | 'too-wide' | 'nothing-near' | 'refused' | 'no-answer' | 'not-offered' | 'failed';
  /** The nearest buildings, closest first, when the status is `found`. A screen should not preselect any of them. */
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
