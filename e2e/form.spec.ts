import { inTown } from '../src/demo/examples.js';
import { ON_BOTH_BUILDS } from './support/tags.js';
import { BUILDS_WITH_PROPERTIES, button, check, expect, heading } from './support/test.js';

for (const [kind, test] of BUILDS_WITH_PROPERTIES) {
  test.describe(kind, () => {
    test(
      'errors stand in a summary that takes focus and links to each field',
      ON_BOTH_BUILDS,
      async ({ page, site, open }) => {
        await open();
        await check(page, inTown('PO Box 9', { postalCode: '585' }));
        await expect(page.getByRole('group', { name: 'There are 2 problems' })).toBeFocused();
        await expect(page.getByRole('group')).toHaveAccessibleDescription('Street address ZIP code');
        await expect(page.locator('[aria-invalid]')).toHaveCount(2);
        await page.getByRole('link', { name: 'ZIP code' }).click();
        await expect(page.getByLabel('ZIP code')).toBeFocused();
        await expect(page.getByLabel('ZIP code')).toHaveAccessibleDescription(/should look like 58501/);
        expect([site.queries, page.url()]).toEqual([[], `${site.url}/`]);
      },
    );

    test('a lone error is said by the summary, and not again on the way to its field', async ({ page, open }) => {
      await open();
      await check(page, inTown('PO Box 9'));
      const street = page.getByLabel('Street address');
      await expect(page.getByRole('group')).toHaveAccessibleDescription(/PO box/);
      await page.getByRole('link', { name: 'Street address', exact: true }).press('Enter');
      await expect(street).toBeFocused();
      await expect(street).toHaveAccessibleDescription('');
      await page.keyboard.press('Tab');
      await expect(street).toHaveAccessibleDescription(/PO box/);
    });

    test('the street and the state say in words that they are required', async ({ page, open }) => {
      await open({ lookup: true });
      for (const label of ['Street address', 'State'])
        await expect(page.getByLabel(label)).toHaveAccessibleDescription('(required)');
    });

    test('after an outage, "Try again" is one Tab away and on a small screen', async ({ page, site, open }) => {
      await page.setViewportSize({ width: 360, height: 480 });
      site.mock = { mode: 'outage' };
      await open();
      await check(page, inTown('12 Alder St'));
      await expect(page.locator('.ea-summary')).toBeFocused();
      await expect(button(page, 'Try again')).toBeInViewport({ ratio: 1 });
      await page.keyboard.press('Tab');
      await expect(button(page, 'Try again')).toBeFocused();
      site.mock = {};
      await page.keyboard.press('Enter');
      await expect(button(page, 'Confirm address')).toBeVisible();
    });

    test('without its county list, it asks for the county and carries on', async ({ page, site, open }) => {
      site.mock = { mode: 'no-suggestions' };
      await page.route(/\/ND[.-]/, (route) => route.abort());
      await open();
      await check(page, inTown('12 Alder St'));
      await expect(page.getByLabel('County')).toHaveAccessibleDescription(/^Add your county/);
      await page.getByLabel('County').fill('Burleigh County');
      await button(page, 'Check address').click();
      await expect(heading(page, 'Is this where the phone is?')).toBeVisible();
    });

    test('a pasted address fills the form', async ({ page, context, open }) => {
      await context.grantPermissions(['clipboard-write', 'clipboard-read']);
      await open({ defaultAddress: { city: 'Fargo' } });
      await page.evaluate(() => navigator.clipboard.writeText('12 Alder St\nApt 4\nMarlow Bend, ND 58501\n'));
      await page.getByLabel('Street address').press('ControlOrMeta+v');
      await expect
        .poll(() => page.locator('.ea-input').evaluateAll((inputs) => inputs.map(({ value }) => value)))
        .toEqual(['12 Alder St', 'Apt 4', 'Marlow Bend', 'ND', '58501']);
    });

    test('a paste keeps the unit, whether or not the street field holds text', async ({ page, context, open }) => {
      await context.grantPermissions(['clipboard-write', 'clipboard-read']);
      await open({ defaultAddress: { unit: 'Apt B' } });
      for (const [street, unit] of [
        ['12 Alder St', 'Apt B'],
        ['101 Maple Ave', 'Apt B'],
      ]) {
        await page.evaluate((line) => navigator.clipboard.writeText(`${line}, Marlow Bend, ND 58501`), street);
        await page.getByLabel('Street address').selectText();
        await page.getByLabel('Street address').press('ControlOrMeta+v');
        await expect(page.getByLabel('Street address')).toHaveValue(street);
        await expect(page.getByLabel('Apartment')).toHaveValue(unit);
      }
    });

    test('labels follow the country, and one country has no selector', async ({ page, open }) => {
      const labels = page.locator('label');
      await open({ countries: ['AU'] });
      await expect(labels).toHaveText([
        'Street address',
        'Apartment, suite or floor',
        'Suburb',
        'State or territory',
        'Postcode',
      ]);
      await open({ countries: ['CA', 'DE'] });
      await expect(labels).toContainText(['Country', 'Province', 'Postal code']);
      await page.getByLabel('Country').selectOption('Germany');
      await expect(page.getByLabel('Region')).toHaveAccessibleDescription('(optional)');
    });
  });
}
