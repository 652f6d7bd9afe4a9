import { attachReadOnly, jsonQuery, openDatabase } from '../tables/sqlite.js';

/** 0 if there is no index at `path`, or none that can be read. */
export function countAddressesIn(path: string): number {
  const database = openDatabase(':memory:');
  let detach: (() => void) | undefined;
  try {
    detach = attachReadOnly(database, path, 'old');
    return jsonQuery<number>(database, 'total', 'SELECT count(*) AS total FROM old.houses')()[0] ?? 0;
  } catch {
    return 0;
  } finally {
    detach?.();
    database.close();
  }
}
