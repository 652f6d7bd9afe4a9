// What a portal brings of its own: components, reasons for a refusal, a sign-in, and a count of visits.
import { inTown } from '../src/demo/examples.js';
import { snippets } from './support/packed.js';
import { RECORD, STATES, reach } from './support/states.js';
import { REACT } from './support/tags.js';
import { BUILDS, BUILDS_WITH_PROPERTIES, button, check, expect, heading, test, told } from './support/test.js';

const HOUSE = inTown('12 Alder St');

test("a portal's own components keep the labels, the focus and the guard against a double click", async ({
  page,
  openReact,
}) => {
  await openReact({ ownComponents: true });
  await button(page, 'Check address').click();
  await expect(page.getByRole('group', { name: /problems/ })).toBeFocused();
  await expect(page.getByLabel('Street address')).toHaveAttribute('data-own', 'true');
  await page.getByLabel('Street address').fill('12 Alder Rd, Marlow Bend, ND 58501');
  await page.keyboard.press('Enter');
  await button(page, 'Yes, use this address').dblclick();
  await expect(heading(page, 'Is this where the phone is?')).toBeFocused();
  await expect(page.getByRole('status')).toContainText('This street and number are on record');
  expect(await told(page)).toEqual([]);
});

for (const name of ['confirmed-stale', 'confirmed-unverified']) {
  test(`${name} draws no control of its own beside the portal's`, async ({ page, site, openReact }) => {
    await reach({ ...STATES[name], shows: '[tone]' }, { page, site, openReact }, { ownComponents: true });
    await button(page, 'Change').click();
    await expect(page.locator('select[data-own=true]')).toBeVisible();
    await expect(page.locator('.ea :is(button, select, input):not([data-own]), .ea-note')).toHaveCount(0);
  });
}

test('own screens get the warning and the changes in words', async ({ page, openReact }) => {
  await openReact({ ownScreens: true, defaultAddress: inTown('220 N 3rd') });
  await button(page, 'form').click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Street type added: Street' })).toBeVisible();
  await expect(page.locator('output')).toContainText('but not this number');
  await button(page, 'confirm').click();
  await expect(button(page, 'confirmed')).toBeVisible();
  await expect(page.locator('output')).toContainText('could not find this exact address');
});

for (const [kind, test] of BUILDS_WITH_PROPERTIES) {
  test(`${kind}: a refused save says why, and the words do not outlive it`, async ({ page, open }) => {
    await open();
    await check(page, HOUSE);
    for (const [thrown, words] of [
      ['Object.assign(new Error(), { advice: "Call <b>us</b>." })', 'Call <b>us</b>.'],
      ['new Response("", { status: 401 })', 'You have been signed out'],
      ['Object.assign(new Error(), { status: 0, advice: 7 })', 'please try again'],
    ]) {
      await page.evaluate(`void (window.save = () => Promise.reject(${thrown}))`);
      await button(page, 'Confirm address').click();
      await expect(page.locator('.ea-error')).toContainText(words);
      await expect(page.locator('.ea-error')).toBeFocused();
    }
  });

  test(`${kind}: keeping an imported record confirms nothing`, async ({ page, open }) => {
    await open({ record: { ...RECORD, isImported: true } });
    await page.evaluate(() => void (window.save = () => (window.isSaved = true)));
    await button(page, 'Change').click();
    await button(page, 'Keep the current address').click();
    await expect(heading(page, 'Address on file, not yet confirmed')).toBeFocused();
    expect([
      await page.evaluate(() => window.isSaved),
      (await told(page)).filter(({ confirmed }) => confirmed),
    ]).toEqual([undefined, []]);
  });
}

for (const [kind, test] of BUILDS) {
  for (const [status, title] of [
    [302, 'You have been signed out'],
    [403, 'This page is not allowed'],
  ]) {
    test(`${kind}: HTTP ${status} from the endpoint is no outage`, async ({ page, open }) => {
      await open({ [kind === REACT ? 'allowUnverified' : 'allow-unverified']: true });
      await page.route('**/lost', (route) => route.fulfill({ status, headers: { location: '/' } }));
      await check(page, HOUSE);
      await expect(heading(page, title)).toBeVisible();
      await expect(button(page, 'Keep my address as entered')).toHaveCount(0);
    });
  }

  test(`${kind}: an imported record from the account is confirmed before it is handed over`, async ({ page, open }) => {
    await open();
    await check(page, HOUSE);
    await button(page, 'Confirm address').click();
    await expect(heading(page, 'Address confirmed')).toBeVisible();
    await page.evaluate(
      (record) => {
        const element = document.querySelector('emergency-address');
        if (element) element.record = record;
        else window.show({ record });
      },
      { ...RECORD, isImported: true },
    );
    await button(page, 'Use the one from my account').click();
    await button(page, 'Confirm address').click();
    await expect(heading(page, 'Address confirmed')).toBeVisible();
    const records = (await told(page)).flatMap(({ confirmed }) => confirmed ?? []);
    expect(records.map(({ address, isImported }) => [address.RD, isImported])).toEqual([
      ['Alder', undefined],
      ['Main', undefined],
    ]);
  });

  test(`${kind}: each new screen is reported, with nothing of the address`, async ({ page, site, open }) => {
    await open();
    await check(page, inTown('PO Box 4'));
    await expect(page.getByRole('group', { name: /problem/ })).toBeFocused();
    await check(page, inTown('9 Nowhere Ln'));
    await expect(heading(page, /could not find/)).toBeVisible();
    site.mock = { mode: 'outage' };
    await check(page, HOUSE);
    await expect(button(page, 'Try again')).toBeVisible();
    site.mock = {};
    await button(page, 'Try again').click();
    await button(page, 'Confirm address').click();
    await expect
      .poll(() => page.evaluate(() => window.steps))
      .toEqual([
        { screen: 'form', reason: 'po-box' },
        { screen: 'form' },
        { screen: 'not-found' },
        { screen: 'unavailable', reason: 'http-status' },
        { screen: 'confirm' },
        { screen: 'confirmed' },
      ]);
  });
}

test("the manual's recipe reports where a visit ended", async ({ page, openElement }) => {
  await openElement();
  await page.evaluate(
    `navigator.sendBeacon = (url, body) => (window.sent = body);\n${snippets('docs/widget.md', 'Counting who gives up')[0]}`,
  );
  await check(page, inTown('9 Nowhere Ln'));
  await expect(heading(page, /could not find/)).toBeVisible();
  await expect
    .poll(() => page.evaluate(() => (dispatchEvent(new Event('pagehide')), window.sent)))
    .toBe('{"screen":"not-found"}');
});
