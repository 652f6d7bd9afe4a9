/** "EADR". It tells an index from any other SQLite file. */
export const APPLICATION_ID = 0x45414452;

/** Indexes are kept on users' disks. A change to these tables, or to the keys that `keys.test.ts` pins, raises it. */
export const FORMAT_VERSION = 2;

/** Every `address` is the JSON of some civic elements. */
export const STREET_TABLES = `
  CREATE TABLE places (id INTEGER PRIMARY KEY, country TEXT, region TEXT, address TEXT);
  CREATE TABLE place_keys (key TEXT, place INTEGER, PRIMARY KEY (key, place)) WITHOUT ROWID;
  CREATE TABLE names (id INTEGER PRIMARY KEY, keys TEXT, address TEXT);
  CREATE TABLE sounds (sound TEXT, key TEXT, PRIMARY KEY (sound, key)) WITHOUT ROWID;
  CREATE TABLE streets (id INTEGER PRIMARY KEY, place INTEGER, name INTEGER, keys TEXT);
  CREATE UNIQUE INDEX streets_in_place ON streets (place, name, keys);`;

/** Positions are whole numbers of these parts of a degree. */
export const PARTS_OF_A_DEGREE = { house: 1_000_000, number: 100, cell: 200 };

/**
 * `y` and `x` are the latitude and longitude, or null. `cells` says which streets have a house in each square of a grid,
 * and `centres` where each place lies.
 * `address` is '' for a house that has nothing but the number in `number`.
 */
export const HOUSE_TABLES = `
  CREATE TABLE houses (
    street INTEGER, number TEXT, address TEXT, y INTEGER, x INTEGER, PRIMARY KEY (street, number, address)
  ) WITHOUT ROWID;
  CREATE TABLE numbers (
    number TEXT, key TEXT, street INTEGER, country TEXT, region TEXT, y INTEGER, x INTEGER,
    PRIMARY KEY (number, key, street)
  ) WITHOUT ROWID;
  CREATE TABLE cells (y INTEGER, x INTEGER, street INTEGER, PRIMARY KEY (y, x, street)) WITHOUT ROWID;
  CREATE TABLE centres (place INTEGER PRIMARY KEY, y INTEGER, x INTEGER);`;
