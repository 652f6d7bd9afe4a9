// The types of what `useEmergencyAddress` returns. The built-in screens and a portal's own screens both use them.
import type { ReactNode, RefObject } from 'react';
import type { Candidate } from '../../check/outcome.js';
import type { AddressRecord } from '../../check/record/record.js';
import type { Change, CivicAddress } from '../../civic/address.js';
import type { DoorFields, Field, TypedAddress } from '../../entry/typed.js';
import type { Key } from '../keyboard.js';
import type { AllMessages } from '../messages/en.js';
import type { SavedPlace } from '../options.js';
import type { FormField } from './form/form-fields.js';
import type { Located } from './state/state.js';
import type { Activity, Step } from './state/step.js';
import type { Suggestion } from './suggesting/suggestion.js';

/** The street field as a combobox. */
export interface TypeAhead {
  /** Render it anywhere. It draws nothing, and runs the look-ups. */
  runner: ReactNode;
  /** Empty while the dropdown is closed. */
  suggestions: Suggestion[];
  /** The one that the arrow keys have reached. None is active at first. */
  active?: Suggestion;
  /** Call it with the field's native `input` event. Typing opens the list; autofill and paste shut it. */
  onInput(event: Event): void;
  /** Handles the arrows, Enter, Escape and Tab. If it acts on a key other than Tab, it cancels and stops the event. */
  onKeyDown(event: Key): void;
  /** Fills the form. `check()` then validates exactly that building, unless the person edits the street or place. */
  pick(suggestion: Suggestion): void;
  /** Call it on blur. */
  close(): void;
}

/**
 * "Use my location". Only `find` is always present. The other members appear when it is called, and go when the person
 * types or reaches another step.
 */
export interface Locator extends Located {
  /** Asks the browser where it is. Call it only when the person presses a button. */
  find(): void;
  /** The status in words, to show and to announce. */
  message?: string;
  /** Fills the form, as a pick from the type-ahead does. */
  pick?(suggestion: Suggestion): void;
}

/** What a person can do about the door on the Confirm screen. After a change, the address is checked again. */
export interface DoorDecisions {
  /** Replaces the given parts of the door. Empty text removes a part. The note is never parsed for a unit or floor. */
  setDoor(parts: Partial<DoorFields>): void;
  /** Takes one of `step.outcome.units`. A floor, room or note that the person gave stays. */
  chooseUnit(listed: CivicAddress): void;
  /** The person has no unit in a building that has several. */
  declineUnit(): void;
  /** Sets `unitDraft`, for screens that have one box for the whole door. */
  setUnitDraft(text: string): void;
  /** Parses the text and adds it to the door. A unit, floor or room in it replaces the old one. Other parts stay. */
  addUnit(unit: string): void;
  /** Removes what the server added to the address: a house number's suffix, such as the ½ of 110½, or a unit. */
  rejectAddition(): void;
  /** Answers the question that `isUnitCarried` raises. True keeps the old unit. False checks again without it. */
  settleCarriedUnit(isKept: boolean): void;
}

/** What a person can do about the outcome of a check. Each does nothing on a screen that does not offer it. */
export interface Decisions extends DoorDecisions {
  choose(candidate: Candidate): void;
  rejectSuggestions(): void;
  keepUnverified(): void;
  /** With text in `unitDraft`, this adds the unit instead, so that the person sees it before it is saved. */
  confirm(): void;
}

