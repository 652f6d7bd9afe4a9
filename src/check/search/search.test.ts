import { describe, expect, test } from 'vitest';
import { mockFetch } from '../../../mocks/fetch.js';
import { writeCivicAddress } from '../../civic/civic-xml.js';
import { inTown } from '../../demo/examples.js';
import { checkAddress } from '../check-address.js';
import { checkSettled } from '../settled/check-settled.js';
import { ALDER, ENDPOINT, checkAgainst, offered, replying, response, streetOf } from '../testing/helpers.js';
import { validateAddress } from '../validate-address.js';

const STRICT = { mode: 'no-suggestions' };
const PLACE = { ...ALDER, PCN: 'Marlow Bend', PC: '58501', RD: undefined, STS: undefined };
const townOf = (...addresses) => ({ ...STRICT, addresses: addresses.map((address) => ({ ...PLACE, ...address })) });

test.each([
  [inTown('12 alder st.'), {}],
  [inTown('12 Alder St', { postalCode: '58501-1226', unit: 'c/o Ana Ruiz' }), { PCE: '1226', LOC: 'c/o Ana Ruiz' }],
  [inTown('500 E Main Ave', { unit: 'Ste 201, 2nd floor' }), { UNIT_VALUE: '201', FLR: '2' }],
  [inTown('110 1/2 Maple Ave'), { HNS: '½' }],
  [inTown('70 Heron Dr', { postalCode: '58504' }), { A3: 'Pine Hollow', PCN: 'Marlow Bend' }],
  [inTown('50 Boundary Rd', { postalCode: '58579' }), { A2: 'McLean County' }],
  [{ street: '1234, rue Sainte-Anne O', city: 'Val-Marlow', region: 'QC', country: 'CA' }, { PC: 'H3G 1P1' }],
])('a correctly typed address takes one query: $street', async (typed, address) => {
  const { outcome, queries } = await checkAgainst(STRICT, typed);
  expect(outcome).toMatchObject({ kind: 'valid', precision: 'address', address });
  expect(queries).toHaveLength(1);
});

