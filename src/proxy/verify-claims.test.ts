// What a browser sends is a claim, however it has been altered.
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { answerRequest } from '../../mocks/server.js';
import { CIVIC_ELEMENTS, FIRST_LINE, elementsOf } from '../civic/address.js';
import { toCarrierAddress } from '../civic/carrier.js';
import { DOOR_ELEMENTS } from '../civic/door.js';
import { omit, pick } from '../civic/subsets.js';
import { csvOf, index } from '../list/testing/files.js';
import { readRequest } from '../lost/read-request.js';
import { writeAnswer } from '../lost/write-answer.js';
import { parseXml } from '../lost/xml.js';
import { casesOf } from '../testing/cases.js';
import { createLostProxy } from './index.js';
import { listen } from './testing/servers.js';

const PLACE = { country: 'US', A1: 'ND', A2: 'Burleigh County', PCN: 'Bismarck', PC: '58501' };
const HOUSE = { ...PLACE, HNO: '12', RD: 'Alder', STS: 'Street' };
const TIME = '2026-01-05T15:00:00.000Z';
const TYPED = { street: '12 Alder St', city: 'Bismarck', region: 'ND', country: 'US' };
const ENTITY = { entity: 'pres:a@voip.example' };
const CARRIER = { name: 'carrier.example', validate: async () => ({ isValid: true }) };
const recordOf = (address, more) => ({
  version: 1,
  status: 'validated',
  precision: 'address',
  address,
  typed: TYPED,
  confirmedAt: TIME,
  ...more,
});

function open(upstream, more) {
  const proxy = createLostProxy({ upstream, log() {}, ...more });
  onTestFinished(proxy.close);
  return proxy;
}
const serving = async (answer) => (await listen(async (request, reply) => reply.end(answer(await text(request))))).url;
/** A server that calls valid whatever it checks, and sends no record of its own. */
const checkingOnly = (checked) =>
  serving((xml) => {
    const { sent, id } = readRequest(parseXml(xml));
    return writeAnswer({ valid: elementsOf(pick(sent, checked)), unchecked: elementsOf(omit(sent, checked)) }, id);
  });

describe.each([
  ['a server', () => checkingOnly(elementsOf(HOUSE))],
  ['a validator', () => CARRIER],
])('with %s', (_, upstreamOf) => {
  const verify = async (address, more) => open(await upstreamOf(), more).verify(recordOf(address), ENTITY);

  test.each(['A3', 'A4', 'A5', 'A6', 'RDSEC', 'POBOX', 'NAM', 'LMK', 'SEAT'])(
    'an unchecked %s is left out',
    async (name) => {
      const result = await verify({ ...HOUSE, [name]: 'Oak' });
      expect(result.record.address).toEqual(HOUSE);
      expect(JSON.stringify(result)).not.toContain('Oak');
    },
  );

  test.each([
    { HNS: '99 Oak Avenue, not' },
    { HNS: 'Oak' },
    { HNS: '99' },
    { UNIT_PRETYPE: '99 Oak Ave', UNIT_VALUE: '1' },
    { HNP: '9 Oak' },
    { PRD: 'Oak' },
    { MP: 'Oak 7' },
    { POM: '9, Oak' },
  ])('%j is refused', async (added) => expect((await verify({ ...HOUSE, ...added })).isAccepted).toBe(false));

  test('the list bears out a municipality', async () => {
    const inTown = { ...HOUSE, A3: 'Hay Creek' };
    const { out } = await index({ 'town.csv': csvOf([inTown]) });
    expect((await verify(inTown, { addresses: out })).record.address).toEqual(inTown);
  });
});

test.each([
  ['A2', 'Burleigh County', HOUSE],
  ['A2', 'Cass County', omit(HOUSE, ['A2'])],
  ['PCN', 'Bismarck', HOUSE],
  ['PCN', 'Fargo', HOUSE],
])('an unchecked %s of %s stands only if the ZIP bears it out', async (name, value, expected) => {
  const proxy = open(await checkingOnly(elementsOf(omit(HOUSE, [name]))));
  expect((await proxy.verify(recordOf({ ...HOUSE, [name]: value }))).record.address).toEqual(expected);
});

test.each([{ PRD: 'South' }, { HNS: 'B' }, { HNP: '4' }, { MP: '77' }, { POM: 'Extension' }])(
  'an unchecked %j leaves the number unconfirmed',
  async (added) => {
    const { record } = await open(await checkingOnly(elementsOf(HOUSE))).verify(recordOf({ ...HOUSE, ...added }));
    expect(record).toMatchObject({ precision: 'street', address: added });
  },
);

test('what a server holds stands, whatever its shape', async () => {
  const odd = { ...HOUSE, HNS: '1/2 REAR', LMK: 'Town Hall' };
  const { record } = await open(await checkingOnly(CIVIC_ELEMENTS)).verify(recordOf(odd));
  expect([record.address, record.precision]).toEqual([odd, 'address']);
});

