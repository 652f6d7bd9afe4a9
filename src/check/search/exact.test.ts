import { expect, test } from 'vitest';
import { checkAgainst, lostError, offered, replying, ENDPOINT } from '../testing/helpers.js';
import { mockFetch } from '../../../mocks/fetch.js';
import { checkAddress } from '../check-address.js';

const STRICT = { mode: 'no-suggestions' };
const PLACE = { country: 'US', A1: 'ND', A2: 'Burleigh County', PCN: 'Marlow Bend', PC: '58501' };
const inTown = (street, unit = '') => ({
  street,
  unit,
  city: 'Marlow Bend',
  region: 'ND',
  postalCode: '58501',
  country: 'US',
});

test.each([false, true])('a house beside a lettered one is on record, with lookup %s', async (lookup) => {
  const { outcome, queries } = await checkAgainst(STRICT, inTown('25 Alder St'), { lookup });
  expect([outcome.precision, outcome.address.HNS]).toEqual(['address', undefined]);
  expect(queries.map(({ blank }) => blank)).toEqual([[], ['HNS', 'UNIT_VALUE']]);
});

test('a candidate beside a lettered house is on record too', async () => {
  const { outcome } = await checkAgainst(STRICT, inTown('25 Aldre St'), { lookup: true });
  expect([offered(outcome)[0], outcome.candidates[0].precision]).toEqual(['25 Alder Street', 'address']);
});

test("a building's own record matches beside its units, which only a list names", async () => {
  const { outcome } = await checkAgainst(STRICT, inTown('60 Depot St'), { lookup: true });
  expect(outcome).toMatchObject({ precision: 'address', units: [{ UNIT_VALUE: '1' }, { UNIT_VALUE: '2' }] });
  expect((await checkAgainst(STRICT, inTown('60 Depot St'))).outcome.precision).toBe('address');
});

test('the range stands if the server refuses the exact query', async () => {
  const send = mockFetch(STRICT);
  const fetch = replying((init) =>
    init.body.includes('<HNS></HNS>') ? lostError('badRequest') : send(ENDPOINT, init),
  );
  expect(await checkAddress(inTown('25 Alder St'), { endpoint: ENDPOINT, fetch })).toMatchObject({
    precision: 'street',
  });
});

test.each([
  ['US Rotue 2', { RD: 'US Route 2' }],
  ['US Rotue 2', { STP: 'United States Route', RD: '2' }],
  ['US Rout 2 E', { RD: 'US Route 2', POD: 'East' }],
  ['Rouet 2', { RD: 'US Route 2' }],
  ['VT Roote 100B', { RD: 'VT Route 100B' }],
  ['Vermnot Route 100', { RD: 'VT Route 100' }],
  ['State Hihgway 14', { STP: 'State Highway', RD: '14' }],
  ['Satte Highway 14', { STP: 'State Highway', RD: '14' }],
  ['US Hyw 83', { STP: 'United States Highway', RD: '83' }],
  ['Cuonty Road 12', { STP: 'County Road', RD: '12' }],
  ['County Raod 12', { STP: 'County Road', RD: '12' }],
  ['Intersate 94', { STP: 'Interstate', RD: '94' }],
  ['Farm to Markte 1960', { STP: 'Farm to Market', RD: '1960' }],
  ['Lee Raod 240', { RD: 'Lee Road 240' }],
  ['Lea Road 240', { RD: 'Lee Road 240' }],
])('the list finds the route of 493 %s, and its number does not become a unit', async (street, filed) => {
  const address = { ...PLACE, HNO: '493', ...filed };
  const { outcome } = await checkAgainst({ ...STRICT, addresses: [address] }, inTown(`493 ${street}`), {
    lookup: true,
  });
  expect(outcome.candidates?.map((each) => each.address)).toEqual([address]);
});
