// The form: the text of its fields, and the building and the door that this text is known to stand for.
import type { Settled } from '../../../check/settled/settled.js';
import type { CivicAddress, CivicElement } from '../../../civic/address.js';
import { FIELDS, type Field, type Problem, type TypedAddress } from '../../../entry/typed.js';

/**
 * The number, street and place, once known from a check, a pick or a record. Checks send these without parsing the
 * street field, until the person edits any field but the unit. While they are known, the street field holds no unit.
 */
export interface SettledBuilding extends Omit<Settled, 'precision' | 'fresh'> {
  /** What the person had written before a pick or a chosen suggestion filled the form. */
  entered?: TypedAddress;
  /** After a pick: the number, street and place of `entered`, parsed into elements. */
  enteredAs?: CivicAddress;
  /**
   * True if the building is one of the portal's saved places. `unitDraft` then starts as the text of the whole door.
   */
  isPlace?: boolean;
}

/** The unit, floor, room, block and note. The unit field shows them as text, which is parsed again only if edited. */
export interface Door extends Pick<Settled, 'address' | 'changes' | 'fresh'> {
  /** The elements that the server or the list added, such as the floor of Apartment 201. The person gave the others. */
  supplied: CivicElement[];
  /** The door is from a stored record, which does not say who gave each element. The next check works out `supplied`. */
  isStored?: boolean;
  /** Why the form's text gave no door, as when it names two apartments. */
  problem?: Problem['code'];
}

export interface Form {
  typed: Required<TypedAddress>;
  building?: SettledBuilding;
  door?: Door;
  /**
   * The door and its text before the unit field was edited. With these, an unedited note such as "if no answer, apt 5"
   * stays a note, and is not parsed as apartment 5.
   */
  shownBefore?: { text: string; address: CivicAddress };
  /** The fields whose text came with a record, a pick or a paste, and that the person has not edited since. */
  inherited: Field[];
}

export const INHERITED_FROM_A_RECORD: Field[] = ['unit', 'city', 'region', 'postalCode', 'county'];

export const withAllFields = (typed: Partial<TypedAddress>) =>
  Object.fromEntries(FIELDS.map((field) => [field, String(typed[field] ?? '')])) as Required<TypedAddress>;

/** A form with this text, and no settled building or door. */
export const plainForm = (typed: Partial<TypedAddress>): Form => ({ typed: withAllFields(typed), inherited: [] });
