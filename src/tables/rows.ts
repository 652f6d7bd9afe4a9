// Turns each row of a table into an address, or into the reason to skip it, once the table's columns are known.
import { INDOOR_ELEMENTS, STREET_ELEMENTS, type CivicAddress } from '../civic/address.js';
import { isPosition, type Position } from '../civic/position.js';
import { omit, pick } from '../civic/subsets.js';
import { countryOf } from '../entry/country.js';
import { MAX_FIELD_LENGTH } from '../entry/typed.js';
import type { ByRole, Role } from './columns.js';
import type { Row } from './files/table.js';
import { remembering } from '../civic/remember.js';
import { placeSplitterFor } from './place-in-line.js';
import { cleanCell, plainNumber } from './values/cell.js';
import { damageIn, labelPositions, type Damage } from './values/damage.js';
import { readNumber, readUnit, splitUnitOff, withLastNumber } from './values/number.js';
import { readPlace } from './values/place.js';
import { mayLieIn, positionsIn } from './values/position.js';
import { whyNotCurrent } from './values/status.js';
import { readStreet, splitNumberOff } from './values/street.js';

/** One row's address. Do not mutate `place`, `street`, `number` or `unit`: they are cached, and shared between rows. */
export interface Point {
  place: CivicAddress;
  street: CivicAddress;
  number: CivicAddress;
  unit: CivicAddress;
  position?: Row['position'];
}

export type SkipCause =
  | 'empty'
  | 'no house number'
  | 'no street'
  | 'expired'
  | 'proposed or not yet in effect'
  | 'a value over 200 characters'
  | `${Damage} in place of the number or the unit`;

const PLACE: Role[] = ['country', 'A1', 'A2', 'A3', 'A4', 'A5', 'PCN', 'PC', 'city'];
const STREET = [...STREET_ELEMENTS, 'street'] as Role[];
const NUMBER: Role[] = ['HNP', 'HNO', 'HNS', 'lastNumber'];
const UNIT: Role[] = ['HNS', 'BLD', 'FLR', 'UNIT', 'UNIT_PRETYPE', 'UNIT_VALUE', 'ROOM'];
/** Passed in place of a country's code for rows in Quebec, where streets are read in French word order. */
const QUEBEC = 'CA-QC';
const MOST_REMEMBERED = 100_000;
/** The separator between cells in a cache key. It is more than a NUL, as fixed-width exports leave NULs in cells. */
const BETWEEN_CELLS = '\0\uffff';

type RowReader = (row: Omit<Row, 'line'>) => Point | SkipCause;