describe('a rewording that validates is valid', () => {
  test.each([
    ['8 S Hill Rd', {}, { RD: 'South Hill' }],
    ['300 St Marys Dr', {}, { RD: 'Saint Marys' }],
    ["300 St. Mary's Dr", {}, { RD: 'Saint Marys' }],
    ['210 N Third St', {}, { RD: '3rd' }],
    ['210 N 3 St', {}, { RD: '3rd' }],
    ['210 3rd St N', {}, { PRD: 'North' }],
    ['12 Alder St', { unit: 'Apt 9, floor 3' }, { UNIT_PRETYPE: 'Apartment', UNIT_VALUE: '9', FLR: '3' }],
    ['500 E Main Ave', { unit: 'Bldg A Apt 101' }, { BLD: 'A', UNIT_VALUE: '101', FLR: '1' }],
    ['500 E Main Ave', { unit: 'Room 101' }, { UNIT_VALUE: '101' }],
    ['70 Heron Dr', { city: 'Pine Hollow', postalCode: '58504' }, { A3: 'Pine Hollow' }],
    ['7 Quarry Ln', { postalCode: '58579' }, { A2: 'Burleigh County' }],
    ['4500 CR 12', { postalCode: '58579' }, { A2: 'Burleigh County', STP: 'County Road' }],
  ])('%s %j', async (street, more, address) => {
    const { outcome } = await checkAgainst(STRICT, inTown(street, more));
    expect(outcome).toMatchObject({ kind: 'valid', precision: 'address', address });
  });

  test.each([
    ['a county without its last word', '12 Alder St', {}, { A2: 'Burleigh' }],
    [
      'the same, in the second county of a ZIP',
      '12 N Alder St',
      { postalCode: '58579' },
      { A2: 'Burleigh', PC: '58579', PRD: 'North' },
    ],
    ['the same, without a direction', '12 Alder St', { postalCode: '58579' }, { A2: 'Burleigh', PC: '58579' }],
    ['no postal city', '12 Alder St', {}, { PCN: undefined }],
    ['an unincorporated community', '12 Alder St', { city: 'Elm' }, { A3: undefined, A4: 'Elm' }],
    ['Saint in the city', '12 Alder St', { city: 'St. Elm' }, { PCN: 'Saint Elm' }],
    ['a modifier', '12 Old Alder Rd', {}, { PRM: 'Old', STS: 'Road' }],
    ['a type that is part of the name', '12 Alder Park', {}, { RD: 'Alder Park', STS: 'Drive' }],
    ['a type of two words', '12 Alder St Ct', {}, { STS: 'Street Court' }],
    ['another name for a route', '12 SR 7', {}, { STP: 'State Road', RD: '7', STS: undefined }],
    ['a fraction in ASCII', '12½ Alder St', {}, { HNS: '1/2' }],
    ['a hyphenated number kept whole', '190-05 Alder St', {}, { HNO: '190-05' }],
    ['a grid direction apart', '12 N 400W', {}, { PRD: 'North', RD: '400', POD: 'West', STS: undefined }],
    ['a route without a second type', '12 FM 1960 Rd', {}, { STP: 'Farm to Market', RD: '1960', STS: undefined }],
    ['initials spelled out', '12 MLK Jr St', {}, { RD: 'Martin Luther King Jr' }],
    ['a unit on a street with no type', '12 Broadway 4B', {}, { RD: 'Broadway', STS: undefined, UNIT_VALUE: '4B' }],
    ['a unit on a highway', '12 Dixie Hwy 204', {}, { RD: 'Dixie', STS: 'Highway', UNIT_VALUE: '204' }],
    ['a unit without its hyphen', '12 Alder St #A-204', {}, { UNIT_VALUE: 'A204' }],
    ['the building in the unit', '12 Alder St Bldg A Apt 204', {}, { UNIT_VALUE: 'A204' }],
    ['a name in one word', '12 Mc Vay St', {}, { RD: 'McVay' }],
    ['a modifier that was abbreviated', '12 Lwr Alder St', {}, { PRM: 'Lower' }],
    ['a separator in the name', '12 Via del Sol', {}, { STP: 'Via', RD: 'del Sol', STS: undefined }],
  ])('where the data has %s', async (_, street, more, record) => {
    const { outcome } = await checkAgainst(townOf({ RD: 'Alder', STS: 'Street', ...record }), inTown(street, more));
    const filled = Object.fromEntries(Object.entries(record).filter(([, value]) => value));
    expect(outcome).toMatchObject({ kind: 'valid', precision: 'address', address: filled });
  });

  test.each([
    ['100N Alder St', '', { PRD: 'North' }],
    ['100 S Alder St', 'Suite 2', { UNIT_PRETYPE: 'Suite' }],
  ])('among twins: %s %s', async (street, unit, address) => {
    const units = ['Suite', 'Apartment'].map((UNIT_PRETYPE) => ({ PRD: 'South', UNIT_PRETYPE, UNIT_VALUE: '2' }));
    const town = townOf(
      ...[{ PRD: 'North' }, ...units].map((more) => ({ RD: 'Alder', STS: 'Street', HNO: '100', ...more })),
    );
    expect((await checkAgainst(town, inTown(street, { unit }))).outcome).toMatchObject({
      precision: 'address',
      address,
    });
  });

  test('where the server wants A3', async () => {
    const { outcome, queries } = await checkAgainst({ mode: 'needs-municipality' }, inTown('12 Alder St'));
    expect(outcome).toMatchObject({ kind: 'valid', precision: 'address' });
    expect(queries[1].address.A3).toBe('Marlow Bend');
    const rescue = await checkAgainst({ mode: 'needs-municipality' }, inTown('410 Willow St'));
    expect(offered(rescue.outcome)).toEqual(['410 Willow Court']);
  });

  test('another spelling is no change, but another county is', async () => {
    const changes = async (typed) => (await checkAgainst(STRICT, typed)).outcome.changes;
    expect(await changes(inTown('8 s hill rd', { county: 'burleigh' }))).toEqual([]);
    expect(await changes(inTown('7 Quarry Ln', { postalCode: '58579', county: 'McLean' }))).toEqual([
      { element: 'A2', kind: 'changed', from: 'McLean County', to: 'Burleigh County' },
    ]);
  });
});

