import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { answerRequest } from '../../mocks/server.js';
import { TOWN } from '../../mocks/town.js';
import { buildRecord } from '../check/record/build-record.js';
import { checkAddress } from '../check/check-address.js';
import { ALDER, ENDPOINT, checkPicked } from '../check/testing/helpers.js';
import { inTown } from '../demo/examples.js';
import { csvOf, index } from '../list/testing/files.js';
import { createExchange } from './exchange.js';
import { listenerOf } from './from-node.js';
import { createLostProxy } from './index.js';
import { deadUrl, listen } from './testing/servers.js';
import { verifyRoute } from './verify-route.js';

const HOUSE = { ...ALDER, PCN: 'Marlow Bend', PC: '58501' };
const GIVEN = { typed: inTown('12 Alder St'), confirmedAt: '2026-01-05T15:00:00.000Z' };
const NOTICE = { id: 'terms-3', text: 'Calls may fail.', acceptedAt: GIVEN.confirmedAt };
const FORGED = { source: 'forged', point: { latitude: 1, longitude: 2 }, row: { a: 'b' }, own: 1 };
const CARRIER = { name: 'carrier.example', validate: async () => ({ isValid: true }) };
const recordOf = (address, more) => ({
  version: 1,
  status: 'validated',
  precision: 'address',
  address,
  ...GIVEN,
  ...more,
});

async function town(rewrite = (query) => query) {
  const answer = async (request, response) =>
    response.end(answerRequest(rewrite(await text(request)), { suggests: true }));
  return { url: (await listen(answer)).url, covers: ['US/ND', 'CA'] };
}

async function open(options = {}) {
  const proxy = createLostProxy({ upstream: [await town(), CARRIER], rateLimit: 0, log() {}, ...options });
  onTestFinished(proxy.close);
  return proxy;
}

async function townList() {
  const points = TOWN.map((each) => ({ ...each, latitude: '46.81', longitude: '-100.78' }));
  return (await index({ 'town.csv': csvOf(points.filter(({ country }) => country === 'US')) })).out;
}

describe.each([false, true])('what the widget confirms is accepted as it is (list: %s)', (lookup) => {
  test.each([
    inTown('12 Alder St', { unit: 'Floor 2, blue door', postalCode: '58501-1226' }),
    inTown('40 Ferry Rd'),
    inTown('100 Maple Ave', { postalCode: '' }),
    inTown('25 Alder St'),
    inTown('25A Alder St'),
    inTown('110 Maple Ave'),
    inTown('13 Alder St'),
    inTown('500 E Main Ave'),
    inTown('500 E Main Ave', { unit: 'Apt 201' }),
    inTown('500 E Main Ave', { unit: 'Apt 201, Floor 3' }),
    inTown('500 E Main Ave', { unit: 'Apt 9' }),
    inTown('500 E Main Ave', { unit: 'Floor 3, Room 312' }),
    inTown('60 Depot St', { unit: 'Suite 1' }),
    inTown('14 Lee Road 240', { unit: 'Lot 4' }),
    inTown('7 Quarry Ln', { postalCode: '58579' }),
    { street: '1234 Rue Sainte-Anne Ouest', unit: 'App 4', city: 'Val-Marlow', region: 'QC', country: 'CA' },
    { street: '194-03 Elm St', unit: 'Apt 4', city: 'Flushing', region: 'NY', postalCode: '11358', country: 'US' },
  ])('$street, $unit', async (typed) => {
    const proxy = await open(lookup ? { addresses: await townList() } : {});
    const options = { endpoint: ENDPOINT, lookup, fetch: (url, init) => proxy(new Request(url, init)) };
    const found = await checkAddress(typed, options);
    const outcomes = found.candidates
      ? await Promise.all(found.candidates.map((each) => checkPicked(typed, each, options)))
      : [found];
    for (const outcome of outcomes) {
      expect(outcome.kind).toBe('valid');
      const confirmed = buildRecord(outcome, { ...GIVEN, typed });
      const record = { ...confirmed, verifiedAt: expect.any(String) };
      if (record.revalidateAfter) record.revalidateAfter = expect.any(String);
      expect(await proxy.verify(confirmed)).toEqual({ isAccepted: true, record, carrier: expect.anything() });
    }
  });
});

