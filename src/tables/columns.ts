// Finds which column of a table holds which part of an address. The stages, in order:
// 1. Describe each column by its name and its values (column-profile.ts, with column-names.ts and column-values.ts).
// 2. Score each column for each role, such as house number or city, and pair off the best (column-scores.ts).
// 3. Undo the matches that only a vague name supports (`dropUnlikely`, here).
// 4. Settle the number and the street, checking the parts against any unsplit address (street-columns.ts, spelling.ts).
// 5. Correct the city, state, postal code and coordinates (here).
// 6. List the ambiguities that the user must settle or should know of (ambiguities.ts).
// No stage may use a Node API, since the demo runs them all in the browser.
import { isUnderstood, readName, scoreName, type Meaning } from './column-names.js';
import { Column } from './column-profile.js';
import { HALF, NEARLY_ALL, assignByScore, createScorer, isFree, type ColumnSearch } from './column-scores.js';
import { hasType, isNumeric, isType } from './column-values.js';
import { ambiguitiesIn, type Ambiguities } from './ambiguities.js';
import { ROLES, plainName, standardRoleOf, type ByRole, type Role } from './roles.js';
import { shareWithin, type Assignment } from './spelling.js';
import { linesIn, settleStreet } from './street-columns.js';

export { ROLES, plainName, type ByRole, type Role } from './roles.js';
export type { Ambiguity } from './ambiguities.js';

/** How many of a table's first rows are enough to show what its columns hold. */
export const SAMPLE_ROWS = 1000;

export interface ColumnFinding extends Ambiguities {
  /** The position of each role's column. If `HNO` is absent, the `street` column includes the house number. */
  positions: ByRole<number>;
  hasAddresses: boolean;
  /**
   * The position of a column with the address unsplit, such as "12 N Elm St". Each row's separate parts are checked
   * against it. It also supplies the city, state or postal code, if it ends with them and the file lacks their columns.
   */
  wholeAt?: number;
  /**
   * The position of a column that repeats the house number which the `street` column already includes.
   * If `street` holds "3 12 Elm St", a 12 in this column shows that the 3 is a unit.
   */
  numberAt?: number;
  /** The names of the latitude and longitude columns, if they were left out because their numbers are not degrees. */
  notDegrees: string[];
}

const PLACE: Role[] = ['city', 'PCN', 'A1', 'PC'];
const AXES = ['latitude', 'longitude'] as const;
const FEWEST_COLUMNS_IF_UNKNOWN = 3;
const SMALL_SAMPLE = 20;

/**
 * In a file with the columns ADDRESS, CITY, ZIP, SITUS_ADDR, the CITY and ZIP belong to ADDRESS, which may be the
 * owner's. This unassigns such city, state, postal code and unit columns, and seeks other columns for their roles.
 */
function dropForeignPlace(found: Assignment, search: ColumnSearch): void {
  const street = found.RD ?? found.street;
  if (!street) return;
  const isForeignLine = (line: Column) =>
    line !== street && street.says('site') && shareWithin(street, line) < NEARLY_ALL;
  const isPlace = (column?: Column) =>
    column && !column.says('site') && [...PLACE, 'UNIT' as const].some((role) => column.nameScore(role));
  for (const line of linesIn(search).filter(isForeignLine)) {
    const foreign: Column[] = [];
    for (let at = line.position + 1; isPlace(search.columns[at]); at++) foreign.push(search.columns[at] as Column);
    const lost = search.open.filter((role) => foreign.some((column) => found[role] === column));
    for (const role of lost) Reflect.deleteProperty(found, role);
    const others = search.columns.filter((column) => !foreign.includes(column));
    Object.assign(found, assignByScore(others, found, lost, search.score));
  }
}

/**
 * Keeps latitude and longitude only as a pair, and swaps them if their values show that they are mislabelled.
 * Returns the columns' names if they were left out for holding numbers that are not degrees.
 */
function settleCoordinates(found: Assignment, { columns, open }: ColumnSearch): string[] {
  const named = AXES.map((axis) =>
    open.includes(axis) ? columns.find((each) => each.nameScore(axis) > 1) : found[axis],
  );
  const [latitude, longitude] = named;
  const isSwapped = latitude && latitude.fit('latitude') < HALF && latitude.fit('longitude') > HALF;
  if (isSwapped && longitude && longitude.fit('latitude') > HALF && AXES.every((axis) => open.includes(axis)))
    Object.assign(found, { latitude: longitude, longitude: latitude });
  if (found.latitude && found.longitude) {
    if (open.includes('coordinates')) delete found.coordinates;
    return [];
  }
  for (const axis of AXES) if (open.includes(axis)) Reflect.deleteProperty(found, axis);
  const hasNumbers = named.every((column) => column && column.share(isNumeric) > HALF);
  return hasNumbers && !found.coordinates ? named.flatMap((column) => column?.name ?? []) : [];
}

/**
 * Finds the state's column when its name is unknown, or is the ambiguous "ST".
 * Every filled cell must be a state, and the column must stand next to the city or the postal code.
 */
