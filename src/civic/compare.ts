import type { CivicElement } from './address.js';
import { fold } from './fold.js';
import { readOrdinal } from './vocabulary/ordinals.js';
import { streetType } from './vocabulary/street-types.js';
import { direction, nameWord, unitName, unitType } from './vocabulary/words.js';

/** "Burleigh" for "Burleigh County". A final "city" stays: Baltimore city is not Baltimore County. */
export const shortCounty = (county: string): string =>
  county.replace(/ (county|co\.?|cnty|parish|(city and )?borough|census area|municipio|municipality)$/i, '');

function nameInFull(name: string): string {
  const words = fold(name).split(' ');
  // Alone, a letter is the name itself: E Street is not East Street.
  if (words.length === 1) return name;
  const inFull = (word: string, index: number) =>
    (index < words.length - 1 ? nameWord(word) : undefined) ?? direction(word) ?? streetType(word) ?? nameWord(word);
  return words.map((word, index) => inFull(word, index) ?? word).join(' ');
}

const typeInFull = (type: string) => type.replace(/\S+/g, (word) => streetType(word) ?? word);
const withoutZeros = (number: string) => number.replace(/^0+(?=\d)/, '');

const IN_FULL: { [element in CivicElement]?: (value: string) => string | number | undefined } = {
  A2: (county) => nameInFull(shortCounty(county)),
  A3: nameInFull,
  A4: nameInFull,
  PCN: nameInFull,
  PRD: direction,
  POD: direction,
  STP: typeInFull,
  STS: typeInFull,
  POM: typeInFull,
  RD: (name) => readOrdinal(name) ?? nameInFull(name),
  HNO: withoutZeros,
  FLR: readOrdinal,
  BLD: (building) => building.replace(/^(building|bldg) /i, ''),
  UNIT_PRETYPE: unitType,
  UNIT_VALUE: unitName,
  UNIT: unitName,
  PC: (code) => code.replaceAll(' ', ''),
};

/** Equal for two spellings of one value: case and abbreviation are not differences. */
export function valueKey(element: CivicElement, given: string): string {
  // Folding drops dots, but Road 23.5 is not Road 235.
  const value = given.replace(/(\d)\.(?=\d)/g, '$1,');
  return fold(String(IN_FULL[element]?.(value) ?? value));
}

export const sameValue = (element: CivicElement, a = '', b = ''): boolean =>
  a === b || (a !== '' && b !== '' && valueKey(element, a) === valueKey(element, b));
