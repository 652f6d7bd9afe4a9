import type { Column } from '../tables/column-profile.js';
import { HALF } from '../tables/column-scores.js';
import { INDOOR_WORD } from '../tables/column-values.js';
import { plainName, type ByRole, type Role } from '../tables/columns.js';

// A sheet may spread a unit over any number of columns, such as Apt, Suite and Location.

export interface UnitColumn {
  position: number;
  /** What a bare "2" in this column is. */
  word?: string;
}

const WORD_OF_ROLE = { BLD: 'Building', FLR: 'Floor', ROOM: 'Room', UNIT: undefined } satisfies ByRole<unknown>;
const INDOOR_ROLES = Object.keys(WORD_OF_ROLE) as (keyof typeof WORD_OF_ROLE)[];
const KIND_OF_UNIT = /^(lot|space|trailer|slip)(number|num|no)?$/;
const THIRD_LINE = /^(addr(ess)?|street)(line)?3$/;
/** Teams keeps the place in the building under such a name, and others keep a branch's name there. */
const PLACE_INDOORS = /^(location|place|sublocation)(name|details?|description)?$/;
const LEAST_NAME_SCORE = 3;

/** Zoom's `level` says whether the address is the account's, a user's or a room's. */
export const isZoomLevel = (column: Column, header: string[]): boolean =>
  plainName(column.name) === 'level' &&
  column.filled.every((cell) => /^[012]$/.test(cell)) &&
  header.some((name) => /^(state.?code|is.?default|address_line_?1)$/i.test(name.trim()));

function meaningOf(column: Column): { role: Role; word?: string } | undefined {
  const name = plainName(column.name);
  const role = INDOOR_ROLES.find((each) => column.nameScore(each) >= LEAST_NAME_SCORE);
  if (role) {
    const fits = !column.filled.length || column.fit(role) > HALF || role === 'UNIT';
    return fits && !column.says('id') ? { role, word: WORD_OF_ROLE[role] } : undefined;
  }
  const [, kind] = KIND_OF_UNIT.exec(name) ?? [];
  const isIndoors = PLACE_INDOORS.test(name) && column.filled.some((cell) => INDOOR_WORD.test(cell));
  return kind || isIndoors || THIRD_LINE.test(name) ? { role: 'UNIT', word: kind } : undefined;
}

/** The columns of a unit that no element has taken. A user who names an element's column gets only that one. */
export const moreUnitsIn = (columns: Column[], positions: ByRole<number>, chosen: ByRole<string>): UnitColumn[] =>
  columns.flatMap((column) => {
    const { position } = column;
    const meaning = !Object.values(positions).includes(position) && meaningOf(column);
    const isOpen = meaning && chosen[meaning.role] === undefined;
    return isOpen && column.fit('line') <= HALF ? { position, word: meaning.word } : [];
  });
