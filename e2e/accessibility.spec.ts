import { inTown } from '../src/demo/examples.js';
import { NOTICE } from './support/states.js';
import { button, check, expect, heading, holdAnswers, shown, test } from './support/test.js';

test('the whole flow works by keyboard, with visible focus', async ({ page, openElement }) => {
  await openElement({ notice: NOTICE.text });
  const { keyboard } = page;
  const tab = async () => {
    await keyboard.press('Tab');
    await expect(page.locator(':focus')).toHaveCSS('outline-style', 'solid');
  };
  await expect(page.getByLabel('City')).toBeVisible();
  for (const text of ['200 3rd St', '', 'Marlow Bend', 'North D', '58501']) {
    await tab();
    await keyboard.type(text);
  }
  await keyboard.press('Enter');
  await expect(heading(page, 'Did you mean one of these?')).toBeFocused();
  await tab();
  await keyboard.press('ArrowDown');
  await tab();
  await keyboard.press('Enter');
  await expect(heading(page, 'Is this where the phone is?')).toBeFocused();
  // Past the button for the door, to the notice.
  for (let stops = 0; stops < 2; stops += 1) await tab();
  await keyboard.press('Space');
  await tab();
  await keyboard.press('Space');
  await expect(heading(page, 'Address confirmed')).toBeFocused();
  await expect(shown(page, '200 South 3rd Street')).toBeVisible();
});

test('progress is announced once by the live region, and the result once by focus', async ({
  page,
  site,
  openReact,
}) => {
  site.mock = { mode: 'no-suggestions', delay: 100 };
  await openReact({ defaultAddress: inTown('12 Aldre St') });
  await page.getByRole('status').evaluate((status) => {
    window.heard = [];
    new MutationObserver(() => status.textContent && window.heard.push(status.textContent)).observe(status, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    addEventListener(
      'focusin',
      ({ target }) => target.matches('[tabindex]') && window.heard.push(target.querySelector('h2').textContent),
    );
  });
  await button(page, 'Check address').click();
  await expect(page.getByRole('group')).toBeFocused();
  expect(await page.evaluate(() => window.heard)).toEqual([
    'Checking your address…',
    'Still looking for your address…',
    'We could not find that address',
  ]);
  await expect(page.locator('[aria-live], [role=alert], [role=status]')).toHaveCount(1);
});

test('reduced motion stills the spinner, and in forced colours a difference is still marked', async ({
  page,
  site,
  openReact,
}) => {
  const release = holdAnswers(site);
  await openReact();
  await check(page, inTown('110 Maple Ave'));
  await expect(page.locator('.ea-spinner')).toHaveCSS('animation-name', 'ea-spin');
  await page.emulateMedia({ reducedMotion: 'reduce', forcedColors: 'active' });
  await expect(page.locator('.ea-spinner')).toHaveCSS('animation-name', 'none');
  release();
  await expect(page.locator('mark').first()).toHaveCSS('border-bottom-width', '2px');
  await expect(button(page, 'Confirm address')).toHaveCSS('border-top-color', /^rgb\(/);
});
