import { clean } from '../../entry/clean.js';
import type { ByRole } from '../roles.js';

/** The cells of one row, by what they hold. */
export type Values = ByRole<string>;

/** What databases and scripts write for an empty cell. The words could also be a street's name. */
const NO_VALUE = /^(<null>?|null>|#?n\/a|#na|\\N|-+)$/i;
/** But not #N/A, which a look-up formula gives for a row that has no such value. */
export const SPREADSHEET_ERROR = /^(#(REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC|ERROR)!|#NAME\?|Err:\d{3}|#{3,})$/i;
export const NO_VALUE_WORD = /^(null|nan|none|na)$/i;

/** Spreadsheets protect a leading zero as ="05602" or '05602. */
export function cleanCell(cell: string, mayBeName = false): string {
  const text = clean(cell).replace(/^="(.*)"$|^"(.*)"$|^'(?=\d)/, '$1$2');
  return NO_VALUE.test(text) || SPREADSHEET_ERROR.test(text) || (!mayBeName && NO_VALUE_WORD.test(text)) ? '' : text;
}

/** "1165" from a spreadsheet's "1,165" or "1165.0". */
export const plainNumber = (text: string): string =>
  text.replace(/^(\d{1,3})[,. '](\d{3})(?=$|[.,]0+$)/, '$1$2').replace(/^(\d+)[.,]0+$/, '$1');

/** A script writes 4 as "4.0" in a column that has empty cells. */
export const withoutPointZero = (text: string): string => text.replace(/^([\d,]+)\.0+$/, '$1');
