import { inTown } from '../src/demo/examples.js';
import { inForm } from './support/states.js';
import { BUILDS, button, expect, fill, proceed, told } from './support/test.js';

const SCREENS = 20;

/** Notes each rehearsed screen's heading, and whether it was still on the page when anything else could run. */
const watchBackstage = (page) =>
  page.evaluate(() => {
    window.rehearsed = [];
    const titles = new WeakMap();
    const measure = Element.prototype.getBoundingClientRect;
    // Preact empties what it removes, so the heading is read during the layout.
    Element.prototype.getBoundingClientRect = function () {
      titles.set(this, this.querySelector('h2')?.textContent);
      return measure.call(this);
    };
    new MutationObserver((records) => {
      for (const node of records.flatMap(({ addedNodes }) => [...addedNodes]))
        if (node.className === 'ea-backstage') window.rehearsed.push([titles.get(node), node.isConnected]);
    }).observe(document.body, { subtree: true, childList: true });
  });
const rehearsed = (page) => page.evaluate(() => window.rehearsed);

for (const [kind, each] of BUILDS) {
  each.describe(kind, () => {
    each('the rehearsal leaves no trace for the person, the portal or the server', async ({ page, site, open }) => {
      await open({ name: 'address' }, { around: inForm });
      await watchBackstage(page);
      await page.getByLabel('Street address').pressSequentially('12 Alder St');
      await expect.poll(() => rehearsed(page)).toHaveLength(SCREENS);

      const screens = await rehearsed(page);
      expect(screens.filter(([, stayed]) => stayed)).toEqual([]);
      expect(new Set(screens.map(([title]) => title)).size).toBe(4);
      await expect(page.getByLabel('Street address')).toBeFocused();
      await expect(page.getByLabel('Street address')).toHaveValue('12 Alder St');
      await expect(page.getByRole('status')).toBeEmpty();
      expect(await page.evaluate(() => [...new FormData(document.forms[0])])).toEqual([['address', '']]);
      expect([await told(page), site.queries]).toEqual([[], []]);
    });

    each('a check that comes before the rehearsal calls it off', async ({ page, open }) => {
      let release;
      const released = new Promise((resolve) => (release = resolve));
      await page.route('**/checker-*.js', (route) => released.then(() => route.continue()));
      await open();
      await watchBackstage(page);
      await fill(page, inTown('12 Alder St'));
      await proceed(page);
      release();
      await button(page, 'Confirm address').click();
      await expect(button(page, 'Change')).toBeVisible();
      expect(await rehearsed(page)).toEqual([]);
    });
  });
}
