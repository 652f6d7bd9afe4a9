import fc from 'fast-check';
import { expect, test } from 'vitest';
import { elementsOf } from '../../civic/address.js';
import { readTyped } from '../../entry/read-typed.js';
import { casesOf } from '../../testing/cases.js';
import { FORM_ELEMENTS, misshapenElements } from './form-shapes.js';

const PLACES = [
  { country: 'US', region: 'PR', postalCode: '00725-1234' },
  { country: 'CA', region: 'Québec', postalCode: 'h2x1y4' },
  { country: 'AU', region: 'nsw', postalCode: '2000' },
  { country: 'DE', region: '', postalCode: '10115' },
];
const NUMBERS = '12|12A|12 ½|12 1/2 B|12 bis|194-03|N89W16758|3/17|12-14|157/161|Lot 14|One|23.5|Km 7.4|Mile 12|#5-120';
const WORDS = `N|SW|Ouest|N-E|Old|Upper|Elm|St|Ave|Rd|Ext|Rue|de la|of the|Calle|Carr 172|Km 7 Hm 4|County Road|US|Hwy|12|9A|\
Apt 4|rear|Fl 2|Bldg C|,|-|O'Neil|Sainte-Anne|1re|State Route|Bypass`;

test('whatever the reader makes of a form has only elements and shapes that the form can produce', () => {
  const word = fc.constantFrom(...WORDS.split('|'));
  const line = fc.tuple(fc.constantFrom(...NUMBERS.split('|')), fc.array(word, { minLength: 1, maxLength: 5 }));
  const property = fc.property(line, fc.constantFrom(...PLACES), ([number, words], place) => {
    const { address, rivals } = readTyped({ ...place, street: [number, ...words].join(' '), city: 'Marlow' });
    for (const each of [address, ...rivals.map((rival) => ({ country: place.country, ...rival.address }))]) {
      expect(FORM_ELEMENTS).toEqual(expect.arrayContaining(elementsOf(each)));
      expect(misshapenElements(each).map((element) => [element, each[element]])).toEqual([]);
    }
  });
  fc.assert(property, { seed: 38, numRuns: casesOf(200) });
});
