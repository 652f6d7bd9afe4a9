import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { pointOf } from '../../../../mocks/points.js';
import { TOWN } from '../../../../mocks/town.js';
import later from '../../messages/en-later.js';
import { checkIn, confirmIn, startVisit } from '../testing/visit.js';
import { LOCATOR_MESSAGES } from './locate.js';

const [HOUSE] = TOWN;
const FLATS = TOWN.find(({ RD }) => RD === 'Main');
const OPTIONS = { lookup: true, locate: true };
const PRECISE_M = 30;
const TOO_WIDE_M = 500;

beforeEach(() => void vi.stubGlobal('window', { isSecureContext: true }).stubGlobal('document', {}));
afterEach(() => void vi.unstubAllGlobals());

const answerWith = (getCurrentPosition) => vi.stubGlobal('navigator', { geolocation: { getCurrentPosition } });
const standAt = (address, accuracy = PRECISE_M) =>
  answerWith((found) => found({ coords: { ...pointOf(address), accuracy } }));

async function find(visit) {
  visit.locator.find();
  return (await visit.until(({ located }) => located.status !== 'finding')).located;
}

async function checkNearest(visit) {
  visit.locator.pick((await find(visit)).suggestions[0]);
  return checkIn(visit);
}

test('the point outlasts a unit and "Check again"', async () => {
  standAt(FLATS);
  const visit = startVisit(OPTIONS);
  const { step } = await checkNearest(visit);
  visit.chooseUnit(step.outcome.units.find(({ UNIT_VALUE }) => UNIT_VALUE === '202'));
  const record = await confirmIn(visit);
  expect(record.point).toEqual(pointOf(FLATS));

  const later = startVisit({ record: { ...record, revalidateAfter: '2020-01-01T00:00:00Z' } });
  later.check();
  expect((await confirmIn(later)).point).toEqual(pointOf(FLATS));
});

test('a choice is held to the typed ZIP, but not to the typed street', async () => {
  standAt(HOUSE);
  const visit = startVisit(OPTIONS);
  visit.type({ street: '7 Quarry', postalCode: '58579' });
  const { changes } = (await checkNearest(visit)).step.outcome;
  expect(changes.filter(({ kind }) => kind !== 'added')).toMatchObject([{ element: 'PC', from: '58579', to: '58501' }]);
});

test.each([
  ['clear()', (visit) => visit.clear(), undefined],
  ['a second press', (visit) => (standAt(HOUSE, TOO_WIDE_M), visit.locator.find()), { status: 'too-wide' }],
])('an answer after %s is dropped', async (_, interrupt, located) => {
  // What has no timer and no socket to wait for is over by the next turn of the event loop.
  const nextTurn = () => new Promise(setImmediate);
  let answer;
  standAt(HOUSE);
  const visit = startVisit({ locate: true, lookup: () => new Promise((resolve) => (answer = resolve)) });
  visit.locator.find();
  await nextTurn();
  interrupt(visit);
  await nextTurn();
  answer([HOUSE]);
  await nextTurn();
  expect(visit.getState().located).toEqual(located);
});

const TIMED_OUT = { code: 3, PERMISSION_DENIED: 1 };
const AT_SEA = { latitude: 10, longitude: 10, accuracy: PRECISE_M };

test.each([
  ['did not give', () => answerWith((_, fail) => fail(TIMED_OUT)), {}],
  ['no address near you', () => answerWith((found) => found({ coords: AT_SEA })), {}],
  ['cannot use your location', () => (window.isSecureContext = false), {}],
  ['could not look', () => {}, { fetch: async () => new Response('', { status: 500 }) }],
])('"%s" is said, and goes when the person types', async (words, arrange, options) => {
  standAt(HOUSE);
  arrange();
  const visit = startVisit({ ...OPTIONS, ...options });
  expect(later[LOCATOR_MESSAGES[(await find(visit)).status]]).toContain(words);
  visit.type({ street: '1' });
  expect(visit.getState().located).toBeUndefined();
});