test('control characters are taken out of all that the browser wrote', async () => {
  const odd = 'blue\u0000 \u001bdoor\u202e';
  const more = { typed: { ...TYPED, unit: odd }, notice: { id: 'n', text: 'One.\n\u001bTwo.', acceptedAt: TIME } };
  const { record, carrier } = await open(CARRIER).verify(recordOf({ ...HOUSE, LOC: odd }, more));
  expect([carrier.line2, record.notice.text]).toEqual(['blue door', 'One.\nTwo.']);
  expect(record.address.LOC + record.typed.unit).not.toMatch(/[\p{Cc}\p{Cf}]/u);
});

test.each([
  recordOf(HOUSE, { confirmedAt: 'hello (<img src=x>) 2020' }),
  recordOf(HOUSE, { notice: { id: 'n', text: 'a', acceptedAt: '(<b>) 2020' } }),
  recordOf(HOUSE, { notice: { id: 'n', text: 'a'.repeat(40_000), acceptedAt: TIME } }),
  recordOf(HOUSE, { notice: { id: 'n'.repeat(600), text: 'a', acceptedAt: TIME } }),
  JSON.stringify(recordOf(HOUSE, { own: 'a'.repeat(200_000) })),
  recordOf({ ...HOUSE, ...Object.fromEntries(DOOR_ELEMENTS.map((name) => [name, '&'.repeat(200)])) }),
  recordOf(omit(HOUSE, ['RD']), { status: 'unverified' }),
  recordOf(omit(HOUSE, ['PCN', 'PC'])),
  recordOf({ ...HOUSE, HNS: 'Oak' }, { status: 'unverified' }),
])('record %# is a bad one', async (record) => {
  expect((await open(CARRIER).verify(record, { allowUnverified: true })).reason).toBe('bad-record');
});

test.each(['validated', 'unverified'])('an imported record that is %s stays imported', async (status) => {
  const { record } = await open(CARRIER).verify(recordOf(HOUSE, { status, isImported: true }), {
    allowUnverified: true,
  });
  expect(record.isImported).toBe(true);
});

test("the first release's record is accepted", async () => {
  const stored = JSON.parse(readFileSync('src/check/testing/record-v1.json', 'utf8'));
  const { record } = await open(await serving((xml) => answerRequest(xml, { suggests: true }))).verify(stored);
  expect(record).toMatchObject({
    address: pick(stored.address, CIVIC_ELEMENTS),
    typed: stored.typed,
    notice: stored.notice,
  });
});

test('asOf, service and dialect reach the server, and a bad one is named', async () => {
  const answer = vi.fn((xml) => answerRequest(xml, { addresses: [HOUSE] }));
  const { verify } = open(await serving(answer));
  await verify(recordOf(HOUSE), { asOf: '2031-04-01', service: 'urn:service:sos.fire', dialect: 'rfc5222' });
  const [[query]] = answer.mock.calls;
  expect(query).toMatch(/sos\.fire<\/service>\s*<asOf [^>]*>2031-04-01T/);
  expect(query).not.toContain('returnAdditionalLocation');
  for (const name of ['asOf', 'service', 'dialect'])
    await expect(verify(recordOf(HOUSE), { [name]: 'not one' })).rejects.toThrow(name);
});

test('however an honest record is altered, the carrier gets nothing but the door that the server did not confirm', async () => {
  const addresses = [HOUSE, { ...HOUSE, HNO: '14', HNS: 'B' }, { ...HOUSE, PRD: 'North', RD: 'Ferry', STS: 'Road' }];
  const { verify } = open(await serving((xml) => answerRequest(xml, { addresses })));
  const values = [...new Set(addresses.flatMap(Object.values)), 'South', '13', '1/2', 'Km 7', '99 Oak Avenue, not'];
  const value = fc.oneof(fc.constantFrom(...values), fc.string({ unit: 'binary' }), fc.constant(undefined));
  const patch = (names, values) => fc.dictionary(fc.constantFrom(...names), values, { maxKeys: 2 });
  const members = patch([...Object.keys(recordOf()), 'notice', 'isImported', 'unitDoubt'], fc.jsonValue());
  const elements = fc.oneof(patch(CIVIC_ELEMENTS, value), patch(FIRST_LINE, value));
  const lineOf = (address) => toCarrierAddress(address).line1;
  let accepted = 0;

  async function holds(honest, altered, more) {
    const { record, carrier } = await verify(recordOf({ ...honest, ...altered }, more), ENTITY);
    if (!record) return;
    accepted += 1;
    const onRecord = addresses.find(({ RD }) => RD === record.address.RD);
    if (record.precision === 'address') expect(addresses.map(lineOf)).toContain(carrier.line1);
    if (record.precision !== 'area') expect([carrier.city, carrier.region]).toEqual([onRecord.PCN, onRecord.A1]);
    expect(carrier.line1).not.toMatch(/Oak|,/);
    expect(carrier.line2).toBe(toCarrierAddress(pick(record.address, ['country', ...DOOR_ELEMENTS])).line2);
    expect(carrier.line1 + carrier.line2).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  }
  const seldom = fc.oneof({ arbitrary: fc.constant({}), weight: 4 }, members);
  await fc.assert(fc.asyncProperty(fc.constantFrom(...addresses), elements, seldom, holds), {
    seed: 38,
    numRuns: casesOf(400),
  });
  expect(accepted).toBeGreaterThan(casesOf(100));
}, 60_000);
