import { describe, expect, test, vi } from 'vitest';
import { mockFetch } from '../../../mocks/fetch.js';
import { resultOf } from '../../bulk/result.js';
import { checkAddress, toCarrierAddress, toPidfLo, toPostalAddress, validateAddress } from '../../core.js';
import { CIVIC_NAMESPACES } from '../../civic/namespaces.js';
import { PLANNED_CHANGE } from '../../lost/namespaces.js';
import { proxy, upstream } from '../../proxy/testing/servers.js';
import { ALDER, ENDPOINT, VALID, replying, response } from '../testing/helpers.js';

const DAYTON = { street: '12 Alder St', city: 'Dayton', region: 'OH', postalCode: '45402', country: 'US' };
const carrier = (verdict) => ({ name: 'carrier.example', validate: vi.fn(async (asked) => verdict(asked)) });
const check = async (upstreams, typed) =>
  checkAddress({ ...DAYTON, ...typed }, { endpoint: (await proxy({ upstream: upstreams })).url });
const answering = (body, more) => ({ endpoint: ENDPOINT, fetch: replying(body), ...more });

describe('a number that no server saw', () => {
  test.each(['9999', '012', '12A', '1-2', '12 Oak St'])('HNC %s decides nothing', async (HNC) => {
    const address = { ...ALDER, HNC };
    expect([toCarrierAddress(address).line1, toPostalAddress(address).street]).toEqual([
      '12 Alder St',
      '12 Alder Street',
    ]);
    expect(toPidfLo(address, { entity: 'pres:a@b.example' })).not.toContain('HNC');
    for (const asConfirmed of [true, false]) {
      const outcome = await validateAddress(address, answering(VALID, { asConfirmed }));
      expect([outcome.address, outcome.changes]).toEqual([ALDER, [{ element: 'HNC', kind: 'removed', from: HNC }]]);
      expect(resultOf(outcome)).toMatchObject({ result: 'similar', changes: expect.stringContaining(HNC) });
    }
  });

  test('an extension is no second number', () => {
    const extensions = [{ namespace: CIVIC_NAMESPACES.ca, name: 'HNO', value: '9999' }];
    expect(toPidfLo({ ...ALDER, extensions }, { entity: 'pres:a@b.example' })).not.toContain('9999');
  });

  test('a prefix that went unchecked is not on record', async () => {
    expect((await validateAddress({ ...ALDER, HNP: '99' }, answering(VALID))).precision).toBe('street');
  });
});

test.each([
  ['', ['asOfUnconfirmed']],
  [`<asOf xmlns="${PLANNED_CHANGE}">2031-04-01T00:00:00Z</asOf>`, []],
])('an answer with the echo "%s" warns of %j', async (echo, names) => {
  const { warnings } = await validateAddress(
    ALDER,
    answering(response('<valid>HNO</valid>', echo), { asOf: '2031-04-01' }),
  );
  expect(warnings.map(({ name }) => name)).toEqual(names);
});

describe('a validator', () => {
  test.each([{ A1: 'KY' }, { PC: '45459' }, { PCN: 'Kettering' }])(
    'that moves it to %j only suggests',
    async (move) => {
      const { candidates } = await check([carrier((asked) => ({ isValid: true, address: { ...asked, ...move } }))]);
      expect(candidates).toMatchObject([{ address: move }]);
      expect(candidates[0].address.A2).toBeUndefined();
    },
  );

  test.each(['194-03', '194-3', '91-001A'])('gets %s as it was typed', async (number) => {
    const validator = carrier(() => ({ isValid: true }));
    await check([validator], { street: `${number} Elm St` });
    expect(toCarrierAddress(validator.validate.mock.calls[0][0]).line1).toBe(`${number} Elm St`);
  });

  test('may suggest nothing, or what it was asked', async () => {
    const suggesting = (...more) => carrier((asked) => ({ isValid: false, suggestions: [{}, null, asked, ...more] }));
    expect((await check([suggesting()])).kind).toBe('invalid');
    expect((await check([suggesting({ HNO: '14' })])).candidates).toMatchObject([{ address: { HNO: '14' } }]);
  });

  test.each([
    ['7 Quarry Ln', 'authoritative.example', 0],
    ['7 Other Ln', 'carrier.example', 1],
  ])("comes after the server of the ZIP's other county: %s", async (street, source, calls) => {
    const house = {
      country: 'US',
      A1: 'ND',
      A2: 'Burleigh County',
      PCN: 'Wilton',
      PC: '58579',
      HNO: '7',
      RD: 'Quarry',
      STS: 'Lane',
    };
    const answer = mockFetch({ mode: 'no-suggestions', addresses: [house] });
    const server = await upstream(async (reply, count) =>
      reply.end(await (await answer(ENDPOINT, { method: 'POST', body: server.seen[count - 1].body })).text()),
    );
    const validator = carrier(() => ({ isValid: true }));
    const typed = { street, city: 'Wilton', region: 'ND', postalCode: '58579' };
    const outcome = await check([{ url: server.url, covers: ['US/ND/Burleigh'] }, validator], typed);
    expect([outcome.source, validator.validate.mock.calls.length]).toEqual([source, calls]);
  });
});
