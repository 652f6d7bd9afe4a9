import { expect, test } from 'vitest';
import en from '../../messages/en.js';
import { withPicked } from '../form/settling.js';
import { plainForm } from '../state/form.js';
import { hasSameNumbers, toSuggestions } from './suggestions.js';

const PLACE = { country: 'US', A1: 'ND', PCN: 'Marlow Bend', PC: '58501', HNO: '12' };
const ALDER = { RD: 'Alder', STS: 'Street' };
const form = (street, unit = '') => ({ street, unit, city: '', region: '', postalCode: '', county: '', country: 'US' });
const suggest = (typed, listed) => toSuggestions([{ address: { ...PLACE, ...listed }, units: [] }], typed);

test.each([
  ['12 ald', ALDER, '12 Alder Street', ''],
  ['12 alder 4', ALDER, '12 Alder Street', '#4'],
  ['12/2 alder st', ALDER, '12 Alder Street', '#2'],
  ['12 Rear alder st', ALDER, '12 Alder Street', 'Rear'],
  ['12 (rear) ald', ALDER, '12 Alder Street', 'Rear'],
  ['12 alder b', ALDER, '12 Alder Street', '#B'],
  ['12 alder s', ALDER, '12 Alder Street', ''],
  ['12B alder st', ALDER, '12 Alder Street', '#B'],
  ['12B alder st', { ...ALDER, HNS: 'B' }, '12B Alder Street', ''],
  ['12N alder', { ...ALDER, PRD: 'North' }, '12 North Alder Street', ''],
  ['12 alder st n', { ...ALDER, PRD: 'North' }, '12 North Alder Street', ''],
  ['12 Vista Serna', { RD: 'Vista Serena' }, '12 Vista Serena', ''],
  ['12 Vista Ser', { RD: 'Vista Serena' }, '12 Vista Serena', ''],
  ['12 Via Serna', { STP: 'Via', RD: 'Serena' }, '12 Via Serena', ''],
  ['12 Alder Stret', ALDER, '12 Alder Street', ''],
  ['12 Alder Grv Stret blue door', { ...ALDER, RD: 'Alder Grove' }, '12 Alder Grove Street', 'blue door'],
  ['12 Alder St, Marl', ALDER, '12 Alder Street', ''],
  ['12 Alder St, Marlwo Be', ALDER, '12 Alder Street', ''],
  ['12 Alder St, Apt 2, mail', ALDER, '12 Alder Street', 'Apartment 2, mail'],
  ['12 Alder St, Mar, Marlow Bend, ND', ALDER, '12 Alder Street', 'Mar'],
  ['12 Alder St, street level', ALDER, '12 Alder Street', 'street level'],
  ['12 county rd 9 a', { STP: 'County Road', RD: '9A' }, '12 County Road 9A', ''],
  ['12 county rd 9 a', { STP: 'County Road', RD: '9' }, '12 County Road 9', '#A'],
])('a pick for "%s" of %j gives "%s" and the unit "%s"', (text, listed, street, unit) => {
  expect(withPicked(plainForm(form(text)), suggest(form(text), listed)[0], en).typed).toMatchObject({
    street,
    unit,
  });
});

test('12 is not suggested for 12½, and 12½ is marked for 12', () => {
  expect(suggest(form('12 1/2 alder'), ALDER)).toEqual([]);
  expect(suggest(form('12 alder'), { ...ALDER, HNS: '½' })[0].street[0]).toMatchObject({ text: '12½', isAtOdds: true });
});

test.each([
  ['12 alder st', [{}, { PRD: 'West' }], [[], ['West']]],
  ['12 ald', [{}, { STS: 'Court' }], [['Street'], ['Court']]],
  ['12 ald', [{}, { A3: 'Pine Hollow' }], [[], ['Pine', 'Hollow']]],
  ['12 ald', [{}, { RD: 'Aldine', STS: 'Court' }], [[], []]],
])('for "%s", %j are told apart by %j', (text, rows, words) => {
  const buildings = rows.map((row) => ({ address: { ...PLACE, ...ALDER, ...row }, units: [] }));
  const distinct = toSuggestions(buildings, form(text)).map(({ street, placeRuns }) =>
    [...street, ...placeRuns].flatMap((run) => (run.isDistinct ? run.text : [])),
  );
  expect(distinct).toEqual(words);
});

test.each([
  ['12 alder rd', ALDER, ['Street']],
  ['12 alder st', ALDER, []],
  ['12 alder', ALDER, []],
  ['12 mill st', { RD: 'Mill Stone', STS: 'Road' }, []],
  ['12 alder grv', { ...ALDER, RD: 'Alder Grove' }, []],
])('"%s" and %j are at odds in %j', (text, listed, words) => {
  expect(suggest(form(text), listed)[0].street.flatMap((run) => (run.isAtOdds ? run.text : []))).toEqual(words);
});

test.each([
  ['12 a', '12 ald', true],
  ['305 n 3', '305 n 3rd', true],
  ['12 ald', '120 ald', false],
  ['12 ald', '12B ald', false],
  ['12 ald', '12½ ald', false],
  ['12 ald', '12 1/2 ald', false],
  ['12 ald', 'ald', false],
  ['12 county rd 9', '12 county rd 19', false],
])('the list for "%s" may stay for "%s": %s', (before, after, mayStay) => {
  expect(hasSameNumbers(before, after)).toBe(mayStay);
});
