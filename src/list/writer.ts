import { join } from 'node:path';
import AsyncDatabase from 'libsql/promise';
import type { CivicAddress } from '../civic/address.js';
import { soundKey } from '../civic/street/distance.js';
import { filingKeys } from '../civic/street/forms.js';
import { houseOf, numberKey, placeKeys, placeOf } from '../lookup/filing.js';
import { remembering } from '../civic/remember.js';
import type { Point } from '../tables/rows.js';
import { APPLICATION_ID, FORMAT_VERSION, HOUSE_TABLES, PARTS_OF_A_DEGREE, STREET_TABLES } from './format.js';
import { jsonQuery, openDatabase, quoteText } from '../tables/sqlite.js';

/** Beyond this many, places, names and streets are looked up in the draft, which is slower but takes no memory. */
const MOST_REMEMBERED = 1_000_000;
const CACHE_KB = 64_000;
const FIRST_ROWS_SEARCHED = 10_000;

/** A failed run is thrown away whole, so it needs no journal. */
const settings = (folder: string) => `
  PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -${CACHE_KB};
  PRAGMA temp_store = FILE; PRAGMA temp_store_directory = ${quoteText(folder)};`;

const DRAFT_TABLES = `${STREET_TABLES}
  CREATE UNIQUE INDEX known_places ON places (lower(address));
  CREATE UNIQUE INDEX known_names ON names (lower(address));
  CREATE TABLE points (street INTEGER, number TEXT, address TEXT, origin INTEGER, y INTEGER, x INTEGER);`;

const per = (part: keyof typeof PARTS_OF_A_DEGREE) => PARTS_OF_A_DEGREE.house / PARTS_OF_A_DEGREE[part];

/** Rows are sorted before they go into a table, so the time grows in step with the list however it was ordered. */
const FILL_INDEX = `
  INSERT INTO places SELECT * FROM draft.places;
  INSERT INTO place_keys SELECT * FROM draft.place_keys;
  INSERT INTO sounds SELECT * FROM draft.sounds;
  INSERT INTO names SELECT * FROM draft.names;
  INSERT INTO streets SELECT * FROM draft.streets;
  INSERT OR IGNORE INTO houses SELECT street, number, address, y, x FROM draft.points ORDER BY 1, 2, 3, y IS NULL;
  INSERT OR IGNORE INTO numbers
    SELECT houses.number, key.value, streets.id, places.country, places.region,
      y / ${per('number')}, x / ${per('number')}
    FROM streets
    CROSS JOIN places ON places.id = streets.place
    CROSS JOIN json_each('["' || replace(streets.keys, ' ', '","') || '"]') AS key
    CROSS JOIN houses ON houses.street = streets.id
    ORDER BY 1, 2, 3;
  CREATE TEMP TABLE squares AS SELECT street, y / ${per('cell')} AS y, x / ${per('cell')} AS x FROM houses
    WHERE y IS NOT NULL GROUP BY 1, 2, 3;
  INSERT INTO cells SELECT y, x, street FROM squares ORDER BY 1, 2, 3;
  INSERT INTO centres SELECT place, round(avg(y) * ${per('cell')}), round(avg(x) * ${per('cell')})
    FROM squares CROSS JOIN streets ON streets.id = street GROUP BY place;
  CREATE TABLE draft.totals AS SELECT count(*) AS houses FROM houses;`;

export interface Written {
  path: string;
  addresses: number;
  /** Rows whose point is in an unknown system, or far outside their state. */
  withoutPosition: number;
  /** The origin of the first point that repeated an earlier one. */
  firstDuplicate?: number;
}

/** The same object is asked about many times in a row. */
function byIdentity<T>(work: (address: CivicAddress) => T): (address: CivicAddress) => T {
  const known = new WeakMap<CivicAddress, T>();
  return (address) => known.get(address) ?? (known.set(address, work(address)).get(address) as T);
}

