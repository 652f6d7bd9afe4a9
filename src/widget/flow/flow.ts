// What the hook gives to screens, ours and a portal's own.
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
  /** Empty while the list is shut. */
  suggestions: Suggestion[];
  /** The one that the arrow keys have reached. None is active at first. */
  active?: Suggestion;
  /** Call it with the field's native `input` event. Typing opens the list; autofill and paste shut it. */
  onInput(event: Event): void;
  /** Handles the arrows, Enter, Escape and Tab. It stops the event of a key that it uses, except Tab. */
  onKeyDown(event: Key): void;
  /** Fills the form. `check()` then validates that very record, unless the person edits it. */
  pick(suggestion: Suggestion): void;
  /** Call it on blur. */
  close(): void;
}

/** "Use my location". All but `find` are absent before a press, and again once the person types or moves on. */
export interface Locator extends Located {
  /** Asks the browser where it is. Call it only when the person presses a button. */
  find(): void;
  /** The status in words, to show and to announce. */
  message?: string;
  /** Fills the form, as a pick from the type-ahead does. */
  pick?(suggestion: Suggestion): void;
}

/** What a person can do about the door, on Confirm. Each change checks the same building again. */
export interface DoorDecisions {
  /** Replaces the parts that it is given. An empty one is removed. The note is stored as it is, whatever its words. */
  setDoor(parts: Partial<DoorFields>): void;
  /** Takes one of `step.outcome.units`. A floor, room or note that the person gave stays. */
  chooseUnit(listed: CivicAddress): void;
  /** The person has no unit in a building that has several. */
  declineUnit(): void;
  /** Sets `unitDraft`, for screens that have one box for the whole door. */
  setUnitDraft(text: string): void;
  /** Reads the text into the door. Its unit, floor or room takes the place of the last one, and all else stays. */
  addUnit(unit: string): void;
  /** Refuses a number's suffix or a unit that the server added. */
  rejectAddition(): void;
  /** While `isUnitCarried`: keeps the last address's unit, or checks this building without it. */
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
   * What the person wrote. It equals `typed`, except after a pick or a choice has filled the form, when it is the
   * earlier text.
   */
  entered: TypedAddress;
  /** On Confirm: the unit, floor, room, block and note, as text for a field each. They are empty on other screens. */
  door: DoorFields;
  /**
   * On Confirm: the text of a unit that is being typed. `edit()` and `confirm()` add it to the door, so it is not lost.
   */
  unitDraft: string;
  /** On Confirm: the unit is left over from the last confirmed address, which was another building. */
  isUnitCarried: boolean;
  /** While `isUnitCarried`: the part of the door that is left over, as text. */
  carriedUnit?: string;
  fields: FormField[];
  /** The portal's places, without any that is damaged. */
  places: SavedPlace[];
  /**
   * On the form: show the saved places in place of the fields. It turns false when the person asks for another address.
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
  /** The record that the person has reopened, until they confirm another or keep it. */
  withdrawnRecord?: AddressRecord;
  /** `withdrawnRecord` came from the portal, and was not confirmed on this page. */
  isWithdrawnRestored?: boolean;
  /** The portal's `record` is the confirmed or the withdrawn one. */
  isRecordGiven?: boolean;
  /** A save is `slow` after 8 seconds. After 30 it is `overdue`: the wait is over, and the result is not known. */
  saveDelay?: 'slow' | 'overdue';
  /** A save has been overdue since the last one that succeeded, so do not say that `withdrawnRecord` still stands. */
  isSaveInDoubt?: boolean;
  /** The portal did not take the record at the last `keepCurrent()` or `chooseRecord()`. */
  hasKeepFailed: boolean;
  /** The record's `revalidateAfter` has passed, or it has `needsReview`. */
  isStale: boolean;
  /** On Confirm and Confirmed: what is in doubt about the address, in the person's words. It must be shown. */
  warning?: string;
  /** While the `confirm` step has the error `save`, or `hasKeepFailed`: what to tell the person. */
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
  /** Spreads a whole address in the street field over the form. Pass the text if it has just been pasted there. */
  spreadStreet(pasted?: string): void;
  /** Checks the place anew. It leads to Confirm, where `unitDraft` holds its whole door as one text. */
  choosePlace(place: SavedPlace): void;
  /** Goes to the places, or from them to the fields. */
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
   * On Confirmed, while the step has a `lateRecord`: hands that or the confirmed record to `onConfirm`. An imported one
   * is checked first.
   */
  chooseRecord(which: 'confirmed' | 'late'): void;
  /** Empties the widget. The portal asked for it, so focus stays where it is and `onWithdraw` is not called. */
  clear(): void;
}
