import { linkSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import RECORD from '../check/testing/record-v1.json';
import { scratch, zipOf } from '../list/testing/files.js';
import { HEADER, check, rowInTown, results, sheetOf } from './testing/run.js';

describe('sheets', () => {
  const PLAIN = sheetOf(rowInTown('12 Alder St'));
  test.each([
    ['UTF-16 with tabs and a title', Buffer.from(`\ufeffOur lines\r\n\r\n${PLAIN.replaceAll(',', '\t')}`, 'utf16le')],
    ['gzip', gzipSync(PLAIN)],
    ['zip', zipOf({ 'notes.txt': 'Exported today', 'lines.csv': PLAIN })],
    ['blank lines', `${PLAIN}\n\n,,,,,\n`],
    ['one column', 'Name,Service Address\nAnn Lane,"12 Alder St, Marlow Bend, ND 58501"'],
    ['one column, in Canada', 'Address\n"345 Alder St, Marlow Bend, ON K1A 0B1"'],
    ['parts', 'House Number,Pre Dir,Street Name,Street Type,City,Zip\n210.0,N,3rd,St,Marlow Bend,58501'],
    ['joined names', 'Street,City/Town,State/Province,Zip/Postal Code\n12 Alder St,Marlow Bend,North Dakota,58501'],
    ['"ST" for the state', 'Ext,Address,City,ST\n201,12 Alder St,Marlow Bend,ND'],
    ["an account's status", `${HEADER},Status,Expires\n${rowInTown('12 Alder St')},Retired,2001-01-01`],
  ])('%s', async (_, content) => {
    const { rows } = await check(content);
    expect(rows).toMatchObject([{ result: 'valid', precision: 'address' }]);
  });

  test('a ZIP gets its lost zero back in the query, and the cell stays as it was', async () => {
    const { rows, asked } = await check(sheetOf('1,12 Elm St,,Montpelier,VT,5602'));
    expect([rows[0].ZIP, asked[0].body]).toEqual(['5602', expect.stringContaining('<PC>05602</PC>')]);
  });

  test('in one column too, if the state bears the ZIP out', async () => {
    const places = ['Montpelier, VT 5602', 'Holtsville NY 501-1234', 'Perth WA 6000', 'Marlow Bend, ND 5850'];
    const { rows, asked } = await check(['Address', ...places.map((place) => `"12 Elm St, ${place}"`)].join('\n'));
    const sent = asked.flatMap(({ body }) => /<PC>(\d+)/.exec(body)?.[1] ?? []);
    expect([new Set(sent), rows[3].result]).toEqual([new Set(['05602', '00501', '6000']), 'incomplete']);
  });

  test('a column is read by its name even if every value in it is wrong or long', async () => {
    const { rows } = await check(sheetOf('1,PO Box 4,,Marlow Bend,Dakota,none yet'));
    expect(rows[0].cause).toMatch(/PO box.*state or province is not recognised.*postal code is not recognised/);
    const long = await check(sheetOf(rowInTown('500 E Main Ave', 'Apt 201 at the top of the stairs')));
    expect(long.rows[0].official).toContain('Apartment 201');
  });

  test('--column and --set say what cannot be found', async () => {
    const content = 'a,b\n12 Alder St,Marlow Bend';
    const unaided = await check(content);
    expect([results(unaided), unaided.said]).toEqual(['incomplete', expect.stringMatching(/not reading b.*--column/)]);
    await expect(check('a,b\nyes,no')).rejects.toThrow(/has the columns: a, b[^]*--column/);
    const run = await check(content, { flags: ['--column', 'street=a', '--column', 'city=b', '--set', 'A1=ND'] });
    expect([results(run), run.said]).toEqual(['valid', expect.stringContaining('reading street=a city=b')]);
  });

  test('a bad row spoils no other, and loses no cell', async () => {
    const good = rowInTown('12 Alder St');
    const twoLines = rowInTown('500 E Main Ave', '"Apt 201\nring twice"');
    const run = await check(
      sheetOf(rowInTown('"14 Alder St'), good, twoLines, `${good},extra`, rowInTown('"9 Elm'), good),
    );
    expect(results(run)).toBe('incomplete valid valid incomplete incomplete valid');
    expect(run.rows[0]).toMatchObject({ Address: '"14 Alder St', cause: expect.stringContaining('never closed') });
    expect(run.rows[3].ZIP).toBe('58501,extra');
  });

  test('any cell comes back whole, and none as a formula', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'=+-@\t ",;\né1a') });
    const notes = fc.sample(cell, { seed: 5222, numRuns: 600 }).concat('＝1', '-12.5');
    const quoted = notes.map((note) => `${rowInTown('12 Alder St')},"${note.replaceAll('"', '""')}"`);
    const { rows, written } = await check([`${HEADER},Note`, ...quoted].join('\n'));
    expect(rows.map(({ Note }) => Note.replaceAll("'", ''))).toEqual(notes);
    expect(written).not.toMatch(/[;\t\n][ "]*[=+@]/);
    expect(rows.filter(({ Note }) => /^\s*[=+@＝]|^\s*-(?![\d.,]+$)|^\t/.test(Note))).toEqual([]);
    expect(written).toMatch(/^\ufeff"Phone",[^\n]*\r\n/);
  });

  test('its own output can be checked again', async () => {
    const again = await check((await check(PLAIN)).written);
    expect(again.rows).toMatchObject([{ 'result (input)': 'valid', result: 'valid' }]);
  });

  test.each([
    [HEADER, [], /no rows under its header/],
    [null, [], /there is no such file/],
    [PLAIN, ['--due'], /--due is for stored records/],
    [PLAIN, ['--column', 'city=Town'], /No file has the column Town/],
    [zipOf({ 'a.csv': PLAIN, 'b.csv': PLAIN }), [], /both hold addresses/],
    [JSON.stringify([RECORD], null, 2), [], /one stored record on each line/],
  ])('a file that cannot be checked says why (%#)', async (content, flags, cause) => {
    const folder = scratch();
    await expect(check(content, { flags, folder })).rejects.toThrow(cause);
    expect(readdirSync(folder).filter((name) => name !== 'in.csv')).toEqual([]);
  });

  test.each([linkSync, symlinkSync])('the input is not replaced through a link (%#)', async (link) => {
    const folder = scratch();
    writeFileSync(join(folder, 'in.csv'), PLAIN);
    link(join(folder, 'in.csv'), join(folder, 'out.csv'));
    await expect(check(null, { folder })).rejects.toThrow(/would replace/);
  });
});

