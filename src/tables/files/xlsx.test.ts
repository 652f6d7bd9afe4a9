import { expect, test } from 'vitest';
import { zipOf } from '../../list/testing/files.js';
import { readFiles } from '../testing/formats.js';
import { withinLimit } from './xlsx-parts.js';
import { cellFormat } from './xlsx-formats.js';

const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
const HEADER = `<row r="2">${['Site\nAddress', 'Unit', 'ZIP'].map(inline).join('')}</row>`;

function read(rows, strings = '') {
  const relation = (id, target) => `<Relationship Id="${id}" Type="x/${id}" Target="${target}"/>`;
  const parts = {
    'xl/a.xml': `<worksheet><sheetData>${rows}</sheetData><rowBreaks/></worksheet>`,
    'xl/workbook.xml': '<sheets><sheet name="Old" state="hidden" r:id="b"/><sheet name="Lines" r:id="a"/></sheets>',
    'xl/_rels/workbook.xml.rels':
      relation('a', '/xl/a.xml') + relation('sharedStrings', 's.xml') + relation('styles', 'f.xml'),
    'xl/s.xml': `<sst>${strings}</sst>`,
    'xl/f.xml':
      '<numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs>',
  };
  return readFiles({ 'lines.xlsx': zipOf(parts) });
}

test('cells keep their columns and their text, and a hidden sheet is named', async () => {
  const { columns, rows, notices } = await read(
    `${HEADER}<row r="3"/><row r="4"><c r="A4" t="s"><v>1</v></c><c r="C4" s="1"><v>5602</v></c><c r="Z4" s="1"/></row>`,
    '<si/><si><r><t xml:space="preserve">1 "A" </t></r><r><t>&amp; B&#233;_x000D_\nSt</t></r><rPh><t>x</t></rPh></si>',
  );
  expect(columns).toEqual(['Site Address', 'Unit', 'ZIP']);
  expect(rows.at(-1)).toEqual({ line: 4, cells: ['1 "A" & Bé\nSt', '', '05602'] });
  expect(notices).toEqual([expect.stringMatching(/Old: left out/)]);
});

test('no row is lost between the chunks of a long sheet', async () => {
  const streets = Array.from({ length: 4000 }, (_, at) => `${at} Rue Hébert`);
  const { cells } = await read(HEADER + streets.map((street) => `<row>${inline(street)}</row>`).join(''));
  expect(cells).toEqual(streets.map((street) => [street, '', '']));
});

test.each([
  ['a formula that was never calculated', `${HEADER}<row><c><f>A1</f><v/></c></row>`, /row 3: .*column 1/],
  ['a missing string', `${HEADER}<row><c t="s"><v>7</v></c></row>`, /lacks the value/],
  ['a row with no end', `${HEADER}<row><c>`, /cut off/],
  ['no rows', '', /is empty/],
])('%s stops it', (_, rows, message) => expect(read(rows)).rejects.toThrow(message));

test.each([
  ['General', 1.54155501e10, '15415550100'],
  ['General', 0.1 + 0.2, '0.3'],
  ['0.00', 44.26012, '44.26012'],
  ['00000\\-0000', 56021234, '05602-1234'],
  ['[<=99999]00000;00000\\-0000', 5602, '05602'],
  ['[<=9999999]###\\-####;\\(###\\)\\ ###\\-####', 5415550100, '(541) 555-0100'],
  ['"Suite "0', 200, 'Suite 200'],
  ['# ?/?', 12.5, '12 1/2'],
  ['# ?/?', 12, '12'],
  ['General;;', 0, ''],
  ['"Apt "General', 4, 'Apt 4'],
  ['"Bldg "@', 4, 'Bldg 4'],
  ['#,##0', 1165, '1165'],
  ['0.00E+00', 15415550100, '15415550100'],
  ['General;;', 123456789012345, '123456789012345'],
  ['bad[', 7, '7'],
  ['yyyy-mm-dd', 45352, '2024-03-01'],
  ['[$-409]d\\-mmm\\-yy;@', 45352, '1-Mar-24'],
  ['m/d/yyyy h:mm AM/PM', 45352.7535, '3/1/2024 6:05 PM'],
])('%s shows %d as %s', (code, value, shown) => expect(cellFormat(code, false)(value)).toBe(shown));

test('dates may count from 1904', () => expect(cellFormat('yyyy-mm-dd', true)(43890)).toBe('2024-03-01'));

test.each([
  [{ size: 300e6, packedSize: 30e6 }, 'the limit is 200 MB'],
  [{ size: 100e6, packedSize: 0.1e6 }, 'the limit is 200 times its packed size'],
])('a part of %j is refused unread', (sizes, words) => {
  expect(() => withinLimit({ name: 'a.xml', ...sizes }, 200)).toThrow(words);
});
