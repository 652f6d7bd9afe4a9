import { expect, test } from 'vitest';
import stored from '../../../check/testing/record-v1.json';
import { startVisit } from '../testing/visit.js';

const PLACE = { country: 'US', A1: 'ND', A2: 'Burleigh County', A3: 'Marlow Bend', PCN: 'Marlow Bend', PC: '58501' };
const OFFICE = { ...PLACE, HNO: '9', RD: 'Mill', STS: 'Street' };
const SUITES = ['100', '200'].map((UNIT_VALUE) => ({ ...OFFICE, UNIT_PRETYPE: 'Suite', UNIT_VALUE }));
const DESK = { ...stored, address: { ...OFFICE, FLR: '3', ROOM: '312', LOC: 'by the window' } };

async function chosen(record, addresses = SUITES) {
  const visit = startVisit({ lookup: true }, { mode: 'no-suggestions', addresses });
  visit.choosePlace({ record });
  await visit.idle();
  return visit;
}

test('a place is validated anew, and becomes a new record with nothing of the old verdict', async () => {
  const visit = await chosen({ ...DESK, source: 'old.example', point: { latitude: 1, longitude: 2 } });
  expect(visit.getState()).toMatchObject({
    step: { hasNoUnit: true },
    form: { typed: { unit: 'Floor 3, Room 312, by the window' } },
  });
  visit.confirm();
  const [record] = visit.saved;
  expect(record).toMatchObject({ address: DESK.address, precision: 'address', unitDoubt: 'missing' });
  expect([record.point, record.notice, record.revalidateAfter]).toEqual([undefined, undefined, undefined]);
  expect(record.confirmedAt).not.toBe(DESK.confirmedAt);
});

test.each([
  ['Room 313', { ROOM: '313' }],
  ['', {}],
])('editing its unit field to "%s" leaves nothing of the last desk', async (text, indoors) => {
  const visit = await chosen(DESK);
  visit.setUnitDraft(text);
  visit.confirm();
  expect(visit.saved).toEqual([]);
  await visit.idle();
  visit.confirm();
  expect(visit.saved[0].address).toEqual({ ...OFFICE, ...indoors });
});

test('a difference since it was stored is marked', async () => {
  const { step } = (await chosen(DESK, [{ ...OFFICE, PC: '58504' }])).getState();
  const { changes } = step.outcome.candidates?.[0] ?? step.outcome;
  expect(changes).toContainEqual({ element: 'PC', kind: 'changed', from: '58501', to: '58504' });
});

test.each([
  ['is no longer on record', { ...DESK, address: { ...OFFICE, RD: 'Gone' } }, '9 Gone Street'],
  ['was never verified', { ...DESK, status: 'unverified' }, stored.typed.street],
])('a place that %s goes into the form', async (_, record, street) => {
  expect((await chosen(record)).getState()).toMatchObject({
    step: { screen: 'not-found' },
    form: { typed: { street } },
  });
});

test.each([
  ['the server has the suites', SUITES, 'address'],
  ['only the list has them', [{ ...OFFICE, HNO: '11' }], 'street'],
])('a floor and a room answer the question about a unit, where %s', async (_, addresses, precision) => {
  const visit = startVisit({ lookup: () => SUITES }, { mode: 'no-suggestions', addresses });
  visit.type({
    street: '9 Mill St',
    unit: 'Floor 3, Room 312',
    city: 'Marlow Bend',
    region: 'ND',
    postalCode: '58501',
  });
  visit.check();
  expect((await visit.idle()).step).toMatchObject({ hasNoUnit: true, outcome: { precision, units: [{}, {}] } });
});