export interface EmergencyAddressFlow extends Decisions {
  step: Step;
  /** Rises whenever the person's action leads to a new step: the moment to move focus. */
  turn: number;
  activity?: Activity;
  typed: TypedAddress;
  /**
   * What the person wrote. If a suggestion has filled the form, this is the text from before that, with the current
   * unit. Otherwise it equals `typed`.
   */
  entered: TypedAddress;
  /** The unit, floor, room, block and note on the Confirm screen, each as text. All are empty on other screens. */
  door: DoorFields;
  /** The unit that is being typed on the Confirm screen. `edit()` and `confirm()` add it to the door. */
  unitDraft: string;
  /** True on the Confirm screen if the unit is left over from the last confirmed address, in another building. */
  isUnitCarried: boolean;
  /** While `isUnitCarried`: the part of the door that is left over, as text. */
  carriedUnit?: string;
  fields: FormField[];
  /** The portal's places, without any that is damaged. */
  places: SavedPlace[];
  /**
   * True if the form step should show the saved places instead of the fields. It turns false when the person asks for
   * another address.
   */
  showsPlaces: boolean;
  /** Present if the `lookup` option is on. */
  typeAhead?: TypeAhead;
  /** Present if the `locate` option is on. */
  locator?: Locator;
  /** A suggestion that was picked or chosen has filled the form, and nothing but the unit has been edited since. */
  isPicked: boolean;
  /** The confirmed record, while there is one. */
  record?: AddressRecord;
  /** The confirmed record that the person has started to change. It is set until they confirm another or keep it. */
  withdrawnRecord?: AddressRecord;
  /** True if `withdrawnRecord` came from the portal's `record` option, and false or absent if it was confirmed here. */
  isWithdrawnRestored?: boolean;
  /** True if the last record passed in the `record` option is the same as this flow's `record` or `withdrawnRecord`. */
  isRecordGiven?: boolean;
  /** A save is `slow` after 8 seconds. After 30 it is `overdue`: the wait is over, and the result is not known. */
  saveDelay?: 'slow' | 'overdue';
  /**
   * True from when a save becomes overdue until one succeeds. The portal may have stored the new address, so do not
   * tell the person that `withdrawnRecord` is still in force.
   */
  isSaveInDoubt?: boolean;
  /** True if the portal's callback threw or rejected at the last `keepCurrent()` or `chooseRecord()`. */
  hasKeepFailed: boolean;
  /** The record's `revalidateAfter` has passed, or it has `needsReview`. */
  isStale: boolean;
  /**
   * A sentence for the Confirm and Confirmed screens that says what is in doubt about the address. It must be shown.
   */
  warning?: string;
  /** What to tell the person after a failed save. It is set while `step.error` is `save` or `hasKeepFailed` is true. */
  saveFailure?: string;
  notice?: { id: string; text: string };
  isNoticeAccepted: boolean;
  canKeepUnverified: boolean;
  messages: AllMessages;
  /** The language of `messages`. */
  lang: string;
  /**
   * Put it on your outermost element, so that the widget follows the nearest `lang` attribute and not only the
   * document's.
   */
  rootRef: RefObject<HTMLDivElement | null>;

  /** One of an outcome's or a candidate's `changes` as a sentence, such as "Direction added: North". */
  describeChange(change: Change): string;
  /** Starts fetching the checking code. Call it when the form gets focus. */
  prepare(): void;
  /** Cancels a check under way, and withdraws a confirmation. */
  setField(field: Field, value: string): void;
  /**
   * If the street field holds a whole address, moves its city, state and ZIP to their own fields. After a paste into
   * the street field, pass the pasted text.
   */
  spreadStreet(pasted?: string): void;
  /** Checks a saved place again. If it is still valid, the Confirm screen follows, with its door as `unitDraft`. */
  choosePlace(place: SavedPlace): void;
  /** True shows the saved places. False shows the fields. */
  showPlaces(isShown: boolean): void;
  /** Brings out the county field. */
  showCounty(): void;
  /** Checks what was typed or, on Confirmed, the confirmed address again. */
  check(): void;
  setNoticeAccepted(isAccepted: boolean): void;
  /** Back to the form. From Confirmed, this withdraws the confirmation. */
  edit(): void;
  /** Drops the edit, and goes back to Confirmed with `withdrawnRecord`. */
  keepCurrent(): void;
  /**
   * Answers which record is right when the Confirmed screen has a `step.lateRecord`. The chosen record goes to
   * `onConfirm`. An imported late record is instead checked, and shown for the person to confirm.
   */
  chooseRecord(which: 'confirmed' | 'late'): void;
  /** Empties the widget. The portal asked for it, so focus stays where it is and `onWithdraw` is not called. */
  clear(): void;
}
