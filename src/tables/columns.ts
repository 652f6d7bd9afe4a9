import { isUnderstood, readName, scoreName, type Meaning } from './column-names.js';
import { Column } from './column-profile.js';
import { MOST, NEARLY_ALL, assignByScore, createScorer, isFree, type ColumnSearch } from './column-scores.js';
import { hasType, isNumeric, isType } from './column-values.js';
import { ambiguitiesIn, type Ambiguities } from './ambiguities.js';
import { ROLES, plainName, standardRoleOf, type ByRole, type Role } from './roles.js';
import { shareWithin, type Assignment } from './spelling.js';
import { linesIn, settleStreet } from './street-columns.js';

// Which column of a table holds what. It uses no Node API, since the demo runs it in the browser.

export { ROLES, plainName, type ByRole, type Role } from './roles.js';
export type { Ambiguity } from './ambiguities.js';

/** How many of a table's first rows are enough to show what its columns hold. */
export const SAMPLE_ROWS = 1000;

export interface ColumnFinding extends Ambiguities {
  /** With no `HNO`, the `street` holds the number too. */
  positions: ByRole<number>;
  hasAddresses: boolean;
  /** A column that is not read, and holds the line or the street that the parts must spell. */
  wholeAt?: number;
  /** Beside a `street` that holds the number too, a column that says which of its numbers that is. */
  numberAt?: number;
  /** Columns that are named as coordinates, and hold numbers that are not degrees. */
  notDegrees: string[];
}

const PLACE: Role[] = ['city', 'PCN', 'A1', 'PC'];
const AXES = ['latitude', 'longitude'] as const;
const FEWEST_COLUMNS_IF_UNKNOWN = 3;
const SMALL_SAMPLE = 20;

/** A city, state and ZIP that follow somebody else's address are theirs. */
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

/** Leaves a pair of columns in degrees, or neither. Gives the names of those that hold other numbers. */
function settleCoordinates(found: Assignment, { columns, open }: ColumnSearch): string[] {
  const named = AXES.map((axis) =>
    open.includes(axis) ? columns.find((each) => each.nameScore(axis) > 1) : found[axis],
  );
  const [latitude, longitude] = named;
  const isSwapped = latitude && latitude.fit('latitude') < MOST && latitude.fit('longitude') > MOST;
  if (isSwapped && longitude && longitude.fit('latitude') > MOST && AXES.every((axis) => open.includes(axis)))
    Object.assign(found, { latitude: longitude, longitude: latitude });
  if (found.latitude && found.longitude) {
    if (open.includes('coordinates')) delete found.coordinates;
    return [];
  }
  for (const axis of AXES) if (open.includes(axis)) Reflect.deleteProperty(found, axis);
  const hasNumbers = named.every((column) => column && column.share(isNumeric) > MOST);
  return hasNumbers && !found.coordinates ? named.flatMap((column) => column?.name ?? []) : [];
}

/** A column of states under an unknown name, or under "ST", counts where it stands beside the city or the postal code. */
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
      each.fit('PRD') < MOST,
  );
  if (state && !found.A1 && open.includes('A1')) found.A1 = state;
}

/** A lone "Name" is the street only if it reads like one, and a loosely named run of 1, 2, 3 is no house number. */
function dropUnlikely(found: Assignment, open: Role[]): void {
  const { RD, street, HNO } = found;
  const isPersonal = (column: Column) => !column.says('street') && column.filled.length && column.share(hasType) < MOST;
  if (RD && open.includes('RD') && !RD.isStandard('RD') && !found.STS && isPersonal(RD)) delete found.RD;
  if (street && open.includes('street') && isPersonal(street)) delete found.street;
  const isRowNumber = HNO?.isCounter && HNO.filled.length >= SMALL_SAMPLE && !HNO.says('house', 'address', 'street');
  if (isRowNumber && open.includes('HNO') && !/^(number|hno)$/.test(plainName(HNO?.name ?? ''))) delete found.HNO;
}

/**
 * Finds the elements in a table from its columns' names and its first rows.
 * `chosen` names columns outright, wherever the table has them, and `''` says that no column holds that element.
 * `defaults` are the values that the user gave for every row.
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

/** Whether a line could be the header, by its names alone. A title such as "Address points" is not. */
export function couldBeHeader(names: string[], chosen: ByRole<string> = {}): boolean {
  const isWide = names.filter((name) => /\p{L}/u.test(name)).length >= FEWEST_COLUMNS_IF_UNKNOWN;
  // A row's own "ST" or "RD" must not pass for a column of addresses.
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
