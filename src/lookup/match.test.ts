import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { houseNumber } from '../civic/format.js';
import { toPostalAddress } from '../civic/postal.js';
import { openIndex } from '../list/index-store.js';
import { csvOf, index } from '../list/testing/files.js';
import { casesOf } from '../testing/cases.js';
import { findBuildings } from './match.js';
import { createMemoryStore } from './memory-store.js';

const ELMTON = { country: 'US', A1: 'VT', A3: 'Elm Town', PCN: 'Elmton', PC: '05602' };
const FARLEY = { country: 'US', A1: 'VT', A3: 'Farley', PCN: 'Farley', PC: '05819' };
const ADDRESSES = [
  { HNO: '12', RD: 'Phillips', STS: 'Road' },
  { HNO: '12', RD: 'Phillips', STS: 'Road', ...FARLEY },
  { HNO: '12', RD: 'Oak', STS: 'Street' },
  { HNO: '12', HNS: 'A', RD: 'Oak', STS: 'Street' },
  { HNO: '14', RD: 'Brown Hill', POD: 'West' },
  { HNO: '14', RD: 'Saint Marys', STS: 'Drive' },
  { HNO: '14', RD: 'Ada Brook Meml', STS: 'Highway' },
  { HNO: '20', PRD: 'North', RD: '5th', STS: 'Street' },
  { HNO: '20', PRD: 'North', RD: '6th', STS: 'Street' },
  { HNO: '30', RD: 'VT Route 100' },
  { HNO: '30', STP: 'County Road', RD: '10' },
  { HNO: '40', PRD: 'East', RD: 'Hill', STS: 'Road' },
  { HNP: '194', HNO: '3', HNC: '194-03', RD: 'Linden', STS: 'Boulevard' },
  { HNO: '70', RD: '6 Mile', STS: 'Road' },
  { HNO: '70', RD: 'Twelve Mile', STS: 'Road' },
  { HNO: '70', RD: '04th', STS: 'Avenue' },
  { HNO: '70', RD: 'Beach 67th', STS: 'Street' },
  { HNO: '70', PRD: 'South', RD: '300', POD: 'West' },
  { HNO: '71', RD: 'John F Kennedy', STS: 'Drive' },
  { HNO: '71', RD: 'Doctor Martin Luther King Junior', STS: 'Way' },
  { HNO: '71', RD: 'N', STS: 'Street', POD: 'Southeast' },
  { HNO: '71', STP: 'Via', RD: 'Bonita' },
  { HNO: '72', RD: 'Knight', STS: 'Lane' },
  { HNO: '72', RD: 'Cedar', STS: 'Lane' },
  { HNO: '700', RD: 'Massachusetts', STS: 'Avenue' },
  { HNO: '700', RD: 'Benjamin Franklin', STS: 'Parkway' },
  ...['310-318', '410-14', '1550', '1554', '510518'].map((HNO) => ({ HNO, RD: 'Crown', STS: 'Street' })),
  ...['073', '73'].map((HNO) => ({ HNO, RD: 'Gaines', STS: 'Street' })),
  ...[
    { HNO: '74', RD: '3e', STS: 'Avenue' },
    { HNO: '74', STP: 'Boulevard', RD: 'Perron' },
    { HNO: '74', STP: 'Rue', STPS: 'de la', RD: 'Gauchetière', POD: 'Ouest' },
  ].map((street) => ({ ...street, country: 'CA', A1: 'QC', PC: 'H3B 1A1' })),
  ...['3', '75'].map((HNO) => ({ HNO, RD: 'Wattle', STS: 'Street', country: 'AU', A1: 'NT', PC: '0810' })),
  ...['10', '2'].map((UNIT_VALUE) => ({ HNO: '50', RD: 'Main', STS: 'Street', UNIT_VALUE })),
  ...[...'ABCDEFG'].map((letter) => ({ HNO: '60', RD: `Lake${letter.toLowerCase()}o`, STS: 'Way' })),
].map((address) => ({ ...ELMTON, ...address }));

const STORES = {
  'in memory': async () => createMemoryStore(ADDRESSES),
  'on disk': async () => openIndex((await index({ 'points.csv': csvOf(ADDRESSES) })).out),
};
const FORM = { street: '', city: '', region: '', postalCode: '', country: 'US' };
const IN_TOWN = { city: 'Elmton', region: 'VT', postalCode: '05602', isFinished: true };
const lineOf = ({ address }) => `${toPostalAddress(address).street}, ${address.PCN}`;

