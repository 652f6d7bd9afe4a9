// A touch screen with the keyboard up. The page's clock stands still unless a test moves it.
import { pointOf } from '../mocks/points.js';
import { TOWN } from '../mocks/town.js';
import { button, expect, heading, holdAnswers, test, told } from './support/test.js';

const WHOLE = { ratio: 0.99 };
const LONG_ENOUGH_MS = 600;
const FRAME_MS = 40;
const BELOW_A_HEADER = { around: (html) => `<p>Portal${'<br>'.repeat(9)}</p>${html}` };
const street = (page) => page.getByRole('combobox', { name: 'Street address' });
const options = (page) => page.getByRole('listbox').getByRole('option');
const nearby = (page) => page.locator('.ea-nearby button');
const tapOn = (page, { x, y, width, height }) => page.touchscreen.tap(x + width / 2, y + height / 2);

test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 340 } });
test.beforeEach(({ page }) => page.clock.install());

const stopClock = (page) => page.clock.pauseAt(Date.now() + 60_000);

/** Then one frame more, since effects, such as the move of focus, wait for it. */
async function runUntil(page, locator, count) {
  await expect.poll(async () => (await page.clock.runFor(10), locator.count()), { intervals: [20] }).toBe(count);
  await page.clock.runFor(FRAME_MS);
}

async function typeUntil(page, text, count) {
  await page.keyboard.type(text);
  await runUntil(page, options(page), count);
}

async function startTyping(page, openElement, text, count) {
  await openElement({ lookup: '' }, BELOW_A_HEADER);
  await street(page).tap();
  await stopClock(page);
  await typeUntil(page, text, count);
}

async function expectFieldAndRow(page) {
  await expect(street(page)).toBeFocused();
  await expect(street(page)).toBeInViewport(WHOLE);
  await expect(options(page).first()).toBeInViewport(WHOLE);
}

test('the field and a whole suggestion are in view, and a touch brings them back', async ({ page, openElement }) => {
  await startTyping(page, openElement, '101 ma', 5);
  await expectFieldAndRow(page);
  const [field, list] = [await street(page).boundingBox(), await page.getByRole('listbox').boundingBox()];
  expect(list.y - field.y - field.height).toBeLessThan(10);
  await street(page).blur();
  await expect(options(page)).toHaveCount(0);
  await page.evaluate(() => scrollTo(0, 0));
  await street(page).tap();
  await runUntil(page, options(page), 5);
  await expectFieldAndRow(page);
});

test('they stay in view when the keyboard comes up late', async ({ page, openElement }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await startTyping(page, openElement, '101 ma', 5);
  await page.setViewportSize({ width: 360, height: 340 });
  await expectFieldAndRow(page);
});

test('an early tap does nothing, not even to the wait, on a row or on Confirm', async ({ page, openElement }) => {
  await startTyping(page, openElement, '70 her', 1);
  const row = await options(page).boundingBox();
  for (let tap = 0; tap < 2; tap++) {
    await tapOn(page, row);
    await expect(street(page)).toHaveValue('70 her');
    await expectFieldAndRow(page);
    await page.clock.runFor(LONG_ENOUGH_MS / 2);
  }
  await tapOn(page, row);
  const confirm = button(page, 'Confirm address');
  await runUntil(page, confirm, 1);
  await expect(heading(page, 'Is this where the phone is?')).toBeInViewport();
  await confirm.tap();
  await page.clock.runFor(LONG_ENOUGH_MS);
  expect(await told(page)).toEqual([]);
  await confirm.tap({ position: { x: 10, y: 10 } });
  await expect.poll(() => told(page)).toMatchObject([{ confirmed: { address: { RD: 'Heron' } } }]);
});

test('a row that has moved ignores a tap, but not a mouse', async ({ page, openElement }) => {
  await startTyping(page, openElement, '101 ma', 5);
  await page.clock.runFor(LONG_ENOUGH_MS);
  await expect(options(page).first()).not.toContainText('Marigold');
  await typeUntil(page, 'rig', 1);
  await options(page).tap();
  await expect(street(page)).toHaveValue('101 marig');
  await options(page).click();
  await runUntil(page, button(page, 'Confirm address'), 1);
  await button(page, 'Confirm address').click();
  await expect.poll(() => told(page)).toMatchObject([{ confirmed: { address: { RD: 'Marigold' } } }]);
});

test('a row that stays put takes a tap straight after a key', async ({ page, openElement }) => {
  await startTyping(page, openElement, '70 her', 1);
  await page.clock.runFor(LONG_ENOUGH_MS);
  await page.keyboard.type('o');
  await runUntil(page, options(page).locator('b', { hasText: /^n$/ }), 1);
  await options(page).tap();
  await runUntil(page, button(page, 'Confirm address'), 1);
});

test('the answer to "Use my location" is in view, though the button was at the foot of the screen', async ({
  page,
  openElement,
}) => {
  await page.context().grantPermissions(['geolocation']);
  await page.context().setGeolocation({ ...pointOf(TOWN[0]), accuracy: 2000 });
  await openElement({ lookup: '', locate: '' }, BELOW_A_HEADER);
  await button(page, 'Use my location').tap();
  await expect(page.locator('.ea-located')).toBeInViewport(WHOLE);
});

test('a late position moves nothing, and its buildings wait to be seen', async ({ page, site, openElement }) => {
  await page.context().grantPermissions(['geolocation']);
  await page.context().setGeolocation({ ...pointOf(TOWN[0]), accuracy: 30 });
  const release = holdAnswers(site);
  await openElement({ lookup: '', locate: '' });
  const places = () => Promise.all([street(page), page.getByLabel('City')].map((each) => each.boundingBox()));
  await button(page, 'Use my location').tap();
  await expect.poll(() => site.lookUps.length).toBe(1);
  await page.locator('.ea-locating').waitFor();
  const before = await places();
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 2000));
  release();
  await nearby(page).first().waitFor();
  expect(await places()).toEqual(before);
  await tapOn(page, before[0]);
  await expect(street(page)).toBeFocused();
  await nearby(page).first().tap();
  await expect(street(page)).toHaveValue('');

  await page.getByLabel('City').focus();
  await expect(nearby(page)).toHaveCount(0);
  await street(page).tap();
  await page.clock.runFor(LONG_ENOUGH_MS);
  await nearby(page).first().tap();
  await runUntil(page, button(page, 'Confirm address'), 1);
  await expect(heading(page, 'Is this where the phone is?')).toBeInViewport();
});
