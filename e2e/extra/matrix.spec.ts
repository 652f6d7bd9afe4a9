// Every state of every screen, in both themes and at two sizes of text.
import AxeBuilder from '@axe-core/playwright';
import { STATES, reach } from '../support/states.js';
import { expect, test } from '../support/test.js';

const overflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

/** A radio's or checkbox's target is its label. */
const smallTargets = (page) =>
  page.locator('.ea :is(a, button, select, input:not([type=hidden], [aria-hidden]))').evaluateAll((controls) =>
    controls
      .map((control) => control.closest('label') ?? control)
      .filter((target) => Math.min(target.offsetWidth, target.offsetHeight) < 44)
      .map((target) => target.outerHTML),
  );

for (const [name, state] of Object.entries(STATES)) {
  test(`${name}: no axe violation, in light or dark`, async ({ page, site, openReact }) => {
    await reach(state, { page, site, openReact });
    for (const theme of ['light', 'dark']) {
      await page.locator('.ea').evaluate((root, value) => (root.dataset.theme = value), theme);
      const { violations } = await new AxeBuilder({ page })
        .setLegacyMode()
        .options({ rules: { 'target-size': { enabled: true } } })
        .analyze();
      expect(violations.map(({ id, nodes }) => `${theme} ${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
    }
  });

  // French has the longest words.
  test(`${name}: fits 320 pixels with text at 100% and 200%, with 44-pixel targets`, async ({
    page,
    site,
    openReact,
  }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await reach(state, { page, site, openReact }, {}, { lang: 'fr-CA' });
    await expect(page.locator('.ea')).toHaveAttribute('lang', 'fr-CA');
    expect([await overflow(page), await smallTargets(page)]).toEqual([0, []]);
    await page.evaluate(() => (document.documentElement.style.fontSize = '200%'));
    await expect(page.locator('.ea')).toHaveCSS('font-size', '32px');
    expect(await overflow(page)).toBe(0);
  });
}
