import { INDOOR_ELEMENTS, NUMBER_ELEMENTS, STREET_ELEMENTS, type CivicElement } from '../civic/address.js';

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
const ELEMENTS_OF: Record<Field, CivicElement[]> = {
  country: ['country'],
  street: [...NUMBER_ELEMENTS, ...STREET_ELEMENTS, 'A6', 'RDSEC', 'RDBR', 'RDSUBBR', 'MP'],
  unit: INDOOR_ELEMENTS,
  city: ['PCN', 'A3', 'A4', 'A5'],
  region: ['A1'],
  postalCode: ['PC', 'PCE'],
  county: ['A2'],
};

export const FIELDS = Object.keys(ELEMENTS_OF) as Field[];

/** The fields in which a person would correct these elements. */
export const fieldsOf = (elements: readonly string[]): Field[] =>
  FIELDS.filter((field) => elements.some((element) => ELEMENTS_OF[field].includes(element as CivicElement)));
