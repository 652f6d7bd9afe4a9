import { quoteCell } from '../tables/files/stray-quotes.js';
import { splitNamesake } from '../tables/headings.js';
import type { RowResult } from './result.js';

/** Without it, Excel reads UTF-8 as the system's own encoding. */
const BYTE_ORDER_MARK = '\ufeff';
/** Some spreadsheets skip leading space, and take the full-width signs too. */
const STARTS_A_FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;
const NEGATIVE_NUMBER = /^-\d+([.,]\d+)?$/;
/** Where the list separator is a semicolon or a tab, our quotes count for nothing, and a cell may start at any of these. */
const BEFORE_AN_INNER_FORMULA = /[;\t\r\n](?:"|[^\S\t\r\n])*(?=[=+\-@＝＋－＠])/g;

function asText(cell: string): string {
  const guarded = cell.replace(BEFORE_AN_INNER_FORMULA, "$&'");
  return STARTS_A_FORMULA.test(cell) && !NEGATIVE_NUMBER.test(cell) ? `'${guarded}` : guarded;
}

const lineOf = (cells: string[]) => `${cells.map((cell) => quoteCell(asText(cell))).join()}\r\n`;

/** A sheet that was checked before has the added columns already. Its own keep their values, under another name. */
export function headerLine(columns: string[], added: (keyof RowResult)[]): string {
  const isAdded = (name: string) => added.some((each) => each.toLowerCase() === name.trim().toLowerCase());
  const unusedName = (name: string): string => (columns.includes(name) ? unusedName(`${name} (input)`) : name);
  return (
    BYTE_ORDER_MARK +
    lineOf([...columns.map((name) => (isAdded(name) ? unusedName(name) : splitNamesake(name)[0])), ...added])
  );
}

/** Cells beyond the header's `width` go into its last column, so that the result stands under its own heading. */
export function rowLine(cells: string[], width: number, added: (keyof RowResult)[], result: RowResult): string {
  const own = Array.from({ length: width }, (_, at) => cells[at] ?? '');
  const beyond = cells.slice(width).filter((cell) => cell.trim());
  if (beyond.length) own.push([own.pop(), ...beyond].join());
  return lineOf([...own, ...added.map((column) => result[column] ?? '')]);
}
