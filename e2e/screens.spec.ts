// What each screen stresses, and what it asks.
import { inTown } from '../src/demo/examples.js';
import { REACT } from './support/tags.js';
import { BUILDS, button, check, expect, fill, heading, shown, told, setDoor } from './support/test.js';

const FLATS = inTown('500 E Main Ave');

for (const [kind, test] of BUILDS) {
  test.describe(kind, () => {
    test('an address that matches is one card, with nothing marked or counted', async ({ page, open }) => {
      await open();
      await check(page, inTown('12 alder st'));
      await expect(page.locator('.ea-pair .ea-card')).toHaveText([
        'Official record 12 Alder Street Marlow Bend, ND 58501 Burleigh County Added from the record: county',
      ]);
      await expect(page.locator('mark').or(page.getByText('difference'))).toHaveCount(0);
    });

    test('a municipality that surprises is marked and explained', async ({ page, open }) => {
      await open();
      await check(page, inTown('70 Heron Dr', { postalCode: '58504' }));
      await expect(page.locator('mark')).toHaveText(['Municipality: Pine Hollow']);
      await expect(shown(page, 'Your mail says Marlow Bend')).toBeVisible();
    });

    test('a number that is not on record is marked, and keeping it is the second choice', async ({ page, open }) => {
      await open();
      await check(page, inTown('220 N 3rd St'));
      await expect(page.locator('mark')).toHaveText(['220', 'North']);
      await expect(shown(page, 'Check the number. Check the direction too: is it North?')).toBeVisible();
      await expect(page.locator('.ea-primary')).toHaveText('Edit address');
      await button(page, 'It’s right, use it anyway').click();
      await expect(heading(page, 'Address kept, but not fully confirmed')).toBeFocused();
      await expect(page.locator('.ea-good')).toHaveCount(0);
      expect(await told(page)).toMatchObject([{ confirmed: { precision: 'street' } }]);
    });

    test('a building with several units asks for one, and offers those on record', async ({ page, open }) => {
      await open({ lookup: true });
      await check(page, { ...FLATS, unit: 'ring twice' });
      await expect(heading(page, 'Which apartment or suite?')).toBeFocused();
      await button(page, 'Continue').click();
      await expect(page.getByLabel('Apartment or suite')).toHaveAccessibleDescription(/^Fill in/);
      await page.keyboard.type('apt 20');
      await expect(page.getByRole('group').getByRole('button')).toHaveText(['Apartment 201', 'Apartment 202']);
      await button(page, 'Apartment 202').click();
      await expect(page.locator('.ea-official')).toContainText('Floor 2, Apartment 202');
      await button(page, 'Confirm address').click();
      await expect
        .poll(() => told(page))
        .toMatchObject([{ confirmed: { precision: 'address', typed: { unit: 'Apartment 202, ring twice' } } }]);
    });

    test('a person may have no unit, or one that is not on record', async ({ page, open }) => {
      await open({ lookup: true });
      await check(page, FLATS);
      await button(page, 'I don’t have one').click();
      await expect(shown(page, 'Without yours, help may not find your door.')).toBeVisible();
      await expect(page.locator('.ea-official .ea-caption')).toHaveText('Not fully confirmed');
      await button(page, 'Edit address').click();
      await check(page, { unit: 'Apt 9' });
      await expect(page.locator('mark')).toHaveText(['Apartment 9']);
      await expect(page.locator('.ea-primary')).toHaveText('Change apartment, floor or note');
    });

    test('the picker says which address is not on record', async ({ page, site, open }) => {
      site.mock = { mode: 'no-suggestions' };
      await open({ lookup: true });
      await check(page, inTown('210 S 3rd St'));
      await expect(page.getByRole('radio', { name: /South/ })).toHaveAccessibleDescription('Number not confirmed');
      await expect(page.getByRole('radio', { name: /North/ })).toHaveAccessibleDescription('');
    });

    test('without a list, the unit can still be added right there', async ({ page, open }) => {
      await open();
      await check(page, FLATS);
      await expect(heading(page, 'Is this number right?')).toBeFocused();
      await setDoor(page, { 'Apartment or suite': '101' });
      await expect(shown(page, 'This street and number are on record.')).toBeVisible();
    });

    test('several suggestions need a choice, and the message goes once there is one', async ({ page, open }) => {
      await open();
      await check(page, inTown('200 3rd St'));
      await button(page, 'Continue').click();
      await expect(page.locator(':focus')).toHaveText('Choose an address, or “None of these”.');
      await page.getByRole('radio').first().check();
      await expect(page.locator('.ea-error')).toHaveCount(0);
    });

    test('the county waits until it is asked for, and follows the ZIP until it is chosen', async ({ page, open }) => {
      await open();
      const county = page.getByLabel('County');
      await fill(page, inTown('12 Alder St'));
      await expect(county).toHaveCount(0);
      await expect(page.getByLabel('ZIP code')).toHaveAccessibleDescription('');
      await button(page, 'Add county').click();
      await expect(county).toBeFocused();
      await expect(county).toHaveValue('Burleigh County');
      await fill(page, { postalCode: '58102' });
      await expect(county).toHaveValue('Cass County');
      await fill(page, { county: 'Morton County', postalCode: '58501' });
      await button(page, 'Check address').click();
      await expect(page.locator('.ea-typed')).toContainText('Morton');
    });

    test('the state is a list, which shows whatever it was given', async ({ page, open }) => {
      await open({ [kind === REACT ? 'defaultAddress' : 'default-address']: { region: 'oregon' } });
      await expect(page.getByRole('combobox', { name: 'State' })).toHaveValue('OR');
      await expect(page.locator('datalist')).toHaveCount(0);
    });

    test('an error clears once it is mended, and no sooner', async ({ page, open }) => {
      await open();
      await check(page, inTown('PO Box 9', { postalCode: '585' }));
      await expect(page.locator('[aria-invalid]')).toHaveCount(2);
      await fill(page, { postalCode: '5850', street: '9 Nowhere Ln' });
      await expect(page.locator('[aria-invalid]')).toHaveAccessibleName('ZIP code');
      await fill(page, { postalCode: '58501' });
      await expect(page.locator('[aria-invalid], .ea-summary')).toHaveCount(0);

      await button(page, 'Check address').click();
      await expect(page.getByRole('group')).toContainText('Is your home or street new?');
      await fill(page, { city: 'Marlow bend' });
      await expect(page.locator('[aria-invalid]')).toHaveCount(1);
      await fill(page, { street: '12 Alder St' });
      await expect(page.locator('[aria-invalid], .ea-summary')).toHaveCount(0);
    });
  });
}
