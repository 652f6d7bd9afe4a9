import { describe, expect, test, vi } from 'vitest';
import { mockFetch } from '../../mocks/fetch.js';
import { checkAddress } from '../check/check-address.js';
import { checkSettled } from '../check/settled/check-settled.js';
import { ENDPOINT, checkPicked } from '../check/testing/helpers.js';
import { validateAddress } from '../check/validate-address.js';
import { readCommand } from './flags.js';
import { createLostProxy } from './index.js';
import { deadUrl, proxy, upstream } from './testing/servers.js';

const ALDER = { country: 'US', A1: 'OR', PCN: 'Grants Pass', PC: '97527', HNO: '12', RD: 'Alder', STS: 'Street' };
const TYPED = { street: '12 Alder St', city: 'Grants Pass', region: 'OR', postalCode: '97527', country: 'US' };

async function lostServer(covers, ...addresses) {
  const answer = mockFetch({ mode: 'no-suggestions', addresses });
  const server = await upstream(async (response, count) =>
    response.end(await (await answer(ENDPOINT, { method: 'POST', body: server.seen[count - 1].body })).text()),
  );
  return { url: server.url, covers, seen: server.seen };
}
const carrier = (verdict, covers) => ({
  name: 'carrier.example',
  covers,
  validate: vi.fn(async (asked) => verdict(asked)),
});
async function through(upstreams, more) {
  const { url, logs } = await proxy({ upstream: upstreams, ...more });
  return { endpoint: url, logs };
}
const check = async (upstreams, typed, options) =>
  checkAddress({ ...TYPED, ...typed }, { ...(await through(upstreams)), ...options });

test('a query goes to the narrowest area, and the log names no part of it', async () => {
  const house = { ...ALDER, A2: 'Josephine County' };
  const servers = await Promise.all(
    [[], ['US'], ['US/Oregon'], ['us/or/JOSEPHINE']].map((covers) => lostServer(covers, house)),
  );
  const options = await through(servers);
  expect(await checkAddress(TYPED, options)).toMatchObject({ kind: 'valid', source: 'authoritative.example' });
  expect(servers.map(({ seen }) => seen.length)).toEqual([0, 0, 0, 1]);
  expect(JSON.stringify(options.logs)).not.toMatch(/josephine|oregon|alder/i);
});

test.each([
  ['US/MD/Baltimore', 'MD', 'Baltimore County', 'Baltimore city'],
  ['US/MD/Baltimore City', 'MD', 'Baltimore city', 'Baltimore'],
  ['US/VA/Alexandria', 'VA', 'Alexandria city', 'Arlington County'],
  ['US/MO/Saint Louis County', 'MO', 'St. Louis', 'St. Louis city'],
])('%s holds %s, %s, and not %s', async (area, A1, inside, outside) => {
  const options = await through([carrier(() => ({ isValid: true }), [area])]);
  const kindIn = async (A2) => (await validateAddress({ ...ALDER, A1, A2 }, options)).kind;
  expect([await kindIn(inside), await kindIn(outside)]).toEqual(['valid', 'unavailable']);
});

test.each([
  ['US/OR/Josefine', /no such county. Is it Josephine County/],
  ['US/OG', /OG is no state/],
  ['VT', /VT is no country/],
  ['US//Lane', /looks like US/],
  ['US/OR/Lane/Eugene', /looks like US/],
  [7, /looks like US/],
])('the area %s stops the start', (area, cause) => {
  expect(() => createLostProxy({ upstream: { url: ENDPOINT, covers: [area] } })).toThrow(cause);
});

