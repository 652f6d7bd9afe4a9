import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inTown } from '../../demo/examples.js';
import { checkAddress } from '../check-address.js';
import { ENDPOINT, checkAgainst, replying, response } from '../testing/helpers.js';
import { casesOf } from '../../testing/cases.js';

const PLACE = { country: 'US', A1: 'ND', A2: 'Burleigh County', PCN: 'Bismarck', PC: '58501' };
const QUARRY = { ...PLACE, HNO: '17', RD: 'Quarry', STS: 'Road' };
const ELSEWHERE = { ...QUARRY, A2: 'Morton County', PCN: 'Mandan', PC: '58554' };

function ask(text, addresses = [QUARRY], options = {}) {
  const [street, unit] = text.split(' | ');
  const typed = { street, unit, city: 'Bismarck', region: 'ND', postalCode: '58501', country: 'US' };
  return checkAgainst({ mode: 'no-suggestions', addresses }, typed, options);
}
const check = async (...given) => (await ask(...given)).outcome;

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
    'Brightwell Dental',
    'Desk 4',
    '2 dogs in yard',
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

describe.each([{ lookup: true }, {}])('with the options %j', (options) => {
  const QUARRY_HILL = { ...QUARRY, RD: 'Quarry Hill' };
  const BARE_QUARRY = { ...PLACE, HNO: '17', RD: 'Quarry' };

  test('words that would end another street offer both streets, and leave no note on the other', async () => {
    const { candidates } = await check('17 Quarry | hill rd', [BARE_QUARRY, QUARRY_HILL], options);
    expect(candidates.map(({ address }) => address)).toEqual([{ ...BARE_QUARRY, LOC: 'hill rd' }, QUARRY_HILL]);
  });

  test('a direction in the unit field is a part of the twin that has it, and a questioned note of the other', async () => {
    const { outcome } = await checkAgainst({}, inTown('40 Ferry Rd', { unit: 'West' }), options);
    expect(outcome.candidates).toMatchObject([
      { address: { LOC: 'West' }, changes: expect.arrayContaining([expect.objectContaining({ leftOver: 'words' })]) },
      { address: { PRD: 'West' } },
    ]);
    expect(outcome.candidates[1].address.LOC).toBeUndefined();
  });

  test('a direction that the street already has stays the note', async () => {
    const { outcome } = await checkAgainst({}, inTown('40 W Ferry Rd', { unit: 'West' }), options);
    expect((outcome.candidates ?? [outcome])[0].address).toMatchObject({ PRD: 'West', LOC: 'West' });
  });

  test("a type in the unit field is the street's, or else a question", async () => {
    expect((await check('17 Quarry | Rd', [QUARRY], options)).address).toEqual(QUARRY);
    expect((await check('17 Quarry | Court', [QUARRY], options)).kind).toBe('similar');
  });

  test('an apartment does not follow the person to the address that they moved to', async () => {
    const oak = { ...PLACE, HNO: '48', RD: 'Oak', STS: 'Avenue' };
    const { candidates } = await check('17 Quarry Rd Apt 2 | moved to 48 Oak Ave', [QUARRY, oak], options);
    expect(candidates[1].address).toEqual(oak);
  });

  test('the address under the name of a building is found, and the name is its note', async () => {
    const { candidates } = await check('One Marlow Plaza | 17 Quarry Rd', [QUARRY], options);
    expect(candidates.map(({ address }) => address)).toEqual([{ ...QUARRY, LOC: 'One Marlow Plaza' }]);
  });

  test('a neighbourhood tells two houses apart', async () => {
    const houses = ['Las Flores', 'El Prado'].map((A5) => ({ ...QUARRY, A5 }));
    const outcome = await check('Urb El Prado, 17 Quarry Rd', houses, options);
    expect((outcome.candidates ?? [outcome]).map(({ address }) => address.A5)).toContain('El Prado');
    expect(outcome.address?.A5).not.toBe('Las Flores');
  });

  test('the same made-up words are a note, or a question, by what is on record', async () => {
    const syllable = fc.constantFrom('zor', 'ka', 'vlu', 'mig', 'tep', 'qua', 'bry', 'ux');
    const word = fc.array(syllable, { minLength: 2, maxLength: 3 }).map((each) => each.join(''));
    const name = fc.array(word, { minLength: 1, maxLength: 2 }).map((all) => all.join(' '));
    const property = fc.asyncProperty(name, fc.constantFrom(', ', ' | '), fc.boolean(), async (words, gap, isUpper) => {
      const text = `17 Quarry Rd${gap}${isUpper ? words.toUpperCase() : words}`;
      const plain = await ask(text, [QUARRY], options);
      expect(plain.outcome.kind).toBe('valid');
      expect(plain.queries.length).toBeLessThanOrEqual(3);
      const inThatTown = { ...QUARRY, A3: words, PCN: words, PC: '58599' };
      const { candidates } = await check(text, [QUARRY, inThatTown], options);
      expect(candidates.map(({ address }) => address.PC)).toEqual(['58501', '58599']);
      expect((await check(`${words} 17 Quarry Rd`, [QUARRY], options)).kind).toBe('similar');
    });
    await fc.assert(property, { seed: 29, numRuns: casesOf(20) });
  });
});

test('with a list, a note costs the server nothing', async () => {
  expect((await ask('17 Quarry Rd | Brightwell Dental', [QUARRY], { lookup: true })).queries).toHaveLength(1);
});

test('a server that calls every town valid does not turn a note into a town', async () => {
  const fetch = replying(response('<valid>country A1 A2 A3 PCN PC RD STS HNO</valid>'));
  const typed = { street: '17 Quarry Rd', unit: 'Brightwell Dental', city: 'Bismarck', region: 'ND', country: 'US' };
  expect(await checkAddress(typed, { endpoint: ENDPOINT, fetch })).toMatchObject({ kind: 'valid' });
});

test.each(['17 Quarry Rd, none', '17 Quarry Rd N/A', '17 Quarry Rd | no'])('"%s" stores no such word', async (text) => {
  const { kind, address } = await check(text);
  expect([kind, address]).toEqual(['valid', QUARRY]);
});
