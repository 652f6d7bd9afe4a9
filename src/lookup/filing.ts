import {
  CITY_ELEMENTS,
  INDOOR_ELEMENTS,
  NUMBER_ELEMENTS,
  type CivicAddress,
  type CivicElement,
} from '../civic/address.js';
import { pick } from '../civic/subsets.js';
import { cityKey, plainWords } from '../civic/street/key.js';

// How an address is filed in a store. Indexes on users' disks hold these keys, so changing one needs a new format.

export const PLACE_ELEMENTS: CivicElement[] = ['country', 'A1', 'A2', 'A3', 'A4', 'A5', 'PCN', 'PC'];
export const HOUSE_ELEMENTS = [...NUMBER_ELEMENTS, ...INDOOR_ELEMENTS.filter((element) => element !== 'LOC')];
/** The key of a place that has neither a city nor a postal code. */
export const NAMELESS = '?';

const LETTERED_AREA_LENGTH = 3;

/** A Canadian code covers only a few houses, so its first half stands for the place. */
export const postalAreaOf = (code: string): string => (/^\d/.test(code) ? code : code.slice(0, LETTERED_AREA_LENGTH));
export const postalKey = (code: string): string => `@${plainWords(postalAreaOf(code)).join('')}`;

export const placeOf = (address: CivicAddress): CivicAddress =>
  pick({ ...address, PC: address.PC && postalAreaOf(address.PC) }, PLACE_ELEMENTS);

export const houseOf = (address: CivicAddress): CivicAddress =>
  pick(address, address.PC && address.PC !== postalAreaOf(address.PC) ? [...HOUSE_ELEMENTS, 'PC'] : HOUSE_ELEMENTS);

export function placeKeys(place: CivicAddress): string[] {
  const keys = [...CITY_ELEMENTS.map((element) => cityKey(place[element] ?? '')), place.PC ? postalKey(place.PC) : ''];
  return keys.some(Boolean) ? [...new Set(keys.filter(Boolean))] : [NAMELESS];
}

/** Without the suffix, so that 12 finds 12A. Queens's 194-03 is 19403, as many there type it. */
export function numberKey({ HNP = '', HNO = '' }: CivicAddress): string {
  const number = HNO.replace(/^0+(?=\d)/, '');
  const whole = /^\d+-?$/.test(HNP) ? HNP + number.padStart(2, '0') : HNP + number;
  return /^\d*$/.test(whole) ? whole : plainWords(whole).join('').replace('.', '');
}