/** Gathers points in a draft in `folder`, and then sorts them into an index there. */
export function createWriter(folder: string) {
  const draftPath = join(folder, 'draft.db');
  const draft = openDatabase(draftPath);
  draft.exec(`${settings(folder)} ${DRAFT_TABLES} BEGIN;`);

  /** Gives the id of the row, new or not. */
  function upsert(table: string, columns: string[]) {
    const values = columns.map(() => '?').join();
    const sql = `INSERT INTO ${table} (${columns.join()}) VALUES (${values}) ON CONFLICT DO UPDATE SET id = id RETURNING id`;
    const statement = draft.prepare(sql).raw();
    return (...row: unknown[]) => (statement.get(row) as [number])[0];
  }
  const addPlace = upsert('places', ['country', 'region', 'address']);
  const addName = upsert('names', ['keys', 'address']);
  const addStreet = upsert('streets', ['place', 'name', 'keys']);
  const addPlaceKeys = draft.prepare('INSERT OR IGNORE INTO place_keys SELECT value, ? FROM json_each(?)');
  const addSound = draft.prepare('INSERT OR IGNORE INTO sounds VALUES (?, ?)');
  const addPoints = draft.prepare(
    'INSERT INTO points SELECT value ->> 0, value ->> 1, value ->> 2, value ->> 3, value ->> 4, value ->> 5 FROM json_each(?)',
  );

  const placeIdOfJson = remembering((json) => {
    const place = JSON.parse(json) as CivicAddress;
    const id = addPlace(place.country, place.A1 ?? '', json);
    addPlaceKeys.run([id, JSON.stringify(placeKeys(place))]);
    return id;
  }, MOST_REMEMBERED);
  const nameOfJson = remembering((json) => {
    const all = filingKeys(JSON.parse(json) as CivicAddress);
    if (all[0]) addSound.run([soundKey(all[0]), all[0]]);
    const keys = all.join(' ');
    return `${addName(keys, json)},${keys}`;
  }, MOST_REMEMBERED);
  const streetIdOf = remembering((text) => addStreet(...text.split(',')), MOST_REMEMBERED);
  const placeIdOf = byIdentity((place) => placeIdOfJson(JSON.stringify(placeOf(place))));
  const nameOf = byIdentity((street) => nameOfJson(JSON.stringify(street)));

  function houseText({ place, number, unit }: Point, key: string): string {
    const house = houseOf({ PC: place.PC, ...number, ...unit });
    return house.HNO === key && Object.keys(house).length === 1 ? '' : JSON.stringify(house);
  }

  /** Duplicates usually start early, so ever longer starts of the list are searched. */
  function findFirstDuplicate(): number {
    const firstAmong = jsonQuery<number>(
      draft,
      'origin',
      `SELECT origin FROM (
        SELECT origin, row_number() OVER (PARTITION BY street, number, address ORDER BY origin) AS copy
        FROM points WHERE rowid <= ?
      ) WHERE copy = 2 ORDER BY origin LIMIT 1`,
    );
    for (let rows = FIRST_ROWS_SEARCHED; ; rows *= 10) {
      const [origin] = firstAmong(rows);
      if (origin !== undefined) return origin;
    }
  }

  let points = 0;
  let withoutPosition = 0;
  return {
    /** An origin says where its point came from, and rises through the run. */
    add(batch: [point: Point, origin: number][]): void {
      const rows = batch.map(([point, origin]) => {
        const key = numberKey(point.number);
        const { position } = point;
        if (position === 'unusable') withoutPosition += 1;
        const degrees = typeof position === 'object' ? [position.latitude, position.longitude] : [];
        const parts = degrees.map((each) => Math.round(each * PARTS_OF_A_DEGREE.house));
        return [
          streetIdOf([placeIdOf(point.place), nameOf(point.street)].join()),
          key,
          houseText(point, key),
          origin,
          ...parts,
        ];
      });
      addPoints.run([JSON.stringify(rows)]);
      points += rows.length;
    },

    async finish(): Promise<Written> {
      draft.exec('COMMIT');
      const path = join(folder, 'index.db');
      // Sorting takes a while, and off the main thread it leaves the process able to hear an interrupt.
      const index = new AsyncDatabase(path, {});
      await index.exec(`${settings(folder)}
        PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${FORMAT_VERSION};
        ${STREET_TABLES} ${HOUSE_TABLES} ATTACH ${quoteText(draftPath)} AS draft; ${FILL_INDEX} DETACH draft;`);
      index.close();
      const [addresses = 0] = jsonQuery<number>(draft, 'houses', 'SELECT houses FROM totals')();
      return {
        path,
        addresses,
        withoutPosition,
        firstDuplicate: addresses < points ? findFirstDuplicate() : undefined,
      };
    },

    close: () => void draft.close(),
  };
}
