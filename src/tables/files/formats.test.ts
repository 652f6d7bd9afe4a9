import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { index, scratch, zipOf } from '../../list/testing/files.js';
import { dbfOf, doubles, geoPackageAt, geoPackageOf, integers, readFiles, shapesOf } from '../testing/formats.js';
import { objectsOf } from './json-objects.js';

const at = (longitude, latitude) => ({
  longitude: expect.closeTo(longitude, 6),
  latitude: expect.closeTo(latitude, 6),
});
const WGS_84 = 'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]]]';
/** New York's Long Island zone, in feet. Its origin is 74° W, 40° 10′ N. */
const LONG_ISLAND = `PROJCS["NAD_1983_StatePlane_New_York_Long_Island_FIPS_3104_Feet",GEOGCS["GCS_North_American_1983",DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",984250.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",-74.0],PARAMETER["Standard_Parallel_1",40.66666666666666],PARAMETER["Standard_Parallel_2",41.03333333333333],PARAMETER["Latitude_Of_Origin",40.16666666666666],UNIT["Foot_US",0.3048006096012192]]`;
const ORIGIN = at(-74, 40 + 1 / 6);
const SQUARE = [0, 0, 0, 4, 1, 4, 4, 4, 4, 0, 0, 0];
const streets = (...names) =>
  dbfOf(
    [['STREET', 'C', 20]],
    names.map((name) => [' ', name]),
  );
const point = (x, y) => [integers(1), doubles(x, y)];

describe('a shapefile', () => {
  const dbf = dbfOf(
    [
      ['NUMBER', 'N', 12],
      ['STREET', 'C', 20],
      ['EXPIRE', 'D', 8],
    ],
    [
      [' ', '12.000000', 'Elm St', '00000000'],
      ['*', '13', 'Gone St', ''],
      [' ', '****', 'Oak St\0x', '20200105'],
    ],
  );
  const { shp, shx } = shapesOf([point(1, 2), point(3, 4), point(5, 6)]);
  const files = { 'a.shp': shp, 'a.shx': shx, 'A.DBF': dbf, 'a.prj': WGS_84 };

  test.each(
    Object.entries({
      'named by its .shp': files,
      'named by its .dbf': { 'A.DBF': dbf, ...files },
      'without a .shx': { ...files, 'a.shx': null },
      zipped: { download: zipOf(files) },
    }),
  )('%s gives its live records, each with its own point', async (_, given) => {
    expect((await readFiles(given)).rows).toEqual([
      { line: 1, cells: ['12', 'Elm St', ''], position: at(1, 2) },
      { line: 3, cells: ['', 'Oak St', '2020-01-05'], position: at(5, 6) },
    ]);
  });

  test('is read across many chunks', async () => {
    const names = Array.from({ length: 9000 }, (_, nth) => `Street ${nth}`);
    const many = shapesOf(names.map((_, nth) => point(nth / 100, 1)));
    const zip = zipOf({ ...files, 'a.shp': many.shp, 'a.shx': many.shx, 'A.DBF': streets(...names) });
    const { cells, positions } = await readFiles({ zip });
    expect(cells.flat()).toEqual(names);
    expect(positions).toEqual(names.map((_, nth) => ({ longitude: nth / 100, latitude: 1 })));
  });

  test.each([
    ['UTF-8', 'C\xc3\xb4te', 'Côte'],
    ['ANSI 1252\r\n', 'O\x92Neil', 'O’Neil'],
    ['88592', '\xa3uk', 'Łuk'],
    ['OEM 850', 'C\x93te', 'Côte'],
    ['nonsense', 'C\xf4te', 'Côte'],
    [null, 'C\xf4te', 'Côte'],
  ])('with the code page %j', async (cpg, written, street) => {
    expect((await readFiles({ 'a.dbf': streets(written), 'a.cpg': cpg })).cells).toEqual([[street]]);
  });

  const box = doubles(0, 0, 0, 0);
  test.each([
    ['feet', point(984250, 0), LONG_ISLAND, ORIGIN],
    ['Z', [integers(11), doubles(1, 2, 3, 4)], WGS_84, at(1, 2)],
    ['several points', [integers(28), box, integers(2), doubles(1, 1, 3, 5)], WGS_84, at(2, 3)],
    ['a line', [integers(3), box, integers(1, 3, 0), doubles(0, 1, 1, 1, 8, 1)], WGS_84, at(4, 1)],
    ['a polygon', [integers(5), box, integers(1, 6, 0), doubles(...SQUARE)], WGS_84, at(2, 2)],
    ['no shape', [integers(0)], null, undefined],
    ['no .prj', point(1, 2), null, 'unusable'],
    ['a .prj that is nonsense', point(1, 2), 'PROJCS[', 'unusable'],
    ['a damaged count', [integers(8), box, integers(4e9)], WGS_84, 'unusable'],
  ])('with %s', async (_, shape, prj, position) => {
    const { positions } = await readFiles({ 'a.shp': shapesOf([shape]).shp, 'a.dbf': streets('Elm'), 'a.prj': prj });
    expect(positions).toEqual([position]);
  });

  test('whose table has lost a record gives no address the point of another', async () => {
    expect((await readFiles({ ...files, 'A.DBF': streets('Elm', 'Oak') })).positions).toEqual(['unusable', 'unusable']);
  });
});

