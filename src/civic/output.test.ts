import { describe, expect, test } from 'vitest';
import stored from '../check/testing/record-v1.json';
import { readCivicAddress } from '../lost/read-civic.js';
import { parseXml } from '../lost/xml.js';
import { toPidfLo } from './pidf-lo.js';
import { toPostalAddress } from './postal.js';
import { tidyValue } from './tidy-case.js';

describe('PIDF-LO', () => {
  const entity = 'pres:a&"b"@voip.example';
  const timestamp = '2026-01-02T03:04:05Z';
  const names = ({ children }) => children.map(({ name, namespace }) => `${namespace.split(':').at(-1)} ${name}`);

  test('holds the whole address in a tuple', () => {
    const root = parseXml(toPidfLo(stored.address, { entity, timestamp }));
    const [tuple] = root.children;
    const [geopriv] = tuple.children[0].children;
    expect([root.name, root.attributes.entity, ...names(root)]).toEqual(['presence', entity, 'pidf tuple']);
    expect(names(tuple)).toEqual(['pidf status', 'pidf timestamp']);
    expect(names(geopriv)).toEqual(['geopriv10 location-info', 'geopriv10 usage-rules', 'geopriv10 method']);
    expect(readCivicAddress(geopriv.children[0].children[0])).toEqual({ ...stored.address, UNIT: 'Apartment 201' });
    expect(geopriv.children[1].children.map(({ text }) => text)).toEqual(['false']);
  });

  test('or in a device', () => {
    const options = {
      entity,
      timestamp,
      deviceId: 'mac:00005e005301',
      retransmissionAllowed: true,
      retentionExpiry: timestamp,
    };
    const [device] = parseXml(toPidfLo(stored.address, options)).children;
    expect(names(device)).toEqual(['geopriv10 geopriv', 'data-model deviceID', 'data-model timestamp']);
    expect(device.children[0].children[1].children.map(({ text }) => text)).toEqual([
      'true',
      '2026-01-02T03:04:05.000Z',
    ]);
  });

  test('refuses what would make a useless document', () => {
    expect(() => toPidfLo(stored.address, { entity: 'alice' })).toThrow('entity must be a URI');
    expect(() => toPidfLo(stored, { entity })).toThrow('the address is empty');
    expect(() => toPidfLo(stored.address, { entity, timestamp: 'soon' })).toThrow('timestamp is not a time');
    expect(() =>
      toPidfLo({ RD: 'A', extensions: [{ namespace: 'urn:x', name: 'a><b', value: '1' }] }, { entity }),
    ).toThrow('XML name');
  });
});

test('PIDF-LO has the unit where older readers look, and a country that the schema allows', () => {
  const write = (more) => toPidfLo({ RD: 'Alder', ...more }, { entity: 'pres:a@b.example' });
  expect(write({ UNIT_PRETYPE: 'Suite', UNIT_VALUE: '4' })).toMatch(/<UNIT>Suite 4<\/UNIT>[^]*UNIT_VALUE>4</);
  for (const country of ['us', 'USA', 'United States']) expect(write({ country })).toContain('<country>US</country>');
  expect(() => write({ country: 'Narnia' })).toThrow('two letters');
});

test('postal lines keep every detail', () => {
  expect(toPostalAddress(stored.address).lines).toEqual([
    '500 East Main Avenue',
    'Floor 2, Apartment 201, rear door',
    'Marlow Bend, ND 58501-1226',
  ]);
});

test.each([
  [{ HNP: '194', HNO: '3', HNS: '½', HNC: '194-03½' }, '194-03½'],
  [{ HNP: '194', HNO: '13' }, '194-13'],
  [{ HNP: 'N89W', HNO: '16758' }, 'N89W16758'],
  [{ HNO: '110', HNS: '1/2' }, '110 1/2'],
  [{ HNO: '1', STP: 'Avenue', STPS: 'of the', RD: 'Americas' }, '1 Avenue of the Americas'],
])('the street line of %j is %s', (address, street) => expect(toPostalAddress(address).street).toBe(street));

test.each([
  ['RD', '15TH', '15th'],
  ['RD', 'MCDONALD', 'McDonald'],
  ['RD', "O'HARA", "O'Hara"],
  ['RD', 'LaSalle', 'LaSalle'],
  ['POD', 'NW', 'NW'],
  ['UNIT_VALUE', '4b', '4B'],
  ['A1', 'QLD', 'QLD'],
  ['A2', 'KING COUNTY', 'King County'],
  ['LOC', 'rear door', 'rear door'],
])('%s %s is shown as %s', (element, value, shown) => expect(tidyValue(element, value)).toBe(shown));