function findUnnamedState(found: Assignment, { columns, open }: ColumnSearch): void {
  const isBesidePlace = ({ position }: Column) =>
    PLACE.some((role) => Math.abs((found[role]?.position ?? Infinity) - position) === 1);
  const state = columns.find(
    (each) =>
      isFree(found, each) &&
      (!isUnderstood(each.senses) || each.nameScore('A1')) &&
      !each.isForeign &&
      isBesidePlace(each) &&
      each.fit('A1') === 1 &&
      each.fit('PRD') < HALF,
  );
  if (state && !found.A1 && open.includes('A1')) found.A1 = state;
}

/**
 * Undoes two matches that a vague column name can cause. "Name" may hold people and not streets,
 * and "No" may hold the row numbers 1, 2, 3 and not house numbers.
 */
function dropUnlikely(found: Assignment, open: Role[]): void {
  const { RD, street, HNO } = found;
  const isUnlikeStreet = (column: Column) =>
    !column.says('street') && column.filled.length && column.share(hasType) < HALF;
  if (RD && open.includes('RD') && !RD.isStandard('RD') && !found.STS && isUnlikeStreet(RD)) delete found.RD;
  if (street && open.includes('street') && isUnlikeStreet(street)) delete found.street;
  const isRowNumber = HNO?.isCounter && HNO.filled.length >= SMALL_SAMPLE && !HNO.says('house', 'address', 'street');
  if (isRowNumber && open.includes('HNO') && !/^(number|hno)$/.test(plainName(HNO?.name ?? ''))) delete found.HNO;
}

/**
 * Finds the column of each address part, from the columns' names and the table's first rows.
 * `chosen` holds the user's `--column` choices, where `''` means "read no column for this part".
 * `defaults` holds the values that the user gave with `--set`.
 */
export function findColumns(
  names: string[],
  sample: string[][],
  chosen: ByRole<string> = {},
  defaults: ByRole<string> = {},
): ColumnFinding {
  const columns = names.map((name, position) => new Column(name, position, sample));
  const fixed: Assignment = {};
  for (const role of ROLES) {
    const name = chosen[role];
    const column = name && columns.find((each) => plainName(each.name) === plainName(name));
    if (column) fixed[role] = column;
  }
  const open = ROLES.filter((role) => !fixed[role] && chosen[role] !== '');
  const search: ColumnSearch = { columns, open, score: createScorer(columns, defaults), region: defaults.A1 };
  const sought = open.filter((role) => role !== 'RD' || !fixed.street);
  const first = assignByScore(columns, fixed, sought, search.score);
  dropUnlikely(first, open);
  const { found, whole } = settleStreet(first, { ...search, open: sought });
  dropForeignPlace(found, search);
  findUnnamedState(found, search);
  const notDegrees = settleCoordinates(found, search);

  const { HNO, RD, street } = found;
  const hasNumberInStreet =
    street && (fixed.street ? !chosen.HNO : street.fit('line') > 0 && linesIn(search).includes(street));
  const isOwnNumber = (column: Column) =>
    street && column !== street && search.score(column, 'HNO') && shareWithin(column, street) >= NEARLY_ALL;
  return {
    positions: Object.fromEntries(Object.entries(found).map(([role, { position }]) => [role, position])),
    hasAddresses: Boolean(HNO ? (RD ?? street) : hasNumberInStreet),
    ...ambiguitiesIn({ found, whole }, { ...search, open: sought }),
    wholeAt: HNO && whole !== (RD ?? street) ? whole?.position : undefined,
    numberAt: HNO || chosen.HNO === '' ? undefined : columns.find(isOwnNumber)?.position,
    notDegrees,
  };
}

/** Whether a row with these cells could be the header. False for a title such as "Address points". */
export function couldBeHeader(names: string[], chosen: ByRole<string> = {}): boolean {
  const isWide = names.filter((name) => /\p{L}/u.test(name)).length >= FEWEST_COLUMNS_IF_UNKNOWN;
  // A data row may have the cell "ST" or "RD", which must not be taken for the name of an address column.
  const isLineName = (name: string, senses: string[][]) =>
    (!isType(name.trim()) || /^street$/i.test(name.trim())) && (isWide || isUnderstood(senses));
  const read = names.map((name) => ({ name, senses: readName(name) }));
  const named = (...meanings: Meaning[]) =>
    read.filter(({ name, senses }) =>
      meanings.some(
        (meaning) =>
          (meaning !== 'line' && chosen[meaning] && plainName(chosen[meaning]) === plainName(name)) ||
          (scoreName(name, senses, meaning) > 1 && (meaning !== 'line' || isLineName(name, senses))),
      ),
    );
  const streets = named('RD', 'street');
  const hasParts = named('HNO').some((number) => streets.some((street) => street !== number));
  const hasStandardPart = names.some((name) => /^(PRD|STS|POD)$/.test(standardRoleOf(name) ?? ''));
  const hasChosenLine = names.some((name) => chosen.street && plainName(name) === plainName(chosen.street));
  return hasParts || (hasStandardPart && streets.length > 0) || hasChosenLine || named('line').length > 0;
}
