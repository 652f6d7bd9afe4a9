import tables from 'virtual:place-tables';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { withCounty } from './places.js';
import { ALDER, checkAgainst } from '../check/testing/helpers.js';
import { inTown } from '../demo/examples.js';
import { readTyped } from './read-typed.js';

test.each([
  [{ street: 'P. O. Box 7' }, 'street', 'po-box'],
  [{ street: '12 Alder St, PO Box 7' }, 'street', 'po-box'],
  [{ unit: 'PO Box 7' }, 'unit', 'po-box'],
  [{ street: 'HC 68 Box 23A' }, 'street', 'rural-box'],
  [{ street: 'Rural Route 2' }, 'street', 'rural-box'],
  [{ street: '5th Avenue' }, 'street', 'no-number'],
  [{ street: '12' }, 'street', 'no-street'],
  [{ street: ' \u200b' }, 'street', 'required'],
  [{ street: '12 Alder St, Fargo, ND 58102' }, 'street', 'conflict'],
  [{ street: '12 Alder St Apt 4', unit: 'Apt 5' }, 'unit', 'conflict'],
  [{ street: '12 Alder St Floor 2', unit: 'Floor 3' }, 'unit', 'conflict'],
  [{ region: 'Miss' }, 'region', 'unknown'],
  [{ city: undefined }, 'city', 'required'],
  [{ city: 'x'.repeat(201) }, 'city', 'too-long'],
  [{ region: 'Dakota' }, 'region', 'unknown'],
  [{ postalCode: '00000' }, 'postalCode', 'unknown'],
  [{ postalCode: '58501-12' }, 'postalCode', 'unknown'],
  [{ country: 'CA', region: 'ON', postalCode: 'D1A 0B1' }, 'postalCode', 'unknown'],
  [{ country: 'AU', region: 'NSW', postalCode: '20000' }, 'postalCode', 'unknown'],
  [{ country: 'USA' }, 'country', 'unknown'],
])('refused before any request (case %#)', async (more, field, code) => {
  const { outcome, queries } = await checkAgainst({}, inTown('12 Alder St', more));
  expect(outcome).toEqual({ kind: 'incomplete', fields: [field], problems: [{ field, code }] });
  expect(queries).toEqual([]);
});