describe('GeoJSON', () => {
  const feature = (geometry, properties = { street: 'Elm' }) => ({ type: 'Feature', properties, geometry });
  const collection = (features, crs?) => JSON.stringify({ type: 'FeatureCollection', crs, features });

  test.each([
    ['Point', [1, 2, 3], undefined, at(1, 2)],
    ['Point', [1, 2], 'urn:ogc:def:crs:OGC:1.3:CRS84', at(1, 2)],
    ['Point', [984250, 0], 'urn:ogc:def:crs:EPSG::2263', ORIGIN],
    ['Point', [500000, 10000000], 'EPSG:7855', at(147, 0)],
    ['Point', [500000, 4500000], 'EPSG:26718', 'unusable'],
    ['Point', [1, 2], 'EPSG:999999', 'unusable'],
    ['Point', [984250, 0], undefined, 'unusable'],
    ['Point', [null, 2], undefined, 'unusable'],
    ['Point', [], undefined, undefined],
    [
      'MultiPolygon',
      [
        [
          [
            [8, 8],
            [9, 8],
            [9, 9],
          ],
        ],
        [
          [
            [0, 0],
            [6, 0],
            [0, 3],
          ],
        ],
      ],
      undefined,
      at(2, 1),
    ],
  ])('%s %j in %s', async (type, coordinates, name, position) => {
    const json = collection([feature({ type, coordinates })], name && { type: 'name', properties: { name } });
    expect((await readFiles({ json })).positions).toEqual([position]);
  });

  test('a feature over 1 MB is read, and one over 16 MB is marked', async () => {
    const large = (size) => feature(null, { street: 'Oak', note: '{"\\'.padEnd(100).repeat(size / 100) });
    const { rows } = await readFiles({ json: collection([large(2e6), large(17e6), feature(null)]) });
    expect(rows.map(({ cells, fault }) => fault ?? cells[0])).toEqual(['Oak', 'feature over 16 MB', 'Elm']);
  });

  test('is cut into the same objects wherever its chunks end', async () => {
    const each = feature(null, { street: 'A long name with "}" and \\' });
    const json = collection([each, each]);
    for (let size = 1; size < 30; size++) {
      const found = [];
      for await (const objects of objectsOf('a', json.match(new RegExp(`.{1,${size}}`, 'g')))) found.push(...objects);
      expect(found.map((object) => object.json)).toEqual([
        json.split(':[')[0],
        ...[each, each].map((one) => JSON.stringify(one)),
      ]);
    }
  });
});

