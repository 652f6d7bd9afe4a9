// Reads a GeoPackage, which is an SQLite file with one table for each map layer.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { openDatabase, openReadOnly, quoteName, type Database } from '../sqlite.js';
import { positionOf, projectionOf, unknownSystem } from './projection.js';
import { onDisk, unpack, type Source } from './source.js';
import { ListError, type Batch, type ReadOptions, type Row, type Table } from './table.js';
import { guessingDecoder } from './text.js';
import { partsOfBlob } from './wkb.js';

const BATCH_ROWS = 5000;
/** A row is fetched through several calls of `json_array`, since an SQLite function takes at most 127 arguments. */
const CELLS_PER_ARRAY = 100;
/** SQLite's journal files: -wal holds changes not yet in the main file, and -journal undoes unfinished ones. */
const JOURNALS = ['-wal', '-journal'];

/**
 * Runs `SELECT … FROM from`, with `values` as its parameters. `cells` and `blob` are the SQL expressions to select.
 * For each row, it yields the results of `cells` as text and the result of `blob` as bytes.
 */
type Select = (cells: string[], from: string, values?: string[], blob?: string) => Generator<[string[], Buffer?]>;

/** The driver aborts the process on text that is not UTF-8, so all text is fetched as bytes. */
function selectFrom(database: Database, decodeUtf8: (bytes: Buffer) => string): Select {
  const [[encoding]] = database.prepare('PRAGMA encoding').raw().all([]) as [[string]];
  const wide = new TextDecoder(encoding);
  const decode = encoding === 'UTF-8' ? decodeUtf8 : (bytes: Buffer) => wide.decode(bytes);
  return function* (cells, from, values = [], blob = 'NULL') {
    const texts = cells.map((cell) => `ifnull(CAST(${cell} AS TEXT), '')`);
    const arrays: string[] = [];
    while (texts.length) arrays.push(`json_array(${texts.splice(0, CELLS_PER_ARRAY).join()})`);
    const fetched = [blob, ...arrays].map((value) => `CAST(${value} AS BLOB)`);
    for (const row of database.prepare(`SELECT ${fetched.join()} FROM ${from}`).raw().iterate(values)) {
      const [bytes, ...json] = row as [Buffer | null, ...Buffer[]];
      const parsed = json.map((each) => JSON.parse(decode(Buffer.from(each))) as string[]);
      yield [([] as string[]).concat(...parsed), bytes ? Buffer.from(bytes) : undefined];
    }
  };
}

const rowsOf = (found: ReturnType<Select>) => Array.from(found, ([cells]) => cells);
const hasTable = (select: Select, table: string) =>
  rowsOf(select(['name'], 'sqlite_master WHERE name = ? COLLATE NOCASE', [table])).length > 0;

/** A layer's geometry column, and its coordinate system both as a definition and as a code such as EPSG:4326. */
function geometryOf(select: Select, layer: string): { column?: string; system: string[] } {
  if (!hasTable(select, 'gpkg_geometry_columns')) return { system: [] };
  const ofLayer = 'WHERE table_name = ? COLLATE NOCASE';
  const column = rowsOf(select(['column_name'], `gpkg_geometry_columns ${ofLayer}`, [layer]))[0]?.[0];
  if (!hasTable(select, 'gpkg_spatial_ref_sys')) return { column, system: [] };
  const systems = `gpkg_geometry_columns JOIN gpkg_spatial_ref_sys USING (srs_id) ${ofLayer}`;
  const code = "organization || ':' || organization_coordsys_id";
  return { column, system: rowsOf(select(['definition', code], systems, [layer]))[0] ?? [] };
}

async function* readLayer(
  name: string,
  select: Select,
  layer: string,
  readOptions: ReadOptions,
): AsyncGenerator<Batch> {
  const { column: geometry, system } = geometryOf(select, layer);
  // A column name that is not UTF-8 cannot be written in a query, so the columns get the aliases c0, c1 and so on.
  const all = rowsOf(select(['name', 'type'], 'pragma_table_xinfo(?) WHERE hidden != 1', [layer])).map(
    ([column = '', type], at) => ({ column, type, alias: `c${at}` }),
  );
  const shape = all.find(({ column }) => column.toLowerCase() === geometry?.toLowerCase());
  const read = all.filter((each) => each !== shape && each.type !== 'BLOB');
  const columns = read.map(({ column }) => column);
  yield { columns, rows: [] };
  if (!read.length) return;

  const projection = shape && projectionOf(...system);
  if (shape && !projection) readOptions.notice(unknownSystem(name));
  const aliasesOf = (some: typeof all) => some.map(({ alias }) => alias);
  const from = `(WITH t(${aliasesOf(all).join()}) AS (SELECT * FROM main.${quoteName(layer)}) SELECT * FROM t)`;
  let rows: Row[] = [];
  let line = 0;
  for (const [cells, blob] of select(aliasesOf(read), from, [], shape?.alias)) {
    const position = blob && positionOf(() => partsOfBlob(blob), projection);
    if (rows.push({ line: (line += 1), cells, position }) < BATCH_ROWS) continue;
    yield { columns, rows };
    rows = [];
    // SQLite is read synchronously. Yielding to the event loop lets progress be shown, and Ctrl-C be handled.
    await nextTurn();
  }
  yield { columns, rows };
}

/** Yields every layer, since a package may hold roads and boundaries as well as the address points. */
function* readLayers(name: string, database: Database, readOptions: ReadOptions): Generator<Table> {
  try {
    const select = selectFrom(database, guessingDecoder(name, readOptions));
    if (!hasTable(select, 'gpkg_contents')) throw new ListError(`${name} is an SQLite file, but no GeoPackage.`);
    const layers = select(['table_name'], "gpkg_contents WHERE data_type IN ('features', 'attributes')");
    for (const layer of rowsOf(layers).flat())
      yield { name: `${name}:${layer}`, batches: readLayer(`${name}:${layer}`, select, layer, readOptions) };
  } finally {
    database.close();
  }
}

/** SQLite changes a file when it applies a journal, so a GeoPackage that has a journal is read from a copy. */
export function readGeoPackage(source: Source, readOptions: ReadOptions): AsyncGenerator<Table> {
  const journals = JOURNALS.flatMap((ending) => {
    const journal = source.beside?.(ending, 'added');
    return journal?.size ? [{ ending, journal }] : [];
  });
  return onDisk(journals.length ? { ...source, path: undefined } : source, readOptions, async function* (path) {
    for (const { ending, journal } of journals) await unpack(journal, path + ending);
    yield* readLayers(source.name, journals.length ? openDatabase(path) : openReadOnly(path), readOptions);
  });
}
