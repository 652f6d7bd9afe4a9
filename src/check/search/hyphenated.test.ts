import { expect, test } from 'vitest';
import { mockFetch } from '../../../mocks/fetch.js';
import { TOWN } from '../../../mocks/town.js';
import { houseNumber } from '../../civic/format.js';
import { pick } from '../../civic/subsets.js';
import { inTown } from '../../demo/examples.js';
import { checkAddress } from '../check-address.js';
import { ENDPOINT } from '../testing/helpers.js';

const ALDER = pick(
  TOWN.find(({ HNO, RD }) => HNO === '12' && RD === 'Alder'),
  ['country', 'A1', 'A2', 'A3', 'PCN', 'PC', 'RD', 'STS'],
);

test.each([
  ['1550-54', [{ HNO: '1550' }, { HNO: '1554' }], ['1550', '1554'], ['1550']],
  ['100-12', [{ HNO: '100' }, { HNO: '100', UNIT_VALUE: '12' }], ['100 #12']],
  ['43-7', [{ HNO: '43-07' }], ['43-07']],
])('%s is a question, with a list and without', async (number, houses, meant, withoutList = meant) => {
  const fetch = mockFetch({ mode: 'no-suggestions', addresses: houses.map((house) => ({ ...ALDER, ...house })) });
  for (const lookup of [true, false]) {
    const { candidates } = await checkAddress(inTown(`${number} Alder St`), { endpoint: ENDPOINT, fetch, lookup });
    const offered = candidates.map(({ address }) => [houseNumber(address), address.UNIT_VALUE ?? []].flat().join(' #'));
    expect(offered, `lookup: ${lookup}`).toEqual(lookup ? meant : withoutList);
  }
});
