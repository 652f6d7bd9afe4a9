import { setImmediate as nextTurn } from 'node:timers/promises';
import { jsonQuery, openReadOnly, quoteName, type Database } from '../sqlite.js';
import { ListError, type Batch, type Table } from './table.js';

const BATCH_ROWS = 5000;

async function* readLayer(database: Database, layer: string, geometry: string | null): AsyncGenerator<Batch> {
  const columnsOf = jsonQuery<string>(database, 'name', "SELECT name FROM pragma_table_info(?) WHERE type != 'BLOB'");
  const columns = columnsOf(layer).filter((column) => column !== geometry);
  yield { columns, rows: [] };
  const cells = columns.map((column) => `ifnull(CAST(${quoteName(column)} AS TEXT), '')`);
  const all = database.prepare(`SELECT ${cells.join()} FROM ${quoteName(layer)}`).raw();
  let rows: Batch['rows'] = [];
  let line = 0;
  for (const row of all.iterate([])) {
    if (rows.push({ line: (line += 1), cells: row as string[] }) < BATCH_ROWS) continue;
    yield { columns, rows };
    rows = [];
    // Lets progress show, and an interrupt be heard.
    await nextTurn();
  }
  yield { columns, rows };
}

/** Each layer. NENA's packages hold roads and boundaries beside the address points. */
export function* readGeoPackage(name: string, path: string): Generator<Table> {
  const database = openReadOnly(path);
  try {
    const has = jsonQuery(database, '1', 'SELECT 1 FROM sqlite_master WHERE name = ?');
    if (!has('gpkg_contents').length) throw new ListError(`${name} is an SQLite file, but no GeoPackage.`);
    const geometryOf = has('gpkg_geometry_columns').length
      ? '(SELECT column_name FROM gpkg_geometry_columns AS g WHERE g.table_name = c.table_name)'
      : 'NULL';
    const layers = jsonQuery<[string, string | null]>(
      database,
      'json_array(table_name, geometry)',
      `SELECT table_name, ${geometryOf} AS geometry FROM gpkg_contents AS c WHERE data_type IN ('features', 'attributes')`,
    );
    for (const [layer, geometry] of layers())
      yield { name: `${name}:${layer}`, batches: readLayer(database, layer, geometry) };
  } finally {
    database.close();
  }
}
