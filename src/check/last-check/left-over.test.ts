import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkAgainst } from '../testing/helpers.js';

const PLACE = { country: 'US', A1: 'ND', A2: 'Burleigh County', PCN: 'Bismarck', PC: '58501' };
const QUARRY = { ...PLACE, HNO: '17', RD: 'Quarry', STS: 'Road' };
const ELSEWHERE = { ...QUARRY, A2: 'Morton County', PCN: 'Mandan', PC: '58554' };

async function check(text, addresses = [QUARRY]) {
  const [street, unit] = text.split(' | ');
  const typed = { street, unit, city: 'Bismarck', region: 'ND', postalCode: '58501', country: 'US' };
  return (await checkAgainst({ mode: 'no-suggestions', addresses }, typed)).outcome;
}

test.each([
  'c/o Ana Ruiz 17 Quarry Rd',
  'Acme Dental, 17 Quarry Rd',
  '17 Quarry Rd, blue door by the garage',
  '17 Quarry Rd, Burleigh County',
  ...[
    'Attn: Dr. Mandan',
    'across from Lincoln Park',
    'gate code is #4417',
    'buzzer 12',
    'call (701) 555-0142',
    'the blue one',
  ]
    .concat([
      'ring the bell 2 times',
      'behind unit 4',
      'Beware of dog',
      'Lakeview Apartments',
      'call me',
      'yellow house',
    ])
    .concat([
      'puerta azul',
      'código del portón 4417',
      'tocar 2 veces',
      'porte bleue',
      'code de porte 1234',
      'Sonnez 2 fois',
    ])
    .map((note) => `17 Quarry Rd | ${note}`),
])('"%s" needs no question', async (text) => {
  expect(await check(text)).toMatchObject({ kind: 'valid', address: { HNO: '17' } });
});

test.each([
  ['Pad 17 Quarry Rd', 'Pad'],
  ['Across from 17 Quarry Rd', 'Across from'],
  ['17 Quarry Rd Dirve', 'Dirve'],
  ['17 Quarry Rd | mandan', 'mandan'],
  ['17 Quarry Rd | buda tx', 'buda tx'],
  ['17 Quarry Rd | moved to 48 Oak Ave', 'moved to 48 Oak Ave'],
  ['17 Quarry Rd | door 48 Oak Ave', 'door 48 Oak Ave'],
  ['17 Quarry Rd | gate code 4417 Pad 18', 'gate code 4417 Pad 18'],
  ['17 Quarry Rd | Apt 4, 201 202', '201 202'],
])('"%s" is a question that quotes "%s", and says nothing else of it', async (text, words) => {
  const { candidates } = await check(text);
  const mentions = candidates[0].changes.filter(({ from, to }) => `${from} ${to}`.includes(words));
  expect(mentions).toEqual([{ element: 'LOC', kind: 'added', to: words, leftOver: expect.any(String) }]);
});

test.each(['17 Quarry Rd, Mandan', '17 Quarry Rd | Mandan, ND 58554'])('"%s" offers both places', async (text) => {
  const { candidates } = await check(text, [QUARRY, ELSEWHERE]);
  expect(candidates.map(({ address }) => address.PCN)).toEqual(['Bismarck', 'Mandan']);
  expect(candidates[1].address).toEqual(ELSEWHERE);
});

test('made-up words before the number, and other places and numbers in the note, are never valid', async () => {
  const syllable = fc.constantFrom('zor', 'ka', 'vlu', 'mig', 'tep', 'qua', 'bry', 'ux');
  const word = fc.array(syllable, { minLength: 2, maxLength: 3 }).map((each) => each.join(''));
  const name = word.map((text) => text[0].toUpperCase() + text.slice(1));
  const words = (each) => fc.array(each, { minLength: 1, maxLength: 2 }).map((all) => all.join(' '));
  const number = fc.integer({ min: 18, max: 99999 });
  const note = fc.oneof(
    words(name),
    fc.tuple(words(word), fc.constantFrom('TX', 'MN 56560', 'Montana')).map((each) => each.join(' ')),
    fc.tuple(words(word), number).map((each) => each.join(' ')),
    fc.tuple(word, number, name, fc.constantFrom('Ave', 'St')).map((each) => each.join(' ')),
  );
  const text = fc.oneof(
    words(fc.oneof(word, name)).map((each) => `${each} 17 Quarry Rd`),
    fc.tuple(fc.constantFrom(', ', ' | '), note).map((each) => `17 Quarry Rd${each.join('')}`),
  );
  const property = fc.asyncProperty(text, async (each) => (await check(each)).kind !== 'valid');
  await fc.assert(property, { seed: 29, numRuns: 120 });
});

test.each(['17 Quarry Rd, none', '17 Quarry Rd N/A', '17 Quarry Rd | no'])('"%s" stores no such word', async (text) => {
  const { kind, address } = await check(text);
  expect([kind, address]).toEqual(['valid', QUARRY]);
});