describe('a near miss is only ever a candidate', () => {
  test.each([
    ['410 Willow St', {}, ['410 Willow Court'], 'street'],
    ['305 N 3rd St', {}, ['305 South 3rd Street'], 'street'],
    ['200 E 3rd St', {}, ['200 North 3rd Street', '200 South 3rd Street'], 'street'],
    ['12-14 Alder St', {}, ['12 Alder Street'], 'street'],
    ['200 3rd St', {}, ['200 North 3rd Street', '200 South 3rd Street'], 'street'],
    ['40 Ferry Rd', {}, ['40 Ferry Road', '40 West Ferry Road'], 'street'],
    ['12 Alder St', { postalCode: '58503' }, ['12 Alder Street'], 'postalCode'],
    ['12 Alder St', { city: 'Marlo Bend' }, ['12 Alder Street'], 'city'],
    ['12 Alder St', { county: 'Morton' }, ['12 Alder Street'], 'county'],
    ['410 Willow St', { postalCode: '58503' }, ['410 Willow Court'], 'street'],
  ])('%s %j', async (street, more, streets, field) => {
    const { outcome } = await checkAgainst(STRICT, inTown(street, { ...more, unit: 'Apt 4' }));
    expect(offered(outcome)).toEqual(streets);
    expect(outcome.fields).toContain(field);
    for (const candidate of outcome.candidates) {
      const chosen = await checkSettled(candidate, { endpoint: ENDPOINT, fetch: mockFetch(STRICT) });
      expect(chosen).toMatchObject({
        kind: 'valid',
        precision: 'address',
        address: { ...candidate.address, UNIT_VALUE: '4' },
        changes: candidate.changes,
      });
    }
  });

  test('an exact match is offered beside a range match', async () => {
    const { outcome } = await checkAgainst(STRICT, inTown('210 S 3rd St'));
    expect(offered(outcome)).toEqual(['210 North 3rd Street', '210 South 3rd Street']);
  });

  test('twins with a direction after the name are found', async () => {
    const twins = townOf(...['Northwest', 'Southeast'].map((POD) => ({ RD: 'Alder', STS: 'Street', POD })));
    expect(offered((await checkAgainst(twins, inTown('12 Alder St'))).outcome)).toEqual([
      '12 Alder Street Northwest',
      '12 Alder Street Southeast',
    ]);
  });

  test('half a direction finds the quadrants', async () => {
    const twins = townOf(...['Northwest', 'Southwest'].map((PRD) => ({ PRD, RD: '3rd', STS: 'Street' })));
    expect(offered((await checkAgainst(twins, inTown('12 W 3rd St'))).outcome)).toEqual([
      '12 Northwest 3rd Street',
      '12 Southwest 3rd Street',
    ]);
  });

  test('Lower is offered where Upper has only the range', async () => {
    const town = townOf(
      { PRM: 'Lower', RD: 'River', STS: 'Road' },
      { PRM: 'Upper', RD: 'River', STS: 'Road', HNO: '14' },
    );
    expect(offered((await checkAgainst(town, inTown('12 Upper River Rd'))).outcome)).toEqual([
      '12 Lower River Road',
      '12 Upper River Road',
    ]);
  });

  test('twins with different types are found', async () => {
    const twins = townOf({ RD: 'Alder', STS: 'Avenue' }, { RD: 'Alder', STS: 'Lane' });
    for (const street of ['12 Alder', '12 Alder Rd']) {
      expect(offered((await checkAgainst(twins, inTown(street))).outcome)).toEqual([
        '12 Alder Avenue',
        '12 Alder Lane',
      ]);
    }
  });

  test.each([
    ['12 Alder St', { STS: 'Street' }, { POM: 'Extension' }, '12 Alder Street Extension'],
    ['12 Alder', {}, { STS: 'Road' }, '12 Alder Road'],
    ['12 N Alder St', { PRD: 'North', STS: 'Street' }, { POD: 'East' }, '12 North Alder Street East'],
  ])('%s is offered beside its longer twin, and the portal can revalidate it', async (street, parts, more, twin) => {
    const town = townOf({ RD: 'Alder', ...parts }, { RD: 'Alder', ...parts, ...more });
    const { outcome } = await checkAgainst(town, inTown(street, { postalCode: '58501-1226' }));
    expect(offered(outcome)).toEqual([streetOf({ address: { HNO: '12', RD: 'Alder', ...parts } }), twin]);
    const [{ address }] = outcome.candidates;
    const again = await validateAddress(address, { endpoint: ENDPOINT, fetch: mockFetch(town), asConfirmed: true });
    expect(again).toMatchObject({ kind: 'valid', precision: 'address', address });
  });

  describe('two municipalities in one ZIP', () => {
    const alder = { RD: 'Alder', STS: 'Street' };

    test('an unknown unit does not move the house to the other', async () => {
      const town = townOf({ ...alder, A3: 'Pine Hollow' }, { ...alder, HNO: '14' });
      const { outcome } = await checkAgainst(town, inTown('12 Alder St Apt 4'));
      expect(outcome).toMatchObject({ precision: 'address', address: { A3: 'Pine Hollow' } });
    });

    test("the one with the city's name is only a guess, and is pointed out", async () => {
      const { outcome } = await checkAgainst(townOf({ ...alder, A3: 'Pine Hollow' }, alder), inTown('12 Alder St'));
      expect(outcome).toMatchObject({ kind: 'similar', fields: ['city'] });
      expect(outcome.candidates[0].changes).toContainEqual({ element: 'A3', kind: 'added', to: 'Marlow Bend' });
    });

    test('inside and outside the limits are both offered, and both validate', async () => {
      const town = townOf({ ...alder, A3: undefined }, alder);
      const { candidates } = (await checkAgainst(town, inTown('12 Alder St'))).outcome;
      const chosen = await Promise.all(
        candidates.map((each) => checkSettled(each, { endpoint: ENDPOINT, fetch: mockFetch(town) })),
      );
      expect(chosen.map(({ precision, address }) => [precision, address.A3])).toEqual([
        ['address', undefined],
        ['address', 'Marlow Bend'],
      ]);
    });
  });

  test('without a ZIP, one of two municipalities is not assumed', async () => {
    const { outcome } = await checkAgainst(STRICT, inTown('100 Maple Ave', { postalCode: '', county: 'Burleigh' }));
    expect(outcome.kind).toBe('similar');
  });

  test('a server that completes nothing is asked for each type by name', async () => {
    const { outcome } = await checkAgainst(STRICT, inTown('101 Maple Rd'), { dialect: 'rfc5222' });
    expect(offered(outcome)).toEqual(['101 Maple Avenue']);
  });

  test('a match in another town is not valid just because the city went unchecked', async () => {
    const elsewhere =
      '<rli:completeLocation><civicAddress xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr"><A3>Wing</A3></civicAddress></rli:completeLocation>';
    const fetch = replying(({ body }) =>
      response(body.includes('<A3>') ? '<invalid>RD</invalid>' : `<valid>A1 RD STS HNO</valid>${elsewhere}`),
    );
    const outcome = await checkAddress(inTown('12 Alder St', { postalCode: '' }), { endpoint: ENDPOINT, fetch });
    expect(outcome).toMatchObject({ kind: 'similar', candidates: [{ address: { A3: 'Wing' } }] });
  });
});

