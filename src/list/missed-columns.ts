import { Column } from '../tables/column-profile.js';
import type { ByRole, Role } from '../tables/columns.js';

const ROWS_WATCHED = 20_000;
/** The share of rows that counts as many. */
const MANY = 0.02;
const FEWEST = 2;
const ROWS_TO_TELL_AN_ID = 20;
const NOT_OF_ADDRESS: Role[] = ['latitude', 'longitude', 'coordinates', 'effective', 'expires', 'status'];

/** Ids, dates, sources and coordinates differ between true duplicates too. */
function isBookkeeping(column: Column): boolean {
  const { filled, cells } = column;
  const isUnique = cells.length >= ROWS_TO_TELL_AN_ID && new Set(filled).size === cells.length;
  const isNamedSo =
    (column.says('id', 'other', 'date', 'x', 'y', 'lat', 'lon') || /id$/i.test(column.name)) && !column.says('unit');
  return isUnique || isNamedSo || column.share((cell) => /\d{6}|\d\.\d{3}|\d[/-]\d+[/-]\d/.test(cell)) > 1 / 2;
}

/** Watches a table's first rows for "duplicates" that differ in a column that is not read. */
export function watchForMissedColumns(columns: string[], positions: ByRole<number>, sample: string[][]) {
  const read = Object.entries(positions).flatMap(([role, at]) => (NOT_OF_ADDRESS.includes(role as Role) ? [] : at));
  const unread = columns
    .map((name, at) => new Column(name, at, sample))
    .filter((column) => !Object.values(positions).includes(column.position) && !isBookkeeping(column))
    .map(({ name, position }) => ({ name, position, differences: 0 }));
  const firstRows = new Map<string, string[]>();
  let watched = 0;
  return {
    add(cells: string[]): void {
      if (watched >= ROWS_WATCHED || !unread.length) return;
      watched++;
      const address = read.map((at) => cells[at]).join('\0');
      const first = firstRows.get(address);
      if (!first) firstRows.set(address, cells);
      else for (const each of unread) if (first[each.position] !== cells[each.position]) each.differences++;
    },
    warning(): string | undefined {
      const missed = unread
        .filter(({ differences }) => differences >= Math.max(FEWEST, watched * MANY))
        .sort((a, b) => b.differences - a.differences)
        .map(({ name, differences }) => `${name} (${differences.toLocaleString('en')} rows)`);
      if (!missed.length) return undefined;
      return `many duplicates differ in a column that was not read: ${missed.join(', ')}. If it is part of the address, name it with --column.`;
    },
  };
}
