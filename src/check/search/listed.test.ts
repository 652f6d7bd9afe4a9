import { describe, expect, test, vi } from 'vitest';
import { mockFetch } from '../../../mocks/fetch.js';
import { TOWN } from '../../../mocks/town.js';
import { omit } from '../../civic/subsets.js';
import { inTown } from '../../demo/examples.js';
import { hintsFor } from '../../entry/places.js';
import { lookUpAddresses } from '../../lookup/look-up-addresses.js';
import { checkAddress } from '../check-address.js';
import { ENDPOINT, queriesOf, replying, streetOf } from '../testing/helpers.js';

const STRICT = { mode: 'no-suggestions' };
const offered = (outcome) => (outcome.candidates ?? [outcome]).flatMap((each) => (each.address ? streetOf(each) : []));

/** `list` is the addresses that the list holds, or a function that answers look-ups. */
async function check(typed, list = TOWN, server = STRICT) {
  const toList = typeof list === 'function' ? list : mockFetch({ addresses: list });
  const toServer = mockFetch(server);
  const fetch = replying((init) => (init.body.startsWith('{') ? toList : toServer)(ENDPOINT, init));
  const outcome = await checkAddress(typed, { endpoint: ENDPOINT, fetch, lookup: list !== false });
  return { outcome, queries: queriesOf(fetch).length };
}

test.each([
  ['101 Mapel Ave', {}, '101 Maple Avenue'],
  ['12 Aldur Rd', { postalCode: '' }, '12 Alder Street'],
  ['410 Wilow Ct', { postalCode: '58102' }, '410 Willow Court'],
  ['70 Herron Dr', { city: 'Pine Holow', postalCode: '58504' }, '70 Heron Drive'],
  ['18 Aldre St', {}, '18 Alder Street'],
])('%s %j is offered as %s, with its unit', async (street, more, meant) => {
  const { outcome, queries } = await check(inTown(street, { ...more, unit: 'Apt 9' }));
  expect(outcome).toMatchObject({ kind: 'similar', candidates: [{ address: { UNIT_VALUE: '9' } }] });
  expect(offered(outcome)).toEqual([meant]);
  expect(queries).toBeLessThanOrEqual(6);
});

test.each([
  ['12 Aldre 4B', { UNIT_VALUE: '4B' }],
  ['12 Alder StApt 3', { UNIT_VALUE: '3' }],
  ['12 Alder St Lakeview Terrace Apt 3', { UNIT_VALUE: '3', LOC: 'Lakeview Terrace' }],
  ['12B Aldre St', { UNIT_VALUE: 'B' }],
  ['12 1/2 Aldre St', { HNS: '½' }],
])('the listed street takes nothing from %s', async (street, own) => {
  expect((await check(inTown(street))).outcome.candidates).toMatchObject([{ address: { RD: 'Alder', ...own } }]);
});

test.each([
  ['12 Vista Serna', { RD: 'Vista Serena' }, undefined],
  ['12 Via Serna', { STP: 'Via', RD: 'Serena' }, undefined],
  ['12 Elm Stret', { RD: 'Elm', STS: 'Street' }, undefined],
  ['12 Elm Grove Stret, blue door', { RD: 'Elm Grove', STS: 'Street' }, 'blue door'],
  ['12 Elmm St, street level', { RD: 'Elm', STS: 'Street' }, 'street level'],
])('the word that is mended in %s does not stay as a note', async (street, name, note) => {
  const addresses = [{ ...omit(TOWN[0], ['STS']), HNO: '12', ...name }];
  const server = mockFetch({ ...STRICT, addresses });
  const options = { endpoint: ENDPOINT, fetch: server, lookup: async () => addresses };
  const { candidates } = await checkAddress(inTown(street), options);
  expect(candidates.map(({ address }) => [address.RD, address.LOC])).toEqual([[name.RD, note]]);
});

test("a list that lacks the twin in the person's own town does not hide it", async () => {
  const addresses = ['Pine Hollow', 'Marlow Bend'].map((A3) => ({ ...TOWN[0], A3 }));
  const { outcome } = await check(inTown('100 Maple Ave'), addresses.slice(0, 1), { ...STRICT, addresses });
  expect(outcome.candidates.map(({ address }) => address.A3).sort()).toEqual(['Marlow Bend', 'Pine Hollow']);
});

