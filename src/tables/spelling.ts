// Measures how well the separate parts of an address (12, N, Elm, St) spell the "whole".
// The whole is a column that holds the same street unsplit, with or without its number: "12 N Elm St".
import { STREET_ELEMENTS } from '../civic/address.js';
import type { Column } from './column-profile.js';
import { isDirection, isType } from './column-values.js';
import type { ByRole, Role } from './roles.js';
import { INDOOR_SUFFIX } from './values/number.js';

/** The column that each role has been given. */
export type Assignment = ByRole<Column>;

export const NUMBER_PARTS: Role[] = ['HNP', 'HNO', 'HNS', 'lastNumber'];
export const STREET_PARTS = [...STREET_ELEMENTS] as Role[];
export const AFTER_STREET: Role[] = ['UNIT', 'UNIT_PRETYPE', 'UNIT_VALUE', 'BLD', 'city', 'PCN', 'A3', 'A1'];

/**
 * Whether a cell in the column of the house number's suffix is really a unit, such as "APT 4". Such a cell is left out
 * of comparisons, because an unsplit address has its unit after the street and not beside the number.
 */
const isUnitAsSuffix = (role: Role, cell = '') => role === 'HNS' && INDOOR_SUFFIX.test(cell);

const wordsAt = (parts: Assignment, roles: Role[], row: number) =>
  roles.flatMap((role) => (isUnitAsSuffix(role, parts[role]?.cells[row]) ? [] : (parts[role]?.words[row] ?? [])));

export const streetRolesIn = (parts: ByRole<unknown>): Role[] =>
  STREET_PARTS.map((role) => (role === 'RD' && parts.RD === undefined ? 'street' : role));

const streetAt = (parts: Assignment, row: number) => wordsAt(parts, streetRolesIn(parts), row);

/** How many words the two lists share in the same order (their longest common subsequence). */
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

/**
 * Scores how well the separate parts match the unsplit column `whole`, summed over all rows.
 * Each word of the parts earns 1 if `whole` has it in the same order, and otherwise costs 1.
 */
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

/** The share of `part`'s filled cells whose words all appear in the same row of `whole`. */
export const shareWithin = (part: Column, whole: Column): number =>
  shareOfRows(part, (words, row) => words.every((word) => whole.words[row]?.includes(word)));

/**
 * Whether an unsplit address (`words`) contains `street`, with no direction or street type left over on either side.
 * So it is false for "12 N Elm St" and "Elm St". `explained` holds the words of the row's number, unit, city and state,
 * which do not count as left over: the N is allowed if it is the house number's suffix.
 */
export function spellsStreet(words: string[], street: string[], explained: string[]): boolean {
  const isMissingFromParts = (word = '') => !explained.includes(word) && (isDirection(word) || isType(word));
  const standsAt = (start: number) =>
    street.every((word, at) => words[start + at] === word) &&
    !isMissingFromParts(words[start - 1]) &&
    !isMissingFromParts(words[start + street.length]);
  return street.length > 0 && words.some((_, start) => standsAt(start));
}

/** The share of rows in which the separate parts give the same street as the unsplit column `whole`. */
export const shareSpelled = (parts: Assignment, whole: Column): number =>
  shareOfRows(whole, (words, row) =>
    spellsStreet(words, streetAt(parts, row), wordsAt(parts, [...NUMBER_PARTS, ...AFTER_STREET], row)),
  );
