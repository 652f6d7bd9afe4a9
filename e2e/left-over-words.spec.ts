// Words that no part of the address accounts for.
import { inTown } from '../src/demo/examples.js';
import { button, check, expect, heading, proceed, test, told } from './support/test.js';

test('another town is asked about, and No leads back to the form as it was typed', async ({ page, openReact }) => {
  await openReact();
  await check(page, inTown('12 Alder St, Mandan'));
  await expect(heading(page, 'Is “Mandan” only a note?')).toBeFocused();
  await button(page, 'No, let me edit the address').click();
  await expect(page.getByLabel('Street address')).toHaveValue('12 Alder St, Mandan');
  await expect(page.locator('.ea')).not.toContainText('could not find');

  await proceed(page);
  await button(page, 'Yes, keep it as a note').click();
  await button(page, 'Confirm address').click();
  expect(await told(page)).toMatchObject([{ confirmed: { address: { PCN: 'Marlow Bend', LOC: 'Mandan' } } }]);
});

test('words that fit another record offer both addresses', async ({ page, openReact }) => {
  await openReact({ lookup: true });
  await check(page, inTown('100 Magnolia St', { unit: '12 Alder St' }));
  await expect(heading(page, '“12 Alder St” fits another address. Which is yours?')).toBeFocused();
  await page.getByRole('radio').last().check();
  await proceed(page);
  await button(page, 'Confirm address').click();
  expect(await told(page)).toMatchObject([
    { confirmed: { address: { HNO: '12', RD: 'Alder', LOC: '100 Magnolia St' } } },
  ]);
});
