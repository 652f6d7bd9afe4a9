// What the readers of all file formats share: the tables and rows that they yield, their options and their errors.
import type { Position } from '../../civic/position.js';

export const MAX_ROW_SIZE = 1_000_000;

export interface Row {
  /** The line of the file on which the row starts or, in a GeoPackage or shapefile, the row's number. */
  line: number;
  cells: string[];
  /** From the row's geometry. `unusable` means that the geometry is damaged, or its coordinate system is unknown. */
  position?: Position | 'unusable';
  /** Why the row could not be read. The cells of such a row must not be taken for an address. */
  fault?: string;
}

export interface Batch {
  /** The columns' names. GeoJSON has no header, so a later batch may have more columns than an earlier one. */
  columns: string[];
  rows: Row[];
}

/** A file, a member of an archive, a sheet of a workbook, or a layer of a GeoPackage. */
export interface Table {
  name: string;
  /** In a workbook: the sheet's own name. */
  sheet?: string;
  /** Why the table's rows cannot be trusted. It is ignored if the file's addresses are all in other tables. */
  fault?: string;
  batches: AsyncIterable<Batch> | Iterable<Batch>;
}

export interface ReadOptions {
  /** Whether a row with these cells could be the header of a table of addresses. */
  isHeader(columns: string[]): boolean;
  /** The encoding that the user gave. A byte-order mark in the file overrides it. */
  encoding?: string;
  /** The one sheet to read in a workbook. */
  sheet?: string;
  /** The column names that the user gave with `--column`. */
  chosenNames?: string[];
  /**
   * If true, a CSV row with an unclosed quote is yielded with a `fault`, and a cut-off last row is yielded as it is.
   * Otherwise the reader throws in either case.
   */
  keepsBadRows?: boolean;
  /** A temporary folder, for files that must be unpacked before they can be read. */
  scratchFolder: string;
  notice(text: string): void;
}

/** A fault in the user's files or flags. Its message says what to do. */
export class ListError extends Error {}

export const rowTooLong = (name: string, line: number): ListError =>
  new ListError(`${name}, line ${line}: the row is over 1 MB. Look for a quote or bracket that is never closed.`);
