import { expect, test } from 'vitest';
import { UNIT_DOUBTS, doubtOf, isSerious, lacksUnit } from './doubt.js';

const units = [{ UNIT_VALUE: '1' }];
const unit = { UNIT_VALUE: '1' };

test.each([
  [{ precision: 'address' }, 'none', false],
  [{ precision: 'street' }, 'number', true],
  [{ precision: 'street', address: unit }, 'number', true],
  [{ precision: 'area', units, address: unit }, 'street', true],
  [{ precision: 'address', units }, 'no-unit', false],
  [{ precision: 'street', units }, 'number-and-no-unit', true],
  [{ precision: 'street', units, address: unit }, 'none', false],
  [{ precision: 'address', units, address: unit, unchecked: ['UNIT_VALUE'] }, 'unit', true],
  [{ precision: 'street', units, address: { UNIT: '1' }, unchecked: ['UNIT'] }, 'number-and-unit', true],
])('%j has the doubt %s', (outcome, expected, isExpectedSerious) => {
  const doubt = doubtOf({ address: {}, unchecked: [], ...outcome });
  expect([doubt, isSerious(doubt)]).toEqual([expected, isExpectedSerious]);
});

test.each([
  ['none', false, undefined],
  ['number', false, undefined],
  ['no-unit', true, 'missing'],
  ['number-and-no-unit', true, 'missing'],
  ['unit', false, 'unconfirmed'],
  ['number-and-unit', false, 'unconfirmed'],
])('with the doubt %s, a unit is asked for: %s, and the record says %s', (doubt, isAsked, recorded) => {
  expect([lacksUnit(doubt), UNIT_DOUBTS[doubt]]).toEqual([isAsked, recorded]);
});
