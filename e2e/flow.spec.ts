import { manySuggestions } from '../bench/suggestions.mjs';
import { inTown } from '../src/demo/examples.js';
import { NOTICE } from './support/states.js';
import { ON_BOTH_BUILDS } from './support/tags.js';
import {
  BUILDS_WITH_PROPERTIES,
  button,
  check,
  expect,
  fill,
  heading,
  holdAnswers,
  shown,
  told,
} from './support/test.js';

const HOUSE = inTown('12 Alder St');
const CONFIRM = 'Is this where the phone is?';

// The React component and the custom element must behave alike.
for (const [kind, test] of BUILDS_WITH_PROPERTIES) {
  test.describe(kind, () => {
    test(
      'the portal gets the address that was shown, and hears when it is withdrawn',
      ON_BOTH_BUILDS,
      async ({ page, open }) => {
        await open();
        const typed = inTown('500 e main', { unit: 'Apt 201, ring twice' });
        await check(page, typed);
        await expect(heading(page, CONFIRM)).toBeFocused();
        await expect(page.locator('.ea-official')).toContainText(
          '500 East Main Avenue Floor 2, Apartment 201 Marlow Bend, ND 58501',
        );
        await expect(page.locator('ins')).toContainText(['Avenue', 'Floor 2']);
        await expect(shown(page, 'Your note, not checked: “ring twice”')).toBeVisible();
        expect(await told(page)).toEqual([]);

        await button(page, 'Confirm address').click();
        await expect(heading(page, 'Address confirmed')).toBeFocused();
        await button(page, 'Change').click();
        await expect(page.getByLabel('Street address')).toBeFocused();
        await expect(page.getByLabel('Apartment, suite or floor')).toHaveValue(typed.unit);
        const confirmed = {
          version: 1,
          status: 'validated',
          address: {
            country: 'US',
            A1: 'ND',
            A2: 'Burleigh County',
            A3: 'Marlow Bend',
            PRD: 'East',
            RD: 'Main',
            STS: 'Avenue',
            HNO: '500',
            FLR: '2',
            UNIT_PRETYPE: 'Apartment',
            UNIT_VALUE: '201',
            LOC: 'ring twice',
            PC: '58501',
            PCN: 'Marlow Bend',
          },
          typed: { ...typed, county: '' },
          precision: 'address',
          mapping: {
            displayName: 'Marlow Bend Emergency Dispatch',
            serviceNumber: '911',
            uris: ['sip:sos@dispatch.example'],
          },
          source: 'authoritative.example',
          confirmedAt: expect.stringMatching(/^\d{4}-.*Z$/),
        };
        expect(await told(page)).toEqual([{ confirmed }, { withdrawn: true }]);
      },
    );

    test('one suggestion is a question, and is then validated in its own right', async ({ page, site, open }) => {
      await open();
      await check(page, inTown('101 Mapel Ave', { unit: '#3' }));
      await expect(page.locator('.ea-suggested')).toContainText('101 Maple Avenue #3 Marlow Bend, ND 58501');
      await expect(page.getByRole('radio')).toHaveCount(0);
      await expect(button(page, 'No')).toBeVisible();
      await button(page, 'Yes, use this address').click();
      await expect(shown(page, 'Street name changed from Mapel to Maple')).toBeVisible();
      await expect(shown(page, 'Added by you, not checked: #3')).toBeVisible();
      expect(site.queries[1].body).toContain('<RD>Maple</RD>');
    });

    test('"None of these" leads to the form, with help', async ({ page, open }) => {
      await open({ helpText: 'Call <b>us</b>.' });
      await check(page, inTown('200 3rd St'));
      await button(page, 'None of these').click();
      await expect(page.getByRole('group')).toContainText('Call <b>us</b>.');
      await expect(page.getByLabel('Street address')).toHaveValue('200 3rd St');
      await expect(button(page, 'Keep my address as entered')).toHaveCount(0);
    });

    test('a long list can be searched and extended', async ({ page, site, open }) => {
      site.intercept = () => new Response(manySuggestions(1000));
      await open();
      await check(page, HOUSE);
      await button(page, 'Show more').click();
      await expect(page.getByRole('radio')).toHaveCount(20);
      await expect(page.getByRole('radio').nth(10)).toBeFocused();
      await page.getByRole('radio').first().check();
      await page.getByLabel('Search this list').fill('987 ald');
      await expect(page.getByRole('radio')).toHaveAccessibleName(/^987 Alder Street/);
      await button(page, 'Continue').click();
      await expect(page.getByText('Choose an address, or')).toBeVisible();
    });

    test('an outage keeps the text, and "Try again" works', async ({ page, site, open }) => {
      site.mock = { mode: 'outage' };
      await open();
      await check(page, HOUSE);
      await expect(page.getByRole('group', { name: 'We could not check your address' })).toBeFocused();
      expect(await told(page)).toEqual([{ error: 'http-status', message: 'The endpoint answered HTTP 503.' }]);
      expect(site.queries).toHaveLength(2);
      site.mock = {};
      await button(page, 'Try again').click();
      await expect(shown(page, '12 Alder Street')).toBeVisible();
    });

    test('offline is Unavailable, not an endless wait', async ({ page, context, open }) => {
      await open();
      await fill(page, { ...HOUSE, county: 'Burleigh County' });
      await context.setOffline(true);
      await button(page, 'Check address').click();
      await expect(heading(page, 'You are offline')).toBeVisible();
    });

    test('a double click sends one query, and its second half confirms nothing', async ({ page, site, open }) => {
      await open();
      await fill(page, HOUSE);
      await button(page, 'Check address').evaluate((element) => (element.click(), element.click()));
      await button(page, 'Confirm address').dispatchEvent('click', { detail: 2 });
      await button(page, 'Edit').click();
      await button(page, 'Check address').dblclick();
      await expect(heading(page, CONFIRM)).toBeVisible();
      expect([site.queries.length, await told(page)]).toEqual([2, []]);
    });

    test('editing cancels a check, and its answer is never shown', async ({ page, site, open }) => {
      const release = holdAnswers(site, (body) => body.includes('<HNO>12<'));
      await open();
      await check(page, HOUSE);
      await expect.poll(() => site.queries.length).toBe(1);
      const aborted = page.waitForEvent('requestfailed');
      await fill(page, { street: '14 Alder St' });
      await aborted;
      await expect(page.getByRole('status')).toBeEmpty();
      await button(page, 'Check address').click();
      await expect(shown(page, '14 Alder Street')).toBeVisible();
      release();
      await button(page, 'Confirm address').click();
      await expect.poll(() => told(page)).toMatchObject([{ confirmed: { address: { HNO: '14' } } }]);
    });

    test('the notice must be ticked, and a failed save keeps everything', ON_BOTH_BUILDS, async ({ page, open }) => {
      await open({ notice: NOTICE });
      await page.evaluate(
        () => void (window.save = () => new Promise((resolve, reject) => (window.saving = { resolve, reject }))),
      );
      await check(page, HOUSE);
      await button(page, 'Confirm address').click();
      await expect(page.locator(':focus')).toContainText('Check the box');
      expect(await told(page)).toEqual([]);
      await page.getByRole('checkbox').check();
      await button(page, 'Confirm address').click();
      await expect(page.getByRole('status')).toHaveText('Saving your address…');
      await expect(button(page, 'Edit')).toBeDisabled();
      await page.evaluate(() => window.saving.reject(new Error('No')));
      await expect(page.locator(':focus')).toContainText('We could not save your address');
      await expect(page.getByRole('checkbox')).toBeChecked();
      await button(page, 'Confirm address').click();
      await page.evaluate(() => window.saving.resolve());
      await expect(heading(page, 'Address confirmed')).toBeVisible();
      expect((await told(page)).at(-1).confirmed.notice).toEqual({
        ...NOTICE,
        acceptedAt: expect.stringMatching(/Z$/),
      });
    });

    test('an unverified address is kept only whole, and after a warning', async ({ page, open }) => {
      await open({ allowUnverified: true, defaultAddress: inTown('9 Nowhere Ln', { unit: 'Apt 2' }) });
      await button(page, 'Check address').click();
      await expect(page.locator('[aria-invalid]')).toHaveAccessibleName('Street address');
      await fill(page, { street: 'PO Box 9' });
      await button(page, 'Keep my address as entered').click();
      await expect(heading(page, 'There is a problem')).toBeVisible();
      await check(page, { street: '9 Nowhere Ln' });
      await button(page, 'Keep my address as entered').click();
      await expect(shown(page, 'has not been verified')).toBeVisible();
      await button(page, 'Keep unverified address').click();
      await expect(heading(page, 'Address kept, but not verified')).toBeVisible();
      const [{ confirmed }] = await told(page);
      expect(confirmed).toMatchObject({ status: 'unverified', address: { RD: 'Nowhere', UNIT_VALUE: '2' } });
      expect([confirmed.precision, confirmed.mapping]).toEqual([undefined, undefined]);
    });

    test('the checking code loads at first touch, and again after failing', async ({ page, open }) => {
      let requests = 0;
      await page.route(/late-/, (route) => ((requests += 1), route.abort()));
      await open();
      await expect(page.getByLabel('City')).toBeVisible();
      expect(requests).toBe(0);
      await check(page, HOUSE);
      await expect(heading(page, 'We could not check your address')).toBeVisible();
      await page.unroute(/late-/);
      await button(page, 'Try again').click();
      await expect(heading(page, CONFIRM)).toBeVisible();
    });

    test("a server's markup stays text", async ({ page, site, open }) => {
      site.mock = {
        addresses: [
          {
            country: 'US',
            A1: 'ND',
            A2: 'Burleigh County',
            A3: '<img src=x>Elm',
            PCN: 'Marlow Bend',
            PC: '58501',
            RD: 'Alder',
            STS: 'Street',
            HNO: '12',
          },
        ],
      };
      await open();
      await check(page, HOUSE);
      await expect(shown(page, 'Municipality: <img src=x>Elm')).toBeVisible();
      await expect(page.locator('img')).toHaveCount(0);
    });
  });
}
