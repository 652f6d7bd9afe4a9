// The examples in the LoST drafts, typed into the form. e2e/demo.spec.ts follows one of them in a browser.
import { expect, test } from 'vitest';
import { DRAFT_EXAMPLES } from '../../demo/examples.js';
import { checkIn, confirmIn, startVisit } from './testing/visit.js';

const ENDINGS = {
  'Completed (-19)': { centre: 'Leets 911', address: { A2: 'SHOWAK COUNTY', PC: '98106' } },
  'Similar, Australia (-19)': { offered: 2, omitted: 5, centre: 'Australian 000', address: { POD: 'SOUTH' } },
  'Similar (-17)': { offered: 2, omitted: 5, centre: 'Leets 911', address: { POD: 'NORTHEAST', PC: '98105' } },
  'Similar (-10)': { offered: 2, centre: 'Seattle 911', address: { A2: 'KING COUNTY', PC: '98106' } },
  'Similar (2011)': { offered: 2, centre: 'Seattle 911', address: { POD: 'NW', PC: '98107' } },
  'Mars and Pine (2010)': { centre: 'Allegheny PSAP', address: { A2: 'Allegheny', A3: 'Pine', PCN: 'Mars' } },
};

test.each(DRAFT_EXAMPLES)('$title ends with its record', async ({ title, typed: { country, ...typed } }) => {
  const { offered = 0, omitted = 0, centre, address } = ENDINGS[title];
  const visit = startVisit({ lookup: true });
  const { outcome } = (await checkIn(visit, { country, ...typed, county: '' })).step;
  const { candidates = [] } = outcome;
  expect([candidates.length, outcome.omitted ?? 0]).toEqual([offered, omitted]);
  const isMeant = (each) => Object.entries(address).every(([element, value]) => each.address[element] === value);
  if (offered) visit.choose(candidates.find(isMeant));
  expect(await confirmIn(visit)).toMatchObject({ status: 'validated', address, mapping: { displayName: centre } });
});
