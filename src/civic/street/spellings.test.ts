import { expect, test } from 'vitest';
import { otherEndings } from './spellings.js';

test('a street of a grid may be numbered by the hundred, but a route never is', () => {
  expect(otherEndings({ RD: '2nd', POD: 'East' })).toContainEqual({ RD: '200' });
  expect(otherEndings({ STP: 'State Route', RD: '12', POD: 'North' })).toEqual([{ RD: '12N', POD: '' }]);
});
