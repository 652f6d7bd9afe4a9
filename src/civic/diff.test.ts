import { expect, test } from 'vitest';
import { diffAddresses } from './diff.js';

test.each([
  [
    { RD: '15th', STS: 'Avenue', POD: 'Northwest' },
    { RD: 'FIFTEENTH', STS: 'AVE', POD: 'NW' },
  ],
  [{ RD: "St Mary's" }, { RD: 'Saint Marys' }],
  [{ PRD: 'South', RD: 'Hill' }, { RD: 'South Hill' }],
  [
    { A2: 'Allegheny County', HNS: '1/2', HNO: '0101' },
    { A2: 'Allegheny', HNS: '½', HNO: '101' },
  ],
  [{ PCN: 'Leets' }, { A3: 'LEETS', PCN: 'LEETS' }],
  [{ A3: 'Montreal' }, { A3: 'Montréal' }],
])('%j and %j do not differ', (asked, official) => expect(diffAddresses(asked, official)).toEqual([]));

test.each([
  [{ RD: 'E' }, { RD: 'East' }, ['RD changed']],
  [{ A2: 'Baltimore city' }, { A2: 'Baltimore County' }, ['A2 changed']],
  [{ PRD: 'North', RD: 'Main' }, { RD: 'Main', POD: 'North' }, ['PRD removed', 'POD added']],
  [{ PCN: 'Mars' }, { PCN: 'Mars', A3: 'Pine' }, ['A3 added']],
  [{ PCN: 'Marz' }, { A3: 'Mars' }, ['A3 changed']],
  [{ UNIT_VALUE: '1-12' }, { UNIT_VALUE: '112' }, ['UNIT_VALUE changed']],
])('%j and %j differ', (asked, official, changes) => {
  expect(diffAddresses(asked, official).map(({ element, kind }) => `${element} ${kind}`)).toEqual(changes);
});

test('a decimal point is a difference', () => {
  expect(diffAddresses({ RD: '23.5' }, { RD: '235' })).toEqual([
    { element: 'RD', kind: 'changed', from: '23.5', to: '235' },
  ]);
});

test.each([
  [{ RD: 'Alder Stret' }, { RD: 'Alder', STS: 'Street' }, ['STS Stret']],
  [{ RD: 'Aldr Stret' }, { RD: 'Alder', STS: 'Street' }, ['RD Aldr', 'STS Stret']],
  [{ RD: 'Nort Oak', STS: 'Avenue' }, { PRD: 'North', RD: 'Oak', STS: 'Avenue' }, ['PRD Nort']],
  [{ RD: 'Oak Aveneu' }, { PRD: 'North', RD: 'Oak', STS: 'Avenue' }, ['PRD ', 'STS Aveneu']],
  [{ RD: 'Oak Hill', STS: 'Road' }, { RD: 'Oak', STS: 'Road' }, ['RD Oak Hill']],
])('from %j to %j, the words that were mended are %j', (asked, official, mended) => {
  expect(diffAddresses(asked, official).map(({ element, from = '' }) => `${element} ${from}`)).toEqual(mended);
});