describe('a GeoPackage', () => {
  const blob = (...wkb) => `x'4750000100000000${Buffer.concat(wkb).toString('hex')}'`;
  const type = (code) => Buffer.concat([Buffer.of(1), integers(code)]);

  test.each([
    ['feet', blob(type(1), doubles(984250, 0)), [LONG_ISLAND, 0], ORIGIN],
    [
      'points with Z and M',
      blob(type(3004), integers(2), type(3001), doubles(1, 1, 9, 9), type(3001), doubles(3, 5, 9, 9)),
      [],
      at(2, 3),
    ],
    ['the big end first', blob(Buffer.of(0), integers(1).swap32(), doubles(1, 2).swap64()), [], at(1, 2)],
    ['a polygon', blob(type(3), integers(1, 6), doubles(...SQUARE)), [], at(2, 2)],
    ['an empty point', blob(type(1), doubles(NaN, NaN)), [], undefined],
    ['no geometry', 'NULL', [], undefined],
    ['no bytes', "x''", [], undefined],
    ['a damaged geometry', blob(type(2), integers(4e9)), [], 'unusable'],
    ['no system', blob(type(1), doubles(1, 2)), ['undefined', -1], 'unusable'],
  ])('with %s', async (_, geometry, system, position) => {
    const { rows } = await readFiles({ gpkg: geoPackageOf([`${geometry}, 'Elm'`], ...system) });
    expect(rows).toEqual([{ line: 1, cells: ['Elm'], position }]);
  });

  test('with bytes that are not UTF-8, in a value and in a name', async () => {
    const bytes = geoPackageOf(["NULL, CAST(x'43f47465' AS TEXT)", "NULL, 'Côte'"]).toString('latin1');
    const { columns, cells } = await readFiles({ gpkg: Buffer.from(bytes.replace('street', 'str\xe9et'), 'latin1') });
    expect([columns, ...cells]).toEqual([['stréet'], ['Côte'], ['Côte']]);
  });

  test('is read with its -wal file, zipped or not, and neither is changed', async () => {
    const path = join(scratch(), 'a.gpkg');
    geoPackageAt(path).exec(`INSERT INTO points VALUES (NULL, 'Old'); PRAGMA journal_mode = WAL;
      UPDATE points SET street = 'New'`);
    const files = { 'a.gpkg': readFileSync(path), 'a.gpkg-wal': readFileSync(`${path}-wal`) };
    const folder = scratch();
    expect((await readFiles(files, { folder })).cells).toEqual([['New']]);
    expect(readdirSync(folder).map((name) => files[name]?.equals(readFileSync(join(folder, name))))).toEqual([
      true,
      true,
    ]);
    expect((await readFiles({ zip: zipOf(files) })).cells).toEqual([['New']]);
  });
});

const CSV = 'NUMBER,STREET,REGION\n12,Elm St,VT\n';
const damaged = (files, from, to) => Buffer.from(zipOf(files).toString('latin1').replace(from, to), 'latin1');
const TABLE = dbfOf(
  [
    ['NUMBER', 'C', 5],
    ['STREET', 'C', 9],
    ['REGION', 'C', 2],
  ],
  [[' ', '12', 'Elm St', 'VT']],
);

function deflate64() {
  const zip = zipOf({ 'a.csv': CSV });
  zip[8] = zip[zip.indexOf('PK\x01\x02') + 10] = 9;
  return zip;
}

test.each([
  ['a damaged number', { zip: damaged({ 'a.csv': CSV }, '12,', '92,') }, 'a.csv is damaged'],
  [
    'a damaged header',
    { zip: damaged({ 'a.csv': CSV + '1,Oak St,VT\n'.repeat(30_000), 'b.csv': CSV }, 'NUMBER,STREET', 'xxxxxxxxxxxxx') },
    'a.csv is damaged',
  ],
  ['a damaged table', { zip: damaged({ 'a.dbf': TABLE }, '12 ', '92 ') }, 'a.dbf is damaged'],
  ['Deflate64', { zip: deflate64() }, /Deflate64.*Unpack/],
  ['a table that is cut off', { 'a.dbf': TABLE.subarray(0, -4) }, 'cut off after 0 of its 1 records'],
  ['text named as a table', { 'a.dbf': CSV }, 'no dBASE table'],
  ['shapes alone', { 'a.shp': '' }, 'no .dbf file'],
  ['a geodatabase', { zip: zipOf({ 'a.gdb/a1.gdbtable': '' }) }, 'ogr2ogr'],
])('%s is named, and the old index is left whole', async (_, files, message) => {
  const { out, folder } = await index({ 'good.csv': CSV });
  const before = readFileSync(out);
  await expect(index(files, [], folder)).rejects.toThrow(message);
  expect(readFileSync(out).equals(before)).toBe(true);
});
