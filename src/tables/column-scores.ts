import { fold } from '../civic/fold.js';
import { countryNamed } from '../entry/country.js';
import { isUnderstood, type Meaning } from './column-names.js';
import type { Column } from './column-profile.js';
import { INDOOR_WORD, KNOWN_COUNTRIES, isLine, isNumeric } from './column-values.js';
import { ROLES, type ByRole, type Role } from './roles.js';
import type { Assignment } from './spelling.js';

// A first assignment, from each column's own name and values.

export const MOST = 0.5;
export const NEARLY_ALL = 0.9;
const LEAST_SCORE = 1;
/** A name that scores this much needs only most of its values to fit, and is believed when it has none. */
export const CLEAR_NAME = 4;
const FIT_FOR_LOOSE_NAME = 0.8;
const LEAST_SCORE_IF_EMPTY = 2.5;
const COST_OF_EMPTY = 1.5;
const COST_OF_COUNTER = 1;

/** Under a standard's name, only these can be contradicted by their values. */
const CLOSED_SETS = /^(HNO|PRD|POD|STS|A1|PC|BLD|latitude|longitude|coordinates)$/;
/** Other countries have types, regions and codes of their own. */
const LOCAL_SETS = /^(HNO|PRD|POD|STS|A1|PC)$/;

export type Scorer = (column: Column, meaning: Meaning) => number;

export interface ColumnSearch {
  columns: Column[];
  score: Scorer;
  /** The roles that the user has not chosen a column for. */
  open: Role[];
  /** The state or province that the user gave. */
  region?: string;
}

/** Under a name such as SAN: varied numbers, in no order, that stand just before the street. */
function isTerseNumber(column: Column, next?: Column): boolean {
  const { name, filled } = column;
  const leadsStreet = next && (next.nameScore('PRD') > 1 || next.nameScore('RD') > 1);
  if (!leadsStreet || !/^(?!.?id$)[a-z]{3}$/i.test(name) || isUnderstood(column.senses)) return false;
  const isAscending = filled.every((cell, at) => !at || Number(cell) >= Number(filled[at - 1]));
  return column.fit('HNO') > NEARLY_ALL && !isAscending && new Set(filled).size > filled.length * MOST;
}

const isUnit = (cell: string) => (INDOOR_WORD.test(cell) || cell.startsWith('#')) && !isLine(cell);

const TOWNS: Role[] = ['city', 'PCN', 'A3'];

const LETTERS_IN_A_CODE = 4;
/** A longer code leaves out its vowels, as OLVHRST does. */
const LETTERS_A_VOWEL_IN_A_CODE = 7;

/** As Msvl is for Marysville, but not Boise for Boise City, nor Elmton for Elmington. */
function isShortFor(code: string[], name: string[]): boolean {
  const [letters, whole] = [code.join(''), name.join('')];
  let at = 0;
  const isInOrder = [...letters].every((letter) => (at = whole.indexOf(letter, at) + 1) > 0);
  const vowels = letters.slice(1).replace(/[^aeiou]/g, '').length;
  const isCode = letters.length <= LETTERS_IN_A_CODE || vowels * LETTERS_A_VOWEL_IN_A_CODE <= letters.length;
  return isCode && letters[0] === whole[0] && isInOrder && code.some((word) => !name.includes(word));
}

/** Another column of towns spells out what this one only abbreviates. */
function isCodeOfTown(column: Column, columns: Column[]): boolean {
  // A column's own `words` spell VLY out as Valley, which would hide that it is short.
  const asWritten = (cell = '') => fold(cell).match(/\p{L}+/gu) ?? [];
  const spellsOut = ({ cells }: Column) =>
    column.cells.filter((cell, row) => cell && isShortFor(asWritten(cell), asWritten(cells[row]))).length >
    column.filled.length * MOST;
  return columns.some((other) => !other.isForeign && TOWNS.some((role) => other.nameScore(role)) && spellsOut(other));
}

export function createScorer(columns: Column[], defaults: ByRole<string>): Scorer {
  const countries = defaults.country ? [defaults.country] : columns.find((each) => each.isStandard('country'))?.filled;
  const isAbroad = countries?.some((name) => !KNOWN_COUNTRIES.includes(countryNamed(name)));
  // Alone, a "mailing city" is the site's postal city. Beside a mailing address or an owner, it is where the bills go.
  const hasMailingAddress = columns.some(
    (each) =>
      /owner/i.test(each.name) || (each.says('mail') && (each.says('address', 'number') || each.fit('line') > MOST)),
  );

  function fitOf(column: Column, meaning: Meaning): number {
    const isBelieved = column.isStandard(meaning) && !CLOSED_SETS.test(meaning);
    if (isBelieved || (isAbroad && LOCAL_SETS.test(meaning) && column.nameScore(meaning) >= CLEAR_NAME)) return 1;
    // Statistics Canada numbers the provinces.
    if (meaning === 'A1' && column.says('province') && column.share(isNumeric) > MOST) return FIT_FOR_LOOSE_NAME;
    const isStreet = meaning === 'RD' || meaning === 'street';
    return isStreet && column.fit('line') > MOST ? 0 : column.fit(meaning);
  }

  return (column, meaning) => {
    if (meaning === 'coordinates')
      return column.fit(meaning) > NEARLY_ALL && !column.says('other', 'mail') ? CLEAR_NAME : 0;
    const name = column.nameScore(meaning);
    if (meaning === 'HNO' && !name && isTerseNumber(column, columns[column.position + 1])) return LEAST_SCORE;
    // An "Address" that is merged over two columns leaves the second without a name.
    if (meaning === 'UNIT' && column.isNameless && column.share(isUnit) > MOST) return LEAST_SCORE;
    if (name < LEAST_SCORE || (hasMailingAddress && column.says('mail'))) return 0;
    if (!column.filled.length) return name >= LEAST_SCORE_IF_EMPTY ? name - COST_OF_EMPTY : 0;
    if (TOWNS.includes(meaning as Role) && !column.isStandard(meaning) && isCodeOfTown(column, columns)) return 0;
    const fit = fitOf(column, meaning);
    const isClear = name >= CLEAR_NAME || meaning === 'HNO' || meaning === 'line';
    if (fit < (isClear ? MOST : FIT_FOR_LOOSE_NAME)) return 0;
    return name + fit - (meaning === 'HNO' && name < CLEAR_NAME && column.isCounter ? COST_OF_COUNTER : 0);
  };
}

export const isFree = (found: Assignment, column: Column): boolean => !Object.values(found).includes(column);

/** Gives each open role its best column, the surest pairs first. */
export function assignByScore(columns: Column[], fixed: Assignment, open: Role[], score: Scorer): Assignment {
  const found = { ...fixed };
  const pairs = ROLES.filter((role) => open.includes(role))
    .flatMap((role) => columns.map((column) => ({ role, column, points: score(column, role) })))
    .filter(({ points }) => points > 0)
    .sort((a, b) => b.points - a.points);
  for (const { role, column } of pairs) if (!found[role] && isFree(found, column)) found[role] = column;
  return found;
}
