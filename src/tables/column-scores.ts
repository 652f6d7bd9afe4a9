// Scores each column for each role by its own name and values, and makes a first assignment of columns to roles.
import { fold } from '../civic/fold.js';
import { countryNamed } from '../entry/country.js';
import { isUnderstood, type Meaning } from './column-names.js';
import type { Column } from './column-profile.js';
import { INDOOR_WORD, KNOWN_COUNTRIES, isLine, isNumeric } from './column-values.js';
import { ROLES, type ByRole, type Role } from './roles.js';
import type { Assignment } from './spelling.js';

/** Thresholds for a share of a column's cells. */
export const HALF = 0.5;
export const NEARLY_ALL = 0.9;
const LEAST_SCORE = 1;
/** A name that scores at least this, such as "City", is clear: it is believed if half of the values look right. */
export const CLEAR_NAME = 4;
const FIT_FOR_LOOSE_NAME = 0.8;
const LEAST_SCORE_IF_EMPTY = 2.5;
const COST_OF_EMPTY = 1.5;
const COST_OF_COUNTER = 1;

/**
 * A column with a standard name, such as St_Name, is normally accepted without a test of its values.
 * For these roles, the values are tested even then.
 */
const ALWAYS_TESTED_BY_VALUE = /^(HNO|PRD|POD|STS|A1|PC|BLD|latitude|longitude|coordinates)$/;
/**
 * The value tests for these roles suit only the US, Canada and Australia.
 * For a file from another country, they are skipped if the column's name is clear (see `CLEAR_NAME`).
 */
const VARIES_BY_COUNTRY = /^(HNO|PRD|POD|STS|A1|PC)$/;

/** How likely a column is to have a meaning, by its name and its values. 0 rules the column out. */
export type Scorer = (column: Column, meaning: Meaning) => number;

export interface ColumnSearch {
  columns: Column[];
  score: Scorer;
  /** The open roles: those left to be found, since the user has neither chosen nor declined a column for them. */
  open: Role[];
  /** The state or province that the user gave with `--set`. */
  region?: string;
}

/**
 * Whether a column with an unknown three-letter name, such as SAN, holds the house numbers. It does if it stands just
 * before the street, and its values look like house numbers, are mostly distinct, and are not in ascending order.
 */
function isHouseNumberByPosition(column: Column, next?: Column): boolean {
  const { name, filled } = column;
  const leadsStreet = next && (next.nameScore('PRD') > 1 || next.nameScore('RD') > 1);
  if (!leadsStreet || !/^(?!.?id$)[a-z]{3}$/i.test(name) || isUnderstood(column.senses)) return false;
  const isAscending = filled.every((cell, at) => !at || Number(cell) >= Number(filled[at - 1]));
  return column.fit('HNO') > NEARLY_ALL && !isAscending && new Set(filled).size > filled.length * HALF;
}

const isUnit = (cell: string) => (INDOOR_WORD.test(cell) || cell.startsWith('#')) && !isLine(cell);

const TOWNS: Role[] = ['city', 'PCN', 'A3'];

const LETTERS_IN_A_CODE = 4;
/**
 * Text longer than `LETTERS_IN_A_CODE` counts as a town's code only if it has few vowels, as OLVHRST does.
 * It may have one vowel for every this many letters. A vowel at the start is not counted.
 */
const LETTERS_PER_VOWEL_IN_A_CODE = 7;

/**
 * Whether `code` is an abbreviation of the town's `name`, as Msvl is of Marysville. Both are lists of words.
 * A shorter name does not count: this is false for Boise and Boise City, and for Elmton and Elmington.
 */
function isShortFor(code: string[], name: string[]): boolean {
  const [letters, whole] = [code.join(''), name.join('')];
  let at = 0;
  const isInOrder = [...letters].every((letter) => (at = whole.indexOf(letter, at) + 1) > 0);
  const vowels = letters.slice(1).replace(/[^aeiou]/g, '').length;
  const isCode = letters.length <= LETTERS_IN_A_CODE || vowels * LETTERS_PER_VOWEL_IN_A_CODE <= letters.length;
  return isCode && letters[0] === whole[0] && isInOrder && code.some((word) => !name.includes(word));
}

