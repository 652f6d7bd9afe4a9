import { expect, test } from 'vitest';
import { otherEndings, otherSpellings } from './spellings.js';

test('a street of a grid may be numbered by the hundred, but a route never is', () => {
  expect(otherEndings({ RD: '2nd', POD: 'East' })).toContainEqual({ RD: '200' });
  expect(otherEndings({ STP: 'State Route', RD: '12', POD: 'North' })).toEqual([{ RD: '12N', POD: '' }]);
});

test('a first word is written out only if it can be nothing but an abbreviation', () => {
  expect(otherSpellings('Mtn View')).toContain('Mountain View');
  expect(otherSpellings('Cent')).toEqual([]);
});

test('a French ordinal has a short ending, and an elided article may be filed before the name', () => {
  expect(otherSpellings('3ème')).toContain('3e');
  expect(otherEndings({ STP: 'Rue', STPS: 'de', RD: "l'Anse" })).toEqual([{ STPS: "de l'", RD: 'Anse' }]);
  expect(otherEndings({ STP: 'Rue', RD: "D'Iberville" })).toEqual([{ STPS: "d'", RD: 'Iberville' }]);
});
