import { expect, test } from 'vitest';
import { mockFetch } from '../../../mocks/fetch.js';
import { fittingReading } from '../../entry/fitting.js';
import { readStreetField } from '../../entry/whole-address.js';
import { checkSettled } from './check-settled.js';
import { pickedChanges } from './picked-changes.js';
import { ENDPOINT, lostError, queriesOf, replying, response } from '../testing/helpers.js';

const PLACE = { country: 'US', A1: 'ND', A2: 'Burleigh County', PCN: 'Marlow Bend', PC: '58501' };
const THIRD = { ...PLACE, HNO: '210', PRD: 'North', RD: '3rd', STS: 'Street' };
const MAPLE = { ...PLACE, HNO: '101', RD: 'Maple', STS: 'Avenue' };
const ROUTE = { ...PLACE, HNO: '12', STP: 'County Road', RD: '235' };

async function settle(settled, mock = {}, { answer = (_, send) => send(), ...options } = {}) {
  const send = mockFetch(mock);
  const fetch = replying((init) => answer(init.body, (body = init.body) => send(ENDPOINT, { ...init, body })));
  const outcome = await checkSettled({ changes: [], ...settled }, { endpoint: ENDPOINT, fetch, ...options });
  return { ...outcome, queries: queriesOf(fetch) };
}

function pick(address, before, { onRecord = [address], indoors = {}, indoorWords = '', units = [] } = {}) {
  const typed = { city: '', region: '', country: 'US', ...before };
  const changes = pickedChanges(typed, fittingReading(readStreetField(typed), address), address);
  const fresh = { address: indoors, words: indoorWords };
  const settled = { address: { ...address, ...indoors }, changes, units, fresh, mayBeFiledOtherwise: true };
  return settle(settled, { mode: 'no-suggestions', addresses: onRecord });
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
  const outcome = await pick(MAPLE, { street: '101 ma' }, { onRecord });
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
  expect(
    await pick(MAPLE, { street: '101 ma' }, { onRecord, units, indoors: { UNIT_VALUE: '2' }, indoorWords: 'Apt 2' }),
  ).toMatchObject({
    precision: 'address',
    address: { UNIT_VALUE: '2' },
    units,
  });
});

const TOWN = { ...PLACE, A3: 'Marlow Bend' };
const FERRY = { ...TOWN, HNO: '40', RD: 'Ferry', STS: 'Road' };
const LEE = { ...TOWN, RD: 'Lee Road 240' };
const DEPOT = { ...TOWN, HNO: '60', RD: 'Depot', STS: 'Street' };
const BLANK = /<([\w:]+)><\/\1>/g;
const hasBlanks = (body) => Boolean(body.match(BLANK));

test.each([
  FERRY,
  DEPOT,
  { ...TOWN, HNO: '25', RD: 'Alder', STS: 'Street' },
  { ...LEE, HNO: '12' },
  { ...LEE, HNO: '14', UNIT_PRETYPE: 'Lot', UNIT_VALUE: '4' },
])('one query finds $HNO $RD and adds nothing to it', async (address) => {
  for (const mode of ['suggestions', 'no-suggestions']) {
    const outcome = await settle({ address, fresh: { address, words: address.UNIT_VALUE ? 'Lot 4' : '' } }, { mode });
    expect(outcome).toMatchObject({ kind: 'valid', precision: 'address', changes: [] });
    expect([outcome.address, outcome.queries.length]).toEqual([address, 1]);
  }
});

test('a building with only flats matches its street, and the list supplies its units', async () => {
  const outcome = await settle({ address: { ...LEE, HNO: '14' } }, {}, { lookup: true });
  expect(outcome).toMatchObject({ precision: 'street', units: [{ UNIT_VALUE: '4' }, { UNIT_VALUE: '5' }] });
  expect(outcome.point).toBeDefined();
});

test('the last check holds the unit to the words', async () => {
  const address = { ...DEPOT, UNIT_PRETYPE: 'Suite', UNIT_VALUE: '1' };
  expect((await settle({ address, fresh: { address, words: 'Suite 1 2' } })).kind).toBe('similar');
});

test('a numbered road that the server lacks does not become a unit', async () => {
  const settled = { address: { ...LEE, HNO: '12' }, units: [], mayBeFiledOtherwise: true };
  const addresses = [{ ...TOWN, HNO: '12', RD: 'Lee', STS: 'Road' }];
  expect((await settle(settled, { mode: 'no-suggestions', addresses })).kind).not.toBe('valid');
});

const REFUSALS = {
  badRequest: () => lostError('badRequest'),
  locationInvalid: () => lostError('locationInvalid'),
  forbidden: () => lostError('forbidden'),
  'HTTP 400': () => new Response('', { status: 400 }),
  'an invalid element': () => response('<valid>country A1 RD</valid><invalid>POM</invalid>'),
};

test.each(Object.keys(REFUSALS))('a server that meets blank elements with %s is asked without them', async (name) => {
  const answer = (body, send) => (hasBlanks(body) ? REFUSALS[name]() : send());
  const found = await settle({ address: { ...TOWN, ...MAPLE } }, {}, { answer });
  expect([found.precision, found.queries.filter(({ blank }) => !blank.length).length]).toEqual(['address', 1]);
  for (const mode of ['suggestions', 'no-suggestions'])
    expect(await settle({ address: FERRY }, { mode }, { answer })).toMatchObject({
      kind: 'invalid',
      isAmbiguous: true,
    });
});

test('a server that ignores blank elements does not get to offer the address again', async () => {
  const answer = (body, send) => send(body.replace(BLANK, ''));
  expect(await settle({ address: FERRY }, {}, { answer })).toMatchObject({ kind: 'invalid', isAmbiguous: true });
});

test('no municipality is asserted against a twin, but not for a list without that column', async () => {
  const picked = { address: MAPLE, units: [], mayBeFiledOtherwise: true };
  const inTown = { ...TOWN, ...MAPLE };
  const flats = ['1', '2'].map((UNIT_VALUE) => ({ ...MAPLE, UNIT_VALUE }));
  for (const mode of ['suggestions', 'no-suggestions']) {
    expect((await settle(picked, { mode, addresses: [inTown, MAPLE] }, { lookup: true })).address).toEqual(MAPLE);
    const amongFlats = await settle(
      { ...picked, units: flats },
      { mode, addresses: [inTown, ...flats] },
      { lookup: true },
    );
    expect(amongFlats.address).toEqual(MAPLE);
    const lean = await settle(picked, { mode, addresses: [inTown] }, { lookup: () => [MAPLE] });
    expect([lean.address, lean.queries.length]).toEqual([inTown, 1]);
  }
});

test.each([undefined, 'Burleigh'])('a listed county of %s is named from the place table', async (A2) => {
  const { queries } = await settle({ address: { ...FERRY, A2 }, units: [], mayBeFiledOtherwise: true });
  expect(queries.map(({ address }) => address.A2)).toEqual(['Burleigh County']);
});

test('a validator is asked once', async () => {
  const address = { country: 'US', A1: 'OH', PCN: 'Dayton', PC: '45402', HNO: '9', RD: 'Elm', STS: 'Street' };
  const { kind, isAmbiguous, queries } = await settle({ address, mayBeFiledOtherwise: true });
  expect([kind, isAmbiguous, queries.length]).toEqual(['invalid', undefined, 1]);
});