test.each([
  [{ region: 'n. dakota' }, { A1: 'ND' }],
  [
    { region: 'new  YORK', postalCode: '１０００４ 1234' },
    { A1: 'NY', PC: '10004', PCE: '1234' },
  ],
  [
    { street: '12 Alder St 58501', postalCode: '58501-1226' },
    { UNIT_VALUE: undefined, PCE: '1226' },
  ],
  [{ street: '12 Box Canyon Rd' }, { RD: 'Box Canyon' }],
  [{ street: '12 Old Post Office Rd' }, { RD: 'Old Post Office' }],
  [
    { street: '12 Alder St Apt 4', unit: '#4' },
    { UNIT_VALUE: '4', LOC: undefined },
  ],
  [{ unit: 'Suite 4, Suite 5' }, { UNIT_VALUE: '4', LOC: 'Suite 5' }],
  [
    { unit: 'Depto. B', region: 'Ore.' },
    { UNIT_VALUE: 'B', A1: 'OR' },
  ],
  [{ street: '1,390 Alder St' }, { HNO: '1390' }],
  [{ street: '700NE Alder St' }, { HNO: '700', PRD: 'Northeast' }],
  [{ unit: 'Apt N/A' }, { UNIT_VALUE: undefined, LOC: undefined }],
  [
    { street: '7 Broadway New York NY 10006', city: '', region: '', postalCode: '' },
    { RD: 'Broadway', PCN: 'New York' },
  ],
  [
    { street: '7 Oak Ave Front Royal VA 22630', city: '', region: '', postalCode: '' },
    { UNIT_VALUE: undefined, PCN: 'Front Royal' },
  ],
  [
    { street: '7 Oak Ave S Portland ME', city: 'South Portland', region: 'ME', postalCode: '' },
    { POD: undefined, RD: 'Oak' },
  ],
  [{ unit: '12 Alder St, Marlow Bend, ND 58501' }, { UNIT_VALUE: undefined, LOC: undefined }],
  [
    { street: '7 Main St North Little Rock AR 72114', city: '', region: '', postalCode: '' },
    { POD: undefined, PCN: 'North Little Rock' },
  ],
  [{ unit: 'n/a' }, { UNIT_VALUE: undefined, LOC: undefined }],
  [{ unit: '12 Alder Street, Apt 4' }, { UNIT_VALUE: '4', LOC: undefined }],
  [
    { street: '12 Alder St Rear', unit: 'Apt 4' },
    { UNIT_VALUE: '4', LOC: 'Rear' },
  ],
  [{ unit: 'key box 12' }, { UNIT_VALUE: undefined, LOC: 'key box 12' }],
  [
    { street: 'Hill Dental', unit: '12 Alder St' },
    { HNO: '12', RD: 'Alder', LOC: 'Hill Dental' },
  ],
  [
    { street: 'Suite 5', unit: '12 Broadway' },
    { HNO: '12', RD: 'Broadway', UNIT_VALUE: '5' },
  ],
  [{ unit: '48 Oak Ave' }, { HNO: '12', RD: 'Alder' }],
  [{ city: 'Fargo North Dakota' }, { PCN: 'Fargo' }],
  [{ city: 'Fargo, MN' }, { PCN: 'Fargo, MN' }],
  [{ city: 'NYC, N.Y.', region: 'NY' }, { PCN: 'New York' }],
  [{ city: 'East New York', region: 'NY' }, { PCN: 'East New York' }],
  [{ city: 'Kansas City', region: 'KS' }, { PCN: 'Kansas City' }],
  [{ region: 'Dakota del Norte' }, { A1: 'ND' }],
  [{ unit: 'Apt 4 B, third floor' }, { UNIT_VALUE: '4B', FLR: '3' }],
  [{ unit: 'room above the garage' }, { ROOM: undefined, LOC: 'room above the garage' }],
  [
    { country: 'ca', region: 'quebec', postalCode: 'h3g1p1' },
    { country: 'CA', A1: 'QC', PC: 'H3G 1P1', A3: 'Marlow Bend' },
  ],
  [
    { country: 'GB', region: '', postalCode: 'SW1A 2AA', street: 'Rose Cottage' },
    { A1: undefined, PC: 'SW1A 2AA', RD: 'Rose Cottage' },
  ],
])('%j is read', (more, expected) => {
  const { address, problems } = readTyped(inTown('12 Alder St', more));
  expect(problems).toEqual([]);
  expect(Object.keys(expected).map((element) => address[element])).toEqual(Object.values(expected));
});

describe('a whole address in the street field', () => {
  const read = (street, country = 'US') => readTyped({ street, city: '', region: '', country }).address;
  test.each([
    [
      '12 Elm St, Apt 4, West Fargo, North Dakota 58078-1234, USA',
      { UNIT_VALUE: '4', PCN: 'West Fargo', A1: 'ND', PCE: '1234' },
    ],
    ['12 Elm St NW Apt 4 Fargo ND 58102', { POD: 'Northwest', UNIT_VALUE: '4', PCN: 'Fargo', PC: '58102' }],
    ['12 Elm St\nSt. Louis, MO', { RD: 'Elm', PCN: 'St. Louis', A1: 'MO' }],
    ['12 N Main St Fargo ND 58102', { PRD: 'North', RD: 'Main', PCN: 'Fargo' }],
    ['12 Elm St West Fargo ND 58078', { RD: 'Elm', PCN: 'West Fargo' }],
    ['12 Elm Run Park City UT 84060', { STS: 'Run', PCN: 'Park City' }],
    ['12 County Rd 9 St Paul MN 55110', { RD: '9', PCN: 'St Paul' }],
    ['12 North St Fargo ND 58102', { RD: 'North', PCN: 'Fargo' }],
    ['12 Elm St knock loudly West Fargo ND 58078', { LOC: 'knock loudly', PCN: 'West Fargo' }],
    ['12 Elm St Bell Gardens CA 90201', { PCN: 'Bell Gardens' }],
    ['12 elm st grand Forks ND 58201', { PCN: 'grand Forks' }],
    ['12 Elm St Fargo ND 58102 Apt 4, blue door', { UNIT_VALUE: '4', LOC: 'blue door', PCN: 'Fargo' }],
    ['12 Elm St, Fargo, Cass County, ND 58102', { PCN: 'Fargo', A2: 'Cass County' }],
    ['12 Elm St, Fargo, Condado de Cass, ND 58102', { PCN: 'Fargo', A2: 'Cass' }],
    ['12 Elm AveWest Fargo, ND 58078', { STS: 'Avenue', PCN: 'West Fargo' }],
  ])('%j', (street, expected) => expect(read(street)).toMatchObject(expected));

  test('in Canada and Australia', () => {
    expect(read('12, rue Peel, Montréal (Québec) H3G 1P1', 'CA')).toMatchObject({
      RD: 'Peel',
      A3: 'Montréal',
      A1: 'QC',
      PC: 'H3G 1P1',
    });
    expect(read('3/98 Shirley St, Pimpama QLD 4209', 'AU')).toMatchObject({ UNIT: '3', A3: 'Pimpama', PC: '4209' });
  });

  test.each([
    '12 Oak Ct',
    '12 Indian Trail Rd NE',
    '12 Park Lane Estates Ct',
    '12 Elm St Top Fl',
    '12 Main St NE',
    '12 Main St, NE',
    '12 Main St, Apt 10004',
  ])('%s is not one', (street) => {
    expect(read(street).PCN).toBeUndefined();
  });
});

