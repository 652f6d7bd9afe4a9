import type { AddressStore } from '../lookup/store.js';
import { APPLICATION_ID, FORMAT_VERSION } from './format.js';
import { storeOver } from './queries.js';
import { attachReadOnly, openDatabase, runReadOnly, type Database } from '../tables/sqlite.js';

export interface IndexStore extends AddressStore {
  close(): void;
}

const SCHEMA = 'list';
const REBUILD = 'Build it again with emergency-address-index.';

/** Reads the whole file, and fails if it is damaged. Statements that run off the main thread can tell nothing else. */
const CHECK_INTEGRITY = `PRAGMA temp_store = MEMORY;
  CREATE TEMP TABLE verdicts (verdict CONSTRAINT integrity CHECK (verdict = 'ok'));
  INSERT INTO verdicts SELECT * FROM pragma_quick_check(1);`;

class OtherFormat extends Error {}

function formatOf(database: Database): number {
  const pragma = (name: string) => (database.prepare(`PRAGMA ${SCHEMA}.${name}`).raw().all() as [[number]])[0][0];
  if (pragma('application_id') !== APPLICATION_ID) throw new OtherFormat(`is no address index. ${REBUILD}`);
  const version = pragma('user_version');
  if (version > FORMAT_VERSION) {
    throw new OtherFormat(
      `has the newer format ${version}, and this release reads ${FORMAT_VERSION}. Upgrade the package.`,
    );
  }
  return version;
}

/** Throws an error that says what is wrong with the file, and what to do. */
export function openIndex(path: string, { skipsIntegrity = false } = {}): IndexStore {
  const database = openDatabase(':memory:');
  let detach: (() => void) | undefined;
  function close() {
    if (!database.open) return;
    detach?.();
    database.close();
  }
  try {
    detach = attachReadOnly(database, path, SCHEMA);
    const format = formatOf(database);
    if (!skipsIntegrity) database.exec(CHECK_INTEGRITY);
    return { ...storeOver(database, format), close };
  } catch (cause) {
    close();
    const { message } = cause as Error;
    const fault = cause instanceof OtherFormat ? message : `is damaged or cannot be read (${message}). ${REBUILD}`;
    throw new Error(`The address list ${path} ${fault}`, { cause });
  }
}

/** The same for a proxy that is serving, which must not stand still while a large file is read. */
export async function openIndexInBackground(path: string): Promise<IndexStore> {
  const store = openIndex(path, { skipsIntegrity: true });
  try {
    await runReadOnly(path, CHECK_INTEGRITY);
    return store;
  } catch (error) {
    store.close();
    throw error;
  }
}
