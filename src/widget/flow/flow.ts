// What the hook gives to screens, ours and a portal's own.
import type { ReactNode, RefObject } from 'react';
import type { AddressRecord } from '../../check/record.js';
import type { Field, TypedAddress } from '../../entry/typed.js';
import type { Key } from '../keyboard.js';
import type { AllMessages } from '../messages/en.js';
import type { Decisions } from './decisions.js';
import type { FormField } from './form-fields.js';
import type { Activity, Step } from './state.js';
import type { Suggestion } from './suggestions.js';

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
  /** Arrows, Enter, Escape and Tab. A key that it uses goes no further, except Tab. */
  onKeyDown(event: Key): void;
  /** Fills the form. `check()` then validates that very record, unless the person edits it. */
  pick(suggestion: Suggestion): void;
  /** Call it on blur. */
  close(): void;
}

/** "Use my location". All but `find` are absent before a press, and again once the person types or moves on. */
export interface Locator {
  /** Asks the browser where it is. Call it only when the person presses a button. */
  find(): void;
  status?: 'finding' | 'found' | 'too-wide' | 'nothing-near' | 'refused' | 'no-answer' | 'not-offered' | 'failed';
  /** The status in words, to show and to announce. */
  message?: string;
  /** With `found`: the nearest buildings, the nearest first. Preselect none. */
  suggestions?: Suggestion[];
  /** Fills the form, as a pick from the type-ahead does. */
  pick?(suggestion: Suggestion): void;
}

export interface EmergencyAddressFlow extends Decisions {
  step: Step;
  /** Rises whenever the person's action leads to a new step: the moment to move focus. */
  turn: number;
  activity?: Activity;
  typed: TypedAddress;
  /** What the person wrote: `typed`, but with the text from before a pick while that pick stands. */
  entered: TypedAddress;
  /** On Confirm: a unit that is being typed there. `edit()` and `confirm()` keep it. */
  unitDraft: string;
  /** On Confirm: the unit is left over from the last confirmed address, which was another building. */
  isUnitCarried: boolean;
  fields: FormField[];
  /** With `lookup`. */
  typeAhead?: TypeAhead;
  /** With `locate`. */
  locator?: Locator;
  /** A suggestion has filled the form, and nothing but the unit has been edited since. */
  isPicked: boolean;
  /** The confirmed record, while there is one. */
  record?: AddressRecord;
  /** The record that the person has reopened, until they confirm another or keep it. */
  withdrawnRecord?: AddressRecord;
  /** The portal threw or rejected at the last `keepCurrent()`. */
  hasKeepFailed: boolean;
  /** The record's `revalidateAfter` has passed. */
  isStale: boolean;
  notice?: { id: string; text: string };
  isNoticeAccepted: boolean;
  canKeepUnverified: boolean;
  messages: AllMessages;
  /** The language of `messages`. */
  lang: string;
  /** Put it on your outermost element for the nearest `lang` to count, not only the document's. */
  rootRef: RefObject<HTMLDivElement | null>;

  /** Starts fetching the checking code. Call it when the form gets focus. */
  prepare(): void;
  /** Cancels a check under way, and withdraws a confirmation. */
  setField(field: Field, value: string): void;
  /** Spreads a whole address in the street field over the form. Pass the text if it has just been pasted there. */
  spreadStreet(pasted?: string): void;
  /** Brings out the county field. */
  showCounty(): void;
  /** Checks what was typed or, on Confirmed, the confirmed address again. */
  check(): void;
  setNoticeAccepted(isAccepted: boolean): void;
  /** Back to the form. From Confirmed, this withdraws the confirmation. */
  edit(): void;
  /** Drops the edit, and goes back to Confirmed with `withdrawnRecord`. */
  keepCurrent(): void;
  /** Empties the widget. The portal asked for it, so focus stays where it is and `onWithdraw` is not called. */
  clear(): void;
}
