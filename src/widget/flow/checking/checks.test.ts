import { expect, test } from 'vitest';
import { LOST_XMLNS, replying } from '../../../check/testing/helpers.js';
import stored from '../../../check/testing/record-v1.json';
import { inTown } from '../../../demo/examples.js';
import { checkIn, confirmIn, startVisit } from '../testing/visit.js';

test.each([
  ['NO-EXPIRATION', 1],
  ['2999-01-01T00:00:00Z', 1],
  ['2001-01-01T00:00:00Z', 2],
])('an answer that expires %s is asked for %i times in two checks', async (expires, queries) => {
  const fetch = replying(
    `<findServiceResponse ${LOST_XMLNS}><mapping expires="${expires}"/><locationValidation><valid>PC RD STS HNO</valid></locationValidation></findServiceResponse>`,
  );
  const visit = startVisit({ fetch });
  await checkIn(visit, inTown('12 Alder St'));
  visit.edit();
  expect((await checkIn(visit)).step.screen).toBe('confirm');
  expect(fetch.requests).toHaveLength(queries);
});

test.each([
  ['not-covered', 'suggestions', inTown('8 Elm St', { city: 'Montpelier', region: 'VT', postalCode: '05602' })],
  ['unavailable', 'garbled', inTown('12 Alder St')],
])('an unverified record says that it was %s', async (unverifiedBecause, mode, typed) => {
  const visit = startVisit({ allowUnverified: true }, { mode });
  await checkIn(visit, typed);
  visit.keepUnverified();
  await visit.idle();
  visit.doorScreen().type({ floor: '2' });
  visit.doorScreen().submit();
  expect(await confirmIn(visit)).toMatchObject({ status: 'unverified', unverifiedBecause, address: { FLR: '2' } });
});

test("a check of one line's address is cancelled when the portal gives the next line", async () => {
  let onAsked;
  const asked = new Promise((resolve) => (onAsked = resolve));
  const fetch = (_, { signal }) => (onAsked(signal), new Promise(() => {}));
  const visit = startVisit({ fetch, record: { ...stored, status: 'unverified' } });
  visit.check();
  const signal = await asked;
  visit.dispatch({ type: 'record-given', record: null });
  expect(await visit.idle()).toMatchObject({ step: { screen: 'form' }, form: { typed: { street: '' } } });
  expect(signal.aborted).toBe(true);
});
