import { STATES, reach } from './support/states.js';
import { button, expect, test } from './support/test.js';

const RESETS = { Bootstrap: 'bootstrap/dist/css/bootstrap.css', Tailwind: 'tailwindcss/preflight.css' };

/** Where each part lies inside the widget, and its colours, once the page's own font and width are set aside. */
const measure = (page) =>
  page.locator('.ea').evaluate((root) => {
    root.style.cssText = 'width: 600px; --ea-font-family: sans-serif';
    const origin = root.getBoundingClientRect();
    return [...root.querySelectorAll('[class*=ea-]:not([hidden])')].map((part) => {
      const { x, y, width, height } = part.getBoundingClientRect();
      const { color, backgroundColor } = getComputedStyle(part);
      return [
        part.getAttribute('class'),
        ...[x - origin.x, y - origin.y, width, height].map(Math.round),
        part.matches('input') || color,
        backgroundColor,
      ].join(' ');
    });
  });

for (const state of ['form-errors', 'confirm-changes', 'similar-chosen']) {
  test(`${state} looks the same under each reset`, async ({ page, site, openReact }) => {
    site.policy += "; img-src 'self' data:";
    await reach(STATES[state], { page, site, openReact });
    await page.mouse.move(0, 0);
    const plain = await measure(page);
    for (const [name, path] of Object.entries(RESETS)) {
      const sheet = await page.addStyleTag({ url: `/vendor/${path}` });
      expect(await measure(page), name).toEqual(plain);
      await sheet.evaluate((link) => link.remove());
    }
  });
}

test('no rule reaches outside the widget', async ({ page, openElement }) => {
  await openElement();
  const selectors = await page.evaluate(() =>
    [...document.styleSheets[0].cssRules]
      .flatMap((rule) => (rule.media ? [...rule.cssRules] : rule))
      .flatMap((rule) => rule.selectorText?.split(',') ?? []),
  );
  expect(selectors.length).toBeGreaterThan(50);
  expect(selectors.filter((selector) => !/^ ?\.ea([ []|$)/.test(selector))).toEqual([]);
});

test('custom properties on any ancestor theme it', async ({ page, openElement }) => {
  await openElement({ theme: 'dark' });
  await expect(page.locator('.ea')).toHaveCSS('background-color', 'rgb(20, 26, 36)');
  await page.evaluate(
    () =>
      (document.body.style.cssText =
        '--ea-color-accent: rgb(1, 2, 3); --ea-radius: 1px; --ea-space: 30px; --ea-font-size: 20px'),
  );
  const expected = { 'background-color': 'rgb(1, 2, 3)', 'border-radius': '1px', 'font-size': '20px' };
  for (const [property, value] of Object.entries(expected))
    await expect(button(page, 'Check address')).toHaveCSS(property, value);
  await expect(page.locator('.ea')).toHaveCSS('gap', '30px');
});
