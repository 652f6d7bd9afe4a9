// Sheets as people keep them.
import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch, zipOf } from '../list/testing/files.js';
import { check, results } from './testing/run.js';

const FORMATS = ['General', 'd-mmm', '0;-0;;@', '&quot;Bldg &quot;@', '0.00E+00'];
const styled = (code, value) => ({ style: FORMATS.indexOf(code), value });

function cellXml(cell, reference) {
  const { style = 0, value } = typeof cell === 'object' ? cell : { value: cell };
  const content = typeof value === 'number' ? `><v>${value}</v>` : ` t="inlineStr"><is><t>${value}</t></is>`;
  return value === '' ? '' : `<c r="${reference}" s="${style}"${content}</c>`;
}

/** Each sheet is its rows, and then any more XML for after them. Its parts have unusual names. */
function workbookOf(sheets, encode = (xml) => xml) {
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const names = Object.keys(sheets);
  const rowXml = (cells, at) =>
    typeof cells === 'string'
      ? cells
      : `<row r="${at + 1}">${cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (at + 1))).join('')}</row>`;
  const parts = {
    '_rels/.rels': relation('a', 'officeDocument', '/Book/Main.xml'),
    'book/main.xml': names.map((name) => `<sheet name="${name}" r:id="${name}"/>`).join(''),
    'book/_rels/main.xml.rels': [
      relation('s', 'styles', 'looks.xml'),
      ...names.map((name) => relation(name, 'worksheet', `${name}%201.xml`)),
    ].join(''),
    'book/looks.xml': `<numFmts>${FORMATS.map((code, at) => `<numFmt numFmtId="${200 + at}" formatCode="${code}"/>`).join('')}</numFmts>
      <cellXfs>${FORMATS.map((_, at) => `<xf numFmtId="${200 + at}"/>`).join('')}</cellXfs>`,
    ...Object.fromEntries(names.map((name) => [`book/${name} 1.xml`, sheets[name].map(rowXml).join('')])),
  };
  return zipOf(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, encode(xml)])));
}

const merged = (...ranges) => ranges.map((range) => `<mergeCell ref="${range}"/>`).join('');
const PLACE = ['Marlow Bend', 'ND', 58501];
const HEADER = ['Address', 'Apt', 'City', 'State', 'ZIP'];
const PLAIN = [HEADER, ['12 Alder St', '', ...PLACE]];
const officials = ({ rows }) => rows.map(({ official }) => official.replace(', Marlow Bend, ND 58501', ''));

describe('headings over groups of columns', () => {
  const BOTH = '1,12 Alder St,Marlow Bend,ND,14 Alder St,Marlow Bend,ND';

  test.each([
    ',Billing,,,E911,,\nAccount,Address,City,State,Street,Town,ST',
    'Our lines\nAccount,Billing address,,,E911 address,,\n,Street,City,State,Street,City,State',
    ',,,,Emergency location,,\nAccount,Address,City,State,Address,City,State',
    ',Billing,,,E911,,\n,,,,,,\nAccount,Address,City,State,Street,Town,ST',
    ',Mailing,,,Service,,\nAccount,Address,City,State,Address,City,State',
  ])('say which address is meant: %j', async (head) => {
    expect(officials(await check(`${head}\n${BOTH}`))).toEqual(['14 Alder Street']);
  });

  test.each(['E911 addresses,,,,', 'Report,,,,Page 1', ',,Service report for December 2026,,'])(
    '%j is only a title',
    async (title) => {
      const { written } = await check(`${title}\n${HEADER}\n12 Alder St,,${PLACE}`);
      expect(written).toContain('"Address","Apt","City","State","ZIP"');
    },
  );

  test('reach only as far as they are merged', async () => {
    const rows = [
      ['Billing', '', 'E911'],
      ['Street', 'ZIP', 'Street', 'ZIP', 'Phone'],
      ['12 Alder St', 58501, '14 Alder St', 58501, 555],
    ];
    const run = await check(workbookOf({ Lines: [...rows, merged('A1:B1', 'C1:D1')] }));
    expect(run.rows).toMatchObject([
      { 'E911 Street': '14 Alder St', Phone: '555', suggestions: expect.stringMatching(/^14 /) },
    ]);
  });

  test('do not spoil a command line that names the columns without them', async () => {
    const content = `,Billing,,,E911,,\nAccount,Address,City,State,Street,Town,ST\n${BOTH}`;
    expect(officials(await check(content, { flags: ['--column', 'street=Street'] }))).toEqual(['14 Alder Street']);
  });

  test('without any, the advice tells two columns of one name apart', async () => {
    const content = `Account,Street,City,State,Street,City,State\n${BOTH}`;
    await expect(check(content)).rejects.toThrow('--column "street=Street (column 5)"');
    expect(officials(await check(content, { flags: ['--column', 'street=Street (column 5)'] }))).toEqual([
      '14 Alder Street',
    ]);
  });
});

