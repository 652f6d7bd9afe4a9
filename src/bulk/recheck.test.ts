// A town changes under its subscribers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, onTestFinished, test } from 'vitest';
import { METRES_A_DEGREE } from '../civic/position.js';
import { csvOf, index, scratch } from '../list/testing/files.js';
import { createLostProxy } from '../proxy/index.js';
import { listen } from '../proxy/testing/servers.js';
import { check, town } from './testing/run.js';

const LONG_AGO = '2020-01-01T00:00:00.000Z';
const PLACE = { country: 'US', A1: 'ND', A2: 'Burleigh County', A3: 'Marlow Bend', PCN: 'Marlow Bend', PC: '58501' };
const house = (HNO, RD, more) => ({ ...PLACE, HNO, RD, STS: 'Road', ...more });
const at = (metres) => ({ latitude: 46.9 + metres / METRES_A_DEGREE, longitude: -100.6 });
const stored = (address, more) => ({
  version: 1,
  status: 'validated',
  precision: 'address',
  address,
  point: at(0),
  typed: { street: `${address.HNO} ${address.RD} Rd`, city: 'Marlow Bend', region: 'ND', country: 'US' },
  confirmedAt: LONG_AGO,
  verifiedAt: LONG_AGO,
  ...more,
});
const UNVERIFIED = { status: 'unverified', precision: null, point: null, verifiedAt: null };
const MINE = house('10', 'Lake');

/** `today` holds each address with its metres from the stored point. */
async function recheck(records, today, { flags = ['--lookup'], locate = true, intercept } = {}) {
  const lost = await town({ mode: 'no-suggestions', addresses: today.map(([address]) => address) });
  const rows = today.map(([address, metres]) => ({ ...address, ...at(metres) }));
  const { out: addresses } = await index({ 'points.csv': csvOf(rows) });
  const proxy = createLostProxy({ upstream: lost.url, addresses, locate, rateLimit: 0, log() {} });
  onTestFinished(proxy.close);
  const server = await listen(
    (request, response) => intercept?.(request, response) || proxy.listener(request, response),
  );
  const folder = scratch();
  const [renewed, refused] = [join(folder, 'renewed.jsonl'), join(folder, 'refused.csv')];
  const content = records.map((each) => (typeof each === 'string' ? each : JSON.stringify(each))).join('\n');
  const run = await check(content, { server, folder, flags: [...flags, '--records', renewed, '--refused', refused] });
  const lines = readFileSync(renewed, 'utf8').trimEnd().split('\n');
  const forOffice = parse(readFileSync(refused), { columns: true, bom: true });
  return { ...run, row: run.rows[0], lines, record: JSON.parse(lines[0]), forOffice };
}

describe('a change that only the subscriber can accept', () => {
  test.each([
    [
      'other street',
      [
        [house('10', 'Heron'), 4],
        [house('12', 'Heron'), 9],
      ],
      '10 Heron Road',
    ],
    [
      'other number',
      [
        [house('14', 'Lake'), 2],
        [MINE, 400],
      ],
      '14 Lake Road',
    ],
    [
      'other number',
      [
        [house('8', 'Lake'), 0],
        [MINE, 7],
      ],
      '8 Lake Road',
    ],
    ['other number', [[house('14', 'Lake'), 0]], '14 Lake Road'],
    ['other town', [[{ ...MINE, A3: 'Pine Hollow' }, 0]], 'Pine Hollow'],
    ['lies elsewhere', [[MINE, 400]], '10 Lake Road'],
  ])('%s (case %#)', async (finding, today, suggested) => {
    const before = stored({ ...MINE, LOC: 'blue door' });
    const { row, record, findings } = await recheck([before], today);
    expect(row).toMatchObject({ result: 'similar', finding, suggestions: expect.stringContaining(suggested) });
    expect(row.suggestions).not.toContain('|');
    expect(record).toEqual({ ...before, needsReview: { reason: 'changed', since: row.checkedAt } });
    expect(findings).toEqual({ [finding]: 1 });
  });

  test('an annexation is found without a list', async () => {
    const { row } = await recheck([stored(MINE)], [[{ ...MINE, A3: 'Pine Hollow' }, 0]], { flags: [] });
    expect(row).toMatchObject({ result: 'similar', finding: 'other town' });
  });

  test.each([
    [house('10', 'Heron'), 900],
    [house('12', 'Lake'), 25],
  ])('an address that is gone is not given a neighbour: %#', async (other, metres) => {
    const { row, record } = await recheck([stored(MINE)], [[other, metres]]);
    expect([row.result, row.finding, record.needsReview.reason]).toEqual(['invalid', 'gone', 'not-found']);
  });

  test.each([
    [['--lookup'], 'unit'],
    [[], 'house number or unit'],
  ])('a flat that has another letter now is gone: %j', async (flags, refused) => {
    const today = ['A', 'B'].map((UNIT_VALUE) => [{ ...MINE, UNIT_VALUE }, 0]);
    const { row, record } = await recheck([stored({ ...MINE, UNIT_VALUE: '1' })], today, { flags });
    expect([row.finding, row.refused, record.needsReview.reason]).toEqual(['gone', refused, 'not-found']);
  });

  test('a review keeps its date, and ends by itself only if an address that was gone is back', async () => {
    const records = ['changed', 'not-found'].map((reason) =>
      stored(MINE, { needsReview: { reason, since: LONG_AGO } }),
    );
    const reviews = async (today) => (await recheck(records, today)).lines.map((line) => JSON.parse(line).needsReview);
    expect(await reviews([[MINE, 0]])).toEqual([records[0].needsReview, undefined]);
    expect(await reviews([[house('10', 'Heron'), 0]])).toEqual([records[0].needsReview, records[0].needsReview]);
  });
});