describe("a lenient validator does not get what lies in a server's area", () => {
  const IN_LANE = { ...ALDER, A2: 'Lane County', PCN: 'Eugene', PC: '97401' };
  const IN_TORONTO = { ...ALDER, country: 'CA', A1: 'ON', A3: 'Toronto', PCN: undefined, PC: 'M5V 2T6' };
  const IN_SYDNEY = { ...IN_TORONTO, country: 'AU', A1: 'NSW', A3: 'Sydney', PC: '2000' };
  async function whoIsAsked(address, carrierCovers) {
    const server = await lostServer(['US/OR/Lane', 'CA/ON', 'AU/NSW']);
    const validator = carrier(() => ({ isValid: true }), carrierCovers);
    await validateAddress(address, await through([server, validator]));
    return [server.seen.length && 'server', validator.validate.mock.calls.length && 'carrier'].filter(Boolean);
  }

  test.each([
    { ...IN_LANE, A2: undefined },
    { ...IN_LANE, A2: 'Baker County' },
    { ...IN_LANE, A2: 'Lаne County' },
    { ...IN_LANE, A1: undefined },
    { ...IN_LANE, A1: 'WA', A2: 'King County' },
    { ...IN_LANE, A2: undefined, PC: undefined },
    { ...IN_LANE, A2: undefined, PCN: 'Nowhere', PC: '97401-1234' },
    { ...IN_LANE, A2: 'Baker County', PCN: 'Baker City' },
    { ...IN_LANE, A2: 'Baker County', PC: '97814' },
    { ...IN_TORONTO, A1: 'MB' },
    { ...IN_SYDNEY, A1: undefined },
  ])('$A1, $A2, $PCN, $PC', async (address) => {
    expect(await whoIsAsked(address)).toEqual(['server']);
    expect(await whoIsAsked(address, ['US/OR/Baker', 'US/WA', 'CA/MB'])).toEqual(['server']);
  });

  test.each([
    { ...IN_LANE, A2: 'Baker County', PCN: 'Baker City', PC: '97814' },
    { ...IN_LANE, A2: undefined, PCN: 'Baker City', PC: undefined },
    { ...IN_TORONTO, A1: 'MB', A3: 'Winnipeg', PC: 'R3C 4T3' },
    { ...IN_SYDNEY, A1: 'QLD', A3: 'Mungindi', PC: '2406' },
  ])('but gets $A1, $A2, $PCN, $PC', async (address) => {
    expect(await whoIsAsked(address)).toEqual(['carrier']);
  });

  test('nor a typed address with another county', async () => {
    const validator = carrier(() => ({ isValid: true }));
    const typed = { city: 'Eugene', postalCode: '97401', county: 'Baker' };
    expect((await check([await lostServer(['US/OR/Lane']), validator], typed)).kind).toBe('invalid');
  });
});

describe('where nobody covers the address', () => {
  test('only the counties of its ZIP are tried', async () => {
    const server = await lostServer(['US/VT']);
    const options = await through([server]);
    expect(await checkAddress(TYPED, options)).toMatchObject({ reason: 'no-verdict', isNotCovered: true });
    // Each of the two is asked for a server, and then for a validator.
    expect([server.seen, options.logs.map(({ outcome }) => outcome)]).toEqual([[], Array(4).fill('not-covered')]);
  });
  test("a refusal in the ZIP's other county does not make it wrong", async () => {
    expect((await check([await lostServer(['US/OR/Jackson'])])).isNotCovered).toBe(true);
  });
  test('a misspelling in the covered county is still not found', async () => {
    const server = await lostServer(['US/OR/Josephine'], { ...ALDER, A2: 'Josephine County' });
    expect((await check([server], { street: '12 Oak St' })).fields).toEqual(['street']);
  });
  test('the county is asked for if it could decide', async () => {
    const outcome = await check([await lostServer(['US/OR/Lane'])], { city: 'Nowhere', postalCode: '' });
    expect(outcome).toMatchObject({ kind: 'invalid', fields: ['county'] });
  });
});

