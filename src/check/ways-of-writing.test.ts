import { describe, expect, test } from 'vitest';
import { checkAgainst } from './testing/helpers.js';

const US = { country: 'US', A1: 'ND', A2: 'Burleigh County', PCN: 'Bismarck', PC: '58501' };
const CA = { country: 'CA', A1: 'ON', A3: 'Barrie' };
const AU = { country: 'AU', A1: 'NSW', A3: 'Ultimo', PC: '2007' };
const ELM = { RD: 'Elm', STS: 'Street' };

async function check(text, addresses, options) {
  const [street, unit] = text.split(' | ');
  const [{ country, A1, A3, PCN, PC }] = addresses;
  const typed = { street, unit, city: PCN ?? A3, region: A1, postalCode: PC, country };
  return (await checkAgainst({ mode: 'no-suggestions', addresses }, typed, options)).outcome;
}

describe.each([{ lookup: true }, {}])('with the options %j', (options) => {
  test.each([
    ['48 | Elm St', { ...US, ...ELM, HNO: '48' }],
    ['48 Elm St 48 Elm St', { ...US, ...ELM, HNO: '48' }],
    ['48 Elm St Apt 2, 48 Elm St Apt 2', { ...US, ...ELM, HNO: '48', UNIT_VALUE: '2' }],
    ['48 Elm St Ste 2 Prairie Seed Co.', { ...US, ...ELM, HNO: '48', UNIT_VALUE: '2' }],
    ['48 Elm St Ste 2, ACME SUPPLY CO', { ...US, ...ELM, HNO: '48', UNIT_VALUE: '2' }],
    ['7-48 Elm St W West', { ...CA, ...ELM, POD: 'West', HNO: '48', UNIT: '7' }],
    ['5/48 Elm St', { ...AU, ...ELM, HNO: '48', UNIT: 'Unit 5' }],
    ['Unit 5, 48 Elm St', { ...AU, ...ELM, HNO: '48', UNIT: 'Flat 5' }],
  ])('"%s" reaches its record', async (text, record) => {
    const neighbour = record.UNIT ? [{ ...record, UNIT: record.UNIT.replace(/\d/, '9') }] : [];
    const outcome = await check(text, [record, ...neighbour], options);
    const reached = expect.objectContaining({ precision: 'address', address: expect.objectContaining(record) });
    expect(outcome.candidates ?? [outcome]).toContainEqual(reached);
  });
});

test.each([
  ['42-46 Elm St', '40-44'],
  ['130 Elm St', '100-180'],
  ['100-180 Elm St', '100-180'],
  ['57/61 Elm St', '57-61'],
])('"%s" is offered the range %s from the list', async (text, HNO) => {
  const outcome = await check(text, [{ ...AU, ...ELM, HNO }], { lookup: true });
  expect((outcome.candidates ?? [outcome]).map(({ address }) => address.HNO)).toContain(HNO);
});

test('a range is not offered for a number across the street', async () => {
  const outcome = await check('131 Elm St', [{ ...AU, ...ELM, HNO: '100-180' }], { lookup: true });
  expect(outcome).not.toMatchObject({ precision: 'address' });
  expect(outcome.candidates?.filter(({ precision }) => precision === 'address') ?? []).toEqual([]);
});

test("a record for one floor does not hide its building's own", async () => {
  const building = { ...AU, ...ELM, HNO: '48' };
  const outcome = await check('48 Elm St', [building, { ...building, FLR: '1' }], { lookup: true });
  expect(outcome).toMatchObject({ kind: 'valid', precision: 'address' });
  expect(outcome.address).toEqual(building);
});

test('a unit at a road with a number needs no question', async () => {
  const lots = ['4', '5'].map((UNIT_VALUE) => ({
    ...US,
    HNO: '14',
    RD: 'Lee Road 240',
    UNIT_PRETYPE: 'Lot',
    UNIT_VALUE,
  }));
  expect(await check('14 Lee Road 240 Lot 5', lots, { lookup: true })).toMatchObject({
    kind: 'valid',
    address: lots[1],
  });
});
