import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { replying } from '../../check/testing/helpers.js';
import stored from '../../check/testing/record-v1.json';
import { readRequest } from '../../lost/read-request.js';
import { writeAnswer, writeError } from '../../lost/write-answer.js';
import { parseXml } from '../../lost/xml.js';
import { casesOf } from '../../testing/cases.js';
import { startVisit } from './testing/visit.js';

const TOWN = { city: 'Marlow Bend', region: 'ND', postalCode: '58501' };
const PLACE = { country: 'US', A1: 'ND', A2: 'Burleigh County', A3: 'Marlow Bend', PCN: 'Marlow Bend', PC: '58501' };
const ALDER = { ...PLACE, HNO: '12', RD: 'Alder', STS: 'Street' };

async function checked(typed, options = {}, mock = {}) {
  const visit = startVisit(options, mock);
  visit.type({ ...TOWN, ...typed });
  visit.check();
  await visit.idle();
  return visit;
}

describe('actions read the current state', () => {
  test('a tick and two presses in one handler save once', async () => {
    const visit = await checked({ street: '12 Alder St' }, { notice: { id: 'n', text: 'Limits' } });
    visit.confirm();
    expect([visit.saved, visit.getState().step.error]).toEqual([[], 'notice']);
    visit.setNoticeAccepted(true);
    visit.confirm();
    visit.confirm();
    expect(visit.saved).toMatchObject([{ status: 'validated', address: { HNO: '12' }, notice: { id: 'n' } }]);
  });

  test('a drafted unit is checked before anything is saved, and nothing is saved meanwhile', async () => {
    const visit = await checked({ street: '12 Alder St' });
    visit.setUnitDraft('Apt 4');
    visit.confirm();
    visit.confirm();
    expect(await visit.idle()).toMatchObject({
      step: { address: { UNIT_VALUE: '4' } },
      form: { typed: { unit: 'Apartment 4' } },
    });
    expect(visit.saved).toEqual([]);
  });

  test('declining a unit leaves none in the form', async () => {
    const visit = await checked({ street: '500 E Main Ave' }, { lookup: true });
    visit.setUnitDraft('20');
    visit.declineUnit();
    expect(visit.getState()).toMatchObject({
      step: { hasNoUnit: true },
      form: { typed: { unit: '' } },
      confirming: { draft: undefined },
    });
  });

  test.each([
    [false, []],
    [true, ['unverified']],
  ])('with allowUnverified %s, keeping an address saves %j', async (allowUnverified, statuses) => {
    const visit = await checked({ street: '9 Nowhere St' }, { allowUnverified });
    visit.keepUnverified();
    await visit.idle();
    visit.confirm();
    expect(visit.saved.map(({ status }) => status)).toEqual(statuses);
  });
});

describe('indoors', () => {
  test('a new unit does not bring back the question about a note', async () => {
    const visit = await checked({ street: 'Pad 12 Alder St' });
    visit.choose(visit.getState().step.outcome.candidates[0]);
    await visit.idle();
    visit.addUnit('Apt 4');
    expect((await visit.idle()).step).toMatchObject({ screen: 'confirm', address: { UNIT_VALUE: '4', LOC: 'Pad' } });
  });

  test('a pick does not get a PO box in the unit field past the form', async () => {
    const visit = startVisit();
    visit.type({ street: '12 ald', unit: 'PO Box 4' });
    visit.pick(ALDER);
    visit.check();
    expect((await visit.idle()).step.problems).toEqual([{ field: 'unit', code: 'po-box' }]);
  });

  test.each([
    [{ unit: 'Floor 1, blue door' }, 'Floor 2', 'Floor 2, blue door'],
    [{ unit: 'ground floor' }, '2nd floor', 'Floor 2, ground floor'],
    [{ unit: 'Apt 4, Rm 2' }, 'Room 3', 'Apartment 4, Room 3'],
    [{ unit: 'Apt 4' }, 'ring twice', 'Apartment 4, ring twice'],
    [{ unit: 'none' }, 'Apt 4', 'Apartment 4'],
    [{ unit: 'Apt 4' }, 'basement', 'Apartment 4, Basement'],
    [{ unit: 'rear' }, 'Apt 4', 'Apartment 4, Rear'],
    [{ street: '12 Alder St Apt 4, blue door' }, '5', '#5, blue door'],
  ])('%j, and then "%s", leaves "%s"', async (typed, added, unit) => {
    const visit = await checked({ street: '12 Alder St', ...typed });
    visit.addUnit(added);
    expect((await visit.idle()).form.typed).toMatchObject({
      street: expect.stringMatching(/^12 Alder St(reet)?$/),
      unit,
    });
  });

  test.each(['Lee Road 240', 'Lake East 1'])('a pick on %s gains no unit, and takes a lot', async (RD) => {
    const house = { ...PLACE, HNO: '12', RD };
    const visit = startVisit({}, { addresses: [house] });
    visit.type({ street: `12 ${RD}` });
    visit.pick(house);
    visit.check();
    expect((await visit.idle()).step.address).toEqual(house);
    visit.addUnit('Lot 4');
    expect(await visit.idle()).toMatchObject({
      step: { address: { RD, UNIT_VALUE: '4' } },
      form: { typed: { street: `12 ${RD}` } },
    });
  });
});

