import { INDOOR_ELEMENTS, NUMBER_ELEMENTS, STREET_ELEMENTS, type CivicElement } from '../civic/address.js';
import { FIELDS, type Field } from './typed.js';

const ELEMENTS_OF: Record<Field, CivicElement[]> = {
  country: ['country'],
  street: [...NUMBER_ELEMENTS, ...STREET_ELEMENTS, 'A6', 'RDSEC', 'RDBR', 'RDSUBBR', 'MP'],
  unit: INDOOR_ELEMENTS,
  city: ['PCN', 'A3', 'A4', 'A5'],
  region: ['A1'],
  postalCode: ['PC', 'PCE'],
  county: ['A2'],
};

/** The fields in which a person would correct these elements. */
export const fieldsOf = (elements: readonly string[]): Field[] =>
  FIELDS.filter((field) => elements.some((element) => ELEMENTS_OF[field].includes(element as CivicElement)));
