// A truthful person's visit ends with their own record stored.
import { describe, expect, test } from 'vitest';
import { mockFetch } from '../../../mocks/fetch.js';
import { ENDPOINT, queriesOf, replying } from '../../check/testing/helpers.js';
import stored from '../../check/testing/record-v1.json';
import { doorDoubtOf } from '../../check/verdict/doubt.js';
import { inTown } from '../../demo/examples.js';
import { countryOf } from '../../entry/country.js';
import en from '../messages/en.js';
import { errorText } from './form/field-errors.js';
import { checkIn, confirmIn, startVisit } from './testing/visit.js';

const PLACE = { country: 'US', A1: 'ND', A2: 'Burleigh County', A3: 'Marlow Bend', PCN: 'Marlow Bend', PC: '58501' };
const at = (HNO, RD, STS) => ({ ...PLACE, HNO, RD, STS });
const withUnit = (building, UNIT_PRETYPE, UNIT_VALUE) => ({ ...building, UNIT_PRETYPE, UNIT_VALUE });

const ALDER = at('12', 'Alder', 'Street');
const FERRY = at('40', 'Ferry', 'Road');
const MAIN = { ...at('500', 'Main', 'Avenue'), PRD: 'East' };
const FLATS = ['101', '201'].map((number) => withUnit(MAIN, 'Apartment', number));
const LEE = { ...PLACE, HNO: '12', STP: 'Lee Road', RD: '240' };
const LOTS = ['4', '5'].map((number) => withUnit(LEE, 'Lot', number));
const UNIT_IN_STREET = { ...stored, address: FLATS[1], typed: inTown('500 E Main Ave Apt 201', { unit: '' }) };

/** Notes each request, and answers as `mock` says at that moment. */
const fetchFrom = (mock) => replying((init) => mockFetch(mock)(ENDPOINT, init));

async function expectStored(visit, address) {
  const record = await confirmIn(visit);
  expect(record.address).toEqual(address);
  expect(record).toMatchObject({ status: 'validated', precision: 'address' });
  return record;
}

describe('a typed address', () => {
  test('40 Ferry Road, chosen beside 40 West Ferry Road, is stored', async () => {
    const visit = startVisit({}, { addresses: [FERRY, { ...FERRY, PRD: 'West' }] });
    const { step } = await checkIn(visit, inTown('40 Ferry Rd'));
    visit.choose(step.outcome.candidates.find(({ address }) => !address.PRD));
    await expectStored(visit, FERRY);
  });

  test('12 is on record beside 12A', async () => {
    const visit = startVisit({}, { mode: 'no-suggestions', addresses: [ALDER, { ...ALDER, HNS: 'A' }] });
    await checkIn(visit, inTown('12 Alder St'));
    await expectStored(visit, ALDER);
  });

  test('a company and a desk go to Confirm as the note', async () => {
    const visit = startVisit();
    await checkIn(visit, inTown('12 Alder St', { unit: 'Brightwell Dental, Desk 4' }));
    await expectStored(visit, { ...ALDER, LOC: 'Brightwell Dental, Desk 4' });
  });

  test('a paste over a half-typed street keeps the typed unit', async () => {
    const visit = startVisit({}, { addresses: FLATS });
    visit.type({ street: '500 E', unit: 'Apt 201' });
    visit.spreadStreet('500 E Main Ave, Marlow Bend, ND 58501');
    expect(visit.getState().form.typed).toMatchObject({ city: 'Marlow Bend', unit: 'Apt 201' });
    visit.check();
    await expectStored(visit, FLATS[1]);
  });

  test('an accepted spelling outlasts a check without a verdict, and refills the form', async () => {
    const mock = { addresses: [at('100', 'Maple', 'Avenue')] };
    const visit = startVisit({ allowUnverified: true, fetch: fetchFrom(mock) });
    const { step } = await checkIn(visit, inTown('100 Mapel Ave'));
    mock.mode = 'garbled';
    visit.choose(step.outcome.candidates[0]);
    await visit.idle();
    visit.keepUnverified();
    expect(await confirmIn(visit)).toMatchObject({ status: 'unverified', address: { HNO: '100', RD: 'Maple' } });
    visit.edit();
    expect(visit.getState().form.typed.street).toBe('100 Maple Avenue');
  });
});

describe('a pick', () => {
  test.each([
    ['12 Lee Road 240', LEE],
    ['47 Lake East 1', { ...PLACE, HNO: '47', RD: 'Lake East 1' }],
  ])('of %s gains no unit', async (street, address) => {
    const visit = startVisit({ lookup: true }, { addresses: [address] });
    visit.type({ street });
    await visit.pickListed();
    visit.check();
    await expectStored(visit, address);
  });

  test('of 12 Lee Road 240 takes a real lot', async () => {
    const visit = startVisit({ lookup: true }, { addresses: LOTS });
    visit.type({ street: '12 Lee' });
    await visit.pickListed();
    await checkIn(visit, { unit: 'Lot 4' });
    await expectStored(visit, LOTS[0]);
  });

  test.each([
    ['40 fer', { RD: 'Ferry', PRD: undefined }, { RD: 'Ferry', A3: 'Marlow Bend' }],
    ['500 e main apt 201', { RD: 'Main' }, { UNIT_VALUE: '201', FLR: '2' }],
  ])('for "%s" is validated as that very record, in one query', async (street, picked, address) => {
    const fetch = fetchFrom({ mode: 'no-suggestions' });
    const visit = startVisit({ lookup: true, fetch });
    visit.type({ street });
    await visit.pickListed(picked);
    visit.check();
    expect(await confirmIn(visit)).toMatchObject({ precision: 'address', address });
    expect(queriesOf(fetch)).toHaveLength(1);
  });

  test('does not settle two units that disagree', async () => {
    const visit = startVisit({ lookup: true });
    visit.type({ unit: 'Apt 102', street: '500 e main apt 201' });
    await visit.pickListed();
    const { step } = await checkIn(visit);
    expect(errorText('unit', step, countryOf('US'), en)).toContain('two different apartments');
  });

  test('keeps the unit, and an edit makes it typed text again', async () => {
    const visit = startVisit({ lookup: true });
    visit.type({ unit: 'Apt 4', street: '12 ald' });
    await visit.pickListed();
    const { step } = await checkIn(visit, { street: '14 Alder Street' });
    expect(step).toMatchObject({ screen: 'confirm', address: { HNO: '14', RD: 'Alder', UNIT_VALUE: '4' } });
  });
});