function readerOfColumns(
  positions: ByRole<number>,
  defaults: ByRole<string>,
  firstRows: string[][],
  numberAt?: number,
): RowReader {
  const at: ByRole<number> = { HNO: numberAt, ...positions };
  /** Makes a reader for the cells of some roles. Files repeat their places and streets, so the results are cached. */
  function cachedReader<T>(roles: Role[], read: (values: ByRole<string>, country: string) => T) {
    const present = roles.filter((role) => at[role] !== undefined);
    const columns = present.map((role) => at[role] as number);
    const readOnce = remembering((text) => {
      const [country = '', ...written] = text.split(BETWEEN_CELLS);
      const cells = written.map((cell, index) =>
        cleanCell(cell, present[index] === 'RD' || present[index] === 'street'),
      );
      const filled = present.flatMap((role, index) => (cells[index] ? [[role, cells[index]]] : []));
      return read({ ...defaults, ...Object.fromEntries(filled) }, country);
    }, MOST_REMEMBERED);
    return (cells: string[], country = '') =>
      readOnce([country, ...columns.map((column) => cells[column])].join(BETWEEN_CELLS));
  }
  // A leading zero may be padding (0012) or part of the house number, as in Portland's 0250. Padded numbers all have a
  // minimum width, so the file counts as padded if no sampled number is shorter than the first one with a leading zero.
  const numbers = firstRows
    .map((cells) => cells[positions.HNO ?? -1]?.trim() ?? '')
    .filter((cell) => /^\d+$/.test(cell));
  const isPadded = numbers.every(({ length }) => length >= (numbers.find((each) => each[0] === '0')?.length ?? 0));
  const now = Date.now();
  const whyNotCurrentIn = cachedReader(['effective', 'expires', 'status'], (values) => whyNotCurrent(values, now));
  const { latitude = -1, longitude = -1, coordinates = -1 } = positions;
  const hasDegrees = latitude >= 0 || coordinates >= 0;
  const degreesIn = (cells: string[]) =>
    hasDegrees ? positionsIn(cells[latitude], cells[longitude], cells[coordinates]) : undefined;
  let samplePoint: Position | undefined;
  const placeIn = cachedReader(PLACE, (values) => readPlace(values, samplePoint));
  const streetIn = cachedReader(STREET, (values, area) => {
    const found = readStreet(values, countryOf(area === QUEBEC ? 'CA' : area), area === QUEBEC);
    const unit = pick(found, INDOOR_ELEMENTS);
    return { street: omit(found, INDOOR_ELEMENTS), unit: Object.keys(unit).length ? unit : undefined };
  });
  const numberIn = cachedReader(NUMBER, (given, code) => {
    const country = countryOf(code);
    const { UNIT, ...values } = splitUnitOff(given, country);
    const unit = UNIT === given.UNIT ? undefined : readUnit({ UNIT }, country);
    return { number: readNumber(withLastNumber(values), country, isPadded), unit };
  });
  const unitIn = cachedReader(UNIT, (values, country) => readUnit(values, countryOf(country)));
  const wholeLineIn = cachedReader(['street', 'HNO', ...UNIT], ({ HNO = '', ...given }, code) => {
    const country = countryOf(code);
    const values = { ...splitNumberOff(given.street ?? '', country, plainNumber(HNO)), ...given, street: '' };
    return {
      street: readStreet(values, country),
      number: readNumber(values, country),
      unit: readUnit(values, country),
    };
  });
  const used = Object.values(positions);
  const labels = labelPositions(positions);

  function inColumns(cells: string[], { country, A1 }: CivicAddress) {
    const { street, unit: inStreet } = streetIn(cells, A1 === 'QC' ? QUEBEC : country);
    const { number, unit: inNumber } = numberIn(cells, country);
    const unit = unitIn(cells, country);
    return { street, number, unit: (inStreet ?? inNumber) ? { ...inStreet, ...inNumber, ...unit } : unit };
  }

  return ({ cells, position: ofGeometry }) => {
    if (used.some((column) => (cells[column]?.length ?? 0) > MAX_FIELD_LENGTH)) return 'a value over 200 characters';
    for (const column of labels) {
      const damage = damageIn(cells[column]);
      if (damage) return `${damage} in place of the number or the unit`;
    }
    const ofCells = degreesIn(cells);
    const given = isPosition(ofGeometry) ? [ofGeometry, ...(ofCells ?? [])] : ofCells;
    samplePoint ??= given?.find(({ latitude }) => latitude !== 0);
    const place = placeIn(cells);
    const { street, number, unit } = 'HNO' in positions ? inColumns(cells, place) : wholeLineIn(cells, place.country);
    if (!number.HNO) return cells.some((cell) => cell.trim()) ? 'no house number' : 'empty';
    if (!street.RD) return 'no street';
    const position = (given ?? ofGeometry) && (given?.find((each) => mayLieIn(place, each)) ?? 'unusable');
    return whyNotCurrentIn(cells) || { place, street, number, unit, position };
  };
}

const PLACE_IN_LINE: Role[] = ['city', 'A1', 'A2', 'PC', 'country'];

/**
 * Makes the function that reads each row of one table. `defaults` fill in the values that a row lacks.
 * `positions`, `numberAt` and `wholeAt` come from `findColumns`.
 */
export function createRowReader(
  positions: ByRole<number>,
  defaults: ByRole<string> = {},
  firstRows: string[][] = [],
  numberAt?: number,
  wholeAt?: number,
): RowReader {
  const lineAt = 'HNO' in positions ? wholeAt : positions.street;
  const has = (...roles: Role[]) => roles.some((role) => role in positions);
  const hasPlace = has('city', 'PCN', 'A3') && has('A1', 'PC');
  const lines = lineAt === undefined || hasPlace ? [] : firstRows.map((cells) => cells[lineAt] ?? '');
  const split = placeSplitterFor(lines, defaults.country ?? firstRows[0]?.[positions.country ?? -1]);
  if (lineAt === undefined || !split) return readerOfColumns(positions, defaults, firstRows, numberAt);

  // In "12 Elm St, Barre, VT", the city and state are split off and appended to the row as extra cells.
  // Those cells are then read as if the file had columns for them.
  const added = PLACE_IN_LINE.filter((role) => !has(role));
  const width = Math.max(lineAt, numberAt ?? 0, ...Object.values(positions)) + 1;
  const addedAt: ByRole<number> = Object.fromEntries(added.map((role, at) => [role, width + at]));
  const read = readerOfColumns({ ...positions, ...addedAt }, defaults, firstRows, numberAt);
  return (row) => {
    const line = row.cells[lineAt] ?? '';
    const parts = line.length > MAX_FIELD_LENGTH ? {} : split(line);
    const own = Array.from({ length: width }, (_, at) =>
      at === lineAt ? (parts.street ?? line) : (row.cells[at] ?? ''),
    );
    return read({ ...row, cells: [...own, ...added.map((role) => parts[role] ?? '')] });
  };
}