describe('stored records', () => {
  const lines = (...records) => records.map((each) => (each.version ? JSON.stringify(each) : each)).join('\n');
  const withAddress = (patch) => ({ ...RECORD, address: { ...RECORD.address, ...patch } });

  test('are validated as confirmed, and keep the members that the provider added', async () => {
    const run = await check(lines('{"cut', RECORD, '', { ...withAddress({ RD: 'Gone' }), id: 7 }));
    expect(results(run)).toBe('incomplete valid invalid');
    expect(run.rows[0]).toMatchObject({ record: '{"cut', cause: expect.stringContaining('not JSON') });
    expect(run.rows[2]).toMatchObject({ 'line in file': '4', id: '7', address: expect.stringContaining('Gone') });
    expect(JSON.parse(run.rows[1].record)).toEqual(RECORD);
  });

  test('--due asks only about those that are unverified or past their date', async () => {
    const past = { ...withAddress({ UNIT_VALUE: '202' }), revalidateAfter: '2020-01-01T00:00:00Z' };
    const unverified = { ...withAddress({ UNIT_VALUE: '101', FLR: '1' }), status: 'unverified' };
    const undated = { ...RECORD, revalidateAfter: undefined };
    const run = await check(lines(RECORD, past, unverified, undated), { flags: ['--due'] });
    expect(results(run)).toBe('skipped valid valid skipped');
    expect(run.asked.filter(({ body }) => body.includes('>201<'))).toEqual([]);
  });
});
