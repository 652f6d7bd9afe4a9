import type { CivicAddress } from '../civic/address.js';
import type { AddressStore } from '../lookup/store.js';
import { APPLICATION_ID, FORMAT_VERSION } from './format.js';
import { attachReadOnly, jsonQuery, openDatabase, runReadOnly, type Database } from '../tables/sqlite.js';

export interface IndexStore extends AddressStore {
  close(): void;
}

const SCHEMA = 'list';
const REBUILD = 'Build it again with emergency-address-index.';
/** For queries that take key ranges, a country and a region as their first three values. */
const IN_RANGES = 'key BETWEEN range.value ->> 0 AND range.value ->> 1';
const IN_AREA = "country = ?2 AND (?3 = '' OR region IN (?3, ''))";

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

function storeOver(database: Database, format: number): AddressStore {
  const placeIds = jsonQuery<number>(
    database,
    'place',
    `SELECT DISTINCT place FROM json_each(?1) AS range
    CROSS JOIN place_keys ON place_keys.${IN_RANGES} CROSS JOIN places ON places.id = place WHERE ${IN_AREA} LIMIT ?4`,
  );
  const streetsWithNumber = jsonQuery<number>(
    database,
    'street',
    `SELECT DISTINCT street FROM json_each(?1) AS range
    CROSS JOIN numbers ON number = ?5 AND numbers.${IN_RANGES} WHERE ${IN_AREA} LIMIT ?4`,
  );
  const houses = jsonQuery<[number, CivicAddress]>(
    database,
    "json_array(street, iif(address = '', json_object('HNO', number), json(address)))",
    'SELECT houses.* FROM json_each(?1) CROSS JOIN houses ON street = value AND number = ?2',
  );
  return {
    placeIds: (keys, { country, region }, limit) => placeIds(keys, country, region, limit),
    streetsWithNumber: (number, keys, { country, region }, limit) =>
      streetsWithNumber(keys, country, region, limit, number),
    houses,
    keysWithSound:
      format === 1
        ? () => []
        : jsonQuery(database, 'key', 'SELECT sounds.key FROM json_each(?1) CROSS JOIN sounds ON sound = value'),
    streetKeys: jsonQuery(
      database,
      'json_array(id, keys)',
      'SELECT streets.id, keys FROM json_each(?1) CROSS JOIN streets ON place = value LIMIT ?2',
    ),
    streets: jsonQuery(
      database,
      'json_array(id, json(name), json(place))',
      `SELECT streets.id, names.address AS name, places.address AS place FROM json_each(?1)
      CROSS JOIN streets ON streets.id = value JOIN names ON names.id = streets.name JOIN places ON places.id = streets.place`,
    ),
  };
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