test('only the known members of what the person gave come from the browser', async () => {
  const extensions = [{ namespace: 'urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr', name: 'HNO', value: '9999' }];
  const given = { ...FORGED, typed: { ...GIVEN.typed, own: 'x' }, notice: { ...NOTICE, own: 'x' } };
  const submitted = recordOf({ ...HOUSE, HNO: '13', own: 'x', extensions }, given);
  const { record, pidfLo } = await (
    await open()
  ).verify(submitted, { noticeId: NOTICE.id, entity: 'pres:a@b.example' });
  expect(record).toMatchObject({ precision: 'street', ...GIVEN, notice: NOTICE });
  expect(JSON.stringify(record)).not.toMatch(/forged|own"|9999|point|row/);
  expect(pidfLo.match(/HNO>\d+/g)).toEqual(['HNO>13']);
});

test("the point and the unit's doubt are the list's", async () => {
  const proxy = await open({ addresses: await townList(), authorize: () => false, rateLimit: 1 });
  await proxy.verify(recordOf(HOUSE));
  const { record } = await proxy.verify(recordOf({ ...HOUSE, HNO: '60', RD: 'Depot' }, FORGED));
  expect(record).toMatchObject({ unitDoubt: 'missing', point: { latitude: expect.closeTo(46.81) } });
});

test.each([
  ['bad-record', '{'],
  ['bad-record', recordOf({ ...HOUSE, LOC: 'a '.repeat(600) })],
  ['notice', recordOf(HOUSE, { notice: { ...NOTICE, id: 'terms-2' } }), { noticeId: NOTICE.id }],
  ['not-valid', recordOf(HOUSE, { status: 'unverified' })],
  ['not-valid', recordOf({ ...HOUSE, RD: 'Aldre' }), { allowUnverified: true }],
  ['not-valid', recordOf({ ...HOUSE, PCE: '9 Elm St' })],
  ['not-valid', recordOf({ ...HOUSE, PC: '58504' })],
])('a refusal is named %s (case %#)', async (reason, record, options) => {
  expect(await (await open()).verify(record, options)).toEqual({
    isAccepted: false,
    reason,
    detail: expect.any(String),
  });
});

test.each(['9999', '1-2', '012', '12 Elm St,'])('the whole number %s does not pass for 12', async (HNC) => {
  expect(await (await open()).verify(recordOf({ ...HOUSE, HNC }))).toMatchObject({ reason: 'not-valid' });
});

test('an outage is no verdict', async () => {
  const proxy = await open({ upstream: await deadUrl() });
  expect(await proxy.verify(recordOf(HOUSE))).toMatchObject({ isAccepted: false, reason: 'unavailable' });
});

test('a suffix that the server adds is a refusal, unless the person was warned about their number', async () => {
  const proxy = await open({ upstream: [await town((query) => query.replace(/<([\w:]+)(\/>|><\/\1>)/g, ''))] });
  const address = { ...HOUSE, HNO: '110', RD: 'Maple', STS: 'Avenue' };
  expect(await proxy.verify(recordOf(address))).toMatchObject({
    reason: 'not-valid',
    detail: expect.stringContaining('HNS'),
  });
  const { record } = await proxy.verify(recordOf(address, { precision: 'street' }));
  expect([record.address, record.precision, record.mapping]).toEqual([address, 'street', undefined]);
});

test('an unverified record claims nothing', async () => {
  const kept = recordOf(HOUSE, { ...FORGED, status: 'unverified', verifiedAt: GIVEN.confirmedAt });
  const { record } = await (await open()).verify(kept, { allowUnverified: true });
  expect(record).toEqual({ version: 1, status: 'unverified', address: HOUSE, ...GIVEN });
});

test('the route refuses browsers and bad requests, and limits whoever lacks the secret', async () => {
  const logs = [];
  const exchange = createExchange({ upstream: [await town()], rateLimit: 1, log: (entry) => logs.push(entry) });
  onTestFinished(exchange.close);
  const { url } = await listen(listenerOf(verifyRoute(exchange, 's3cret')));
  const OWN = { authorization: 'Bearer s3cret' };
  const post = (headers, more) =>
    fetch(url, { method: 'POST', headers, body: JSON.stringify({ record: recordOf(HOUSE), ...more }) });
  const status = async (...request) => (await post(...request)).status;

  expect([await status({}), await status({}), await status({ authorization: 'Bearer other' })]).toEqual([
    200, 429, 429,
  ]);
  expect(await (await post(OWN, { entity: null })).json()).toMatchObject({ carrier: { line1: '12 Alder St' } });
  expect(await (await post(OWN, { record: 7 })).json()).toMatchObject({ reason: 'bad-record' });
  expect(await status({ ...OWN, origin: new URL(url).origin })).toBe(403);
  for (const bad of [{ notice_id: 'a' }, { allowUnverified: 'false' }, { entity: '555' }])
    expect(await status(OWN, bad)).toBe(400);
  expect(JSON.stringify(logs)).not.toContain('Alder');
});
