import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toCarrierAddress } from '../civic/carrier.js';
import { NAME_LIKE_TYPES, PLAIN_TYPES } from '../civic/vocabulary/street-types.js';
import { correctionsIn, withStreetAsAsked } from '../lost/corrections.js';
import { casesOf } from '../testing/cases.js';
import { fromCarrierAddress } from './from-carrier.js';

const oneOf = (...values) => fc.constantFrom(...values);
const each = (element, values) => values.split(',').map((value) => ({ [element]: value }));
const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
const sometimes = (...values) => fc.oneof(fc.constant({}), oneOf(...values));

const US_TYPES = `${PLAIN_TYPES},${NAME_LIKE_TYPES}`.split(',').map((entry) => ({ STS: entry.trim().split(/\s/)[0] }));
const NAMES = oneOf(
  ...each('RD', "Alder,Mount Hood,5th,North,Park,Saint Mary's,E,Martin Luther King Junior,Front,Lake View"),
);
const NUMBERS = oneOf(...[{ HNO: '12' }, { HNO: '1165' }, { HNO: '48', HNS: 'B' }, { HNO: '110', HNS: '½' }]);
const INDOORS = merged(
  sometimes(...each('FLR', '2,14')),
  sometimes(...each('BLD', 'C,7')),
  sometimes(...each('ROOM', '312')),
  sometimes(...each('LOC', 'blue door')),
);
const AMERICAN = merged(
  oneOf(
    { country: 'US', A1: 'OR', PCN: 'Grants Pass', PC: '97526' },
    { country: 'US', A1: 'NY', PCN: 'Flushing', PC: '11358', PCE: '0042' },
  ),
  fc.oneof(NUMBERS, oneOf({ HNP: '194', HNO: '3', HNC: '194-03' }, { HNP: 'N89W', HNO: '16758' }, { HNO: '0250' })),
  fc.oneof(
    merged(
      sometimes(...each('PRD', 'North,Southwest')),
      NAMES,
      oneOf(...US_TYPES),
      sometimes(...each('POD', 'East,Northwest')),
    ),
    oneOf(
      { STP: 'County Road', RD: '12' },
      { STP: 'State Route', RD: '9', POD: 'North' },
      { STP: 'Avenue', STPS: 'of the', RD: 'Americas' },
      { STP: 'Avenue', RD: 'B' },
      { PRM: 'Old', PRD: 'North', RD: 'Ferry', STS: 'Road', POM: 'Extension' },
      { RD: 'Broadway' },
      { RD: 'Parks', STS: 'Highway', MP: '12.5' },
    ),
  ),
  fc.oneof(
    fc.constant({}),
    merged(
      sometimes(...each('UNIT_PRETYPE', 'Apartment,Suite,Unit,Lot,Trailer')),
      oneOf(...each('UNIT_VALUE', '4,12B,A,PHA,A-204')),
    ),
  ),
  INDOORS,
);
const CANADIAN = merged(
  oneOf({ country: 'CA', A1: 'QC', A3: 'Montréal', PC: 'H3A 0G4' }),
  NUMBERS,
  fc.oneof(
    merged(
      NAMES,
      oneOf(...each('STS', 'Street,Court,Terrace,Parkway,Crescent,Landing,Circuit')),
      sometimes({ POD: 'West' }),
    ),
    merged(
      oneOf(...each('STP', 'Rue,Boulevard,Chemin')),
      oneOf(...each('RD', 'Sherbrooke,Saint-Denis')),
      sometimes(...each('POD', 'Ouest,Est')),
    ),
    oneOf({ RD: '12e', STS: 'Avenue' }),
  ),
  sometimes(...each('UNIT', '4,12B')),
  INDOORS,
);
const AUSTRALIAN = merged(
  oneOf({ country: 'AU', A1: 'NSW', A3: 'Newtown', PC: '2042' }),
  NUMBERS,
  NAMES,
  oneOf(...each('STS', 'Street,Parade,Close')),
  sometimes(...each('UNIT', '4,Shop 3')),
  INDOORS,
);

const inCapitals = (lines) => JSON.parse(JSON.stringify(lines), (_, value) => value?.toUpperCase?.() ?? value);
const placeAndLines = ({ line1, line2, city, region, postalCode, plus4, country }) =>
  inCapitals({ line1, line2, city, region, postalCode, plus4, country });

test('what is written for a carrier reads back as the same address, in capitals too', () => {
  const property = fc.property(fc.oneof(AMERICAN, AMERICAN, CANADIAN, AUSTRALIAN), fc.boolean(), (address, shouts) => {
    const written = toCarrierAddress(address);
    const back = fromCarrierAddress(shouts ? placeAndLines(written) : written);
    expect(placeAndLines(toCarrierAddress(back))).toEqual(placeAndLines(written));
    expect(correctionsIn(withStreetAsAsked(back, address), address)).toEqual([]);
  });
  fc.assert(property, { seed: 911, numRuns: casesOf(300) });
});

test.each([
  [
    { line1: '12 ALDER ST APT 4', line2: null },
    { RD: 'Alder', UNIT_PRETYPE: 'Apartment', UNIT_VALUE: '4' },
  ],
  [
    { line1: '12 ALDER ST APT 4', line2: 'STE 9' },
    { UNIT_PRETYPE: 'Suite', UNIT_VALUE: '9', LOC: '4' },
  ],
  [
    { line1: '12 N E HBR', line2: 'LOT PHA, FL 2' },
    { PRD: 'North', RD: 'E', STS: 'Harbor', UNIT_VALUE: 'PHA', FLR: '2' },
  ],
  [
    { region: 'ZZ', postalCode: '9' },
    { A1: 'ZZ', PC: '9' },
  ],
  [
    { postalCode: 'H3A0G4', country: 'Canada' },
    { country: 'CA', PC: 'H3A 0G4' },
  ],
])('reads %j', (lines, address) => {
  expect(fromCarrierAddress({ country: 'US', ...lines })).toMatchObject(address);
});

test.each([undefined, { line1: '12 Alder St' }])('refuses %j, which has no country', (lines) => {
  expect(() => fromCarrierAddress(lines)).toThrow('country must be a code');
});