describe('a record that still holds', () => {
  test.each([
    [
      [
        [MINE, 0],
        [house('12', 'Lake'), 0],
      ],
    ],
    [
      [
        [MINE, 8],
        [house('12', 'Lake'), -4],
      ],
    ],
    [
      [
        [MINE, 20],
        [house('12', 'Lake'), -10],
      ],
    ],
    [[[MINE, 60]]],
  ])('is unchanged by points that have shifted: %#', async (today) => {
    const { row, record } = await recheck([stored(MINE)], today);
    expect(row).toMatchObject({ result: 'valid', finding: 'unchanged', changes: '' });
    expect(record).toMatchObject({ ...stored(MINE), verifiedAt: expect.not.stringContaining('2020') });
  });

  test('gains its municipality and its new dispatch centre', async () => {
    const before = stored({ ...MINE, A3: undefined }, { mapping: { displayName: 'Old PSAP', uris: [] } });
    const { row, record } = await recheck([before], [[MINE, 0]]);
    expect(row.changes).toMatch(/municipality "Marlow Bend" was added. The dispatch centre "Old PSAP" became/);
    expect([record.address, record.mapping.displayName]).toEqual([MINE, expect.not.stringContaining('Old')]);
  });

  test('keeps a doubt that only a list could end', async () => {
    expect((await recheck([stored(MINE, { unitDoubt: 'missing' })], [[MINE, 0]], { flags: [] })).record.unitDoubt).toBe(
      'missing',
    );
  });
});

test('an unverified address is validated once it is on record, and is listed for the address office until then', async () => {
  const missing = stored(house('7', 'Future', { LOC: 'code 4417' }), {
    ...UNVERIFIED,
    unverifiedBecause: 'unavailable',
  });
  const { lines, forOffice } = await recheck(
    [stored(MINE, { ...UNVERIFIED, unverifiedBecause: 'not-found' }), missing, missing],
    [[MINE, 0]],
  );
  const [built, unknown] = lines.map((line) => JSON.parse(line));
  expect(built).toMatchObject({
    status: 'validated',
    precision: 'address',
    confirmedAt: LONG_AGO,
    point: expect.anything(),
  });
  expect([built.unverifiedBecause, unknown]).toEqual([undefined, { ...missing, unverifiedBecause: 'not-found' }]);
  expect(forOffice).toEqual([
    {
      address: '7 Future Road, Marlow Bend, ND 58501',
      county: 'Burleigh County',
      finding: 'not on record',
      refused: 'street',
      source: 'authoritative.example',
      checkedAt: expect.stringMatching(/^\d{4}-/),
    },
  ]);
});

test("every line comes back in its place, with the portal's own members as they were written", async () => {
  const own = '"account":12345678901234567890,"plan":{"tags":["a,b","}"],"price":1.50}';
  const fresh = JSON.stringify(stored(MINE, { verifiedAt: new Date().toISOString() }));
  const records = [JSON.stringify(stored(MINE)).replace('{', `{${own},`), '{"version": 2}', fresh];
  const { lines, rows } = await recheck(records, [[MINE, 0]], { flags: ['--lookup', '--due', '--older-than', '30'] });
  expect(lines).toEqual([expect.stringContaining(own), ...records.slice(1)]);
  expect(rows).toMatchObject([
    { result: 'valid', account: '12345678901234567890' },
    { result: 'incomplete' },
    { result: 'skipped' },
  ]);
});

test('a record is not renewed while the list is down', async () => {
  const intercept = ({ headers }, response) =>
    headers['content-type'].includes('json') && response.writeHead(429, { 'retry-after': '9999' }).end();
  const { row, record } = await recheck([stored(MINE)], [[MINE, 0]], { intercept });
  expect([row.result, record]).toEqual(['unavailable', stored(MINE)]);
});

test.each([
  [{ flags: [] }, {}, /^Without --lookup/],
  [{ locate: false }, {}, /^The proxy answers no position/],
  [{}, { point: undefined }, /^Some records have no point/],
  [{}, {}, /^$/],
])('with %j, it says what cannot be noticed', async (setting, more, words) => {
  expect((await recheck([stored(MINE, more)], [[MINE, 0]], setting)).said).toMatch(words);
});
