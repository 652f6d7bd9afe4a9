/** The form's fields, as the person filled them. */
export interface TypedAddress {
  street: string;
  unit?: string;
  city: string;
  region: string;
  postalCode?: string;
  county?: string;
  /** ISO 3166-1 alpha-2. */
  country: string;
}

export type Field = keyof TypedAddress;

/** Why a field was refused before any request. */
export interface Problem {
  field: Field;
  code: 'required' | 'too-long' | 'po-box' | 'rural-box' | 'no-number' | 'no-street' | 'unknown' | 'conflict';
}

export const MAX_FIELD_LENGTH = 200;

/** In the form's order. */
export const FIELDS: Field[] = ['country', 'street', 'unit', 'city', 'region', 'postalCode', 'county'];

/** The fields of the door screen. `block` is one of several buildings that share a number. */
export type DoorField = 'unit' | 'floor' | 'room' | 'block' | 'note';

export type DoorFields = Record<DoorField, string>;
