// Servers file roads, numbers, units and places in many ways.
import { describe, expect, test } from 'vitest';
import { mockFetch } from '../../../mocks/fetch.js';
import { toPostalAddress } from '../../civic/postal.js';
import { inTown } from '../../demo/examples.js';
import { checkAddress } from '../check-address.js';
import { ENDPOINT, LOST_XMLNS, checkAgainst, replying } from '../testing/helpers.js';
import { validateAddress } from '../validate-address.js';

const PLACE = { country: 'US', A1: 'ND', A2: 'Burleigh County', PCN: 'Marlow Bend', PC: '58501', HNO: '12' };
const serverOf = (...addresses) => ({
  mode: 'no-suggestions',
  addresses: addresses.map((each) => ({ ...PLACE, ...each })),
});
const outcomeOf = async (typed, ...addresses) => (await checkAgainst(serverOf(...addresses), typed)).outcome;
const offered = ({ candidates }) =>
  candidates?.map(({ address }) => toPostalAddress(address).lines.slice(0, -1).join(' '));

test.each([
  ['12 ND Route 11', { RD: 'ND Route 11' }],
  ['12 Rte 11', { RD: 'Rte 11' }],
  ['12 Rte 11', { RD: 'ND Route 11' }],
  ['12 Route 11', { RD: 'US Route 11' }],
  ['12 Route 11', { STP: 'State Route', RD: '11' }],
  ['12 Hwy 11', { STP: 'United States Highway', RD: '11' }],
  ['12 ND-11 N', { RD: 'ND Route 11', POD: 'North' }],
  ['12 Old Route 5 S', { RD: 'Old Route 5', POD: 'South' }],
  ['204 Olin Hall, 12 Fir Ave', { RD: 'Fir', STS: 'Avenue' }],
  ['12 Six Mile Rd', { RD: '6 Mile', STS: 'Road' }],
  ['12 12 Mile Rd', { RD: 'Twelve Mile', STS: 'Road' }],
  ['12 Ninth St', { RD: '09th', STS: 'Street' }],
  ['12 Beach 67 St', { RD: 'Beach 67th', STS: 'Street' }],
  ['12 Twenty-First St', { RD: '21st', STS: 'Street' }],
  ['12 Robert F. Kennedy Dr', { RD: 'Robert F. Kennedy', STS: 'Drive' }],
  ['12 Dr. Martin Luther King Jr. Way', { RD: 'Dr. Martin Luther King Jr.', STS: 'Way' }],
  ['12 12 Fir Ave', { RD: 'Fir', STS: 'Avenue' }],
  ['12 Lee Road 240', { RD: 'Lee Road 240' }],
  ['12 Lee Rd 240', { STP: 'Lee Road', RD: '240' }],
  ['310 Baker Hall, 12 Broadway', { RD: 'Broadway' }],
  ['12 Fire Lane 12', { RD: 'Fire Lane 12' }],
  ['12 County Road 9 A', { STP: 'County Road', RD: '9A' }],
  ['12 Avenue J 8', { STP: 'Avenue', RD: 'J-8' }],
  ['12 CR 9 1/2', { STP: 'County Road', RD: '9½' }],
])('%s is found as %j', async (street, record) => {
  const outcome = await outcomeOf(inTown(street), record, { RD: 'Alder' });
  expect(outcome).toMatchObject({ kind: 'valid', precision: 'address', address: record });
  expect(outcome.address.UNIT_VALUE).toBeUndefined();
});

test("a state's route is never taken for the US route without asking, nor one of the two for both", async () => {
  expect(offered(await outcomeOf(inTown('12 ND-11'), { RD: 'US Route 11' }))).toEqual(['12 US Route 11']);
  expect(offered(await outcomeOf(inTown('12 Route 11'), { RD: 'ND Route 11' }, { RD: 'US Route 11' }))).toHaveLength(2);
});

test('a route that two towns in one ZIP have is offered in the town that was typed', async () => {
  const twins = ['Marlow Bend', 'Pine Hollow'].map((A3) => ({ RD: 'ND Route 11', A3 }));
  expect((await outcomeOf(inTown('12 ND Route 11'), ...twins)).candidates).toMatchObject([{ address: twins[0] }]);
});

describe('a road whose end may be a unit', () => {
  const ROAD = { STP: 'County Road', RD: '9' };
  test('is the shorter road where there is no longer one', async () => {
    expect(await outcomeOf(inTown('12 County Road 9 A'), ROAD)).toMatchObject({
      kind: 'valid',
      address: { UNIT_VALUE: 'A' },
    });
  });
  test.each([
    ['12 County Road 9 A', ROAD, { ...ROAD, RD: '9A', HNO: '14' }],
    ['12 County Road 9 A', ROAD, { ...ROAD, RD: '9 A', HNO: '900' }],
    ['12 Lee Road 240', { RD: 'Lee', STS: 'Road' }, { RD: 'Lee Road 240' }],
  ])('never passes as the shorter where the longer exists: %s (%#)', async (street, shorter, longer) => {
    const outcome = await outcomeOf(inTown(street), shorter, longer);
    expect(outcome.kind === 'valid' && outcome.address.RD).not.toBe(shorter.RD);
    expect(outcome.kind).not.toBe('invalid');
  });
});

