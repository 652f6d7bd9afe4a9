// Indexes on users' disks hold these keys. If one has to change, raise FORMAT_VERSION, and keep older indexes answering.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { soundKey } from '../civic/street/distance.js';
import { LIGHT_WORD_LISTS, filingKeys } from '../civic/street/forms.js';
import * as french from '../civic/vocabulary/french.js';
import * as types from '../civic/vocabulary/street-types.js';
import * as words from '../civic/vocabulary/words.js';
import { FORMAT_VERSION } from '../list/format.js';
import { numberKey, placeKeys } from './filing.js';

test.each([
  [{ PRD: 'North', RD: 'Main', STS: 'Street' }, 'main northmain'],
  [{ RD: 'Brown Hill', POD: 'West' }, 'brown'],
  [{ RD: "St. Mary's", STS: 'Drive' }, 'stmarys saintmarys'],
  [{ RD: 'Fifth', STS: 'Avenue' }, '5th fifth'],
  [{ RD: 'Six Mile', STS: 'Road' }, '6thmile sixmile sixthmile'],
  [{ RD: 'VT Route 100' }, '#100 vtroute100'],
  [{ STP: 'County Road', RD: '23.5' }, '#235 countyroad235'],
  [{ RD: 'S', STS: 'Street', POD: 'Northwest' }, 's'],
  [{ RD: 'John F. Kennedy', STS: 'Drive' }, 'johnfkennedy jfk'],
  [{ RD: 'Doctor Martin Luther King Junior', STS: 'Way' }, 'martinlutherking doctormartinlutherking mlk'],
  [{ STP: 'Boulevard', STPS: 'de', RD: 'Maisonneuve' }, 'maisonneuve demaisonneuve boulevarddemaisonneuve'],
])('the keys of %j are %s', (street, keys) => expect(filingKeys(street).join(' ')).toBe(keys));

test('the keys of places, numbers and sounds', () => {
  expect(placeKeys({ PCN: 'N. St. Johnsbury', A3: 'Town of Three Rivers', PC: 'K1A 0B1' })).toEqual([
    'northsaintjohnsbury',
    'threerivers',
    '@k1a',
  ]);
  const numbers = [{ HNO: '0250' }, { HNP: '194', HNO: '3' }, { HNP: 'N89W', HNO: '16758' }];
  expect(numbers.map(numberKey)).toEqual(['250', '19403', 'n89w16758']);
  expect(['canal', 'wright', 'phillips'].map(soundKey)).toEqual(['kanal', 'rat', 'falaps']);
});

test('no word of a vocabulary that keys are made from has changed', () => {
  const { DIRECTIONS, POST_MODIFIERS, NAME_WORDS } = words;
  const lists = [types, french, DIRECTIONS, POST_MODIFIERS, NAME_WORDS, LIGHT_WORD_LISTS];
  const digest = createHash('sha256').update(JSON.stringify(lists)).digest('hex').slice(0, 12);
  // docs/address-list.md says when a new word needs a new format, and when only this digest changes.
  expect([FORMAT_VERSION, digest]).toEqual([2, '2dd43204e560']);
});
