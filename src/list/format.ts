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

/** `address` is '' for a house that has nothing but the number in `number`. */
export const HOUSE_TABLES = `
  CREATE TABLE houses (
    street INTEGER, number TEXT, address TEXT, PRIMARY KEY (street, number, address)
  ) WITHOUT ROWID;
  CREATE TABLE numbers (
    number TEXT, key TEXT, street INTEGER, country TEXT, region TEXT, PRIMARY KEY (number, key, street)
  ) WITHOUT ROWID;`;