describe('a move', () => {
  const inStreet = { ...stored, typed: { ...stored.typed, street: '500 E Main Ave Apt 201', unit: '' } };

  test.each([
    ['another building', stored, [{ street: '12 Alder St' }], 'Apartment 201, rear door'],
    ['the same building', stored, [{ street: '500 East Main Ave' }], undefined],
    ['a unit typed afresh', stored, [{ street: '12 Alder St', unit: '' }, { unit: stored.typed.unit }], undefined],
    ['a unit in the street field', inStreet, [{ street: '12 Alder St Apt 201', unit: 'blue door' }], 'Apartment 201'],
    ['a new unit in the street field', inStreet, [{ street: '12 Alder St Apt 7' }], undefined],
  ])('to %s', async (_, record, edits, carriedUnit) => {
    const visit = startVisit({ record });
    edits.forEach(visit.type);
    visit.check();
    expect(await visit.idle()).toMatchObject({ step: { screen: 'confirm' }, confirming: { carriedUnit } });
  });

  test('drops only the words that were carried', async () => {
    const visit = await checked({ street: '12 Alder St Apt 201', unit: 'blue door' }, { record: inStreet });
    visit.settleCarriedUnit(false);
    expect((await visit.idle()).step.address).toEqual({ ...ALDER, LOC: 'blue door' });
  });

  test.each([{ region: 'VT' }, { city: 'Fargo' }, { postalCode: '58102' }])('%j leaves the old county', (typed) => {
    const visit = startVisit({ record: { ...stored, typed: { ...stored.typed, county: 'Burleigh County' } } });
    visit.type(typed);
    expect(visit.getState().form.typed.county).toBe('');
  });

  test("leaves the old ZIP's last four digits", () => {
    const visit = startVisit({ record: stored });
    visit.type({ street: '12 Alder St' });
    expect(visit.getState().form.typed.postalCode).toBe('58501');
  });

  test.each([
    ['7 Quarry Ln Apt 4', 'Apartment 4'],
    ['7B Quarry Ln', ''],
  ])('a nearby pick after "%s" has the unit "%s"', (street, unit) => {
    const visit = startVisit();
    visit.type({ street });
    visit.pickNearby(ALDER);
    expect(visit.getState().form.typed).toMatchObject({ street: '12 Alder Street', unit });
  });

  test("a paste keeps the person's unit, but not an earlier paste's", () => {
    const visit = startVisit();
    const unitAfter = (text) => (visit.spreadStreet(text), visit.getState().form.typed.unit);
    expect(unitAfter('1 Elm St, Apt 9, Fargo, ND 58102')).toBe('Apt 9');
    expect(unitAfter('2 Oak St, Fargo, ND 58102')).toBe('');
    visit.type({ unit: 'Apt 4' });
    expect(unitAfter('3 Ash St, Fargo, ND 58102')).toBe('Apt 4');
  });

  test('Change shows the address of a record whose text was corrected', () => {
    const visit = startVisit({ record: { ...stored, typed: { ...stored.typed, street: '500 E Mian Ave' } } });
    visit.edit();
    expect(visit.getState().form.typed).toMatchObject({
      street: '500 East Main Avenue',
      unit: 'Apartment 201, rear door',
    });
  });
});