test.each([
  [{ A1: 'PA', PC: '16046' }, 'Butler County', ['Butler County', 'Allegheny County']],
  [{ A1: 'MA', PC: '01609' }, 'Worcester County', ['Worcester County']],
  [{ A1: 'MO', A2: 'saint louis co' }, 'St. Louis County', []],
  [{ A1: 'NM', A2: 'dona ana' }, 'Doña Ana County', []],
  [{ A1: 'IL', A2: 'De Kalb' }, 'DeKalb County', []],
  [{ A1: 'MD', A2: 'baltimore', PC: '21202' }, 'Baltimore city', ['Baltimore city']],
  [{ A1: 'MD', A2: 'Baltimore County', PC: '21202' }, 'Baltimore County', ['Baltimore city']],
  [{ A1: 'SD', PC: '57770' }, 'Oglala Lakota County', ['Oglala Lakota County', 'Shannon County']],
  [{ A1: 'CT', PC: '06106' }, 'Capitol Planning Region', ['Capitol Planning Region', 'Hartford County']],
  [{ A1: 'LA', PC: '71342' }, 'LaSalle Parish', ['LaSalle Parish', 'La Salle Parish']],
  [{ A1: 'AK', PC: '99574' }, 'Chugach Census Area', ['Chugach Census Area', 'Valdez-Cordova Census Area']],
  [{ A1: 'VA', PC: '22314' }, 'Alexandria city', ['Alexandria city']],
  [{ A1: 'VT', A3: 'st. albans' }, 'Franklin County', ['Franklin County']],
  [{ A1: 'ND', A2: 'Nowhere' }, 'Nowhere', []],
  [{ A1: 'GU', PC: '96910' }, undefined, []],
])('the county of %j is %s', async (place, county, counties) => {
  const found = await withCounty({ ...ALDER, A2: undefined, ...place });
  expect([found.address.A2, found.hints.counties]).toEqual([county, counties]);
});

test('a table that cannot be loaded gives no county', async () => {
  // Another test may have loaded any real table already, so this one is for a territory that has none.
  tables.MP = vi.fn().mockRejectedValue(new TypeError('Failed to fetch'));
  onTestFinished(() => void delete tables.MP);
  const found = await withCounty({ ...ALDER, A2: undefined, A1: 'MP', PC: '96950' });
  expect(tables.MP).toHaveBeenCalled();
  expect([found.address.A2, found.hints.counties]).toEqual([undefined, []]);
});

test.each([
  ['14 Lee Road 240', []],
  ['14 Lee Road #240', [{ field: 'unit', code: 'conflict' }]],
  ['14 Elm St 240', [{ field: 'unit', code: 'conflict' }]],
])('beside Lot 4, "%s" has the problems %j', (street, problems) => {
  expect(readTyped({ street, unit: 'Lot 4', city: 'Opelika', region: 'AL', country: 'US' }).problems).toEqual(problems);
});
