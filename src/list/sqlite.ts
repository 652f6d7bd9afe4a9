import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type Driver from 'libsql';
import type AsyncDriver from 'libsql/promise';

export type Database = Driver.Database;

/** The driver is native code, and is loaded only by those who use it. */
export function openDatabase(location: string): Database {
  const Database = createRequire(import.meta.url)('libsql') as typeof Driver;
  return new Database(location);
}

/** An immutable file needs no lock or journal, so any number of processes can read it from a read-only disk. */
const readOnly = (path: string) => `${pathToFileURL(path).href}?mode=ro&immutable=1`;

export const openReadOnly = (path: string): Database => openDatabase(readOnly(path));

/** Runs statements off the main thread. */
export async function runReadOnly(path: string, statements: string): Promise<void> {
  const Database = createRequire(import.meta.url)('libsql/promise') as typeof AsyncDriver;
  const database = new Database(readOnly(path), {});
  try {
    await database.exec(statements);
  } finally {
    database.close();
  }
}

/**
 * A query whose rows come back as one JSON text. The driver takes longer to hand over a row than SQLite does to find it.
 * `row` is an expression over the columns of `select`.
 */
export function jsonQuery<Row>(database: Database, row: string, select: string): (...values: unknown[]) => Row[] {
  const statement = database.prepare(`SELECT json_group_array(${row}) FROM (${select})`).raw();
  return (...values) => {
    const bound = values.map((value) => (Array.isArray(value) ? JSON.stringify(value) : value));
    return JSON.parse((statement.all(bound) as [[string]])[0][0]) as Row[];
  };
}

export const quoteText = (text: string): string => `'${text.replaceAll("'", "''")}'`;
export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;
