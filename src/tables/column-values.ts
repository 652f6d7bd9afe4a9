// Tests of whether a cell's value looks like a house number, a street, a postal code or another part of an address.
import { fold } from '../civic/fold.js';
import { direction, unitType } from '../civic/vocabulary/words.js';
import { countryOf } from '../entry/country.js';
import { standardForm } from '../entry/lexicon.js';
import { readRegion } from '../entry/region.js';
import { remembering } from '../civic/remember.js';
import type { Meaning } from './column-names.js';

export const KNOWN_COUNTRIES = ['US', 'CA', 'AU'].map(countryOf);
const MOST_REMEMBERED = 20_000;
const TYPE_LABELS = ['plainType', 'softType', 'leadingType', 'frenchType', 'routeType', 'highwayWord'];
const FRENCH_DIRECTION = /^(o|est|ouest|(nord|sud)([ -]?(est|ouest))?)$/i;

const typeOf = remembering(
  (word) => KNOWN_COUNTRIES.map((country) => standardForm(word, country, ...TYPE_LABELS)).find(Boolean) ?? '',
  MOST_REMEMBERED,
);
export const isType = (text: string): boolean => Boolean(typeOf(text));
export const isDirection = (text: string): boolean => Boolean(direction(text)) || FRENCH_DIRECTION.test(text);

/** The words of a cell, in a form that is the same for "N 1st Street" and "NORTH 1 ST". */
export function wordsOf(cell: string): string[] {
  const text = fold(cell.replace('½', ' 1/2'))
    .replace(/^(\d+),(\d{3})\b/, '$1$2')
    .replace(/(\d)(st|nd|rd|th)\b/g, '$1');
  return (text.match(/\p{L}+|\d+/gu) ?? []).map((word) =>
    (direction(word) ?? (typeOf(word) || word)).toLowerCase().replace(/^0+(?=\d)/, ''),
  );
}

/**
 * Whether a cell is a "line": a house number followed by a street.
 * "12 Elm St" and "357 E 500 N" are lines, but "45 St NW" and "500 North" are only streets.
 */
export function isLine(cell: string): boolean {
  const [, rest = ''] =
    /^(?:(?:\p{L}+\.? |#)\w+,? )?(?:[NSEW]\d+ ?)?[NSEW]?\d\S*(?<!\d(?:st|nd|rd|th)),? (.*\p{L}.*)/iu.exec(cell) ?? [];
  const words = rest.split(/[ ,]+/).filter((word) => word && !isDirection(word));
  return words.length > 1 || words.some((word) => !isType(word));
}

export const INDOOR_WORD = /\b(apt|apartment|suite|ste|unit|floor|flr?|room|rm|building|bldg)\b/i;

/** Whether a word after the first is a street type, as in "Elm St". */
export const hasType = (cell: string): boolean => cell.split(/[ ,]+/).slice(1).some(isType);

const matches = (pattern: RegExp) => (cell: string) => pattern.test(cell);
const isFlag = matches(/^(yes|no|true|false|unknown)$/i);
const isName = (cell: string) => /\p{L}{2}/u.test(cell) && !isFlag(cell) && !isLine(cell);
const isShort = (cell: string) => cell.length <= 20 && !/\d{6}/.test(cell) && !isFlag(cell);
const isStreet = (cell: string) => /\p{L}|^\d{1,5}$/u.test(cell);
export const isNumeric = matches(/^[-+]?\d[\d,.]*$/);
const isDegrees = (most: number) => (cell: string) =>
  /^[-+]?\d{1,3}([.,]\d+)?$/.test(cell) && Math.abs(Number(cell.replace(',', '.'))) <= most;

/** For each kind of column, whether one filled cell looks right for it. A kind that is not listed accepts any cell. */
export const VALUE_TESTS: Partial<Record<Meaning, (cell: string) => boolean>> = {
  line: isLine,
  street: isStreet,
  RD: isStreet,
  HNP: matches(/^[\p{L}\d -]{1,6}$/u),
  // A house number may have six digits at most, which keeps out phone numbers and long ids.
  HNO: matches(
    /^(\p{L}{1,2}(\d+ ?\p{L})? ?)?\d{1,6}([,. ']\d{3})?([.,][05]0*)?( ?[-/] ?\d{1,5}(?<!\d{3}-\d{4}))?([ -]?(\p{L}{1,4}\d{0,5}|\d\/\d|½))?$/u,
  ),
  HNS: matches(/^-?(\p{L}{1,4} ?\d{0,3}|\d\/\d|½|0?\.5|\d{1,2}|# ?\w{1,4})$/iu),
  PRD: isDirection,
  POD: isDirection,
  STP: (cell) => cell.split(' ').some(isType),
  STS: (cell) => cell.split(' ').some(isType),
  PRM: isName,
  POM: isName,
  STPS: isName,
  BLD: isShort,
  FLR: isShort,
  ROOM: isShort,
  UNIT: isShort,
  UNIT_PRETYPE: (cell) => Boolean(unitType(cell)) || /^(#|\p{L}{2,12})$/u.test(cell),
  city: (cell) => isName(cell) && !cell.includes(','),
  PCN: isName,
  A2: isName,
  A3: (cell) => isName(cell) && !/ county$/i.test(cell),
  A1: (cell) => KNOWN_COUNTRIES.some((country) => readRegion(cell, country)),
  PC: matches(/^(\d{3,5}([ -]?\d{4})?|\d\d?[,. ']\d{3}|[a-z]\d[a-z][ -]?\d[a-z]\d)$/i),
  country: isName,
  effective: matches(/\d{4}|\d[./-]\d/),
  expires: matches(/\d{4}|\d[./-]\d/),
  latitude: isDegrees(90),
  longitude: isDegrees(180),
  coordinates: matches(/^(point ?)?[([]?-?\d{1,3}\.\d{3,}[ ,;]+-?\d{1,3}\.\d{3,}[)\]]?$/i),
};
