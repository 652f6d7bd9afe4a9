// The widget says what went wrong, and never more about a save than it knows.
import { inTown } from '../src/demo/examples.js';
import { RECORD, inForm } from './support/states.js';
import { BUILDS, button, check, expect, fill, heading, shown, test, told } from './support/test.js';

const HOUSE = inTown('12 Alder St', { unit: '' });
const keep = (page) => button(page, 'Keep the current address');
const submitted = async (page) => JSON.parse(await page.locator('input[name=address]').inputValue()).address.HNO;
const lastConfirmed = async (page) => (await told(page)).findLast(({ confirmed }) => confirmed)?.confirmed.address.HNO;
const give = (page, record) =>
  page.evaluate((given) => {
    const element = document.querySelector('emergency-address');
    if (element) element.record = given;
    else window.show({ name: 'address', record: given });
  }, record);

async function confirmHouse(page) {
  await check(page, HOUSE);
  await button(page, 'Confirm address').click();
}

test('a lapsed sign-in is named, and offers no unverified address', async ({ page, site, openElement }) => {
  site.intercept = () => new Response('', { status: 401 });
  await openElement({ 'allow-unverified': '' });
  await page.evaluate(() => addEventListener('address-error', ({ detail }) => (window.heard = detail.status)));
  await check(page, HOUSE);
  await expect(heading(page, 'You have been signed out')).toBeVisible();
  await expect(button(page, 'Keep my address as entered')).toHaveCount(0);
  expect(await page.evaluate(() => window.heard)).toBe(401);
  site.intercept = undefined;
  await button(page, 'Try again').click();
  await expect(button(page, 'Confirm address')).toBeVisible();
});

test('being offline is named, with or without the late part', async ({ page, context, openReact }) => {
  await openReact();
  await page.getByLabel('Street address').waitFor();
  await context.setOffline(true);
  await check(page, HOUSE);
  await expect(heading(page, 'You are offline')).toBeVisible();
  await context.setOffline(false);
  await button(page, 'Try again').click();
  await button(page, 'Edit').click();
  await context.setOffline(true);
  await check(page, { street: '14 Alder St' });
  await expect(heading(page, 'You are offline')).toBeVisible();
});

test('"Check again" names both too', async ({ page, context, site, openReact }) => {
  site.intercept = () => new Response('', { status: 401 });
  await openReact({ record: { ...RECORD, status: 'unverified' } });
  await button(page, 'Check again').click();
  await expect(page.locator(':focus')).toContainText('You have been signed out. Sign in');
  await context.setOffline(true);
  await button(page, 'Check again').click();
  await expect(page.locator(':focus')).toContainText('You are offline');
});

for (const [kind, each] of BUILDS) {
  each(`${kind}: an address in a form is saved only once the portal hands it back`, async ({ page, open }) => {
    await open({ name: 'address' }, { around: inForm });
    await page.evaluate(() => document.forms[0].addEventListener('submit', (event) => event.preventDefault()));
    await confirmHouse(page);
    await button(page, 'Change').click();
    await expect(page.locator('.ea-aside')).toContainText('but it is not saved yet');
    await keep(page).click();
    await expect(shown(page, 'Not saved yet.')).toBeVisible();
    await page.click('#next');
    await expect(shown(page, 'saved only if the form went through')).toBeVisible();
    await give(page, await page.locator('input[name=address]').inputValue());
    await expect(page.locator('.ea-note.ea-warning')).toHaveCount(0);
    await button(page, 'Change').click();
    await expect(page.locator('.ea-aside')).toContainText('your address is still');
  });

  for (const [choice, number] of [
    ['Use the one I confirmed', '12'],
    ['Use the one from my account', '500'],
  ]) {
    each(`${kind}: a late record is a choice: ${choice}`, async ({ page, open }) => {
      await open({ name: 'address' }, { around: inForm });
      await confirmHouse(page);
      await heading(page, 'Address confirmed').waitFor();
      await give(page, RECORD);
      await expect(page.getByRole('status')).toContainText(/Which address.*confirmed. 12 Alder.*account. 500 East/);
      expect(await submitted(page)).toBe('12');
      await page.evaluate(() => (window.told.length = 0));
      await button(page, choice).click();
      await expect(heading(page, 'Address confirmed')).toBeFocused();
      expect([await submitted(page), await lastConfirmed(page)]).toEqual([number, number]);
    });
  }
}

test('a save that hangs advises and ends, and a late success counts', async ({ page, openReact }) => {
  await page.clock.install();
  await openReact({ record: RECORD, hasOnRestore: true });
  await page.evaluate(() => void (window.save = () => new Promise((resolve) => (window.answer = resolve))));
  await button(page, 'Change').click();
  await confirmHouse(page);
  await page.clock.fastForward(9_000);
  await expect(page.getByRole('status')).toContainText('longer than usual');
  await page.clock.fastForward(22_000);
  await expect(page.locator(':focus')).toContainText('do not know whether your address was saved');
  await expect(page.getByText(/could not save|is still:/)).toHaveCount(0);
  await page.evaluate(() => window.answer());
  await expect(heading(page, 'Address confirmed')).toBeVisible();
  await expect(page.locator('.ea-card')).toContainText('12 Alder Street');
});

for (const street of ['12 Alder St', '200 3rd St']) {
  test(`the current address can be kept after a check of ${street}`, async ({ page, openReact }) => {
    await openReact({ record: RECORD });
    await button(page, 'Change').click();
    await fill(page, { ...HOUSE, street });
    await button(page, 'Check address').click();
    await expect(page.getByRole('status')).toContainText(/Is this where|Did you mean/);
    await expect(page.getByRole('status')).not.toContainText('500 East');
    await keep(page).click();
    await expect(page.getByRole('status')).toContainText('Address confirmed. Your address was not changed. 500 East');
  });
}

test('an imported record is on file, is not submitted, and is one press from Confirm', async ({ page, openReact }) => {
  await openReact({ record: { ...RECORD, isImported: true, row: { Account: '7' } }, name: 'address' });
  await expect(heading(page, 'Address on file, not yet confirmed')).toBeVisible();
  await expect(page.locator('[name=address]')).toHaveValue('');
  await button(page, 'Check address').click();
  await button(page, 'Confirm address').click();
  await expect(heading(page, 'Address confirmed')).toBeVisible();
  const record = JSON.parse(await page.locator('[name=address]').inputValue());
  expect([record.address.UNIT_VALUE, record.isImported, record.row]).toEqual(['201', undefined, undefined]);
});
