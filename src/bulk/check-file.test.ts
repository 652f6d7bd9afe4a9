import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readRecord } from '../check/record/record.js';
import { scratch } from '../list/testing/files.js';
import { createLostProxy } from '../proxy/index.js';
import { listen } from '../proxy/testing/servers.js';
import { check, houses, rowInTown, results, sheetOf, town } from './testing/run.js';
import { replaceSleep } from './testing/sleep.js';

// A failure is followed by a pause of a second or more. pacing.test.ts checks those, so here they are cut short.
replaceSleep(() => new Promise((resolve) => setTimeout(resolve)));

describe('asking', () => {
  test('an address that many rows share is asked about once', async () => {
    const { asked, rows } = await check(sheetOf(...Array(50).fill(rowInTown('12 Alder St'))));
    expect([asked.length, rows.length]).toEqual([1, 50]);
  });

  test('rows that differ only in case each get their own verdict', async () => {
    const { rows } = await check(sheetOf(rowInTown('12 Alder St', 'blue door'), rowInTown('12 Alder St', 'BLUE DOOR')));
    expect(rows.map(({ official }) => /blue door/i.exec(official)[0])).toEqual(['blue door', 'BLUE DOOR']);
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
    const run = await check(sheetOf(rowInTown('101 Mapel Ave')), { server, flags: ['--lookup'] });
    expect(run.rows[0].suggestions).toContain('101 Maple Avenue');
    expect(run.asked.slice(0, 3).map(({ body }) => body[0])).toEqual(['{', '{', '<']);
    expect(run.said).toContain('429');
  });

  test('a search that a 503 cut short is asked again, wherever it fell', async () => {
    const sheet = sheetOf(rowInTown('12 Alder Rd'));
    const clean = await check(sheet, { server: await town({ mode: 'no-suggestions' }) });
    expect(clean.asked.length).toBeGreaterThan(1);
    for (let failing = 2; failing <= clean.asked.length; failing++) {
      const server = await town({ mode: 'no-suggestions' });
      server.intercept = () => (server.asked.length === failing ? new Response('', { status: 503 }) : undefined);
      expect((await check(sheet, { server })).rows).toEqual(clean.rows);
    }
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

  test('records are whole after a resumed run, and private like the results', async () => {
    const { setting, journal } = await interrupted();
    const file = join(setting.folder, 'records.jsonl');
    writeFileSync(journal, Buffer.from('["é').subarray(0, -1), { flag: 'a' });
    const { asked } = await check(null, { ...setting, flags: ['--records', file] });
    const records = readFileSync(file, 'utf8')
      .trim()
      .split('\n')
      .map((line) => readRecord(line));
    expect(asked).toHaveLength(15);
    expect(records).toMatchObject(
      houses(20).map((_, at) => ({
        isImported: true,
        address: { HNO: String(100 + at) },
        row: { Phone: '555', Address: `${100 + at} Market St` },
      })),
    );
    for (const path of [file, join(setting.folder, 'out.csv')]) expect(statSync(path).mode & 0o077).toBe(0);
  });

  test('a row that the server altered is no record', async () => {
    const file = join(scratch(), 'records.jsonl');
    const run = await check(sheetOf(rowInTown('210 3rd St')), { flags: ['--records', file] });
    expect([results(run), readFileSync(file, 'utf8')]).toEqual(['similar', '']);
  });

  test.each([
    ['one on each line', (record) => JSON.stringify(record)],
    ['spread over lines', (record) => JSON.stringify([record], null, 2)],
    ["in a portal's own JSON", (record) => JSON.stringify({ line: 7, address: JSON.stringify(record) })],
  ])('an import does not replace confirmed records, %s', async (_, write) => {
    const file = join(scratch(), 'records.jsonl');
    const content = write(JSON.parse(readFileSync('src/check/testing/record-v1.json', 'utf8')));
    writeFileSync(file, content);
    await expect(check(SHEET, { flags: ['--records', file] })).rejects.toThrow(/subscribers have confirmed/);
    expect(readFileSync(file, 'utf8')).toBe(content);
  });

  test('an import replaces an earlier import', async () => {
    const flags = ['--records', join(scratch(), 'imported.jsonl')];
    for (const count of [2, 1]) await check(sheetOf(...houses(count)), { flags });
    expect(readFileSync(flags[1], 'utf8').trim().split('\n')).toHaveLength(1);
  });

  test.each(['in.csv', 'out.csv', 'out.csv.progress'])('--records may not be %s', async (name) => {
    const folder = scratch();
    await expect(check(SHEET, { folder, flags: ['--records', join(folder, name)] })).rejects.toThrow(/would replace/);
  });

  test('a run stops while another has its output', async () => {
    const folder = scratch();
    writeFileSync(join(folder, 'out.csv.lock'), `${process.ppid} ${hostname()}`);
    await expect(check(SHEET, { folder })).rejects.toThrow(/Another run/);
    expect(existsSync(join(folder, 'out.csv.lock'))).toBe(true);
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
