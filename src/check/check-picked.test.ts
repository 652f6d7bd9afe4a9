import { expect, test } from 'vitest';
import { mockFetch } from '../../mocks/fetch.js';
import { toPostalAddress } from '../civic/postal.js';
import { ENDPOINT, checkPicked, queriesOf, replying } from './testing/helpers.js';

const PLACE = { country: 'US', A1: 'ND', A2: 'Burleigh County', PCN: 'Marlow Bend', PC: '58501' };
const THIRD = { ...PLACE, HNO: '210', PRD: 'North', RD: '3rd', STS: 'Street' };
const MAPLE = { ...PLACE, HNO: '101', RD: 'Maple', STS: 'Avenue' };
const ROUTE = { ...PLACE, HNO: '12', STP: 'County Road', RD: '235' };

async function pick(address, before, { onRecord = [address], unit = '', blank = [], units = [] } = {}) {
  const send = mockFetch({ mode: 'no-suggestions', addresses: onRecord });
  const fetch = replying((init) => send(ENDPOINT, init));
  const picked = { address, units, blank, before: { city: '', region: '', country: 'US', ...before } };
  const outcome = await checkPicked({ ...toPostalAddress(address), unit }, picked, { endpoint: ENDPOINT, fetch });
  return { ...outcome, queries: queriesOf(fetch) };
}

test.each([
  [MAPLE, { street: '101 ma' }],
  [MAPLE, { street: '101 Maple' }],
  [MAPLE, { street: '101 Maple Av' }],
  [MAPLE, { street: '101 Maple Ave, Marl' }],
  [MAPLE, { street: '101 maple ave apt 4', city: 'marlow', region: 'North Dakota', postalCode: '585' }],
  [THIRD, { street: '210 3r' }],
  [THIRD, { street: '210 N Third' }],
  [THIRD, { street: '210 N Thi' }],
  [ROUTE, { street: '12 Cou' }],
  [ROUTE, { street: '12 CR 2' }],
])('finishing the text is no contradiction: %#', async (address, before) => {
  expect(await pick(address, before)).toMatchObject({ kind: 'valid', changes: [] });
});

test.each([
  [THIRD, { street: '210 S 3rd St' }, [['PRD', 'South', 'North']]],
  [THIRD, { street: '210 S 3' }, [['PRD', 'South', 'North']]],
  [THIRD, { street: '210 3rd St' }, [['PRD', undefined, 'North']]],
  [MAPLE, { street: '101 Maple St' }, [['STS', 'Street', 'Avenue']]],
  [MAPLE, { street: '101 Mapel Ave' }, [['RD', 'Mapel', 'Maple']]],
  [{ ...MAPLE, HNS: 'A' }, { street: '101 Map' }, [['HNS', undefined, 'A']]],
  [ROUTE, { street: '12 County Road 23.5' }, [['RD', '23.5', '235']]],
  [MAPLE, { street: '101 Maple Ave, Wing ND' }, [['PCN', 'Wing', 'Marlow Bend']]],
  [
    MAPLE,
    { street: '101 Map', city: 'Wing', region: 'SD', postalCode: '58494' },
    [
      ['A1', 'SD', 'ND'],
      ['PC', '58494', '58501'],
      ['PCN', 'Wing', 'Marlow Bend'],
    ],
  ],
])('a contradiction is marked, and not asked about: %#', async (address, before, marked) => {
  const { kind, changes } = await pick(address, before);
  expect([kind, changes.map(({ element, from, to }) => [element, from, to])]).toEqual(['valid', marked]);
});

test('a pick is validated as that very record, beside its twin', async () => {
  const onRecord = [MAPLE, { ...MAPLE, PRD: 'West' }];
  const outcome = await pick(MAPLE, { street: '101 ma' }, { onRecord, blank: ['PRD'] });
  expect([outcome.kind, outcome.address.PRD, outcome.queries.length]).toEqual(['valid', undefined, 1]);
});

test('a pick that only the list has is never valid, and one that the server files otherwise is still compared', async () => {
  expect((await pick(MAPLE, { street: '101 ma' }, { onRecord: [THIRD] })).kind).toBe('invalid');
  const onRecord = [{ ...MAPLE, RD: 'Maple Avenue', STS: undefined }];
  expect(await pick(MAPLE, { street: '101 ma', postalCode: '58504' }, { onRecord })).toMatchObject({
    kind: 'valid',
    changes: expect.arrayContaining([expect.objectContaining({ element: 'PC', from: '58504' })]),
  });
});

test("the form's unit goes with the pick", async () => {
  const units = ['1', '2'].map((UNIT_VALUE) => ({ UNIT_VALUE }));
  const onRecord = units.map((each) => ({ ...MAPLE, ...each }));
  expect(await pick(MAPLE, { street: '101 ma' }, { onRecord, units, unit: 'Apt 2' })).toMatchObject({
    precision: 'address',
    address: { UNIT_VALUE: '2' },
    units,
  });
});

test('a pick that the server has needs no guessing code', async () => {
  const options = { endpoint: ENDPOINT, fetch: mockFetch({ addresses: [MAPLE] }) };
  const load = () => Promise.reject(new Error('It was asked for.'));
  const picked = { address: MAPLE, units: [], blank: [] };
  expect((await checkPicked(toPostalAddress(MAPLE), picked, options, load)).kind).toBe('valid');
});