test('no suggestion is offered twice, whatever the server answers', async () => {
  const known = [ALDER, { ...ALDER, PRD: 'West' }, { ...ALDER, HNS: 'A' }, { ...ALDER, UNIT_VALUE: '4' }];
  const centre = { name: 'Dispatch', uri: 'sip:sos@dispatch.example', number: '911' };
  const habit = fc.oneof(
    fc.constantFrom('notFound', 'badRequest', 'locationInvalid'),
    fc.record({ invalid: fc.constantFrom(['RD'], ['PRD'], ['HNS'], ['UNIT_VALUE']), similar: fc.subarray(known) }),
    fc.record({ valid: fc.constantFrom(['RD'], ['RD', 'HNO', 'PC']), complete: fc.constantFrom(...known) }),
  );
  const property = fc.asyncProperty(
    fc.array(habit, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('', 'Apt 4', '201 202'),
    fc.nat(),
    async (habits, unit, choice) => {
      const fetch = replying(({ body }) => {
        const next = habits[fetch.requests.length % habits.length];
        const { id } = readRequest(parseXml(body));
        return typeof next === 'string' ? writeError(next, 'No.') : writeAnswer({ centre, valid: ['A1'], ...next }, id);
      });
      const visit = await checked({ street: '12 Alder St', unit }, { fetch });
      const offered = [];
      for (let { step } = visit.getState(); step.screen === 'similar'; { step } = await visit.idle()) {
        const { candidates } = step.outcome;
        for (const { address } of candidates) expect(offered).not.toContainEqual(address);
        offered.push(...candidates.map(({ address }) => address));
        visit.choose(candidates[choice % candidates.length]);
      }
      expect(['confirm', 'not-found', 'unavailable']).toContain(visit.getState().step.screen);
    },
  );
  await fc.assert(property, { seed: 28, numRuns: casesOf(150) });
});

describe('"none" for the unit', () => {
  test.each(['none', 'N/A'])('"%s" at the question answers it, and is not stored', async (text) => {
    const visit = await checked({ street: '500 E Main Ave' }, { lookup: true });
    visit.addUnit(text);
    expect((await visit.idle()).step.hasNoUnit).toBe(true);
    visit.addUnit('Apt 201');
    await visit.idle();
    visit.confirm();
    expect(visit.saved).toMatchObject([{ typed: { unit: 'Apartment 201' }, address: { UNIT_VALUE: '201' } }]);
    expect(visit.saved[0].address.LOC).toBeUndefined();
  });

  test('in the form, it forestalls the question', async () => {
    const visit = await checked({ street: '500 E Main Ave', unit: 'n/a' }, { lookup: true });
    expect(visit.getState().step.hasNoUnit).toBe(true);
  });

  test('it takes off a unit that is not on record, and leaves the note', async () => {
    const visit = await checked({ street: '500 E Main Ave', unit: 'Apt 9, blue door' }, { lookup: true });
    visit.declineUnit();
    const {
      step,
      form: { typed },
    } = await visit.idle();
    expect([step.hasNoUnit, step.address.UNIT_VALUE, typed.unit]).toEqual([true, undefined, 'blue door']);
  });
});

test('half an address is offered the buildings that fit, and none is valid before the server has it', async () => {
  const blank = { city: '', region: '', postalCode: '' };
  const visit = await checked({ ...blank, street: '40 ferr', unit: 'Apt 2' }, { lookup: true });
  const { candidates } = visit.getState().step.outcome;
  expect(candidates.map(({ address, precision }) => [address.PRD, precision])).toEqual([
    [undefined, undefined],
    ['West', undefined],
  ]);
  visit.choose(candidates[1]);
  expect((await visit.idle()).step).toMatchObject({
    outcome: { kind: 'valid' },
    address: { PRD: 'West', UNIT_VALUE: '2' },
  });
  const unknown = await checked({ ...blank, street: '9 Nowhere' }, { lookup: true });
  expect(unknown.getState().step.problems.map(({ field }) => field)).toEqual(['city', 'region']);
});
