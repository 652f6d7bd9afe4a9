// `near`, "Use my location" and the record's point.
import { pointOf } from '../mocks/points.js';
import { TOWN } from '../mocks/town.js';
import { BUILDS, button, check, expect, holdAnswers, shown, test, told } from './support/test.js';

const [HOUSE] = TOWN;
const OPTIONS = { lookup: true, locate: true };
const press = (page) => button(page, 'Use my location').click();
const nearby = (page) => page.locator('.ea-nearby button');
const street = (page) => page.locator('.ea-field-street input');
const lastNear = (site) => JSON.parse(site.lookUps.at(-1)?.body ?? '{}').near;
const lastRecord = async (page) => (await told(page)).findLast(({ confirmed }) => confirmed)?.confirmed;

/** A few metres off the list's point, so that the two can be told apart. */
async function standAt(page, address, accuracy = 30) {
  const { latitude, longitude } = pointOf(address);
  const position = { latitude: latitude + 0.00002, longitude, accuracy };
  await page.context().grantPermissions(['geolocation']);
  await page.context().setGeolocation(position);
  return position;
}

async function confirm(page) {
  await button(page, 'Confirm address').click();
  await page.locator('.ea-outcome').waitFor();
  return lastRecord(page);
}

for (const [kind, test] of BUILDS) {
  test.describe(kind, () => {
    test('a nearby building is confirmed with the list’s point, which no other gets', async ({ page, open }) => {
      const position = await standAt(page, HOUSE);
      await open(OPTIONS);
      await press(page);
      await expect(page.getByRole('status')).toContainText('Check the number');
      await expect(street(page)).toHaveValue('');
      await nearby(page).first().click();
      await expect(page.locator('.ea-official')).toContainText('100 Maple Avenue');
      await expect(page.locator('.ea-change')).toHaveCount(0);
      const record = await confirm(page);
      expect(record.point).toEqual(pointOf(HOUSE));
      expect(JSON.stringify(record)).not.toContain(String(position.latitude));

      await button(page, 'Change').click();
      await check(page, { street: '12 Alder St' });
      expect((await confirm(page)).point).not.toEqual(pointOf(HOUSE));
    });

    test('a wide position offers nothing, and replaces the hint', async ({ page, site, open }) => {
      const position = await standAt(page, HOUSE, 101);
      await open({ ...OPTIONS, near: { postalCode: '58504' } });
      await street(page).pressSequentially('100 ma');
      await expect.poll(() => lastNear(site)).toEqual({ postalCode: '58504' });
      await press(page);
      await expect(shown(page, 'not exact enough')).toBeVisible();
      await expect(nearby(page)).toHaveCount(0);
      await street(page).pressSequentially('p');
      await expect.poll(() => lastNear(site)).toEqual(position);
    });

    test('an unusable hint is reported, and suggestions still come', async ({ page, open }) => {
      await open({ lookup: true, near: { latitude: 91, longitude: 0 } });
      await street(page).pressSequentially('101 ma');
      await page.locator('.ea-option').first().waitFor();
      expect(await told(page)).toMatchObject([{ error: 'bad-options' }]);
      await expect(button(page, 'Use my location')).toHaveCount(0);
    });
  });
}

const FAILURES = {
  'did not allow': (page) => page.context().grantPermissions([]),
  'not responding': (page) => page.route('**/late-*', (route) => route.abort()),
};
for (const [words, arrange] of Object.entries(FAILURES)) {
  test(`"${words}" is shown and spoken, and the form works on`, async ({ page, openElement }) => {
    if (words !== 'did not allow') await standAt(page, HOUSE);
    await openElement(OPTIONS);
    await arrange(page);
    await press(page);
    await expect(page.locator('.ea-locate')).toContainText(words);
    await expect(page.getByRole('status')).toContainText(words);
    await street(page).fill('1');
    await expect(page.locator('.ea-locate')).toHaveText('Use my location');
  });
}

test('an answer after typing is dropped', async ({ page, site, openReact }) => {
  await standAt(page, HOUSE);
  const release = holdAnswers(site);
  await openReact({ locate: true });
  await press(page);
  await expect.poll(() => site.lookUps.length).toBe(1);
  await street(page).fill('1');
  await expect(page.locator('.ea-locating')).toHaveCount(0);
  const answered = page.waitForEvent('requestfinished', (request) => request.url().endsWith('/lost'));
  release();
  await answered;
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await expect(nearby(page)).toHaveCount(0);
});

test('the hook offers it to a portal’s own screens', async ({ page, openReact }) => {
  await standAt(page, HOUSE);
  await openReact({ locate: true, ownScreens: true });
  await button(page, 'locate').click();
  await button(page, '100 Maple Avenue').click();
  await button(page, 'form').click();
  await button(page, 'confirm').click();
  await expect.poll(() => lastRecord(page)).toMatchObject({ point: pointOf(HOUSE) });
});

test('the demo pretends a position', async ({ page, site }) => {
  await page.goto(`${site.url}/some/sub/path/`);
  for (const [position, words] of Object.entries({ wide: 'not exact', refused: 'not allow', precise: '100 Maple' })) {
    await page.getByRole('combobox', { name: 'Position' }).selectOption(position);
    await press(page);
    await expect(page.locator('.ea-locate')).toContainText(words);
  }
});
