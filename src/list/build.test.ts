import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { openDatabase } from '../tables/sqlite.js';
import { index, scratch, zipOf } from './testing/files.js';

const HEADER = ['NUMBER', 'STREET', 'UNIT', 'CITY', 'REGION', 'POSTCODE'];
const ROWS = [
  ['12', 'N Côté St', 'Apt 4', 'Barre', 'VT', '05641'],
  ['7', 'O’Neil Rd', '', 'Barre', 'VT', '05641'],
];
const PLACE = { country: 'US', A1: 'VT', PCN: 'Barre', PC: '05641' };
const EXPECTED = [
  { ...PLACE, HNO: '12', PRD: 'North', RD: 'Côté', STS: 'Street', UNIT_PRETYPE: 'Apartment', UNIT_VALUE: '4' },
  { ...PLACE, HNO: '7', RD: "O'Neil", STS: 'Road' },
];
const delimited = (separator = ',') => [HEADER, ...ROWS].map((row) => `${row.join(separator)}\n`).join('');
const CSV = delimited();
const FEATURES = ROWS.map((row) => ({
  type: 'Feature',
  geometry: { type: 'Point', coordinates: [0, 0] },
  properties: Object.fromEntries(HEADER.map((name, at) => [name.toLowerCase(), row[at]])),
}));

function geoPackage() {
  const path = join(scratch(), 'points.gpkg');
  const database = openDatabase(path);
  database.exec(`CREATE TABLE gpkg_contents (table_name, data_type);
    INSERT INTO gpkg_contents VALUES ('roads', 'features'), ('points', 'features');
    CREATE TABLE roads (St_Name); CREATE TABLE points (geom BLOB, ${HEADER});
    INSERT INTO points VALUES ${ROWS.map((row) => `(x'00', '${row.join("', '")}')`)};`);
  return readFileSync(path);
}

describe('every way of saving a file gives the same index', () => {
  test.each(
    Object.entries({
      plain: () => CSV,
      'a byte-order mark and CRLF': () => `\ufeff${CSV.replaceAll('\n', '\r\n')}`,
      'CR alone': () => CSV.replaceAll('\n', '\r'),
      'UTF-16': () => Buffer.from(`\ufeff${delimited('\t')}`, 'utf16le'),
      'UTF-16, big end first, unmarked': () => Buffer.from(CSV, 'utf16le').swap16(),
      'Windows-1252': () => Buffer.from(CSV.replace('’', '\x92'), 'latin1'),
      semicolons: () => delimited(';'),
      'an odd separator': () => delimited('~'),
      'a title and empty rows': () => `Address points, 2026\n\n${CSV.replace('\n7', '\n,,,,,\n\n7')}\n`,
      'a header in another case, with spaces': () =>
        CSV.replace(/.*/, (line) => line.toLowerCase().replaceAll(',', ' , ')),
      'ZIPs without their zero': () => CSV.replaceAll('05641', '5641'),
      'numbers from a spreadsheet': () => CSV.replace('12,', '12.0,').replaceAll('05641', '="05641"'),
      'NULs after values': () => CSV.replace('Apt 4', 'Apt 4\0').replaceAll('VT', 'VT\0'),
      gzip: () => gzipSync(CSV),
      'zip, with other files': () =>
        zipOf({ 'README.txt': 'Points of Barre.', 'us/vt.csv': CSV, '__MACOSX/._vt.csv': 'x' }),
      ZIP64: () => zipOf({ 'vt.csv.gz': gzipSync(CSV) }, true),
      GeoJSON: () => JSON.stringify({ type: 'FeatureCollection', crs: { type: 'name' }, features: FEATURES }, null, 1),
      'a feature a line': () => FEATURES.map((feature) => JSON.stringify({ ...feature, type: 'feature' })).join('\n'),
      GeoPackage: geoPackage,
      'a zipped GeoPackage': () => zipOf({ 'points.gpkg': geoPackage() }),
    }),
  )('%s', async (_, content) => {
    expect((await index({ download: content() })).addresses).toEqual(EXPECTED);
  });
});

test.each([
  ['NENA 1 and 2', 'State,County,Inc_Muni,Add_Number,St_PreDir,St_Name,St_PosTyp,Unit,Post_Comm,Post_Code'],
  ['NENA 3', 'A1,A2,A3,Add_Number,St_PreDir,St_Name,St_PosTyp,UnitValue,Post_Comm,Post_Code'],
  [
    'the older national layout',
    'State,County,Inc_Muni,Add_Number,StN_PreDir,StreetName,StN_PosTyp,Unit,Post_Comm,Zip_Code',
  ],
  ['the newer national layout', 'State,County,Inc_Muni,Add_Number,St_PreDir,St_Name,St_PosTyp,Unit,Post_City,Zip_Code'],
  ['civic elements', 'A1,A2,A3,HNO,PRD,RD,STS,UNIT_VALUE,PCN,PC'],
])('knows the columns of %s', async (_, header) => {
  const { addresses } = await index({ 'a.csv': `${header}\nVT,WASHINGTON,BARRE TOWN,12,N,ELM,ST,4,BARRE,05641` });
  const street = { HNO: '12', PRD: 'North', RD: 'Elm', STS: 'Street' };
  expect(addresses).toEqual([{ ...PLACE, A2: 'Washington', A3: 'Barre Town', ...street, UNIT_VALUE: '4' }]);
});

test.each(['NA', 'None', '\\N', '<Null>'])(
  '%s is an empty cell, and neither padding nor a FIPS code is kept',
  async (none) => {
    const row = `VT,50023,0012,${none},ELM,ST,${none},BARRE,05641`;
    const { addresses } = await index({ 'a.csv': `A1,A2,HNO,PRD,RD,STS,UNIT,PCN,PC\n${row}` });
    expect(addresses).toEqual([{ ...PLACE, HNO: '12', RD: 'Elm', STS: 'Street' }]);
  },
);