test('a cell is read as it is shown, and a merged one for each of its rows', async () => {
  const units = [styled('0;-0;;@', 0), styled('&quot;Bldg &quot;@', 'C'), 'Apt 4', ''];
  const rows = units.map((unit) => ['12 Alder St', unit, ...PLACE]);
  expect(officials(await check(workbookOf({ Lines: [HEADER, ...rows, merged('B4:B5')] })))).toEqual([
    '12 Alder Street',
    '12 Alder Street, Building C',
    '12 Alder Street, Apartment 4',
    '12 Alder Street, Apartment 4',
  ]);
});

test.each([
  [styled('d-mmm', 46085), '"4-Mar" is a date'],
  [styled('0.00E+00', 300), '"3.00E+02" is a number with an exponent'],
  ['#REF!', '"#REF!" is a spreadsheet error'],
  ['3/4/2026', 'is a date'],
  ['2:00 AM', 'is a date or a time'],
])('a unit of %j is named, and not read', async (unit, cause) => {
  const { rows } = await check(workbookOf({ Lines: [...PLAIN, ['12 Alder St', unit, ...PLACE]] }));
  expect(rows[1]).toMatchObject({ result: 'incomplete', cause: expect.stringContaining(cause) });
});

test('a unit column without a name is read if its values say what it is, and else named', async () => {
  const read = (unit) => check(`Address,,City,State,ZIP\n500 E Main Ave,${unit},${PLACE}`);
  expect((await read('Apt 201')).rows[0].official).toContain('Apartment 201');
  expect((await read('201')).said).toContain('--column "UNIT=(column 2)"');
});

test('a unit that a script wrote as 201.0 is 201', async () => {
  expect((await check(`${HEADER}\n500 E Main Ave,201.0,${PLACE}`)).rows[0].official).toContain('Apartment 201');
});

test.each(['3/4', '12-14', '3-1-12', 'Marina 4', '#3'])('a unit of %s is no damage', async (unit) => {
  expect((await check(`${HEADER}\n12 Alder St,${unit},${PLACE}`)).rows[0].result).not.toBe('incomplete');
});

test.each([
  ['a list of ZIPs', { Zips: [[58501, 'Marlow Bend']], Lines: PLAIN }],
  ['a total that was never calculated', { Lines: PLAIN, Sums: [['Total'], '<row><c><f>1</f></c></row>'] }],
  [
    'a cell in the last column of the last row',
    { Lines: [...PLAIN, '<row r="1048576"><c r="XFD1048576" t="str"><v> </v></c></row>'] },
  ],
  ['UTF-16', { Lines: PLAIN }, (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le')],
])('%s does not stop the run', async (_, sheets, encode) => {
  expect(results(await check(workbookOf(sheets, encode)))).toBe('valid');
});

test('--sheet chooses between two sheets of addresses', async () => {
  const book = workbookOf({ Old: PLAIN, New: [HEADER, ['14 Alder St', '', ...PLACE]] });
  await expect(check(book)).rejects.toThrow('--sheet "Old" or --sheet "New"');
  await expect(check(book, { flags: ['--sheet', 'Next'] })).rejects.toThrow('Its sheets are: Old, New');
  await expect(check(PLAIN.join('\n'), { flags: ['--sheet', 'New'] })).rejects.toThrow('is for an .xlsx workbook');
  expect(officials(await check(book, { flags: ['--sheet', 'new'] }))).toEqual(['14 Alder Street']);
});

test.each([
  ['', 60, true],
  ['7 another-host', 600, true],
  ['7 another-host', 5, false],
])('a lock that holds %j and is %i seconds old is taken over: %s', async (content, seconds, isTaken) => {
  const folder = scratch();
  const [lock, then] = [join(folder, 'out.csv.lock'), new Date(Date.now() - seconds * 1000)];
  writeFileSync(lock, content);
  utimesSync(lock, then, then);
  const ending = await check(PLAIN.join('\n'), { folder }).then(results, ({ message }) => message);
  expect(ending).toMatch(isTaken ? 'valid' : 'Another run');
});
