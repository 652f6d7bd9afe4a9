import { expect, test } from 'vitest';
import { sameValue } from './compare.js';
import { looseUnitKey, unitSpellings } from './unit-label.js';

test.each([
  ['4B', '4-B'],
  ['4B', '4 b'],
  ['A204', 'a-204'],
  ['Basement', 'BSMT'],
])('%s is %s', (a, b) => expect(sameValue('UNIT', a, b)).toBe(true));

test.each([
  ['7', '07'],
  ['3 South', '3S'],
  ['2 Rear', '2R'],
  ['Upstairs', 'Upper'],
  ['Three', '3'],
  ['1-2', '12'],
  ['Garden Apt', 'GDN'],
])('%s is only offered as %s', (a, b) => {
  expect(sameValue('UNIT', a, b)).toBe(false);
  expect(looseUnitKey(a)).toBe(looseUnitKey(b));
});

test.each([
  ['1.2', '12'],
  ['10', '1'],
  ['3 North', '3S'],
  ['4B', 'B4'],
])('%s is not %s', (a, b) => {
  expect(sameValue('UNIT', a, b)).toBe(false);
  expect(looseUnitKey(a)).not.toBe(looseUnitKey(b));
});

test('a spelling never joins two numbers', () => {
  expect(unitSpellings({ UNIT: '4B' })).toEqual([{ UNIT: '4-B' }, { UNIT: '4 B' }]);
  expect(unitSpellings({ UNIT: '1-2' })).toEqual([{ UNIT: '1 2' }]);
});
