// Opens and queries SQLite files, for GeoPackages and for the address index.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type Driver from 'libsql';
import type AsyncDriver from 'libsql/promise';

export type Database = Driver.Database;

/**
 * The SQLite driver is native code that may be missing on a platform, so it is loaded only when needed.
 * `load` must name the package in a string literal, or a bundler such as that of Next.js cannot find it.
 */
function loadDriver(load: () => unknown): unknown {
  try {
    return load();
  } catch (cause) {
    const [reason] = (cause as Error).message.split('\n');
    throw new Error(
      `The SQLite driver libsql cannot be loaded on ${process.platform}-${process.arch} (${reason}). ` +
        'Install the package on this platform, with its optional dependencies.',
      { cause },
    );
  }
}

export function openDatabase(location: string): Database {
  const Database = loadDriver(() => createRequire(import.meta.url)('libsql')) as typeof Driver;
  return new Database(location);
}

/** An immutable file needs no lock or journal, so any number of processes can read it from a read-only disk. */
const readOnly = (path: string) => `${pathToFileURL(path).href}?mode=ro&immutable=1`;

export const openReadOnly = (path: string): Database => openDatabase(readOnly(path));

/**
 * Attaches a file as `schema`, and returns a function that closes it at once. Opening the file directly would not
 * allow that: the driver's `close` leaves the file open until all the connection's statements are garbage-collected.
 */
export function attachReadOnly(database: Database, path: string, schema: string): () => void {
  database.exec(`ATTACH ${quoteText(readOnly(path))} AS ${quoteName(schema)}`);
  return () => void database.exec(`DETACH ${quoteName(schema)}`);
}

/** Runs SQL statements on a file without blocking the main thread. */
export async function runReadOnly(path: string, statements: string): Promise<void> {
  const Database = loadDriver(() => createRequire(import.meta.url)('libsql/promise')) as typeof AsyncDriver;
  const database = new Database(readOnly(path), {});
  try {
    await database.exec(statements);
  } finally {
    database.close();
  }
}

/**
 * Prepares a query that fetches all its rows as one JSON text, because the driver is slow to hand over rows one by one.
 * `row` is an SQL expression over the columns of `select`, and gives each item of the result.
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
