import { expect, test } from 'vitest';
import { readFiles } from '../tables/testing/formats.js';
import { addressesInIndex, index } from './testing/files.js';

const IN_VERMONT = ['--set', 'A1=VT'];
const read = (text, flags = IN_VERMONT, folder = undefined) => index({ 'a.csv': text }, flags, folder);
const ELM = { country: 'US', A1: 'VT', HNO: '12', RD: 'Elm', STS: 'Street' };
const plainRows = (row) => Array.from({ length: 30 }, (_, at) => `${row(900 - at * 7)}\n`).join('');

test.each([
  [
    'a rare direction',
    `HNUM,PDIR,SNAME,ADDRESS\n12,W,ELM ST,12 W ELM ST\n${plainRows((n) => `${n},,OAK RD,${n} OAK RD`)}`,
    { PRD: 'West' },
  ],
  ['0 for no unit', 'Number,Street,Unit,Floor\n12,Elm St,0,0\n', {}],
  ['a kind of point', 'Number,Street,Unit_Type,Unit\n12,Elm St,BASE,\n', {}],
  ['a unit before the number', 'FullAddress,HouseNum\n3 12 Elm St,12\n40 Oak Rd,40\n', { UNIT_VALUE: '3' }],
  [
    'a column of halves and units',
    'HNUM,SNAME,ADDRESS,HNUMS\n12,ELM ST,12-1/2 ELM ST,1/2\n14,ELM ST,14 ELM ST #3,#3\n',
    { HNS: '½' },
  ],
  ['a town beside its code', 'Number,Street,Comm,Community\n12,Elm St,Mntplr,Montpelier\n', { PCN: 'Montpelier' }],
  [
    'a town that is no code',
    'Number,Street,City,Municipality\n12,Elm St,Elmton,Elmington\n',
    { PCN: 'Elmton', A3: 'Elmington' },
  ],
  [
    'a code that ends in a street type',
    'Number,Street,Comm,Community\n12,Elm St,WTS RVR VLY,Waits River Valley\n',
    { PCN: 'Waits River Valley' },
  ],
  ['a date that was a number', 'Number,Street\n3-Apr,Elm St\n12,Elm St\n14,Elm St\n', {}],
  ['a unit under no name', 'Address,,Owner\n12 Elm St,Apt 2,Ann\n', { UNIT_PRETYPE: 'Apartment', UNIT_VALUE: '2' }],
  ['two suffixes', 'Number,Street\n12 1/2 A,Elm St\n14,Elm St\n16,Elm St\n', { HNS: '½ A' }],
  ['no half of a number', 'Number,Street\n11/2,Elm St\n12,Elm St\n', {}],
  ['terse names', 'SAN,PRD,STN,STS\n40,,OAK,RD\n12,,ELM,ST\n', {}],
])('reads %s', async (_, text, expected) => {
  expect((await read(text)).addresses[0]).toEqual({ ...ELM, ...expected });
});

test.each([
  ['52.1,-106.6', 'CA'],
  ['48.9,-122.7', 'US'],
  ['58.3,-134.4', 'US'],
])('a point at %s with no place is in %s', async (point, country) => {
  expect((await read(`Address,Lat,Lon\n12 Elm St,${point}\n`, [])).addresses[0].country).toBe(country);
});

test('the geometry tells the country as columns do', async () => {
  const geometry = { type: 'Point', coordinates: [-106.6, 52.1] };
  const feature = JSON.stringify({ type: 'Feature', properties: { Address: '12 Elm St' }, geometry });
  expect((await index({ 'a.geojsonl': feature })).addresses[0].country).toBe('CA');
});

test.each([
  ['', /is empty/],
  ['12 Elm St,Barre\n40 Oak Rd,Barre\n', /has no header/],
  ['Number,Street,City\n12,Elm St,Barre\n40,Oa', /cut off in the middle of line 3/],
])('refuses %j', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test.each(['12,Elm St,4\n40,Oak Rd,', '12,Elm St\n40,Oak Rd', '12,Elm St,4\n40,Oak Rd,\nTotal: 2'])(
  '%j is whole without a last line break',
  async (rows) => {
    expect((await read(`Number,Street,Unit\n${rows}`)).addresses).toHaveLength(2);
  },
);

test('names a row that its parts do not spell, and a column that is not read', async () => {
  const rows = plainRows((n) => `${n},OAK,RD,${n} OAK RD,A,Z`);
  const { notices } = await read(`AddNum,StName,StType,FullAddr,Apt,Suite\n${rows}12,ELM,ST,12 N ELM ST,,\n`);
  expect(notices.join('\n')).toMatch(/do not spell FullAddr in 1 row, first at line 32.*--column street=FullAddr/);
  expect(notices.join('\n')).toMatch(/Suite looks like UNIT.*--column UNIT=Suite/);
});

test('a far smaller index is refused with --at-least, and otherwise warned of', async () => {
  const { folder, out } = await read(`Address\n${plainRows((n) => `${n} Oak Rd`)}`);
  const small = 'Address\n12 Elm St\n';
  await expect(read(small, ['--at-least', '2'], folder)).rejects.toThrow(/hold 1 address, and --at-least asks for 2/);
  expect(addressesInIndex(out)).toHaveLength(30);
  expect((await read(small, IN_VERMONT, folder)).notices.join()).toMatch(/under half of the 30/);
});

const WATTLE = { country: 'AU', A1: 'VIC', A3: 'Preston', PC: '3072', HNO: '29', RD: 'Wattle', STS: 'Street' };

test.each([
  ['Number,Street,City,Postcode,State\n3/29,Wattle St,Preston,3072,VIC\n', { UNIT: '3' }],
  ['Number_First,Number_Last,Street,City,Postcode,State\n29,33,Wattle St,Preston,3072,VIC\n', { HNO: '29-33' }],
  ['Address\n"3/29 Wattle Street, Preston VIC 3072, Australia"\n', { UNIT: '3' }],
  ['Number,Street,Full_Address\n29,Wattle St,29 Wattle St Preston VIC 3072\n', {}],
])('reads all of %j', async (text, more) => {
  expect((await read(text, [])).addresses).toEqual([{ ...WATTLE, ...more }]);
});

test.each([
  ['Number,Street,X7\n12,Elm St,1/2\n14,Elm St,\n', '--column HNS=X7'],
  ['Number,Street\n12,Rue Gauthier\n14,Montée Lavoie\n', '--set country=CA'],
])('%j stops, and asks for %s', (text, flag) => expect(read(text, [])).rejects.toThrow(flag));

test("Esri's JSON is read with its points", async () => {
  const feature = { attributes: { Number: 12, Street: 'Elm St' }, geometry: { x: -8_080_000, y: 5_500_000 } };
  const answer = {
    spatialReference: { wkid: 102100, latestWkid: 3857 },
    fields: [{ name: 'Number' }],
    features: [feature],
  };
  const { columns, cells, positions } = await readFiles({ 'query.json': JSON.stringify(answer) });
  expect([columns, cells]).toEqual([['Number', 'Street'], [['12', 'Elm St']]]);
  expect(positions).toEqual([{ latitude: expect.closeTo(44.2, 0), longitude: expect.closeTo(-72.6, 0) }]);
});
