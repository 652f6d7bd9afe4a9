// Test helpers that build small shapefiles and GeoPackages, and read files back as rows.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../../list/testing/files.js';
import { tablesOf } from '../files/tables.js';
import { openDatabase, quoteText } from '../sqlite.js';

/** Writes the files, and reads the first of them. */
export async function readFiles(files, { folder = scratch(), encoding = undefined } = {}) {
  for (const [name, content] of Object.entries(files)) if (content !== null) writeFileSync(join(folder, name), content);
  const [rows, notices] = [[], []];
  const readOptions = {
    isHeader: () => true,
    scratchFolder: scratch(),
    encoding,
    notice: (text) => notices.push(text),
  };
  let columns;
  for await (const table of tablesOf(join(folder, Object.keys(files)[0]), readOptions)) {
    if (table.fault) throw new Error(table.fault);
    for await (const batch of table.batches) {
      columns = batch.columns;
      rows.push(...batch.rows);
    }
  }
  return { columns, notices, rows, cells: rows.map((row) => row.cells), positions: rows.map((row) => row.position) };
}

export const integers = (...values) => Buffer.from(Uint32Array.from(values).buffer);
export const doubles = (...values) => Buffer.from(Float64Array.from(values).buffer);

/**
 * Builds a .dbf file. Each field is `[name, type, length]`. Each record is ' ' (live) or '*' (deleted) followed by
 * its values, with one character for each byte.
 */
export function dbfOf(fields, records) {
  const header = Buffer.alloc(33 + 32 * fields.length);
  header[0] = 3;
  header.writeUInt32LE(records.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(1 + fields.reduce((sum, field) => sum + field[2], 0), 10);
  fields.forEach(([name, type, length], at) => {
    header.write(name.padEnd(11, '\0') + type, 32 + 32 * at);
    header[48 + 32 * at] = length;
  });
  header[header.length - 1] = 0x0d;
  const lines = records.map(
    ([mark, ...values]) => mark + values.map((each, at) => each.padEnd(fields[at][2])).join(''),
  );
  return Buffer.concat([header, Buffer.from(`${lines.join('')}\x1a`, 'latin1')]);
}

/** Builds a .shp file and its .shx index. Each shape is the list of buffers that make up its record. */
export function shapesOf(shapes) {
  const [shp, shx] = [[Buffer.alloc(100)], [Buffer.alloc(100)]];
  let offset = 100;
  shapes.forEach((shape, at) => {
    const content = Buffer.concat(shape);
    shp.push(integers(at + 1, content.length / 2).swap32(), content);
    shx.push(integers(offset / 2, content.length / 2).swap32());
    offset += 8 + content.length;
  });
  return { shp: Buffer.concat(shp), shx: Buffer.concat(shx) };
}

export function geoPackageAt(path, definition = 'undefined', code = 4326) {
  const database = openDatabase(path);
  database.exec(`CREATE TABLE gpkg_contents AS SELECT 'points' AS table_name, 'features' AS data_type;
    CREATE TABLE gpkg_geometry_columns AS SELECT 'points' AS table_name, 'geom' AS column_name, 1 AS srs_id;
    CREATE TABLE gpkg_spatial_ref_sys AS SELECT 1 AS srs_id, 'EPSG' AS organization,
      ${code} AS organization_coordsys_id, ${quoteText(definition)} AS definition;
    CREATE TABLE points (geom GEOMETRY, street TEXT)`);
  return database;
}

/** Builds a GeoPackage. Each row is the SQL for two values: a geometry and a street. */
export function geoPackageOf(rows, ...system) {
  const path = join(scratch(), 'points.gpkg');
  geoPackageAt(path, ...system).exec(`INSERT INTO points VALUES (${rows.join('), (')})`);
  return readFileSync(path);
}
