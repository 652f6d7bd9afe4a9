import type { Position } from '../../civic/position.js';

export const MAX_ROW_SIZE = 1_000_000;

export interface Row {
  /** Its first line or, in a GeoPackage or shapefile, its row number. */
  line: number;
  cells: string[];
  /** From its geometry. `unusable` is a point that is damaged, or in a system that the file does not name. */
  position?: Position | 'unusable';
  /** Why it could not be read. Any cells that it has must not be taken for an address. */
  fault?: string;
}

export interface Batch {
  /** GeoJSON has no header, so a later batch may have more. */
  columns: string[];
  rows: Row[];
}

/** A file, a member of an archive, or a layer of a GeoPackage. */
export interface Table {
  name: string;
  /** In a workbook: the sheet's own name. */
  sheet?: string;
  /** Why its rows cannot be trusted. That matters only if they are addresses. */
  fault?: string;
  batches: AsyncIterable<Batch> | Iterable<Batch>;
}

export interface ReadOptions {
  /** Whether these could be the columns of addresses. */
  isHeader(columns: string[]): boolean;
  /** For text that has no byte-order mark. */
  encoding?: string;
  /** The one sheet to read in a workbook. */
  sheet?: string;
  /** The columns that the user has named. */
  chosenNames?: string[];
  /** A quote that is never closed spoils its own row, and not the file. */
  keepsBadRows?: boolean;
  /** For files that must be unpacked before they can be read. */
  scratchFolder: string;
  notice(text: string): void;
}

/** A fault in the user's files or flags. Its message says what to do. */
export class ListError extends Error {}

export const rowTooLong = (name: string, line: number): ListError =>
  new ListError(`${name}, line ${line}: the row is over 1 MB. Look for a quote or bracket that is never closed.`);
