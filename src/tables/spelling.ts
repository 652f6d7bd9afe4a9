import { STREET_ELEMENTS } from '../civic/address.js';
import type { Column } from './column-profile.js';
import { isDirection, isType } from './column-values.js';
import type { ByRole, Role } from './roles.js';
import { INDOOR_SUFFIX } from './values/number.js';

// How well the parts of an address spell the column that holds it whole.

export type Assignment = ByRole<Column>;

export const NUMBER_PARTS: Role[] = ['HNP', 'HNO', 'HNS', 'lastNumber'];
export const STREET_PARTS = [...STREET_ELEMENTS] as Role[];
export const AFTER_STREET: Role[] = ['UNIT', 'UNIT_PRETYPE', 'UNIT_VALUE', 'BLD', 'city', 'PCN', 'A3', 'A1'];

/** A unit in the column of suffixes stands after the street, so it says nothing against that column. */
const isUnitAsSuffix = (role: Role, cell = '') => role === 'HNS' && INDOOR_SUFFIX.test(cell);

const wordsAt = (parts: Assignment, roles: Role[], row: number) =>
  roles.flatMap((role) => (isUnitAsSuffix(role, parts[role]?.cells[row]) ? [] : (parts[role]?.words[row] ?? [])));

export const streetRolesIn = (parts: ByRole<unknown>): Role[] =>
  STREET_PARTS.map((role) => (role === 'RD' && parts.RD === undefined ? 'street' : role));

const streetAt = (parts: Assignment, row: number) => wordsAt(parts, streetRolesIn(parts), row);

/** The length of their longest common subsequence. */
function wordsInCommon(a: string[], b: string[]): number {
  let above: number[] = [];
  for (const word of a) {
    const row: number[] = [];
    b.forEach((other, at) =>
      row.push(word === other ? (above[at - 1] ?? 0) + 1 : Math.max(above[at] ?? 0, row[at - 1] ?? 0)),
    );
    above = row;
  }
  return above.at(-1) ?? 0;
}

/** The words that the parts share with the whole, in order, less those that they add. */
export function agreement(parts: Assignment, whole: Column): number {
  return whole.words.reduce((sum, words, row) => {
    if (!words.length) return sum;
    const own = [...wordsAt(parts, NUMBER_PARTS, row), ...streetAt(parts, row)];
    return sum + 2 * wordsInCommon(own, words) - own.length;
  }, 0);
}

function shareOfRows(column: Column, test: (words: string[], row: number) => boolean): number {
  return column.words.filter((words, row) => words.length && test(words, row)).length / (column.filled.length || 1);
}

/** The share of `part`'s filled cells whose words all stand in `whole`. */
export const shareWithin = (part: Column, whole: Column): number =>
  shareOfRows(part, (words, row) => words.every((word) => whole.words[row]?.includes(word)));

/** Whether `street` stands in `words`, with no direction or type beside it that the other parts do not explain. */
export function spellsStreet(words: string[], street: string[], explained: string[]): boolean {
  const isLost = (word = '') => !explained.includes(word) && (isDirection(word) || isType(word));
  const standsAt = (start: number) =>
    street.every((word, at) => words[start + at] === word) &&
    !isLost(words[start - 1]) &&
    !isLost(words[start + street.length]);
  return street.length > 0 && words.some((_, start) => standsAt(start));
}

/** The share of rows in which the parts give the whole's street. */
export const shareSpelled = (parts: Assignment, whole: Column): number =>
  shareOfRows(whole, (words, row) =>
    spellsStreet(words, streetAt(parts, row), wordsAt(parts, [...NUMBER_PARTS, ...AFTER_STREET], row)),
  );
