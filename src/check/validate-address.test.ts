import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DRAFT_EXCHANGES } from '../../mocks/drafts.js';
import { mockFetch } from '../../mocks/fetch.js';
import { writeAnswer } from '../lost/write-answer.js';
import { CIVIC_ELEMENTS } from '../civic/address.js';
import { writeCivicAddress } from '../civic/civic-xml.js';
import { toPidfLo } from '../civic/pidf-lo.js';
import { readRequest } from '../lost/read-request.js';
import { parseXml } from '../lost/xml.js';
import { ALDER, ENDPOINT, replying, response } from './testing/helpers.js';
import { validateAddress } from './validate-address.js';

const validate = (answer, address = ALDER, options = {}) =>
  validateAddress(address, { endpoint: ENDPOINT, fetch: replying(answer), ...options });
const ALL_VALID = '<valid>country A1 A2 A3 RD STS HNO</valid>';
const located = (tag, address) => `<${tag} profile="civic">${writeCivicAddress(address)}</${tag}>`;
const completing = (address) => response(ALL_VALID + located('rli:completeLocation', address));
const suggesting = (invalid, address) =>
  response(`<invalid>${invalid}</invalid>${located('rli:similarLocation', address)}`);

test.each(DRAFT_EXCHANGES)('the mock replays $source', async ({ asked, answer }) => {
  const outcome = await validateAddress(asked, { endpoint: ENDPOINT, fetch: mockFetch() });
  expect(outcome).toMatchObject(
    answer.complete
      ? { kind: 'valid', precision: 'address', address: answer.complete, mapping: { displayName: answer.centre.name } }
      : {
          kind: 'similar',
          fields: ['street'],
          omitted: answer.omitted ?? 0,
          candidates: answer.similar.map((address) => ({ address })),
        },
  );
});

describe('dialects', () => {
  test.each([' similarLocationsOmitted="3"', ' rli:similarLocationsOmitted="3"', ' rli:similarLocationsLimited="3"'])(
    '%s',
    async (count) => {
      const answer = response(`<invalid>STS</invalid>${located('rli:similarLocation', ALDER)}`, '', count);
      expect(await validate(answer)).toMatchObject({ kind: 'similar', omitted: 3 });
    },
  );

  test('the 2010 draft, in its own namespace', async () => {
    const answer = response(ALL_VALID, located('responseCompletedLocation', { ...ALDER, PC: '58501' })).replace(
      'lost1',
      'lost2',
    );
    expect(await validate(answer)).toMatchObject({ changes: [{ element: 'PC', kind: 'added', to: '58501' }] });
  });

  test('the 2011 draft, with the street in A6', async () => {
    const answer = response(`<invalid>A6</invalid>${writeCivicAddress({ country: 'US', A6: 'Elder', HNO: '12' })}`);
    expect((await validate(answer)).candidates[0].address).toEqual({ country: 'US', RD: 'Elder', HNO: '12' });
  });

  test('the reference server: a wrapped location, PRM in the wrong namespace, a space in the time', async () => {
    const address = writeCivicAddress(ALDER).replace(
      '<RD>',
      '<PRM xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr:ext">Old</PRM><RD>',
    );
    const time =
      '<revalidateAfter xmlns="urn:ietf:params:xml:ns:lostPlannedChange1">2030-01-01 00:00:00+00:00</revalidateAfter>';
    const answer = response(
      `${ALL_VALID}${time}<rli:completeLocation><location profile="civic">${address}</location></rli:completeLocation>`,
    );
    expect(await validate(answer)).toMatchObject({
      address: { PRM: 'Old' },
      revalidateAfter: '2030-01-01T00:00:00+00:00',
    });
  });
});

test.each([
  [ALL_VALID, { precision: 'address', unchecked: [] }],
  ['<valid>country A1 A2 A3 RD STS</valid><unchecked>HNO</unchecked>', { precision: 'street', unchecked: ['HNO'] }],
  ['<valid xmlns:x="urn:x">RD x:HNO</valid>', { precision: 'street' }],
  ['<valid>country A1</valid>', { precision: 'area' }],
  [`${ALL_VALID}<invalid xmlns:x="urn:x">x:GATE</invalid>`, { kind: 'invalid', fields: [] }],
  [`${ALL_VALID}<invalid/><invalid>undeclared:PC A2</invalid>`, { kind: 'invalid', fields: ['postalCode', 'county'] }],
])('the lists %s', async (lists, expected) => {
  expect(await validate(response(lists))).toMatchObject(expected);
});

describe('the dispatch centre', () => {
  const mapping =
    '<mapping><displayName xml:lang="en">North</displayName><displayName xml:lang="fr">Nord</displayName><uri>sip:a</uri><serviceNumber>000</serviceNumber></mapping>';

  test.each([
    ['fr-CA', 'Nord'],
    ['es', 'North'],
    [undefined, 'North'],
  ])('in %s is %s', async (lang, displayName) => {
    const outcome = await validate(response(ALL_VALID, mapping), ALDER, { lang });
    expect(outcome.mapping).toEqual({ displayName, serviceNumber: '000', uris: ['sip:a'] });
  });

  test('is absent when it is only a default', async () => {
    const outcome = await validate(
      response(ALL_VALID, `${mapping}<warnings><defaultMappingReturned message="m"/></warnings>`),
    );
    expect(outcome.warnings).toEqual([{ name: 'defaultMappingReturned', message: 'm' }]);
    expect(outcome.mapping).toBeUndefined();
  });
});