describe.each(Object.entries(STORES))('%s', (_, open) => {
  // No test changes the store, so it is built once.
  let opened;
  const finder = async () => {
    const store = await (opened ??= open());
    return (street, more = {}) => findBuildings(store, { ...FORM, street, ...more });
  };

  test('finds a street however it was spelt, with or without its town', async () => {
    const find = await finder();
    for (const [typed, meant] of [
      ['12 Phillps Rd', '12 Phillips Road'],
      ['12 Hpillips Rd', '12 Phillips Road'],
      ['12 Filips Road', '12 Phillips Road'],
      ['12 Phillips Ave', '12 Phillips Road'],
      ['12 Ok St', '12 Oak Street'],
      ['12a oak', '12A Oak Street'],
      ['14 Brownhill W', '14 Brown Hill West'],
      ["14 St. Mary's Dr", '14 Saint Marys Drive'],
      ['14 Ada Brook Memorial Hwy', '14 Ada Brook Meml Highway'],
      ['20 Sixth St', '20 North 6th Street'],
      ['20 S 5 St', '20 North 5th Street'],
      ['30 Rte 100', '30 VT Route 100'],
      ['30 VT-100', '30 VT Route 100'],
      ['30 CR 10', '30 County Road 10'],
      ['19403 Linden Blvd', '194-03 Linden Boulevard'],
    ]) {
      expect(find(typed, IN_TOWN).map(lineOf)[0], typed).toBe(`${meant}, Elmton`);
      if (!/Filips|Memorial/.test(typed)) expect(find(typed).map(lineOf), typed).toContain(`${meant}, Elmton`);
    }
  });

  test.each([
    ['70 Six Mi', '70 6 Mile Road'],
    ['70 12 Mile Rd', '70 Twelve Mile Road'],
    ['70 Fourth Ave', '70 04th Avenue'],
    ['70 Beach 67 St', '70 Beach 67th Street'],
    ['70 S 3rd West', '70 South 300 West'],
    ['71 JFK Dr', '71 John F Kennedy Drive'],
    ['71 J F Kennedy', '71 John F Kennedy Drive'],
    ['71 M L King Way', '71 Doctor Martin Luther King Junior Way'],
    ['71 MLK', '71 Doctor Martin Luther King Junior Way'],
    ['71 N St SE', '71 N Street Southeast'],
    ['71 Via Boni', '71 Via Bonita'],
    ['72 Nite Ln', '72 Knight Lane'],
    ['72 Seeder Ln', '72 Cedar Lane'],
    ['72 72 Cedar Ln', '72 Cedar Lane'],
    ['72 CedarLn', '72 Cedar Lane'],
    ['72 Cedar Lne N', '72 Cedar Lane'],
    ['072 Cedar Ln', '72 Cedar Lane'],
    ['073 Gaines St', '073 Gaines Street'],
    ['73 Gaines St', '73 Gaines Street'],
    ['700 Mass Ave', '700 Massachusetts Avenue'],
    ['700 Ben Franklin Pkwy', '700 Benjamin Franklin Parkway'],
    ['74 3ème Avenue', '74 3e Avenue', 'CA'],
    ['74 Bd Perron', '74 Boulevard Perron', 'CA'],
    ['74 Gauchetiere O', '74 Rue de la Gauchetière Ouest', 'CA'],
    ['3/75 Wattle St', '75 Wattle Street', 'AU'],
  ])('%s is only %s, while typing and in a check', async (typed, meant, country = 'US') => {
    const find = await finder();
    for (const more of [{}, { city: 'Elmton', isFinished: true }]) {
      expect(find(typed, { ...more, country }).map(lineOf)).toEqual([`${meant}, Elmton`]);
    }
  });

  test('city and ZIP are evidence, not filters', async () => {
    const find = await finder();
    const first = (more) => find('12 Phillips Rd', more)[0].address.PCN;
    expect(first({ city: 'Farly' })).toBe('Farley');
    expect(first({ city: 'Elm Town' })).toBe('Elmton');
    expect(first({ city: 'Farley', postalCode: '05891' })).toBe('Farley');
    expect(first({ city: 'Nowhere', postalCode: '05819' })).toBe('Farley');
    expect(find('12 Phillips Rd, Far')[0].address.PCN).toBe('Farley');
    expect(find('12 Phillips Rd', { region: 'NH' })).toEqual([]);
  });

  test('a number is never matched loosely, and a poor match is none', async () => {
    const find = await finder();
    expect(find('13 Phillps Rd', IN_TOWN)).toMatchObject([
      { address: { HNO: '13', RD: 'Phillips' }, isUnlisted: true },
    ]);
    for (const street of ['20 N 7th St', '30 Route 11', '12 Walnut St', '41 Trillium Hill Rd']) {
      expect(find(street, IN_TOWN), street).toEqual([]);
    }
  });

  test('a name cut short needs its own type and a listed number', async () => {
    const find = await finder();
    for (const street of ['700 Mass St', '700 Mass', '702 Mass Ave', '700 Ma Ave'])
      expect(find(street, IN_TOWN), street).toEqual([]);
  });

  test.each([
    ['310', ['310-318']],
    ['314', ['310-318'], IN_TOWN],
    ['410', ['410-14']],
    ['1550-54', ['1550', '1554']],
    ['311', [], IN_TOWN],
    ['320', [], IN_TOWN],
    ['510', [], IN_TOWN],
  ])('%s shares a range with %j', async (number, houses, more = {}) => {
    const found = (await finder())(`${number} Crown St`, more).filter(({ isUnlisted }) => !isUnlisted);
    expect(found.map(({ address }) => houseNumber(address))).toEqual(houses);
  });

  test('gives a building once, with its units', async () => {
    expect((await finder())('50 ma')).toEqual([
      {
        address: { ...ELMTON, HNO: '50', RD: 'Main', STS: 'Street' },
        units: [{ UNIT_VALUE: '2' }, { UNIT_VALUE: '10' }],
      },
    ]);
  });

  test('needs a number and two characters, and gives five buildings at most', async () => {
    const find = await finder();
    expect(['Lake', '60', '60 L', '60 La'].map((street) => find(street).length)).toEqual([0, 0, 0, 5]);
  });

  test('takes any text', async () => {
    const find = await finder();
    const text = fc.string({
      unit: fc.constantFrom(...'"\'%_\\,#-/ 1é\0', 'Oak', 'N', 'Rd', '\u{10ffff}'),
      maxLength: 12,
    });
    const property = fc.property(text, text, (street, city) =>
      find(`12 ${street}`, { city }).every(({ address }) => address.RD),
    );
    fc.assert(property, { seed: 5222, numRuns: casesOf(200) });
  });
});