/** Some files give each town both as a code (Mntplr) and in full (Montpelier). True if `column` holds the codes. */
function isCodeOfTown(column: Column, columns: Column[]): boolean {
  // `Column.words` would expand VLY to Valley and hide the abbreviation, so the cells are compared as written.
  const asWritten = (cell = '') => fold(cell).match(/\p{L}+/gu) ?? [];
  const spellsOut = ({ cells }: Column) =>
    column.cells.filter((cell, row) => cell && isShortFor(asWritten(cell), asWritten(cells[row]))).length >
    column.filled.length * HALF;
  return columns.some((other) => !other.isForeign && TOWNS.some((role) => other.nameScore(role)) && spellsOut(other));
}

export function createScorer(columns: Column[], defaults: ByRole<string>): Scorer {
  const countries = defaults.country ? [defaults.country] : columns.find((each) => each.isStandard('country'))?.filled;
  const isAbroad = countries?.some((name) => !KNOWN_COUNTRIES.includes(countryNamed(name)));
  // MAIL_CITY is normally the site's postal city. But if the file has a column for an owner or a mailing address,
  // MAIL_CITY is taken to belong to that address, and is not read.
  const hasMailingAddress = columns.some(
    (each) =>
      /owner/i.test(each.name) || (each.says('mail') && (each.says('address', 'number') || each.fit('line') > HALF)),
  );

  function fitOf(column: Column, meaning: Meaning): number {
    const isBelieved = column.isStandard(meaning) && !ALWAYS_TESTED_BY_VALUE.test(meaning);
    if (isBelieved || (isAbroad && VARIES_BY_COUNTRY.test(meaning) && column.nameScore(meaning) >= CLEAR_NAME))
      return 1;
    // Statistics Canada gives provinces as numbers (35 is Ontario), which would fail the test for a province's name.
    if (meaning === 'A1' && column.says('province') && column.share(isNumeric) > HALF) return FIT_FOR_LOOSE_NAME;
    const isStreet = meaning === 'RD' || meaning === 'street';
    return isStreet && column.fit('line') > HALF ? 0 : column.fit(meaning);
  }

  return (column, meaning) => {
    if (meaning === 'coordinates')
      return column.fit(meaning) > NEARLY_ALL && !column.says('other', 'mail') ? CLEAR_NAME : 0;
    const name = column.nameScore(meaning);
    if (meaning === 'HNO' && !name && isHouseNumberByPosition(column, columns[column.position + 1])) return LEAST_SCORE;
    // In a workbook, "Address" may be merged over two columns. The second then has no name, and may hold "Apt 2".
    if (meaning === 'UNIT' && column.isNameless && column.share(isUnit) > HALF) return LEAST_SCORE;
    if (name < LEAST_SCORE || (hasMailingAddress && column.says('mail'))) return 0;
    if (!column.filled.length) return name >= LEAST_SCORE_IF_EMPTY ? name - COST_OF_EMPTY : 0;
    if (TOWNS.includes(meaning as Role) && !column.isStandard(meaning) && isCodeOfTown(column, columns)) return 0;
    const fit = fitOf(column, meaning);
    const isClear = name >= CLEAR_NAME || meaning === 'HNO' || meaning === 'line';
    if (fit < (isClear ? HALF : FIT_FOR_LOOSE_NAME)) return 0;
    return name + fit - (meaning === 'HNO' && name < CLEAR_NAME && column.isCounter ? COST_OF_COUNTER : 0);
  };
}

export const isFree = (found: Assignment, column: Column): boolean => !Object.values(found).includes(column);

/** Gives each role in `open` its best unused column, starting with the highest score. */
export function assignByScore(columns: Column[], fixed: Assignment, open: Role[], score: Scorer): Assignment {
  const found = { ...fixed };
  const pairs = ROLES.filter((role) => open.includes(role))
    .flatMap((role) => columns.map((column) => ({ role, column, points: score(column, role) })))
    .filter(({ points }) => points > 0)
    .sort((a, b) => b.points - a.points);
  for (const { role, column } of pairs) if (!found[role] && isFree(found, column)) found[role] = column;
  return found;
}