test.each([{ HNP: '194', HNO: '3' }, { HNO: '194-03' }])(
  'a Queens number without its hyphen is offered as %j',
  async (number) => {
    const queens = { A1: 'NY', A2: 'Queens County', PCN: 'Saint Albans', PC: '11412', RD: 'Linden', ...number };
    const typed = { street: '19403 Linden', city: 'Saint Albans', region: 'NY', postalCode: '11412', country: 'US' };
    const [{ address, changes }] = (await outcomeOf(typed, queens)).candidates;
    expect(address).toMatchObject(number);
    expect(changes).toContainEqual({ element: 'HNO', kind: 'changed', from: '19403', to: '194-03' });
  },
);

test.each([
  { street: 'Carr 172 Km 7.4', city: 'Cidra', region: 'PR', country: 'US' },
  { street: 'Lot 14 Wattle Avenue', city: 'Ringwood', region: 'VIC', country: 'AU' },
])('$street reaches the server', async (typed) => {
  const { queries } = await checkAgainst({}, typed);
  expect(Object.values(queries[0].address).join()).toMatch(/Km 7\.4|Lot 14/);
});

test.each(['4', 'Apartment 4'])('a server from before 2024 has the flat as UNIT "%s"', async (UNIT) => {
  const server = serverOf(...[UNIT, '5'].map((each) => ({ RD: 'Alder', UNIT: each })));
  const { outcome } = await checkAgainst(server, inTown('12 Alder Apt 4'));
  expect(outcome).toMatchObject({ precision: 'address', address: { UNIT }, unchecked: [] });
  const stored = { ...PLACE, RD: 'Alder', UNIT_PRETYPE: 'Apartment', UNIT_VALUE: '4' };
  const again = await validateAddress(stored, { endpoint: ENDPOINT, fetch: mockFetch(server), asConfirmed: true });
  expect(again.precision).toBe('address');
});

test.each(['notFound', 'locationInvalid'])('%s as a warning concerns the address', async (name) => {
  const fetch = replying(`<findServiceResponse ${LOST_XMLNS}><warnings><${name}/></warnings></findServiceResponse>`);
  expect((await checkAddress(inTown('12 Alder St'), { endpoint: ENDPOINT, fetch })).kind).toBe('invalid');
});

describe('places', () => {
  const HOME = { A1: 'OR', A2: 'Josephine County', PCN: 'Grants Pass', PC: '97526', RD: 'Alder' };
  const typed = (more) => ({ street: '12 Alder', city: 'Grants Pass', region: 'OR', country: 'US', ...more });

  test('with no ZIP, the city gives the county', async () => {
    expect(await outcomeOf(typed(), HOME)).toMatchObject({ kind: 'valid', address: HOME });
  });
  test.each(['97501', '97256', '97000'])('ZIP %s is put right, or else pointed at', async (postalCode) => {
    expect(await outcomeOf(typed({ postalCode }), HOME)).toMatchObject({
      kind: 'similar',
      candidates: [{ address: HOME }],
      fields: ['postalCode'],
    });
    expect((await outcomeOf(typed({ postalCode, street: '12 Elm' }), HOME)).fields).toEqual(['street', 'postalCode']);
    expect((await outcomeOf(typed({ postalCode }), { RD: 'Alder' })).fields).toEqual(['postalCode']);
  });
  test("a city that is one slip from the ZIP's own is a near miss, even where the server completes nothing", async () => {
    const { outcome } = await checkAgainst(serverOf(HOME), typed({ city: 'Grnts Pass', postalCode: '97526' }), {
      dialect: 'rfc5222',
    });
    expect(outcome).toMatchObject({ kind: 'similar', candidates: [{ address: { PCN: 'Grants Pass' } }] });
  });
  test.each(['WA', 'VT'])('the state %s is pointed at, where the city and ZIP belong together', async (region) => {
    expect(await outcomeOf(typed({ region, postalCode: '97526' }), HOME)).toEqual({
      kind: 'invalid',
      fields: ['region'],
      elements: ['A1'],
    });
  });
  test('a county is found under its former name', async () => {
    const home = { A1: 'SD', A2: 'Shannon County', PCN: 'Pine Ridge', PC: '57770', RD: 'Alder' };
    expect((await outcomeOf(typed({ city: 'Pine Ridge', region: 'SD', postalCode: '57770' }), home)).kind).toBe(
      'valid',
    );
  });
  test('where two towns of one ZIP have the address, the person is asked', async () => {
    const towns = ['Elm', 'Oak'].map((A3) => ({ RD: 'Alder', A3 }));
    expect((await outcomeOf(inTown('12 Alder', { city: 'Elm' }), towns[0])).kind).toBe('valid');
    expect(await outcomeOf(inTown('12 Alder', { city: 'Elm' }), ...towns)).toMatchObject({
      kind: 'similar',
      fields: ['city'],
    });
  });
});
