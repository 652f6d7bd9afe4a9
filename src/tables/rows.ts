import { INDOOR_ELEMENTS, STREET_ELEMENTS, type CivicAddress } from '../civic/address.js';
import { isPosition, type Position } from '../civic/position.js';
import { omit, pick } from '../civic/subsets.js';
import { countryOf } from '../entry/country.js';
import { MAX_FIELD_LENGTH } from '../entry/typed.js';
import type { ByRole, Role } from './columns.js';
import type { Row } from './files/table.js';
import { remembering } from '../civic/remember.js';
import { cleanCell, plainNumber } from './values/cell.js';
import { readNumber, readUnit } from './values/number.js';
import { readPlace } from './values/place.js';
import { mayLieIn, positionsIn } from './values/position.js';
import { absenceOf } from './values/status.js';
import { readStreet, splitNumberOff } from './values/street.js';

/** A row's address. Rows that share a part share its object, so it must not be changed. */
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
  | 'a value over 200 characters';

const PLACE: Role[] = ['country', 'A1', 'A2', 'A3', 'A4', 'A5', 'PCN', 'PC', 'city'];
const STREET = [...STREET_ELEMENTS, 'street'] as Role[];
const NUMBER: Role[] = ['HNP', 'HNO', 'HNS'];
const UNIT: Role[] = ['HNS', 'BLD', 'FLR', 'UNIT', 'UNIT_PRETYPE', 'UNIT_VALUE', 'ROOM'];
/** Stands in for the country where streets are read in French. */
const QUEBEC = 'CA-QC';
const MOST_REMEMBERED = 100_000;
/** Not a NUL alone, which fixed-width exports leave in cells. */
const BETWEEN_CELLS = '\0\uffff';

/** Reads the rows of one table. `defaults` are for the cells that a row leaves empty, or the table lacks. `numberAt` is as `findColumns` gives it. */
export function createRowReader(
  positions: ByRole<number>,
  defaults: ByRole<string> = {},
  firstRows: string[][] = [],
  numberAt?: number,
): (row: Omit<Row, 'line'>) => Point | SkipCause {
  const at: ByRole<number> = { HNO: numberAt, ...positions };
  /** A file repeats its places, streets and numbers many times over, so each is read once. */
  function part<T>(roles: Role[], read: (values: ByRole<string>, country: string) => T) {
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
  // Fixed-width exports pad every number with zeros to one length.
  const numbers = firstRows
    .map((cells) => cells[positions.HNO ?? -1]?.trim() ?? '')
    .filter((cell) => /^\d+$/.test(cell));
  const isPadded = numbers.every(({ length }) => length >= (numbers.find((each) => each[0] === '0')?.length ?? 0));
  const now = Date.now();
  const absenceIn = part(['effective', 'expires', 'status'], (values) => absenceOf(values, now));
  const { latitude = -1, longitude = -1, coordinates = -1 } = positions;
  const hasDegrees = latitude >= 0 || coordinates >= 0;
  const degreesIn = (cells: string[]) =>
    hasDegrees ? positionsIn(cells[latitude], cells[longitude], cells[coordinates]) : undefined;
  let somewhere: Position | undefined;
  const placeIn = part(PLACE, (values) => readPlace(values, somewhere));
  const streetIn = part(STREET, (values, area) => {
    const found = readStreet(values, countryOf(area === QUEBEC ? 'CA' : area), area === QUEBEC);
    const unit = pick(found, INDOOR_ELEMENTS);
    return { street: omit(found, INDOOR_ELEMENTS), unit: Object.keys(unit).length ? unit : undefined };
  });
  const numberIn = part(NUMBER, (values, country) => readNumber(values, countryOf(country), isPadded));
  const unitIn = part(UNIT, (values, country) => readUnit(values, countryOf(country)));
  const wholeLineIn = part(['street', 'HNO', ...UNIT], ({ HNO = '', ...given }, code) => {
    const country = countryOf(code);
    const values = { ...splitNumberOff(given.street ?? '', country, plainNumber(HNO)), ...given, street: '' };
    return {
      street: readStreet(values, country),
      number: readNumber(values, country),
      unit: readUnit(values, country),
    };
  });
  const used = Object.values(positions);

  function inColumns(cells: string[], { country, A1 }: CivicAddress) {
    const { street, unit: inStreet } = streetIn(cells, A1 === 'QC' ? QUEBEC : country);
    const unit = unitIn(cells, country);
    return { street, number: numberIn(cells, country), unit: inStreet ? { ...inStreet, ...unit } : unit };
  }

  return ({ cells, position: ofGeometry }) => {
    if (used.some((column) => (cells[column]?.length ?? 0) > MAX_FIELD_LENGTH)) return 'a value over 200 characters';
    const ofCells = degreesIn(cells);
    const given = isPosition(ofGeometry) ? [ofGeometry, ...(ofCells ?? [])] : ofCells;
    somewhere ??= given?.find(({ latitude }) => latitude !== 0);
    const place = placeIn(cells);
    const { street, number, unit } = 'HNO' in positions ? inColumns(cells, place) : wholeLineIn(cells, place.country);
    if (!number.HNO) return cells.some((cell) => cell.trim()) ? 'no house number' : 'empty';
    if (!street.RD) return 'no street';
    const position = (given ?? ofGeometry) && (given?.find((each) => mayLieIn(place, each)) ?? 'unusable');
    return absenceIn(cells) || { place, street, number, unit, position };
  };
}
