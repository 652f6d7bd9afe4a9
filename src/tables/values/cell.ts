// Cleans a cell of what spreadsheets, databases and scripts add to its value.
import { clean } from '../../entry/clean.js';
import type { ByRole } from '../roles.js';

/** The cells of one row, each under its column's role: `{ HNO: '12', RD: 'Elm' }`. */
export type Values = ByRole<string>;

/** What databases and scripts write for an empty cell. */
const NO_VALUE = /^(<null>?|null>|#?n\/a|#na|\\N|-+)$/i;
/**
 * The errors that a spreadsheet shows in place of a value. #N/A is treated as an empty cell instead (see `NO_VALUE`),
 * because a formula such as VLOOKUP gives it when there is simply nothing to find.
 */
export const SPREADSHEET_ERROR = /^(#(REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC|ERROR)!|#NAME\?|Err:\d{3}|#{3,})$/i;
/** These words usually mean an empty cell, but may be a street's name, as in Null Road. */
export const NO_VALUE_WORD = /^(null|nan|none|na)$/i;

/**
 * Returns a cell's text, or '' for a placeholder such as <Null>. Set `mayBeName` for a street's name, to keep a bare
 * word such as the "Null" of Null Road. Spreadsheets protect a leading zero as ="05602" or '05602: both give 05602.
 */
export function cleanCell(cell: string, mayBeName = false): string {
  const text = clean(cell).replace(/^="(.*)"$|^"(.*)"$|^'(?=\d)/, '$1$2');
  return NO_VALUE.test(text) || SPREADSHEET_ERROR.test(text) || (!mayBeName && NO_VALUE_WORD.test(text)) ? '' : text;
}

/** Removes a spreadsheet's number formatting: "1,165" and "1165.0" both become "1165". */
export const plainNumber = (text: string): string =>
  text.replace(/^(\d{1,3})[,. '](\d{3})(?=$|[.,]0+$)/, '$1$2').replace(/^(\d+)[.,]0+$/, '$1');

/** Turns "4.0" back into "4". Scripts write whole numbers that way in a column that has empty cells. */
export const withoutPointZero = (text: string): string => text.replace(/^([\d,]+)\.0+$/, '$1');
