import { expect, test } from 'vitest';
import { ON_A_RENAMED_STREET } from '../../../demo/account.js';
import { inTown } from '../../../demo/examples.js';
import { checkIn, startVisit } from '../testing/visit.js';

/** Its house is number 412 now, and 410 is the neighbour's. */
const RENUMBERED = {
  ...ON_A_RENAMED_STREET,
  address: { ...ON_A_RENAMED_STREET.address, HNO: '410', RD: 'Willow', STS: 'Court' },
  typed: inTown('410 Willow Ct'),
};
const BOTH_HOUSES = [{ address: { HNO: '412' }, isAtStoredPoint: true }, { address: { HNO: '410' } }];

test('Change does not get round the review', async () => {
  const visit = startVisit({ record: RENUMBERED, lookup: true });
  visit.edit();
  expect((await checkIn(visit)).step).toMatchObject({ screen: 'similar', outcome: { candidates: BOTH_HOUSES } });
});

test('a saved place does not get round the review', async () => {
  const visit = startVisit({ lookup: true });
  visit.choosePlace({ record: RENUMBERED });
  expect((await visit.idle()).step).toMatchObject({ screen: 'similar', outcome: { candidates: BOTH_HOUSES } });
});

test('an apartment that is added on the way does not hide the new name', async () => {
  const visit = startVisit({ record: ON_A_RENAMED_STREET, lookup: true });
  visit.edit();
  const { step } = await checkIn(visit, { unit: 'Apt 3' });
  expect(step.outcome.candidates).toMatchObject([
    { address: { HNO: '412', RD: 'Willow', STS: 'Court', UNIT_PRETYPE: 'Apartment', UNIT_VALUE: '3' } },
  ]);
});
