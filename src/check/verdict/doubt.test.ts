import { expect, test } from 'vitest';
import { doubtOf, isSerious, unitDoubtOf } from './doubt.js';

const flats = [{ UNIT_VALUE: '1', FLR: '1' }];
const rooms = [{ ROOM: '1' }, { ROOM: '2' }];
const own = (address) => ({ address, unchecked: Object.keys(address) });
const onFloor3 = { address: { UNIT_VALUE: '1', FLR: '3' }, unchecked: ['FLR'] };

test.each([
  ['address', {}, undefined, false, undefined],
  ['address', own({ UNIT_VALUE: '9', FLR: '3' }), undefined, false, undefined],
  ['street', {}, 'number', true, undefined],
  ['area', { units: flats }, 'street', true, undefined],
  ['address', { units: flats }, 'no-unit', false, 'missing'],
  ['street', { units: flats }, 'no-unit', true, 'missing'],
  ['street', { units: flats, ...own({ BLD: 'A' }) }, 'no-unit', true, 'missing'],
  ['address', { units: flats, ...own({ UNIT_VALUE: '9' }) }, 'unknown-door', true, 'unconfirmed'],
  ['street', { units: flats, ...own({ UNIT: '9' }) }, 'unknown-door', true, 'unconfirmed'],
  ['street', { units: flats, ...own({ UNIT: '1' }) }, 'number', true, 'unconfirmed'],
  ['address', { units: flats, ...own({ FLR: '9' }) }, 'unknown-door', true, 'missing'],
  ['street', { units: flats, ...own({ FLR: '9' }) }, 'number', true, 'missing'],
  ['address', { units: flats, ...onFloor3 }, 'contradiction', true, 'unconfirmed'],
  ['address', { recordedDoor: flats[0], ...onFloor3 }, 'contradiction', true, 'unconfirmed'],
  ['address', { units: [...flats, { UNIT_VALUE: '1' }], ...onFloor3 }, undefined, false, undefined],
  ['address', { units: rooms, address: { ROOM: '2' } }, undefined, false, undefined],
  ['address', { units: rooms, ...own({ ROOM: '9' }) }, 'unknown-door', true, 'unconfirmed'],
])('at the precision %s, %j has the doubt %s', (precision, more, kind, isExpectedSerious, recorded) => {
  const outcome = { precision, address: {}, unchecked: [], ...more };
  expect([doubtOf(outcome)?.kind, isSerious(outcome), unitDoubtOf(outcome)]).toEqual([
    kind,
    isExpectedSerious,
    recorded,
  ]);
});

test('a doubt about the unit does not point at the house number', () => {
  const { elements } = doubtOf({ precision: 'street', units: flats, ...own({ UNIT_VALUE: '9' }) });
  expect(elements).toEqual(['UNIT_PRETYPE', 'UNIT_VALUE', 'UNIT']);
});