test('a right address takes one query, and one without a ZIP or county is found', async () => {
  expect(await check(inTown('12 Alder St'))).toMatchObject({ outcome: { kind: 'valid' }, queries: 1 });
  expect((await check(inTown('12 Alder St', { postalCode: '' }))).outcome).toMatchObject({
    precision: 'address',
    address: { PC: '58501' },
  });
});

test('where only a range matched, the building on record comes first', async () => {
  expect(offered((await check(inTown('210 S 3rd St'))).outcome)).toEqual([
    '210 North 3rd Street',
    '210 South 3rd Street',
  ]);
});

test('tells a building with several units from an unknown number', async () => {
  const { outcome, queries } = await check(inTown('500 E Main Ave'));
  expect(outcome.units.map(({ UNIT_VALUE }) => UNIT_VALUE)).toEqual(['101', '102', '201', '202']);
  expect([outcome.precision, queries]).toEqual(['street', 2]);
  expect((await check(inTown('502 E Main Ave'))).outcome).not.toHaveProperty('units');
});

test('12 is on record beside 12A', async () => {
  const addresses = [{}, { HNS: 'A' }].map((more) => ({ ...TOWN[0], HNO: '12', ...more }));
  const { outcome } = await check(inTown('12 Maple Ave'), addresses, { ...STRICT, addresses });
  expect([outcome.precision, ...offered(outcome)]).toEqual(['address', '12 Maple Avenue']);
});

test('an address that only the list has is never shown', async () => {
  const { outcome } = await check(inTown('12 Gost Rd'), [{ ...TOWN[0], HNO: '12', RD: 'Ghost', STS: 'Road' }]);
  expect(outcome).toMatchObject({ kind: 'invalid', fields: ['street'] });
});

test('a twin that the list lacks keeps the listed one from passing as valid', async () => {
  const list = TOWN.filter(({ A3 }) => A3 === 'Pine Hollow');
  expect((await check(inTown('100 Maple Ave', { postalCode: '', county: 'Burleigh' }), list)).outcome.kind).toBe(
    'similar',
  );
});

describe.each(
  Object.entries({
    'is stale': TOWN.filter((_, at) => at % 2),
    'lacks counties': TOWN.map((address) => omit(address, ['A2'])),
    'lacks cities': TOWN.map((address) => omit(address, ['A3', 'PCN'])),
    'covers another town': TOWN.map((address) => ({ ...address, A3: 'Wing', PCN: 'Wing', PC: '58494' })),
    'is down': () => new Response('', { status: 503 }),
    'answers nonsense': () => new Response('{"buildings":[null,{"address":7}]}'),
  }),
)('a list that %s', (_, list) => {
  test.each([
    '12 Alder St',
    '18 Alder St',
    '410 Willow St',
    '200 3rd St',
    '8 S Hill Rd',
    '40 Ferry Rd',
    '305 N 3rd St',
  ])('loses nothing of %s', async (street) => {
    const [{ outcome: without }, { outcome, queries }] = await Promise.all(
      [false, list].map((each) => check(inTown(street), each)),
    );
    expect(offered(outcome)).toEqual(expect.arrayContaining(offered(without)));
    expect([outcome.kind, outcome.precision]).toEqual([without.kind, without.precision]);
    expect(queries).toBeLessThanOrEqual(13);
  });
});

test('a list that hangs is given up on, and its request is cancelled', async () => {
  await hintsFor(TOWN[0]);
  vi.setTimerTickMode('nextTimerAsync');
  let signal;
  const { outcome } = await check(inTown('410 Willow St'), (_, init) => new Promise(() => (signal = init.signal)));
  expect([...offered(outcome), signal.aborted]).toEqual(['410 Willow Court', true]);
});

test("a portal's own source takes the list's place", async () => {
  const lookup = vi.fn(async () => [{ HNO: 101, RD: 'Maple', STS: 'Avenue', PC: '58501', id: 7 }]);
  const options = { endpoint: ENDPOINT, fetch: mockFetch(STRICT), lookup };
  expect(offered(await checkAddress(inTown('101 Mapel Ave'), options))).toEqual(['101 Maple Avenue']);
  expect(await lookUpAddresses({ street: '101 ma', country: 'US' }, options)).toEqual([
    { country: 'US', HNO: '101', RD: 'Maple', STS: 'Avenue', PC: '58501' },
  ]);
});
