import type { Picked } from '../../check/check-picked.js';
import type { Outcome, Similar, Valid } from '../../check/outcome.js';
import type { AddressRecord } from '../../check/record.js';
import type { CivicAddress, CivicElement } from '../../civic/address.js';
import { FIELDS, type Field, type Problem, type TypedAddress } from '../../entry/typed.js';
import type { Near } from '../../lookup/near.js';
import type { Locator } from './flow.js';
import type { UnavailableReason } from '../../lost/failure.js';

/** The screen, and what it shows. */
export type Step =
  | { screen: 'form'; problems: Problem[] }
  /** `edited` are the fields that have changed since, and so are no longer known to be wrong. */
  | { screen: 'not-found'; fields: Field[]; elements: CivicElement[]; missing: Field[]; edited?: Field[] }
  | { screen: 'unavailable'; reason: UnavailableReason; isNotCovered?: boolean }
  | { screen: 'similar'; outcome: Similar }
  /** Without `outcome`, the person is keeping an unverified address. */
  | { screen: 'confirm'; address: CivicAddress; outcome?: Valid; error?: 'notice' | 'save'; hasNoUnit?: boolean }
  /** `isRestored` came from the portal. `isKept` was reopened, and then kept after all. */
  | {
      screen: 'confirmed';
      record: AddressRecord;
      isRestored?: boolean;
      isKept?: boolean;
      recheckFailed?: boolean;
      isNotCovered?: boolean;
    };

/** The outcome of a check, or the reading of an address that the person keeps without one. */
export type Finding = Outcome | { kind: 'unverified'; address: CivicAddress };

export type CheckActivity = 'checking' | 'looking';
export type Activity = CheckActivity | 'saving';

export interface State {
  typed: Required<TypedAddress>;
  /** The county of the ZIP or city. It is shown in the empty field, but is not the person's word, so other counties are tried too. */
  countyHint: string;
  /** The state and ZIP for which the person has overruled the hint. */
  hintRefusedFor?: string;
  counties: string[];
  /** The person has asked for the county field, or a check has needed it. */
  showsCounty?: boolean;
  /** The suggestion that filled the form, until the person edits more than the unit. */
  picked?: Picked;
  /** What "Use my location" has come to, until the person types or moves on. */
  located?: Pick<Locator, 'status' | 'message' | 'suggestions'>;
  /** The device's position. It ranks look-ups in place of the portal's hint. */
  near?: Near;
  step: Step;
  activity?: CheckActivity;
  /** The record that `onConfirm` is saving. Only the end of that very save counts. */
  saving?: AddressRecord;
  /** The text in Confirm's own unit box. It joins the unit field when the person leaves that step. */
  unitDraft: string;
  /** The form's fields without the unit that the draft replaces. */
  roomForDraft?: Partial<TypedAddress>;
  /** The Confirmed step that the person has reopened, and may go back to. */
  withdrawn?: Extract<Step, { screen: 'confirmed' }>;
  /** The turn at which the portal failed to take the withdrawn record back. */
  keepFailedAt?: number;
  /** The last confirmed record, until the person edits its unit or says that it still holds. */
  unitSource?: AddressRecord;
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
  /** Counts the times that the portal replaced the contents. A check from before then is void. */
  replacements: number;
  /** Counts the steps that the person brought about. Focus moves when it changes, and so never on load. */
  turn: number;
}

export const EMPTY_FORM: Step = { screen: 'form', problems: [] };

export const fill = (typed: Partial<TypedAddress>) =>
  Object.fromEntries(FIELDS.map((field) => [field, String(typed[field] ?? '')])) as Required<TypedAddress>;

export const initialState = (prefill: Partial<TypedAddress>): State => ({
  typed: fill(prefill),
  prefill,
  countyHint: '',
  counties: [],
  step: EMPTY_FORM,
  unitDraft: '',
  knownKeys: [],
  waiting: [],
  isTouched: false,
  replacements: 0,
  turn: 0,
});

/** Starts afresh at the portal's word, so focus stays where it is. */
export const replaced = ({ prefill, turn, replacements }: State, typed: Partial<TypedAddress>): State => ({
  ...initialState(typed),
  prefill,
  turn,
  replacements: replacements + 1,
});

/** A note or floor that is already in the field stays. */
export function withUnitDraft({ typed, unitDraft, roomForDraft }: State): State['typed'] {
  const rest = { ...typed, ...roomForDraft };
  return unitDraft.trim() ? { ...rest, unit: [unitDraft.trim(), rest.unit].filter(Boolean).join(', ') } : typed;
}