test('other columns are listed, and then taken from flags', async () => {
  const files = { 'a.csv': 'Alias,Town\n12 Elm St Apt 4,Barre\n' };
  await expect(index(files)).rejects.toThrow(/has the columns: Alias, Town[^]*--column/);
  const { addresses } = await index(files, [
    '--column',
    'street=alias',
    '--column',
    'city=Town',
    '--set',
    'A1=Vermont',
  ]);
  expect(addresses).toMatchObject([{ A1: 'VT', PCN: 'Barre', HNO: '12', RD: 'Elm', STS: 'Street', UNIT_VALUE: '4' }]);
  await expect(index(files, ['--column', 'street=Alias', '--column', 'PC=Zipp'])).rejects.toThrow(
    'No file has the column Zipp',
  );
});

test('a direction and a type are joined to the street, and the printed flags repeat that', async () => {
  const files = { 'a.csv': 'Number,Dir,Street,Type\n1,N,Park Hill,Rd\n2,N,North Elm Street,St\n3,N,,St\n' };
  const { addresses, notices } = await index(files);
  expect(addresses).toEqual([
    { country: 'US', HNO: '1', PRD: 'North', RD: 'Park Hill', STS: 'Road' },
    { country: 'US', HNO: '2', PRD: 'North', RD: 'Elm', STS: 'Street' },
  ]);
  expect(notices[0]).toContain('For example: 1 | PRD=North RD=Park Hill STS=Road');
  const flags = /To repeat this: (.*)/.exec(notices[0])[1].split(' ');
  expect((await index(files, flags)).addresses).toEqual(addresses);
});

test('a direction in doubt stops the build, and each answer settles it', async () => {
  const files = { 'a.csv': 'HouseNo,St_Name,St_Type,Dir\n1,Elm,St,N\n1,Elm,St,S\n' };
  await expect(index(files)).rejects.toThrow(/--column PRD=Dir\n.*--column POD=Dir\n.*--column PRD= /);
  expect((await index(files, ['--column', 'POD=Dir'])).addresses.map(({ POD }) => POD)).toEqual(['North', 'South']);
  expect((await index(files, ['--column', 'PRD='])).addresses).toHaveLength(1);
});

test('warns of duplicates that differ, of no state, and of coordinates that are not degrees', async () => {
  const rows = ['A', 'B', 'C'].map((door, at) => `${at},5,Elm St,${door},2433902.03,575268.36`);
  const said = (await index({ 'a.csv': ['FID,Number,Street,Door,X,Y', ...rows].join('\n') })).notices.join('\n');
  expect(said).toContain('a column that was not read: Door (2 rows).');
  expect(said).toMatch(/no state or province for 3 of its rows.*--set/);
  expect(said).toContain('Y and X were left out');
});

test.each([
  ['Street Name', [], { PRD: 'North', RD: 'Elm', STS: 'Street' }],
  ['Street Name', ['--column', 'RD=Street Name'], { RD: 'N Elm St' }],
  ['RD', [], { RD: 'N Elm St' }],
])('a lone column %s with the flags %j gives %j', async (column, flags, street) => {
  const { addresses } = await index({ 'a.csv': `Number,${column}\n1,N Elm St` }, flags);
  expect(addresses).toEqual([{ country: 'US', HNO: '1', ...street }]);
});

test('a file with no address makes no index', async () => {
  await expect(index({ 'a.csv': HEADER.join() })).rejects.toThrow('No row holds an address');
});

test('counts what it skips, by cause and with a first line', async () => {
  const { summary } = await index({
    'a.csv':
      'HNO,RD,Expire,Note\n1,Elm,,"two\nlines"\n,Elm,,\n2,,,\n3,Elm,43835,\n4,Elm,2999-01-05,\n0,Elm,,\n5,Elm,,a,b',
    'b.csv': 'HNO,RD\n9,Oak\n1,ELM\n',
  });
  expect(summary.split('\n').map((line) => line.trim())).toEqual([
    'Took 3 rows and skipped 6.',
    'no house number: 2 rows, first at line 4 of a.csv',
    'no street: 1 row, first at line 5 of a.csv',
    'expired: 1 row, first at line 6 of a.csv',
    'more cells than the header has: 1 row, first at line 9 of a.csv',
    'duplicate: 1 row, first at line 3 of b.csv',
  ]);
});

test.each([
  [
    'an unclosed quote',
    `${CSV}3,"Elm St\n${'4,Oak St,,Barre,VT,05641\n'.repeat(50_000)}`,
    'line 4: the row is over 1 MB',
  ],
  ['an unclosed quote near the end', `${CSV}3,"Elm St\n`, 'line 4: a quote is never closed'],
  ['GeoJSON that is cut off', JSON.stringify({ features: FEATURES }).slice(0, -9), 'the file is cut off'],
  ['gzip that is cut off', gzipSync(CSV).subarray(0, -9), 'cannot be read'],
  ['a shapefile', zipOf({ 'points.shp': '', 'points.dbf': '' }), 'no dBASE table'],
  ['no file', null, 'there is no such file'],
])('%s fails with its cause, and leaves the old index whole', async (_, content, message) => {
  const { out, folder } = await index({ 'good.csv': CSV });
  const before = readFileSync(out);
  await expect(index({ 'good.csv': CSV, bad: content }, [], folder)).rejects.toThrow(message);
  expect(readFileSync(out).equals(before)).toBe(true);
});