describe("the person's details", () => {
  const details = {
    HNS: 'A',
    BLD: 'C',
    FLR: '2',
    UNIT_PRETYPE: 'Suite',
    UNIT_VALUE: '8',
    ROOM: '1',
    LOC: 'rear',
    extensions: [{ namespace: 'urn:x', name: 'GATE', value: '3' }],
  };

  test('survive a complete location and a suggestion that lack them', async () => {
    const asked = { ...ALDER, ...details };
    expect(await validate(completing(ALDER), asked)).toMatchObject({ address: asked, changes: [] });
    expect((await validate(suggesting('STS', { ...ALDER, STS: 'Road' }), asked)).candidates[0].address).toEqual({
      ...asked,
      STS: 'Road',
    });
  });

  test.each([{ UNIT_VALUE: '7' }, { UNIT: '7' }])("are not mixed with another unit's: %j", async (other) => {
    const outcome = await validate(completing({ ...ALDER, ...other, FLR: '1', BLD: 'A' }), {
      ...ALDER,
      UNIT_VALUE: '8',
    });
    expect(outcome.address).toEqual({ ...ALDER, UNIT_VALUE: '8' });
    expect(outcome.unchecked).toEqual(['UNIT_VALUE']);
  });

  test('a number is not on record under another suffix', async () => {
    const outcome = await validate(completing({ ...ALDER, HNS: 'B' }), { ...ALDER, HNS: 'A' });
    expect(outcome).toMatchObject({ address: { HNS: 'A' }, precision: 'street' });
  });

  test('a rejected unit gives way to a suggested one, as a change', async () => {
    const { candidates } = await validate(suggesting('UNIT_VALUE', { ...ALDER, UNIT_VALUE: '9' }), {
      ...ALDER,
      UNIT_VALUE: '8',
    });
    expect(candidates[0].changes).toEqual([{ element: 'UNIT_VALUE', kind: 'changed', from: '8', to: '9' }]);
  });
});

describe('properties', () => {
  const settings = { seed: 5222, numRuns: 100 };
  // XML collapses white space in these values, so they are generated with it already collapsed.
  const value = fc
    .oneof(
      fc.string({ unit: 'grapheme', minLength: 1, maxLength: 12 }),
      fc.constantFrom('007', '1e3', 'true', '&amp;', ']]>', '<a/>', '&#65;', '$&'),
    )
    .map((text) => text.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
  const extension = fc.record(
    { namespace: fc.constantFrom('urn:x', 'urn:y?a&"b"'), name: fc.constantFrom('GATE', 'RD', 'é-1'), value },
    { noNullPrototype: true },
  );
  const address = fc.record(
    {
      // HNC is not generated, because it is kept only if it agrees with the house number.
      ...Object.fromEntries(CIVIC_ELEMENTS.filter((name) => name !== 'HNC').map((element) => [element, value])),
      extensions: fc.array(extension, { minLength: 1, maxLength: 3 }),
    },
    { requiredKeys: ['country'], noNullPrototype: true },
  );
  const centre = { name: 'Centre', uri: 'sip:a', number: '911' };

  test('any address survives request and answer unchanged', () =>
    fc.assert(
      fc.asyncProperty(address, async (sent) => {
        const echo = ({ body }) => {
          const request = readRequest(parseXml(body));
          expect(request.address).toEqual(sent);
          return writeAnswer({ centre, valid: ['country'], complete: request.address }, request.id);
        };
        const outcome = await validate(echo, sent);
        expect([outcome.address, outcome.changes]).toEqual([sent, []]);
      }),
      settings,
    ));

  test('no truncation of an answer reads as valid', () =>
    fc.assert(
      fc.asyncProperty(address, fc.nat(), async (complete, cut) => {
        const truncated = ({ body }) => {
          const bytes = Buffer.from(
            writeAnswer({ centre, valid: ['country'], complete }, readRequest(parseXml(body)).id),
          );
          return bytes.subarray(0, cut % bytes.length);
        };
        expect(await validate(truncated, complete)).toMatchObject({ kind: 'unavailable', reason: 'malformed' });
      }),
      { ...settings, numRuns: 300 },
    ));
});

test("a database model's getters are read like a plain object's members", async () => {
  const getters = Object.entries(ALDER).map(([name, value]) => [name, { get: () => value }]);
  const row = Object.create(Object.defineProperties({}, Object.fromEntries(getters)));
  expect(await validate(response(ALL_VALID), row)).toMatchObject({ kind: 'valid', address: ALDER });
  const options = { entity: 'pres:a@b.example', timestamp: new Date(0) };
  expect(toPidfLo(row, options)).toBe(toPidfLo(ALDER, options));
});
