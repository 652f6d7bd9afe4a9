// Turns a workbook's sheet into CSV text, so that its title and header are found as in any CSV file.
import { readDelimited } from './delimited.js';
import type { Source } from './source.js';
import { quoteCell } from './stray-quotes.js';
import { ListError, type ReadOptions, type Table } from './table.js';
import { mergesIn, shownRows, type CellTables, type Merge, type ShownRow } from './xlsx-cells.js';

/** The header is looked for only down to this row. */
const LAST_HEADER_ROW = 50;
/** A run of at least this many empty columns is dropped, or one stray cell far to the right would widen every row. */
const WIDEST_GAP = 20;
const MOST = { columns: 2000, cells: 200_000_000 };
const BLANK_LINES_AT_A_TIME = 1000;

/**
 * Reads the sheet once to find the columns in use, and any cell with no stored value, such as an uncalculated formula.
 * The dimensions that a sheet declares are not used: they may be missing, or count cells that only have a colour.
 */
async function survey(name: string, batches: AsyncIterable<ShownRow[]>) {
  const filled = new Set<number>();
  let rows = 0;
  let fault: string | undefined;
  for await (const batch of batches) {
    for (const { line, cells, lacking } of batch) {
      rows += 1;
      for (const column of cells.keys()) filled.add(column);
      if (lacking)
        fault ??= `${name}, row ${line}: the file lacks the value in column ${lacking}. Open the workbook, and save it again.`;
    }
  }
  const columns = [...filled]
    .sort((a, b) => a - b)
    .flatMap((column, at, all) => {
      const distance = column - (all[at - 1] ?? 0);
      return distance > WIDEST_GAP
        ? column
        : Array.from({ length: distance }, (_, step) => column - distance + step + 1);
    });
  if (columns.length > MOST.columns || columns.length * rows > MOST.cells)
    throw new ListError(
      `${name} is too large: the limits are ${MOST.columns.toLocaleString('en')} columns and ${MOST.cells.toLocaleString('en')} cells.`,
    );
  return { columns, fault };
}

/**
 * Cells merged over several rows have their value only in the top row.
 * This makes a function, to be called on each row in order, that copies the value into the rows below.
 */
function fillingDown(merges: Merge[]): (row: ShownRow) => void {
  const waiting = merges.filter(({ top, bottom }) => bottom > top).sort((a, b) => b.top - a.top);
  const open = new Map<number, { bottom: number; text?: string }>();
  return ({ line, cells }) => {
    for (let merge; (merge = waiting.at(-1)) && merge.top <= line; waiting.pop())
      open.set(merge.left, { bottom: merge.bottom, text: merge.top === line ? cells.get(merge.left) : undefined });
    for (const [column, { bottom, text }] of open) {
      if (bottom < line) open.delete(column);
      else if (text) cells.set(column, text);
    }
  };
}

async function* asCsv(
  batches: AsyncIterable<ShownRow[]>,
  columns: number[],
  merges: Merge[],
  readOptions: ReadOptions,
) {
  const fillDown = fillingDown(merges);
  let last = 0;
  let isBody = false;
  for await (const rows of batches) {
    let text = '';
    for (const row of rows) {
      // Empty rows become blank lines, so that line numbers match the sheet's. A gap may be a million rows long,
      // so it is yielded in pieces.
      for (; row.line - last > BLANK_LINES_AT_A_TIME; last += BLANK_LINES_AT_A_TIME, text = '')
        yield text + '\n'.repeat(BLANK_LINES_AT_A_TIME);
      fillDown(row);
      let texts = columns.map((column) => row.cells.get(column) ?? '');
      if (!isBody && row.line <= LAST_HEADER_ROW) {
        // Column names often contain line breaks, but the header must be a single line of the CSV.
        texts = texts.map((each) => each.replaceAll('\n', ' '));
        isBody = row.cells.size > columns.length / 2 && readOptions.isHeader(texts) && !isGrouping(row.line, merges);
      }
      text += `${'\n'.repeat(Math.max(0, row.line - last - 1))}${texts.map(quoteCell).join()}\n`;
      last = row.line;
    }
    yield text;
  }
}

const isGrouping = (line: number, merges: Merge[]) =>
  merges.some(({ top, left, right }) => top === line && right > left);

/** Reads one sheet as a table. Undefined if the sheet is blank. */
export async function readSheetPart(
  name: string,
  part: Source,
  tables: CellTables,
  readOptions: ReadOptions,
): Promise<Table | undefined> {
  const { columns, fault } = await survey(name, shownRows(name, part, tables));
  if (!columns.length && !fault) return undefined;
  const merges = await mergesIn(part);
  function widthOfHeading(line: number, position: number): number | undefined {
    const merge = merges.find(({ top, bottom, left }) => top <= line && line <= bottom && left === columns[position]);
    return merge && columns.filter((column) => column >= merge.left && column <= merge.right).length;
  }
  const text = asCsv(shownRows(name, part, tables), columns, merges, readOptions);
  // `asCsv` quotes every cell correctly, so the repair of stray quotes (`keepsBadRows`) is turned off.
  return { name, fault, batches: readDelimited(name, text, { ...readOptions, keepsBadRows: false }, widthOfHeading) };
}
