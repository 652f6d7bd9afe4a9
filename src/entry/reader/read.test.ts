import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fold } from '../../civic/fold.js';
import { clean } from '../clean.js';
import { countryOf } from '../country.js';
import { casesOf } from '../../testing/cases.js';
import { grammarOf } from './grammar.js';
import { SCOPES, read } from './read.js';

const tested = new Set();

describe.each(['US', 'CA', 'AU', 'DE'])('the examples of %s', (code) => {
  const country = countryOf(code);
  const patterns = [...grammarOf(country).patterns.values()].flat();
  const own = patterns.filter(({ example, terms }) => tested.size < tested.add(example + JSON.stringify(terms)).size);

  test.each(own)('$part: $example', (pattern) => {
    const readings = read(pattern.example, country, SCOPES.lookUp, pattern.example.match(/Marlow Bend/)?.[0]);
    expect(readings.flatMap(({ pieces }) => pieces.map(({ match }) => match.pattern))).toContain(pattern);
  });
});

const WORDS =
  `N SW Old St Ave Rd Hwy County Apt Unit Floor Bldg Ext of the Rue Calle Casa Km Lot RR behind buzzer rear Box One
, - # / ( ) . 12 7 418 3055 B 1/2 3rd 33.5 4B é`.split(/\s/);
/** These only name a part, and may be left out. */
const NAMING = [
  'unitWord',
  'generalUnit',
  'numberSign',
  'floorWord',
  'buildingWord',
  'roomWord',
  'roadWord',
  'houseWord',
  'box',
  'country',
  // A repeat of the house number, or of the direction.
  'number',
  'direction',
];
const lettersOf = (text) => fold(text).replace(/[^\p{L}\d]/gu, '');

test('every letter and digit ends up in some element, and no number is cut in two', () => {
  const word = fc.tuple(fc.constantFrom(...WORDS, 'Zq', 'Xvyz'), fc.constantFrom(' ', ' ', ' ', ''));
  const property = fc.property(
    fc.array(word, { maxLength: 9 }),
    fc.constantFrom('US', 'CA', 'AU', 'DE'),
    (words, code) => {
      const text = clean(words.flat().join(''));
      for (const { address, box, pieces } of read(text, countryOf(code), SCOPES.streetLine)) {
        // A box is refused, with the person's text still in the form.
        if (box) continue;
        const taken = pieces.flatMap(({ match }) => match.taken);
        expect(lettersOf(taken.map(({ span }) => span.text).join(''))).toBe(lettersOf(text));
        const written = Object.values(address).join(' ').normalize('NFKD').replaceAll('⁄', '/');
        for (const { term, span } of taken) {
          if (term.slot === 'TYPE' || !lettersOf(span.text)) continue;
          if (term.slot)
            expect(lettersOf(written)).toContain(
              lettersOf(term.slot === 'LOC' || term.isVerbatim ? span.text : span.value),
            );
          else expect(NAMING).toContain(term.labels[0]);
        }
        for (const number of text.match(/\d+/g) ?? []) expect(written).toContain(number);
      }
    },
  );
  fc.assert(property, { seed: 5222, numRuns: casesOf(1500) });
});

test('what lies beyond any form is kept as a note', () => {
  const [{ address }] = read(`12 Elm St ${'x '.repeat(5000)}end`, countryOf('US'), SCOPES.streetLine);
  expect([address.RD, address.LOC.endsWith('x end')]).toEqual(['Elm', true]);
});
