// "Try again" recovers from a failed download, even in a browser that remembers a failed import.
import { launchOptions } from '../scripts/chromium.mjs';
import { inTown } from '../src/demo/examples.js';
import { BUILDS, button, check, expect, heading } from './support/test.js';

/** Without it, Chromium behaves as it did before version 156. */
const FORGETS_FAILURES = 'ModuleMapDoNotCacheFailedFetch';
const usual = launchOptions();
// Chromium keeps only the last --disable-features, so the feature joins the usual list.
const args = [
  ...usual.args.map((arg) => (arg.startsWith('--disable-features=') ? `${arg},${FORGETS_FAILURES}` : arg)),
  `--disable-blink-features=${FORGETS_FAILURES}`,
];
const SCRIPTS = /\.js(\?|$)/;

for (const [kind, test] of BUILDS) {
  test.use({ launchOptions: { ...usual, args } });

  test(`${kind}: once the network is back, one "Try again" reaches Confirm`, async ({ page, open }) => {
    await open();
    await expect(page.getByLabel('Street address')).toBeVisible();
    await page.route(SCRIPTS, (route) => route.abort());
    await check(page, inTown('12 Alder St'));
    await expect(button(page, 'Try again')).toBeVisible();
    await page.unroute(SCRIPTS);
    await button(page, 'Try again').click();
    await expect(heading(page, 'Is this where the phone is?')).toBeVisible();
    await expect(page.locator('.ea-official')).toContainText('12 Alder Street');
  });
}
