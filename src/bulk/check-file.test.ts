import { existsSync, linkSync, readFileSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { mockFetch } from '../../mocks/fetch.js';
import RECORD from '../check/testing/record-v1.json';
import { scratch, zipOf } from '../list/testing/files.js';
import { createLostProxy } from '../proxy/index.js';
import { listen } from '../proxy/testing/servers.js';
import { checkFile } from './check-file.js';
import { readJob } from './flags.js';

const HEADER = 'Phone,Address,Address 2,City,State,ZIP';
const inTown = (street, unit = '') => `555,${street},${unit},Marlow Bend,ND,58501`;
const sheetOf = (...rows) => [HEADER, ...rows].join('\n');
const houses = (count) => Array.from({ length: count }, (_, at) => inTown(`${100 + at} Market St`));
const results = ({ rows }) => rows.map(({ result }) => result).join(' ');

/** The mock town on a socket. `intercept` may answer in its place. */
async function town(options) {
  const answer = mockFetch(options);
  const server = { asked: [], intercept: () => undefined };
  const { url } = await listen(async (request, response) => {
    const body = await text(request);
    server.asked.push({ body, headers: request.headers });
    const reply = (await server.intercept(body)) ?? (await answer(url, { method: 'POST', body }));
    response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
  });
  return Object.assign(server, { url });
}

async function check(content, { flags = [], env = {}, server, folder = scratch() } = {}) {
  server ??= await town();
  const [file, out] = [join(folder, 'in.csv'), join(folder, 'out.csv')];
  if (content !== null) writeFileSync(file, content);
  const notices = [];
  const job = readJob([file, '--endpoint', server.url, '--out', out, '--rate', '0', ...flags], env);
  const summary = await checkFile(job, { notice: (each) => notices.push(each), progress() {} });
  const written = readFileSync(out, 'utf8');
  const rows = parse(written, { columns: true, bom: true });
  return { ...summary, rows, written, said: notices.join('\n'), asked: server.asked };
}

describe('results', () => {
  test('each row keeps its cells and its place, and says why it has its result', async () => {
    const streets = ['12 Alder St', '12 Alder Rd', '9 Nowhere Ln', 'PO Box 4'];
    const { rows, counts } = await check(sheetOf(...streets.map((street) => inTown(street))));
    expect(rows.map(({ Address }) => Address)).toEqual(streets);
    expect(rows).toMatchObject([
      {
        result: 'valid',
        precision: 'address',
        official: '12 Alder Street, Marlow Bend, ND 58501',
        source: 'authoritative.example',
        cause: '',
      },
      {
        result: 'similar',
        official: '',
        suggestions: '12 Alder Street, Marlow Bend, ND 58501',
        changes: 'The street address "12 Alder Road" became "12 Alder Street".',
      },
      { result: 'invalid', cause: 'The address was not found. Check the street address.' },
      { result: 'incomplete', cause: 'Help cannot be sent to a PO box.' },
    ]);
    expect(counts).toMatchObject({ valid: 1, similar: 1, invalid: 1, incomplete: 1, unavailable: 0 });
  });

  test.each([
    ['a direction', '210 3rd St', '210 North 3rd Street'],
    ['a suffix', '110 Maple Ave', '110½ Maple Avenue'],
    ['a type', '12 Alder', '12 Alder Street'],
  ])('%s that the server adds is only a suggestion', async (_, street, suggested) => {
    const { rows } = await check(sheetOf(inTown(street)));
    expect(rows).toMatchObject([{ result: 'similar', official: '', suggestions: expect.stringContaining(suggested) }]);
  });

  test("a unit's floor and a missing ZIP are filled in, and said", async () => {
    const { rows } = await check(sheetOf('1,500 E Main Ave,Apt 201,Marlow Bend,ND,'));
    expect(rows[0].result).toBe('valid');
    expect(rows[0].changes).toMatch(/became "Floor 2, Apartment 201". The postal code "58501" was added/);
  });

  test('a valid row says what the server did not confirm', async () => {
    const { rows } = await check(sheetOf(inTown('12 Alder St', 'Apt 9'), inTown('18 Alder St')));
    expect(rows).toMatchObject([
      { result: 'valid', cause: 'The server did not confirm the unit.' },
      { result: 'valid', precision: 'street', cause: expect.stringContaining('did not confirm the house number') },
    ]);
  });

  test('suggestions that read alike are told apart', async () => {
    const place = { country: 'US', A1: 'ND', A2: 'Burleigh County', PCN: 'Marlow Bend', PC: '58501' };
    const addresses = ['Upper', 'Lower'].map((A3) => ({ ...place, A3, HNO: '1', RD: 'Elm', STS: 'Street' }));
    const { rows } = await check(sheetOf(inTown('1 Elm St')), { server: await town({ addresses }) });
    expect(rows[0].suggestions).toMatch(/\((Upper|Lower), Burleigh County\) \| .*\((Upper|Lower), Burleigh County\)/);
  });
});

describe('sheets', () => {
  const PLAIN = sheetOf(inTown('12 Alder St'));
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
    ["an account's status", `${HEADER},Status,Expires\n${inTown('12 Alder St')},Retired,2001-01-01`],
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
    const long = await check(sheetOf(inTown('500 E Main Ave', 'Apt 201 at the top of the stairs')));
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
    const good = inTown('12 Alder St');
    const twoLines = inTown('500 E Main Ave', '"Apt 201\nring twice"');
    const run = await check(sheetOf(inTown('"14 Alder St'), good, twoLines, `${good},extra`, inTown('"9 Elm'), good));
    expect(results(run)).toBe('incomplete valid valid incomplete incomplete valid');
    expect(run.rows[0]).toMatchObject({ Address: '"14 Alder St', cause: expect.stringContaining('never closed') });
    expect(run.rows[3].ZIP).toBe('58501,extra');
  });

  test('any cell comes back whole, and none as a formula', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'=+-@\t ",;\né1a') });
    const notes = fc.sample(cell, { seed: 5222, numRuns: 600 }).concat('＝1', '-12.5');
    const quoted = notes.map((note) => `${inTown('12 Alder St')},"${note.replaceAll('"', '""')}"`);
    const { rows, written } = await check([`${HEADER},Note`, ...quoted].join('\n'));
    expect(rows.map(({ Note }) => Note.replace(/^'/, ''))).toEqual(notes);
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

describe('asking', () => {
  test('an address that many rows share is asked about once, in capitals or not', async () => {
    const { asked, rows } = await check(sheetOf(...Array(50).fill(inTown('12 Alder St')), inTown('12 ALDER ST')));
    expect([asked.length, rows.length]).toEqual([1, 51]);
  });

  test('headers and --as-of reach the server', async () => {
    const env = { LOST_HEADER: 'Authorization: Bearer a:b\nX-Team: ops\n' };
    const { asked } = await check(sheetOf(...houses(1)), { env, flags: ['--as-of', '2031-04-01'] });
    expect(asked[0].headers).toMatchObject({ authorization: 'Bearer a:b', 'x-team': 'ops' });
    expect(asked[0].body).toContain('2031-04-01T00:00:00');
  });

  test('a 429 is waited out, and the list is heard even if it was held up', async () => {
    const server = await town({ mode: 'no-suggestions' });
    server.intercept = () =>
      server.asked.length === 1 ? new Response('', { status: 429, headers: { 'retry-after': '2' } }) : undefined;
    const run = await check(sheetOf(inTown('101 Mapel Ave')), { server, flags: ['--lookup'] });
    expect(run.rows[0].suggestions).toContain('101 Maple Avenue');
    expect(run.asked.slice(0, 3).map(({ body }) => body[0])).toEqual(['{', '{', '<']);
    expect(run.said).toContain('429');
  });

  test('a list that fails is said', async () => {
    const server = await town();
    server.intercept = (body) => (body[0] === '{' ? new Response('', { status: 500 }) : undefined);
    const run = await check(sheetOf(...houses(1)), { server, flags: ['--lookup'] });
    expect([results(run), run.said]).toEqual(['valid', expect.stringContaining('without the address list')]);
  });

  test('an area that nobody covers has no verdict, and is no outage', async () => {
    const proxy = createLostProxy({ upstream: [{ url: (await town()).url, covers: ['US/ND'] }], log() {} });
    const server = await listen(proxy.listener);
    const elsewhere = Array.from({ length: 12 }, (_, at) => `1,${at + 1} Elm St,,Montpelier,VT,05602`);
    const run = await check(sheetOf(...elsewhere, ...houses(1)), { server });
    expect([run.counts.unavailable, run.counts.valid, run.outage]).toEqual([12, 1, undefined]);
    expect(run.rows[0].cause).toContain('No server covers this area');
  });
});

describe('going on', () => {
  const SHEET = sheetOf(...houses(20));

  /** A run in which the server answers five queries, and then wants a sign-in. */
  async function interrupted() {
    const setting = { server: await town(), folder: scratch() };
    const { server } = setting;
    server.intercept = () => (server.asked.length > 5 ? Response.redirect(server.url) : undefined);
    const first = await check(SHEET, setting);
    server.intercept = () => undefined;
    server.asked.length = 0;
    return { first, setting, journal: join(setting.folder, 'out.csv.progress') };
  }

  test('it gives up with the cause, and the next run asks only about the rest', async () => {
    const { first, setting, journal } = await interrupted();
    expect([first.counts.valid, first.counts.unavailable]).toEqual([5, 15]);
    expect(first.outage).toContain('redirect');
    expect(statSync(journal).mode & 0o077).toBe(0);
    writeFileSync(journal, '["cut off', { flag: 'a' });
    const second = await check(null, setting);
    expect([second.counts.valid, second.asked.length, existsSync(journal)]).toEqual([20, 15, false]);
  });

  test.each([
    ['a changed input', `${SHEET}\n`, []],
    ['other options', SHEET, ['--as-of', '2031-04-01']],
  ])('%s starts afresh', async (_, content, flags) => {
    const { setting } = await interrupted();
    const { asked, said } = await check(content, { ...setting, flags });
    expect([asked.length, said]).toEqual([20, expect.stringContaining('starts afresh')]);
  });

  test("last month's verdicts are not used", async () => {
    const { setting } = await interrupted();
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 30 * 86_400_000 });
    onTestFinished(() => vi.useRealTimers());
    expect((await check(null, setting)).asked).toHaveLength(20);
  });

  test('an input that changes during the run writes nothing', async () => {
    const [server, folder] = [await town(), scratch()];
    server.intercept = () => writeFileSync(join(folder, 'in.csv'), sheetOf(...houses(2)));
    await expect(check(sheetOf(...houses(1)), { server, folder })).rejects.toThrow(/was changed while/);
    expect(existsSync(join(folder, 'out.csv'))).toBe(false);
  });
});

test.each([
  [['--rate', 'fast'], /--rate must be a number/],
  [['--as-of', '4/1'], /--as-of must be a time/],
  [['--endpoint', '/lost'], /whole URL/],
  [['--header', 'secret'], /^--header and LOST_HEADER must look like "Name: value".$/],
  [['--header', 'Authorization:', 'secret'], /^Give only one file, and quote values that hold spaces.$/],
])('%j is refused', (flags, cause) => {
  expect(() => readJob(['in.csv', '--endpoint', 'http://127.0.0.1/lost', '--out', 'o', ...flags], {})).toThrow(cause);
});