describe('a validator', () => {
  test.each([
    [{ HNO: '14' }, 'similar'],
    [{ HNS: 'A' }, 'similar'],
    [{ PRD: 'North' }, 'similar'],
    [{ UNIT_VALUE: '5' }, 'similar'],
    [{ STS: 'ST', RD: 'ALDER', UNIT: '4', PCE: '1234' }, 'valid'],
  ])('that answers valid with %j gives %s', async (change, kind) => {
    const outcome = await check([carrier(() => ({ isValid: true, address: { ...ALDER, ...change } }))], {
      unit: 'Apt 4',
    });
    expect([outcome.kind, outcome.mapping]).toEqual([kind, undefined]);
  });

  test('has not checked a unit that its record lacks', async () => {
    const outcome = await check([carrier(() => ({ isValid: true, address: ALDER }))], { unit: 'Apt 4' });
    expect(outcome).toMatchObject({ source: 'carrier.example', unchecked: expect.arrayContaining(['UNIT_VALUE']) });
  });

  test.each([undefined, ALDER, { ...ALDER, HNO: undefined }])(
    'can say that it found only the street: %#',
    async (address) => {
      const outcome = await check([carrier(() => ({ isValid: true, precision: 'street', address }))]);
      expect(outcome).toMatchObject({ kind: 'valid', precision: 'street', address: ALDER });
      expect(outcome.unchecked).toContain('HNO');
    },
  );

  test('keeps its text as text, and is asked once more for the choice', async () => {
    const odd = { ...ALDER, RD: 'A & <b>' };
    const validator = carrier(({ RD }) => ({ isValid: RD === odd.RD, suggestions: [odd] }));
    const options = await through([validator]);
    const { candidates } = await checkAddress(TYPED, options);
    expect(await checkSettled(candidates[0], options)).toMatchObject({ kind: 'valid', address: odd });
    expect(validator.validate).toHaveBeenCalledTimes(2);
  });

  test.each([
    () => ({ isValid: 1 }),
    () => ({ isValid: true, precision: 'roof' }),
    () => ({ isValid: true, address: 'yes' }),
    () => ({ isValid: false, suggestions: {} }),
    () => new Promise(() => {}),
    () => Promise.reject(new Error('12 Alder')),
  ])('without a clear verdict is an outage: %#', async (verdict) => {
    const validator = carrier(verdict);
    const options = await through([validator], { timeout: 50 });
    expect((await checkAddress(TYPED, options)).kind).toBe('unavailable');
    expect(validator.validate.mock.calls.length).toBeLessThanOrEqual(2);
    expect(JSON.stringify(options.logs)).not.toContain('Alder');
  });

  test("gets one call for a refusal, needs no county, and one more for the list's building", async () => {
    const validator = carrier(({ RD }) => ({ isValid: RD === 'Alder' }));
    const typed = { street: '12 Aldre St', city: 'Nowhere', postalCode: '' };
    expect((await check([validator], typed)).fields).toEqual(['street', 'city']);
    expect(validator.validate).toHaveBeenCalledTimes(1);
    expect((await check([validator], { street: '12 Aldre St' }, { lookup: () => [ALDER] })).kind).toBe('similar');
    expect(validator.validate).toHaveBeenCalledTimes(3);
  });

  test('gets one call for a pick that it refuses', async () => {
    const validator = carrier(() => ({ isValid: false }));
    await checkPicked(TYPED, { address: ALDER, units: [], blank: [] }, await through([validator]));
    expect(validator.validate).toHaveBeenCalledTimes(1);
  });

  test("cannot overrule the county's server without a question", async () => {
    const server = await lostServer(['US/OR/Josephine'], { ...ALDER, A2: 'Josephine County' });
    const validator = carrier(() => ({ isValid: true }));
    expect((await check([server, validator], { street: '12 Oak St' })).kind).toBe('similar');
    expect((await check([server, validator], { street: '9012 Alder St' })).kind).toBe('invalid');
    expect(validator.validate).toHaveBeenCalledTimes(1);
  });
});

test('asOf reaches a server and a validator, and a bad one is named', async () => {
  const [server, validator] = [await lostServer(['US/VT']), carrier(() => ({ isValid: true }))];
  const options = { ...(await through([server, validator])), asOf: '2031-04-01' };
  for (const A1 of ['VT', 'OR']) await validateAddress({ ...ALDER, A1 }, options);
  expect(server.seen[0].body).toMatch(/<\/service>\s*<asOf [^>]*>2031-04-01T00:00:00.000Z</);
  expect(validator.validate.mock.calls[0][1].asOf).toBe('2031-04-01T00:00:00.000Z');
  expect((await validateAddress(ALDER, { ...options, asOf: 'soon' })).reason).toBe('bad-options');
});

test.each([400, 429])("a dead standby leaves the first server's %i", async (status) => {
  const first = await upstream((response) => response.writeHead(status).end());
  expect((await (await proxy({ upstream: [first.url, await deadUrl()] })).post()).status).toBe(status);
});

test('the command gives each area to its upstream', () => {
  const flags = ['--upstream', ENDPOINT, '--upstream', ENDPOINT, '--upstream-covers'];
  expect(readCommand([...flags, '2=US/VT'], {}).options.upstream.map(({ covers }) => covers)).toEqual([
    undefined,
    ['US/VT'],
  ]);
  expect(() => readCommand([...flags, 'US/VT'], {})).toThrow(/say which upstream/);
});
