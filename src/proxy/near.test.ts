import { describe, expect, test } from 'vitest';
import { mockFetch } from '../../mocks/fetch.js';
import { checkAddress } from '../check/check-address.js';
import { checkSettled } from '../check/settled/check-settled.js';
import { ENDPOINT, VALID, checkPicked } from '../check/testing/helpers.js';
import { csvOf, index } from '../list/testing/files.js';
import { lookUpAddresses } from '../lookup/look-up-addresses.js';
import { proxy, upstream } from './testing/servers.js';

const MAIN = { country: 'US', HNO: '12', RD: 'Main', STS: 'Street' };
/** More towns than a look-up ranks without a hint, each further north. */
const TOWNS = Array.from({ length: 60 }, (_, at) => ({
  ...MAIN,
  A1: 'ND',
  PCN: `Town ${at}`,
  PC: String(58_000 + at * 10),
  latitude: 46 + at / 20,
  longitude: -100,
}));
const LAST = TOWNS.at(-1);
const OTHERS = [
  { ...MAIN, A1: 'VT', PCN: 'Barre', PC: '05641', latitude: 44.2, longitude: -72.5 },
  { ...LAST, RD: 'Maine' },
  ...[14, 16, 18, 20, 22, 24].map((HNO) => ({ ...TOWNS[0], HNO, latitude: 46 + (HNO - 12) / 20_000 })),
  { ...TOWNS[1], HNO: 14, latitude: TOWNS[1].latitude + 0.004 },
];

async function served(rows, more) {
  const { out } = await index({ 'a.csv': csvOf(rows) });
  return proxy({ upstream: (await upstream(VALID)).url, addresses: out, ...more });
}
const lookUp = ({ url }, street, near) => lookUpAddresses({ street, country: 'US' }, { endpoint: url, near });
const ALL = [...TOWNS, ...OTHERS];

describe.each([
  ['with points', ALL],
  ['without', ALL.map((each) => ({ ...each, latitude: '', longitude: '' }))],
])('a list %s', (name, rows) => {
  test('ranks by a postal code, its neighbours or its state, and never against the text', async () => {
    const server = await served(rows);
    const first = async (street, postalCode) => (await lookUp(server, street, { postalCode }))[0];
    expect((await first('12 Main St', LAST.PC)).PCN).toBe(LAST.PCN);
    expect((await first('12 Main St', '58593')).PCN).toBe(LAST.PCN);
    expect((await first('12 Main St', '05001')).PCN).toBe('Barre');
    expect((await first('12 Maine St', '58000')).RD).toBe('Maine');
    expect((await first('12 Main St, Barre', LAST.PC)).PCN).toBe('Barre');
    const byPosition = await lookUp(server, '12 Main St', { latitude: 49, longitude: -100 });
    expect(byPosition[0].PCN).toBe(name === 'without' ? 'Town 0' : LAST.PCN);
  });
});

test('a position gives the five nearest within reach, only with locate, and is not logged', async () => {
  const server = await served(ALL, { locate: true });
  const around = async (latitude, accuracy) =>
    (await lookUp(server, '', { latitude, longitude: -100, accuracy })).map(({ HNO }) => HNO);
  expect(await around(46.00021, 30)).toEqual(['16', '18', '14', '20', '12']);
  expect([await around(46.05, 30), await around(46.02, 30), await around(46, 101)]).toEqual([['12'], [], []]);
  expect(JSON.stringify(server.logs)).not.toContain('46.0');
  await expect(lookUp(await served(ALL), '', { latitude: 46, longitude: -100, accuracy: 5 })).rejects.toMatchObject({
    reason: 'bad-options',
  });
});

test.each([
  { latitude: 91, longitude: 0 },
  { latitude: '1', longitude: 1 },
  { latitude: 1, longitude: 1, accuracy: -1 },
  7,
])('near as %j gets a 400', async (near) => {
  const { post } = await served(OTHERS, { locate: true });
  const body = JSON.stringify({ street: '', country: 'US', near });
  expect((await post({ 'content-type': 'application/json' }, body)).status).toBe(400);
});

test("a portal's own source gets the hint, and its point stays with that building alone", async () => {
  const [near, point] = [{ postalCode: '58501' }, { latitude: 46.9, longitude: -100.6 }];
  const house = { ...MAIN, A1: 'ND', A2: 'Burleigh County', PCN: 'Marlow Bend', PC: '58501' };
  const hints = [];
  const lookup = (_, options) => (hints.push(options.near), [{ ...house, point }]);
  const options = {
    endpoint: ENDPOINT,
    fetch: mockFetch({ mode: 'no-suggestions', addresses: [house, { ...house, HNO: '14' }] }),
    lookup,
    near,
  };
  const typed = (street) => ({ street, city: 'Marlow Bend', region: 'ND', postalCode: '58501', country: 'US' });
  const { candidates } = await checkAddress(typed('12 Mian St'), options);
  expect([hints, (await checkSettled(candidates[0], options)).point]).toEqual([[near], point]);
  expect(
    (await checkPicked(typed('12 Main St'), { address: house, units: [], blank: [], point }, options)).point,
  ).toEqual(point);
  expect(await checkAddress(typed('14 Main St'), options)).not.toHaveProperty('point');
});
