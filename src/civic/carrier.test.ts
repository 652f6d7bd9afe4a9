import { expect, test } from 'vitest';
import { toCarrierAddress } from './carrier.js';

const us = (address, options) => toCarrierAddress({ country: 'US', ...address }, options);

test('gives every field, and an absent one as empty text', () => {
  const street = { HNO: '48', HNS: 'B', PRD: 'Southwest', RD: 'Mount Hood', STS: 'Parkway' };
  expect(us({ ...street, A2: 'Polk County', A3: 'Dallas', A1: 'OR', PC: '97338-0042' })).toEqual({
    ...{ number: '48', numberSuffix: 'B', preDirection: 'SW', streetName: 'Mount Hood', streetType: 'Pkwy' },
    ...{ postDirection: '', line1: '48B SW Mount Hood Pkwy', line2: '', city: 'Dallas', region: 'OR' },
    ...{ postalCode: '97338', plus4: '0042', country: 'US', omitted: [] },
  });
});

test.each([
  [
    'US',
    'Oak',
    'STREET St,Av. Ave,Way Way,Oval Oval,Loop Loop,Park Park,Pike Pike,Path Path,Isle Isle,Arcade Arc,Wynd Wynd',
  ],
  ['CA', 'Oak', 'Court Crt,Terrace Terr,Parkway Pky,Lane Lane,Grove Grove,Avenue Ave,Place Pl,Allée Allée'],
  ['CA', '12e', 'Avenue Av,Rue Rue,Boulevard Boul,Place Place'],
  ['AU', 'Oak', 'Street Street'],
])('street types in %s after %s', (country, RD, pairs) => {
  for (const [STS, short] of pairs.split(',').map((pair) => pair.split(' '))) {
    expect(toCarrierAddress({ country, RD, STS }).streetType).toBe(short);
  }
});

test.each([
  [{ RD: 'North', STS: 'Avenue', POD: 'East' }, 'North', 'North Ave E'],
  [{ STP: 'State Route', RD: '9', POD: 'North' }, 'State Route 9', 'State Route 9 N'],
  [{ STP: 'Avenue', STPS: 'of the', RD: 'Oaks' }, 'Avenue of the Oaks', 'Avenue of the Oaks'],
  [{ PRM: 'Old', PRD: 'North', RD: 'Main', STS: 'Street' }, 'Old North Main', 'Old North Main St'],
  [{ PRD: 'West', RD: 'Elm', STS: 'Road', POM: 'Extension' }, 'Elm Road Extension', 'W Elm Road Extension'],
  [{ country: 'CA', STP: 'Rue', RD: 'Peel', POD: 'Ouest' }, 'Rue Peel', 'Rue Peel O'],
  [{ RD: 'Parks', STS: 'Highway', MP: '12.5' }, 'Parks', 'Parks Hwy Milepost 12.5'],
])('names stay whole: %j', (address, streetName, line1) => {
  expect(us(address)).toMatchObject({ streetName, line1 });
});

test.each([
  [{ HNP: '61', HNO: '5', HNC: '61-05' }, '61-05', '', '61-05'],
  [{ HNO: '12', HNS: '14', HNC: '12-14' }, '12-14', '', '12-14'],
  [{ HNO: '12', HNS: '-14' }, '12-14', '', '12-14'],
  [{ HNO: '110', HNS: '½' }, '110', '1/2', '110 1/2'],
  [{ HNP: 'N', HNO: '64', HNS: 'A', HNC: 'N64 A' }, 'N64', 'A', 'N64 A'],
])('the number %j', (address, number, numberSuffix, line1) => {
  expect(us(address)).toMatchObject({ number, numberSuffix, line1 });
});

test.each([
  [undefined, 'Apt 4, Fl 2, Bldg C, Rm 7, side door', ['WING']],
  [20, 'Apt 4, Fl 2, Bldg C', ['LOC', 'ROOM', 'WING']],
  [5, 'Apt 4', ['LOC', 'FLR', 'BLD', 'ROOM', 'WING']],
  [0, '', ['LOC', 'FLR', 'BLD', 'ROOM', 'UNIT_PRETYPE', 'UNIT_VALUE', 'WING']],
])('a second line of at most %s', (maxLine2, line2, omitted) => {
  const inside = { UNIT_PRETYPE: 'Apartment', UNIT_VALUE: '4', FLR: '2', BLD: 'C', ROOM: '7', WING: 'East' };
  expect(us({ ...inside, LOC: 'side\ndoor' }, { maxLine2 })).toMatchObject({ line2, omitted });
});

test.each([
  [{ UNIT: 'Suite 9' }, 'Ste 9'],
  [{ UNIT_PRETYPE: 'Apartment', UNIT_VALUE: 'PHA' }, 'Apt PHA'],
  [{ UNIT_VALUE: 'PHA' }, '#PHA'],
  [{ UNIT: 'Basement' }, 'Bsmt'],
  [{ UNIT: '9', UNIT_PRETYPE: 'Unit', UNIT_VALUE: '9' }, 'Unit 9'],
  [{ BLD: 'Upper School', LOC: 'Front' }, 'Upper School, Front'],
  [{ country: 'CA', UNIT: 'Suite 9' }, 'Suite 9'],
])('the second line of %j', (address, line2) => {
  expect(us(address)).toMatchObject({ line2, omitted: [] });
});

test.each([-1, 2.5, NaN, '20', null])('refuses a maxLine2 of %s', (maxLine2) => {
  expect(() => us({}, { maxLine2 })).toThrow('maxLine2 must be a whole number');
});
