import { inTown } from '../src/demo/examples.js';
import { ON_BOTH_BUILDS } from './support/tags.js';
import { BUILDS, button, check, expect, fill, holdAnswers, test as base, told } from './support/test.js';

const street = (page) => page.getByRole('combobox', { name: 'Street address' });
const options = (page) => page.getByRole('listbox').getByRole('option');
const values = (page) => page.locator('.ea-input').evaluateAll((inputs) => inputs.map(({ value }) => value));

for (const [kind, test] of BUILDS) {
  test.describe(kind, () => {
    test(
      'suggests by keyboard, with none preselected and nothing moved',
      ON_BOTH_BUILDS,
      async ({ page, site, open }) => {
        await open({ lookup: true });
        const before = await page.getByLabel('City').boundingBox();
        await street(page).pressSequentially('101 ma');
        await expect(options(page)).toHaveCount(5);
        await expect(street(page)).toHaveAttribute('aria-expanded', 'true');
        await expect(page.getByRole('status')).toHaveText('5 suggestions. Use the arrow keys to choose.');
        await expect(page.locator('[aria-selected=true], [aria-activedescendant]')).toHaveCount(0);
        await expect(options(page).filter({ hasText: 'Mallard' })).toHaveText(
          '101 Mallard Court Marlow Bend, ND 58504 (Pine Hollow)',
        );
        await expect(options(page).filter({ hasText: 'Mallard' }).locator('b')).toHaveText(['llard', 'Court']);
        expect(await page.getByLabel('City').boundingBox()).toEqual(before);

        await page.keyboard.press('ArrowUp');
        await expect(street(page)).toHaveAttribute(
          'aria-activedescendant',
          await options(page).last().getAttribute('id'),
        );
        await page.keyboard.press('Escape');
        await expect(options(page)).toHaveCount(0);
        await page.keyboard.type('pel');
        await expect(options(page)).toHaveCount(1);
        await page.keyboard.press('ArrowDown');
        await page.keyboard.press('Tab');
        await expect(page.getByLabel('Apartment')).toBeFocused();
        expect(await values(page)).toEqual(['101 Maple Avenue', '', 'Marlow Bend', 'ND', '58501']);
        expect(site.queries).toEqual([]);
      },
    );

    test('a click on a row validates that very record, in one query', async ({ page, site, open }) => {
      site.mock = { mode: 'no-suggestions' };
      await open({ lookup: true });
      await street(page).pressSequentially('100 maple');
      await page.getByRole('option', { name: /Pine Hollow/ }).click();
      await button(page, 'Confirm address').click();
      await expect
        .poll(() => told(page))
        .toMatchObject([{ confirmed: { precision: 'address', address: { A3: 'Pine Hollow' } } }]);
      expect(site.queries).toHaveLength(1);
    });

    test('a direction that was not typed is marked', async ({ page, open }) => {
      await open({ lookup: true });
      await street(page).pressSequentially('305 n 3rd');
      await expect(options(page).locator('mark')).toHaveText('South');
      await expect(options(page).filter({ hasText: 'South' })).toHaveAccessibleName(
        /^305 South .*\. Not what you typed: South\.$/,
      );
    });

    test('what tells two rows apart is marked, and the rows have one shape', async ({ page, open }) => {
      await open({ lookup: true });
      await street(page).pressSequentially('40 Ferry Rd');
      await expect(options(page).locator('b')).toHaveText(['West']);
      await expect(options(page).locator('.ea-mark')).toHaveText(['West']);
      const places = await options(page).locator('.ea-hint').all();
      const [first, second] = await Promise.all(places.map((place) => place.boundingBox()));
      expect([second.x, second.height]).toEqual([first.x, first.height]);
    });

    test('the highlight survives a new answer and a bare modifier, and Tab takes it', async ({ page, site, open }) => {
      await open({ lookup: true });
      await street(page).pressSequentially('101 ma');
      await expect(options(page)).toHaveCount(5);
      const release = holdAnswers(site);
      await page.keyboard.type('p');
      const position = (await options(page).allTextContents()).findIndex((text) => text.includes('Maple'));
      for (let row = 0; row <= position; row++) await page.keyboard.press('ArrowDown');
      release();
      await expect(options(page)).toHaveCount(1);
      for (const key of ['Control', 'Shift', 'Alt', 'Meta', 'Insert']) await page.keyboard.press(key);
      await expect(options(page)).toHaveAttribute('aria-selected', 'true');
      await page.keyboard.press('Tab');
      await expect(page.getByLabel('Apartment')).toBeFocused();
      expect(await values(page)).toEqual(['101 Maple Avenue', '', 'Marlow Bend', 'ND', '58501']);
    });

    test('Tab takes nothing once the caret has moved', async ({ page, open }) => {
      await open({ lookup: true });
      await street(page).pressSequentially('12 ald');
      await expect(options(page)).toHaveCount(1);
      for (const key of ['ArrowDown', 'ArrowLeft', 'Tab']) await page.keyboard.press(key);
      await expect(street(page)).toHaveValue('12 ald');
    });

    test('the list for the old number goes before the new answer comes', async ({ page, site, open }) => {
      await open({ lookup: true });
      await street(page).pressSequentially('12 ald');
      await expect(options(page)).toHaveCount(1);
      holdAnswers(site);
      for (const key of ['Home', '1']) await page.keyboard.press(key);
      await expect(options(page)).toHaveCount(0);
      for (const key of ['ArrowDown', 'Tab']) await page.keyboard.press(key);
      await expect(street(page)).toHaveValue('112 ald');
    });

    test('it waits for a pause, cancels what is outdated, and keeps the last list meanwhile', async ({
      page,
      site,
      open,
    }) => {
      await page.clock.install();
      await open({ lookup: true });
      await street(page).pressSequentially('101 ma');
      await expect(options(page)).toHaveCount(5);
      holdAnswers(site);
      site.lookUps.length = 0;
      await page.clock.pauseAt(Date.now() + 30_000);
      await page.keyboard.type('rig');
      await page.clock.resume();
      await expect.poll(() => site.lookUps.map(({ body }) => JSON.parse(body).street)).toEqual(['101 marig']);
      await expect(options(page)).toHaveCount(5);
      const aborted = page.waitForEvent('requestfailed');
      await page.keyboard.type('o');
      await aborted;
    });

    test('it stays shut for a paste', async ({ page, context, site, open }) => {
      await context.grantPermissions(['clipboard-write', 'clipboard-read']);
      await open({ lookup: true });
      await page.evaluate(() => navigator.clipboard.writeText('101 ma'));
      await street(page).press('ControlOrMeta+v');
      await expect(street(page)).toHaveValue('101 ma');
      await page.keyboard.type('p');
      await expect(options(page)).toHaveCount(1);
      expect(site.lookUps.map(({ body }) => JSON.parse(body).street)).toEqual(['101 map']);
    });

    test('if look-ups fail, the form works and the portal hears once', async ({ page, site, open }) => {
      site.intercept = (body) => (body.startsWith('{') ? new Response('', { status: 501 }) : undefined);
      await open({ lookup: true });
      for (const [index, text] of ['12 Ald', 'er St'].entries()) {
        await page.getByLabel('Street address').pressSequentially(text);
        await expect.poll(() => site.lookUps.length).toBeGreaterThan(index);
      }
      await check(page, inTown('12 Alder St'));
      await expect(button(page, 'Confirm address')).toBeVisible();
      expect(await told(page)).toEqual([{ error: 'bad-options', message: expect.stringContaining('no address list') }]);
    });

    test('without lookup it is a plain field', async ({ page, site, open }) => {
      await open();
      await fill(page, inTown('12 Alder St'));
      await page.getByRole('textbox', { name: 'Street address' }).press('Enter');
      await expect(button(page, 'Confirm address')).toBeVisible();
      expect(site.lookUps).toEqual([]);
    });
  });
}

base("the hook offers it to a portal's own screens", async ({ page, openReact }) => {
  await openReact({ ownScreens: true, lookup: true });
  await page.getByLabel('Street address').pressSequentially('12 ald');
  await button(page, '12 Alder Street').click();
  await expect(page.getByLabel('County')).toHaveValue('Burleigh County');
  await button(page, 'form').click();
  await expect(button(page, 'confirm')).toBeVisible();
});