test.each(['no-suggestions', 'suggestions'])(
  'a building without its unit is valid to the street, with %s',
  async (mode) => {
    const { outcome } = await checkAgainst({ mode }, inTown('500 E Main Ave'));
    expect(outcome).toMatchObject({ kind: 'valid', precision: 'street' });
  },
);

test.each([
  [inTown('12 Aldre St'), ['street'], ['RD']],
  [inTown('9012 Alder St'), ['street'], ['HNO']],
  [inTown('12 Alder St', { postalCode: '' }), ['county'], ['A2']],
  [inTown('12 Alder St', { postalCode: '58000' }), ['postalCode'], []],
  [inTown('12 Alder St', { postalCode: '58102' }), ['street', 'city', 'postalCode', 'county'], []],
])('not found names what to correct: $street $postalCode', async (typed, fields, elements) => {
  expect((await checkAgainst(STRICT, typed)).outcome).toEqual({ kind: 'invalid', fields, elements });
});

test('suggestions that would confirm the same address appear once', async () => {
  const similar = (more) => `<rli:similarLocation>${writeCivicAddress({ ...ALDER, ...more })}</rli:similarLocation>`;
  const flats = ['101', '201', '202'].map((UNIT_VALUE) => ({ UNIT_VALUE, FLR: UNIT_VALUE[0] }));
  const suggestions = [...flats, { HNO: '14' }, { HNO: '14', RD: 'ALDER', STS: 'ST' }].map(similar).join('');
  const fetch = replying(response(`<invalid>RD</invalid>${suggestions}`));
  const { candidates } = await checkAddress(inTown('12 Aldre St Apt 201'), { endpoint: ENDPOINT, fetch });
  expect(candidates.map(({ address }) => [address.HNO, address.UNIT_VALUE, address.FLR])).toEqual([
    ['12', '201', '2'],
    ['14', '201', undefined],
  ]);
});
