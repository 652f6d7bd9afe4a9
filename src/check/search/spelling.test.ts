import { expect, test } from 'vitest';
import { mockFetch } from '../../../mocks/fetch.js';
import { checkAddress } from '../check-address.js';
import { checkSettled } from '../settled/check-settled.js';
import { ENDPOINT, queriesOf, replying, response } from '../testing/helpers.js';
import { validateAddress } from '../validate-address.js';

const PLACE = { country: 'US', A1: 'ND', A2: 'Burleigh County', PCN: 'Bismarck', PC: '58501' };
const TYPED = { city: 'Bismarck', region: 'ND', postalCode: '58501', country: 'US' };
const SIXTH = { ...PLACE, HNO: '15', RD: '6th', STS: 'Avenue', POD: 'Northwest' };
const FERRY = { ...PLACE, HNO: '9', RD: 'Ferry', STS: 'Road' };
const SHORT = { Avenue: 'AVE', Road: 'RD', Northwest: 'NW', West: 'W' };

/** A server that holds the short forms of the words in `shortened`, and rejects the other spelling of every word. */
function serverWith(shortened = Object.keys(SHORT)) {
  const send = mockFetch({ mode: 'no-suggestions', addresses: [SIXTH, FERRY, { ...FERRY, PRD: 'West' }] });
  return replying(({ body, ...init }) => {
    for (const [full, short] of Object.entries(SHORT)) {
      const unknown = shortened.includes(full) ? full : short;
      const [, element] = new RegExp(`(PRD|STS|POD)>${unknown}<`).exec(body) ?? [];
      if (element) return response(`<valid>country A1 A2 RD</valid><invalid>${element}</invalid>`);
    }
    const inFull = Object.entries(SHORT).reduce((xml, [full, short]) => xml.replace(`>${short}<`, `>${full}<`), body);
    return send(ENDPOINT, { ...init, body: inFull });
  });
}

test.each([[Object.keys(SHORT)], [['Northwest', 'West']], [['Avenue', 'Road']]])(
  'typed, settled and stored addresses are found where %j are held short',
  async (shortened) => {
    const options = { endpoint: ENDPOINT, fetch: serverWith(shortened) };
    const found = { kind: 'valid', precision: 'address', address: SIXTH };
    expect(await checkAddress({ ...TYPED, street: '15 6th Avenue NW' }, options)).toMatchObject(found);
    expect(await checkSettled({ address: SIXTH, changes: [] }, options)).toMatchObject(found);
    expect(await validateAddress(SIXTH, { ...options, asConfirmed: true })).toMatchObject(found);
  },
);

test('twins are still told apart', async () => {
  for (const address of [FERRY, { ...FERRY, PRD: 'West' }]) {
    const outcome = await checkSettled({ address, changes: [] }, { endpoint: ENDPOINT, fetch: serverWith() });
    expect(outcome.address).toEqual(address);
  }
});

test('once the server has shown its spelling, a check costs one query', async () => {
  const options = { endpoint: ENDPOINT, spellings: new Map() };
  await checkSettled({ address: SIXTH, changes: [] }, { ...options, fetch: serverWith() });
  const fetch = serverWith();
  expect(await checkSettled({ address: FERRY, changes: [] }, { ...options, fetch })).toMatchObject({ kind: 'valid' });
  expect(queriesOf(fetch).map(({ address }) => address.STS)).toEqual(['RD']);
});
