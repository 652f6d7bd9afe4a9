// However an address is checked, a mismatch or an unfinished search must never give a valid outcome.
import { describe, expect, test } from 'vitest';
import { mockFetch } from '../../mocks/fetch.js';
import { writeCivicAddress } from '../civic/civic-xml.js';
import { inTown } from '../demo/examples.js';
import { checkAddress } from './check-address.js';
import { checkSettled } from './settled/check-settled.js';
import { ENDPOINT, checkPicked, offered, replying, response } from './testing/helpers.js';
import { validateAddress } from './validate-address.js';

const PLACE = { country: 'US', A1: 'ND', A2: 'Burleigh County', PCN: 'Marlow Bend', PC: '58501' };
const ELM = { ...PLACE, HNO: '12', RD: 'Elm', STS: 'Street' };
const serverOf = (...addresses) => ({ endpoint: ENDPOINT, fetch: mockFetch({ mode: 'no-suggestions', addresses }) });

describe('with Apartment 12A on record, and 1-2A typed', () => {
  const server = serverOf({ ...ELM, UNIT_VALUE: '12A' }, { ...ELM, UNIT_VALUE: '3' });
  const typed = inTown('12 Elm St', { unit: 'Apt 1-2A' });
  const building = { address: ELM, changes: [], units: [], blank: [] };
  const flat = { ...ELM, UNIT_VALUE: '1-2A' };

  test.each(
    Object.entries({
      'a typed check': () => checkAddress(typed, server),
      'a pick': () => checkPicked(typed, building, server),
      'an added unit': () =>
        checkSettled(
          { ...building, address: { ...flat, UNIT_VALUE: '12A' }, fresh: { address: flat, words: typed.unit } },
          server,
        ),
    }),
  )('%s asks, and the answer stays marked', async (_, check) => {
    const { kind, candidates } = await check();
    const mark = expect.objectContaining({ element: 'UNIT_VALUE', from: expect.stringContaining('1-2A'), to: '12A' });
    expect([kind, candidates[0].changes]).toEqual(['similar', expect.arrayContaining([mark])]);
    expect(await checkSettled(candidates[0], server)).toMatchObject({
      kind: 'valid',
      address: { UNIT_VALUE: '12A' },
      changes: expect.arrayContaining([mark]),
    });
  });

  test.each(
    Object.entries({
      'a chosen suggestion': () => checkSettled({ ...building, address: flat }, server),
      asConfirmed: () => validateAddress(flat, { ...server, asConfirmed: true }),
    }),
  )('%s keeps the unit that was accepted, as not checked', async (_, check) => {
    expect(await check()).toMatchObject({
      kind: 'valid',
      address: { UNIT_VALUE: '1-2A' },
      unchecked: expect.arrayContaining(['UNIT_VALUE']),
    });
  });
});

test('a fragment that the person has accepted is not asked about again', async () => {
  const { candidates } = await checkAddress(inTown('12 Elm St Apt'), serverOf(ELM));
  expect((await checkSettled(candidates[0], serverOf(ELM))).kind).toBe('valid');
});

test.each(['Apt BSMT', '#BSMT', 'basement'])('%s is the unit BSMT', async (unit) => {
  const server = serverOf({ ...ELM, UNIT_VALUE: 'BSMT' }, { ...ELM, UNIT_VALUE: '1' });
  expect(await checkAddress(inTown('12 Elm St', { unit }), server)).toMatchObject({
    precision: 'address',
    address: { UNIT_VALUE: 'BSMT' },
  });
});

test("the server's own correction is valid and marked", async () => {
  const complete = `<rli:completeLocation>${writeCivicAddress({ ...ELM, HNO: '14' })}</rli:completeLocation>`;
  const fetch = replying(response(`<valid>A1 PCN RD STS HNO</valid>${complete}`));
  expect(await checkAddress(inTown('12 Elm St'), { endpoint: ENDPOINT, fetch })).toMatchObject({
    kind: 'valid',
    changes: expect.arrayContaining([{ element: 'HNO', kind: 'changed', from: '12', to: '14' }]),
  });
});

describe('a search for a twin that is cut short', () => {
  const ROAD = { ...PLACE, HNO: '12', RD: 'Lee', STS: 'Road' };
  const TWINS = [
    ['12 Elm St', {}, [ELM, { ...ELM, POD: 'Southwest' }]],
    ['12 S Elm St', {}, ['North', 'South'].map((PRD, at) => ({ ...ELM, PRD, HNO: String(12 + at) }))],
    ['12 Elm St', { city: 'Oak' }, ['Oak', 'Ash'].map((A3) => ({ ...ELM, A3 }))],
    ['12 Lee Road 240', {}, [ROAD, { ...ROAD, RD: 'Lee Road 240', STS: undefined }]],
  ];
  const COUNTS = [0, 1, 2, 3, 5, 8, 12];

  test.each(TWINS)('by the budget is no pass: %s %j', async (street, more, addresses) => {
    for (const maxExtraQueries of COUNTS) {
      const outcome = await checkAddress(inTown(street, more), { ...serverOf(...addresses), maxExtraQueries });
      expect([maxExtraQueries, outcome.kind]).not.toEqual([maxExtraQueries, 'valid']);
    }
  });

  test.each(TWINS)('by HTTP 429 is no pass: %s %j', async (street, more, addresses) => {
    const answer = (init) => serverOf(...addresses).fetch(ENDPOINT, init);
    for (const count of COUNTS) {
      const fetch = replying(...Array(count).fill(answer), () => new Response('', { status: 429 }));
      const outcome = await checkAddress(inTown(street, more), { endpoint: ENDPOINT, fetch });
      expect([count, outcome.kind]).not.toEqual([count, 'valid']);
    }
  });

  test('by an outage offers nothing, since the twin is known to exist', async () => {
    const answer = (init) => serverOf(...TWINS[0][2]).fetch(ENDPOINT, init);
    const fetch = replying((init) => (/<PRD>North/.test(init.body) ? new Response('', { status: 429 }) : answer(init)));
    expect((await checkAddress(inTown('12 Elm St'), { endpoint: ENDPOINT, fetch })).kind).toBe('unavailable');
  });

  test('still offers what was typed', async () => {
    expect(offered(await checkAddress(inTown('12 Elm St'), serverOf(...TWINS[0][2])))).toContain('12 Elm Street');
  });
});

test('a match is not reused if an outage cut the search for its unit short', async () => {
  const range = response('<valid>A1 PCN RD STS</valid>', '<mapping expires="NO-EXPIRATION"/>');
  const fetch = replying(range, () => new Response('', { status: 429 }));
  const options = { endpoint: ENDPOINT, fetch, asConfirmed: true };
  expect(await validateAddress({ ...ELM, UNIT_VALUE: '4' }, options)).toMatchObject({ expires: 'NO-CACHE' });
});

test.each([
  ['<valid>ROOM</valid>', { kind: 'unavailable', reason: 'no-verdict' }],
  ['<valid>RD HNO</valid><unchecked>HNO</unchecked>', { precision: 'street' }],
])('%s vouches for no number', async (validation, outcome) => {
  const fetch = replying(response(validation));
  expect(await validateAddress(ELM, { endpoint: ENDPOINT, fetch })).toMatchObject(outcome);
});