describe('the door', () => {
  const listed = ({ outcome }, number) => outcome.units.find(({ UNIT_VALUE }) => UNIT_VALUE === number);

  test('pressing a listed unit leaves the typed street whole', async () => {
    const visit = startVisit({ lookup: true }, { addresses: LOTS });
    const { step } = await checkIn(visit, inTown('12 Lee Road 240'));
    visit.chooseUnit(listed(step, '4'));
    expect((await expectStored(visit, LOTS[0])).typed.street).toBe('12 Lee Road 240');
  });

  test('a unit on record replaces one in the street field that is not', async () => {
    const visit = startVisit({ lookup: true });
    const { step } = await checkIn(visit, inTown('500 E Main Ave Apt 9', { unit: 'ring twice' }));
    expect(doorDoubtOf(step.outcome)).toBeDefined();
    visit.chooseUnit(listed(step, '102'));
    const { address, typed, unitDoubt } = await confirmIn(visit);
    expect(address).toMatchObject({ UNIT_VALUE: '102', LOC: 'ring twice' });
    expect([typed.unit, unitDoubt]).toEqual(['Apartment 102, ring twice', undefined]);
    expect(typed.street).not.toContain('9');
  });

  test('a corrected floor replaces the first', async () => {
    const floors = ['2', '3'].map((FLR) => ({ ...withUnit(MAIN, 'Apartment', `${FLR}01`), FLR }));
    const visit = startVisit({ lookup: true }, { addresses: floors });
    const { step } = await checkIn(visit, inTown('500 E Main Ave', { unit: 'Floor 1' }));
    expect(step.address.FLR).toBe('1');
    visit.doorScreen().type({ unit: 'Apt 201', floor: '2' });
    visit.doorScreen().submit();
    expect((await expectStored(visit, floors[0])).typed.unit).not.toContain('Floor 1');
  });

  test('without a list, No takes off a sole unit that the server added', async () => {
    const visit = startVisit({}, { addresses: [withUnit(ALDER, 'Apartment', 'B')] });
    expect((await checkIn(visit, inTown('12 Alder St'))).step.address.UNIT_VALUE).toBe('B');
    visit.rejectAddition();
    const { address, precision, unitDoubt } = await confirmIn(visit);
    expect([address, precision, unitDoubt]).toEqual([ALDER, 'street', undefined]);
  });
});

describe('after Change', () => {
  test('a chosen county does not follow a move to another state', async () => {
    const place = { country: 'US', A1: 'VT', A2: 'Washington County', PCN: 'Montpelier', PC: '05602' };
    const elm = { ...place, HNO: '8', RD: 'Elm', STS: 'Street' };
    const fetch = fetchFrom({ addresses: [ALDER, elm] });
    const visit = startVisit({ fetch });
    await checkIn(visit, inTown('12 Alder St', { county: 'Burleigh County' }));
    await expectStored(visit, ALDER);
    visit.edit();
    fetch.requests.length = 0;
    await checkIn(visit, { street: '8 Elm St', city: 'Montpelier', region: 'VT', postalCode: '05602' });
    expect(JSON.stringify(await expectStored(visit, elm))).not.toContain('Burleigh');
    expect(fetch.requests).not.toEqual([]);
    expect(fetch.requests.filter(({ body }) => body.includes('Burleigh'))).toEqual([]);
  });

  test('a unit in the old street field follows a move only when asked', async () => {
    const visit = startVisit({ record: UNIT_IN_STREET }, { addresses: [ALDER, ...FLATS] });
    visit.edit();
    expect((await checkIn(visit, { street: '12 Alder St Apt 201' })).confirming.carriedUnit).toBe('Apartment 201');
    visit.settleCarriedUnit(false);
    await expectStored(visit, ALDER);
  });

  test('a unit in the street field survives a pick from "Use my location"', async () => {
    const visit = startVisit({ lookup: true, record: UNIT_IN_STREET }, { addresses: FLATS });
    visit.edit();
    visit.pickNearby(
      MAIN,
      ['101', '201'].map((number) => withUnit({}, 'Apartment', number)),
    );
    visit.check();
    await expectStored(visit, UNIT_IN_STREET.address);
  });

  test.each([
    ['12 ald', '12 Alder Street', ''],
    ['500 e main', '500 East Main Avenue', stored.typed.unit],
  ])('a pick for "%s" gives "%s" and leaves the unit "%s"', async (typed, street, unit) => {
    const visit = startVisit({ lookup: true, record: stored });
    visit.edit();
    visit.type({ street: typed });
    await visit.pickListed();
    expect(visit.getState().form.typed).toMatchObject({ street, unit });
  });
});
