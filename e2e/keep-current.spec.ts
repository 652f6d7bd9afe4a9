// The way back from Change, and what each kind of portal hears of it.
import { inTown } from '../src/demo/examples.js';
import { RECORD, inForm } from './support/states.js';
import { BUILDS_WITH_PROPERTIES, button, check, expect, fill, heading, test, told } from './support/test.js';

const keep = (page) => button(page, 'Keep the current address');

for (const [kind, each] of BUILDS_WITH_PROPERTIES) {
  each.describe(kind, () => {
    each('a released portal gets the very same record again, and the edit goes', async ({ page, open }) => {
      await open({ record: RECORD, name: 'address' });
      await button(page, 'Change').click();
      await check(page, { street: '9 Nowhere Ln' });
      await expect(heading(page, 'We could not find that address')).toBeVisible();
      await keep(page).click();
      await expect(heading(page, 'Address confirmed')).toBeFocused();
      await expect.poll(() => told(page)).toEqual([{ withdrawn: true }, { confirmed: RECORD }]);
      expect(JSON.parse(await page.locator('input[name=address]').inputValue())).toEqual(RECORD);
      await button(page, 'Change').click();
      await expect(page.getByLabel('Street address')).toHaveValue(RECORD.typed.street);
    });

    each('a refusal loses nothing, and can be tried again', async ({ page, open }) => {
      await open({ record: RECORD });
      await page.evaluate(() => void (window.save = () => Promise.reject(new Error('No'))));
      await button(page, 'Change').click();
      await fill(page, { street: '12 Alder St' });
      await keep(page).click();
      await expect(page.locator(':focus')).toContainText('We could not save');
      await expect(page.getByLabel('Street address')).toHaveValue('12 Alder St');
      await page.evaluate(() => delete window.save);
      await keep(page).click();
      await expect(page.locator('.ea-card')).toContainText('500 East Main Avenue');
      await expect(heading(page, 'Address confirmed')).toBeVisible();
    });

    each('an address that has just failed a new check can still be kept', async ({ page, site, open }) => {
      site.mock = { addresses: [{ ...RECORD.address, RD: 'Zebra', HNO: '1' }] };
      await open({ record: { ...RECORD, revalidateAfter: '2020-01-01T00:00:00Z' } });
      await button(page, 'Check again').click();
      await expect(page.locator('.ea-summary')).toBeVisible();
      await keep(page).click();
      await expect(page.locator('.ea-note')).toContainText(['Your address was not changed.', 'Please check it again.']);
    });
  });
}

test('an element with onRestore sends no second confirmation', async ({ page, openElement }) => {
  await openElement({ record: RECORD });
  await page.locator('emergency-address').evaluate((element) => {
    element.onRestore = (restored) => window.told.push({ restored });
  });
  await button(page, 'Change').click();
  await keep(page).click();
  await expect(page.getByRole('status')).toContainText('Address confirmed');
  expect(await told(page)).toEqual([{ withdrawn: true }, { restored: RECORD }]);
});

test('a portal that nulls its record gets it back, and clear() forgets it', async ({ page, openReact }) => {
  await openReact({ record: RECORD }, { around: inForm });
  await page.evaluate(() => void (window.save = (record) => window.show({ record })));
  await button(page, 'Change').click();
  await page.evaluate(() => window.show({ record: null }));
  await fill(page, inTown('12 Alder St'));
  await keep(page).click();
  await expect(page.getByRole('status')).toContainText('Address confirmed. Your address was not changed. 500 East');
  await button(page, 'Change').click();
  await page.evaluate(() => window.actions.current.clear());
  await expect(keep(page)).toHaveCount(0);
});
