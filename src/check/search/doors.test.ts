import { describe, expect, test } from 'vitest';
import { mockFetch } from '../../../mocks/fetch.js';
import { checkAddress } from '../check-address.js';
import { checkSettled } from '../settled/check-settled.js';
import { ALDER, ENDPOINT, checkPicked } from '../testing/helpers.js';

const HOUSE = { ...ALDER, PCN: 'Marlow Bend', PC: '58503' };
const formWith = (unit) => ({
  street: '12 Alder St',
  unit,
  city: HOUSE.PCN,
  region: 'ND',
  postalCode: HOUSE.PC,
  country: 'US',
});
const unitsOf = (labels) => labels.map((UNIT_VALUE) => ({ UNIT_VALUE }));
const optionsFor = (doors, lookup = true) => ({
  endpoint: ENDPOINT,
  lookup,
  fetch: mockFetch({ mode: 'no-suggestions', addresses: doors.map((door) => ({ ...HOUSE, ...door })) }),
});
const UNITS = unitsOf(['4-B', '07', '3', '3S', 'Upper', 'Garden', '3-312', '12']);

describe.each([
  ['typed', (unit) => checkAddress(formWith(unit), optionsFor(UNITS))],
  ['picked', (unit) => checkPicked(formWith(unit), { address: HOUSE, units: UNITS }, optionsFor(UNITS))],
])('a %s building', (_, check) => {
  test.each([
    ['Apt 4b', '4-B'],
    ['Apt 3', '3'],
  ])('%s is unit %s', async (unit, UNIT_VALUE) => {
    expect(await check(unit)).toMatchObject({ kind: 'valid', precision: 'address', address: { UNIT_VALUE } });
  });

  test.each([
    ['#7', '07', undefined],
    ['Apt 3 South', '3S', undefined],
    ['Upstairs, blue door', 'Upper', 'blue door'],
    ['Garden', 'Garden', undefined],
    ['Bldg 3 Apt 312', '3-312', undefined],
    ['Apt 1-2', '12', undefined],
  ])('%s is offered as %s, and then as typed', async (unit, label, note) => {
    const { kind, candidates } = await check(unit);
    expect([kind, candidates.length]).toEqual(['similar', 2]);
    const { UNIT_VALUE, LOC, BLD } = candidates[0].address;
    expect([UNIT_VALUE, LOC, BLD]).toEqual([label, note, undefined]);
  });
});

test.each([
  ['Unit B', { HNS: 'B' }, 'similar'],
  ['Rear', { HNS: 'R' }, 'similar'],
  ['#7', { UNIT_VALUE: '07' }, 'similar'],
  ['Apt 2 Rear', { UNIT_VALUE: '2R' }, 'similar'],
  ['Apt 4B', { UNIT_VALUE: '4-B' }, 'valid'],
])('without a list, %s finds %j', async (unit, door, kind) => {
  const outcome = await checkAddress(formWith(unit), optionsFor([door, { UNIT_VALUE: '99' }], false));
  expect(outcome.kind).toBe(kind);
  expect(outcome.candidates?.[0] ?? outcome).toMatchObject({ address: door, precision: 'address' });
});

test('a unit that the person has accepted is not questioned again', async () => {
  const settled = { address: { ...HOUSE, UNIT_VALUE: '7' }, changes: [], units: UNITS };
  expect(await checkSettled(settled, optionsFor(UNITS))).toMatchObject({ kind: 'valid', address: { UNIT_VALUE: '7' } });
});
