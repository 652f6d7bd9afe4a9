// Repairs stray quotes in CSV, so that one bad row does not swallow the rows after it.
import { linesOf } from './lines.js';

/** A quoted cell may contain line breaks. If it is not closed within this many lines, its quote counts as stray. */
const MOST_LINES_A_ROW = 200;
const QUOTED = '"[^"]*(?:""[^"]*)*"(?!")';

export const quoteCell = (cell: string): string => `"${cell.replaceAll('"', '""')}"`;

/**
 * Rewrites CSV so that every quote is closed. In a line with an unclosed quote, quotes become ordinary text, and the
 * line's number is added to `spoiled`. A ditto mark (a cell that is just ") is escaped too, or else two of them would
 * be read as the start and end of one quoted cell.
 */
export async function* withoutStrayQuotes(
  text: AsyncIterable<string>,
  { separator, width }: { separator: string; width: number },
  firstLine: number,
  spoiled: Set<number>,
): AsyncGenerator<string> {
  const between = `\\u{${separator.codePointAt(0)?.toString(16)}}`;
  const rowOf = (cell: string) => new RegExp(`^(?:${cell})(?:${between}(?:${cell}))*$`, 'u');
  const closed = rowOf(`(?:${QUOTED}|(?!"))[^${between}]*`);
  const wellFormed = rowOf(`${QUOTED}|[^"\\n${between}]*`);
  const anyCell = new RegExp(`(?<=^|${between})(?:"|${QUOTED}|[^${between}]*)(?=${between}|$)`, 'gu');
  const loneQuote = new RegExp(`(?:^|${between})"(?:${between}|$)`, 'u');
  const cellsOf = (text = '') => [...(text.match(anyCell) ?? [])];
  let held: string[] = [];
  let line = firstLine;

  /** How many lines the row that begins at line `start` takes, or 0 if its quote is never closed. */
  function lengthOfRow(start: number): number {
    if (closed.test(held[start] ?? '')) return 1;
    const lines = held.slice(start, start + MOST_LINES_A_ROW);
    return 1 + lines.findIndex((last, at) => last.includes('"') && wellFormed.test(lines.slice(0, at + 1).join('\n')));
  }

  /**
   * Returns the line at `start` with its ditto marks (cells that are just ") escaped, or undefined if it has none.
   * `length` is how many lines the row would take if those marks were real quotes.
   */
  function withDittos(start: number, length: number): string | undefined {
    const text = held[start] ?? '';
    if (!loneQuote.test(text)) return undefined;
    const cells = cellsOf(text);
    if (!cells.includes('"') || cells.length > width || (length === 1 && cells.length < width)) return undefined;
    // A lone quote at the end of a line may be a ditto mark, or may open a cell whose text starts with a line break.
    // It is taken to open a cell if the line with the closing quote has too few cells to be a row of its own.
    const opensAtEnd = length > 1 && cells.indexOf('"') === cells.length - 1;
    if (opensAtEnd && cellsOf(held[start + length - 1]).length < cells.length) return undefined;
    const quoted = cells.map((cell) => (cell === '"' ? quoteCell(cell) : cell)).join(separator);
    return wellFormed.test(quoted) ? quoted : undefined;
  }

  function release(linesToHold: number): string {
    const rows: string[] = [];
    let start = 0;
    while (start < held.length - linesToHold) {
      const length = lengthOfRow(start);
      const dittoed = withDittos(start, length);
      if (dittoed) {
        rows.push(`${dittoed}\n`);
        start += 1;
        continue;
      }
      const row = held.slice(start, start + (length || 1)).join('\n');
      if (!length) spoiled.add(line + start);
      rows.push(`${length ? row : row.split(separator).map(quoteCell).join(separator)}\n`);
      start += length || 1;
    }
    held = held.slice(start);
    line += start;
    return rows.join('');
  }

  for await (const lines of linesOf(text)) {
    held = held.concat(lines);
    yield release(MOST_LINES_A_ROW);
  }
  yield release(0);
}
