import type { CivicElement } from './address.js';
import { fold } from './fold.js';
import { cityKey, nameKey } from './street/key.js';
import { isSameLabel, unitKey } from './unit-label.js';
import { readOrdinal } from './vocabulary/ordinals.js';
import { streetType } from './vocabulary/street-types.js';
import { direction, unitType } from './vocabulary/words.js';

/** "Burleigh" for "Burleigh County". A final "city" stays: Baltimore city is not Baltimore County. */
export const shortCounty = (county: string): string =>
  county.replace(/ (county|co\.?|cnty|parish|(city and )?borough|census area|municipio|municipality)$/i, '');

const typeInFull = (type: string) => type.replace(/\S+/g, (word) => streetType(word) ?? word);
const withoutZeros = (number: string) => number.replace(/^0+(?=\d)/, '');

const IN_FULL: { [element in CivicElement]?: (value: string) => string | number | undefined } = {
  A2: (county) => cityKey(shortCounty(county)),
  A3: cityKey,
  A4: cityKey,
  PCN: cityKey,
  PRD: direction,
  POD: direction,
  STP: typeInFull,
  STS: typeInFull,
  POM: typeInFull,
  RD: nameKey,
  HNO: withoutZeros,
  FLR: readOrdinal,
  BLD: (building) => building.replace(/^(building|bldg) /i, ''),
  UNIT_PRETYPE: unitType,
  UNIT_VALUE: unitKey,
  UNIT: unitKey,
  PC: (code) => code.replaceAll(' ', ''),
};

/** Equal for two spellings of one value: case and abbreviation are not differences. */
export const valueKey = (element: CivicElement, value: string): string =>
  // Folding drops dots, but 23.5 is not 235.
  fold(String(IN_FULL[element]?.(value) ?? value).replace(/(\d)\.(?=\d)/g, '$1,'));

export function sameValue(element: CivicElement, a = '', b = ''): boolean {
  if (a === b || a === '' || b === '') return a === b;
  return element === 'UNIT' ? isSameLabel(a, b) : valueKey(element, a) === valueKey(element, b);
}
