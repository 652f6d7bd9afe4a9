import { test as base, expect } from '@playwright/test';
import { pageOf, startSite } from './site.js';
import { ELEMENT, REACT } from './tags.js';

export { expect };

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const heading = (scope, name) => scope.getByRole('heading', { name });
/** Text on the screen, and not its echo in the live region. */
export const shown = (scope, text) => scope.getByText(text).and(scope.locator(':not(.ea-unseen)'));
export const told = (page) => page.evaluate(() => window.told);

/** Fills the form in any language. */
export async function fill(scope, { country, ...fields }) {
  if (country && country !== 'US') await scope.locator('[autocomplete=country]').selectOption(country);
  for (const [field, value] of Object.entries(fields)) {
    const control = scope.locator(`.ea-field-${field} .ea-input`);
    if (field === 'county' && !(await control.count())) await scope.locator('.ea-fields .ea-link').click();
    // The county is a list once its state's table has loaded.
    if (field === 'county') await scope.locator('.ea-field-county select').selectOption(value);
    else if (field === 'region') await control.selectOption(value);
    else await control.fill(value);
  }
  // Type-ahead may lie over the button.
  await scope.locator('.ea-field-street input').blur();
}

export const proceed = (scope) => scope.locator('.ea-primary, .ea-theirs-primary').click();

export async function check(scope, typed) {
  await fill(scope, typed);
  await proceed(scope);
}

/** Holds back the mock server's answers until the returned function is called. */
export function holdAnswers(site, isHeld = () => true) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  site.intercept = (body) => (isHeld(body) ? released : undefined);
  return () => release();
}

function toAttributes(options) {
  return Object.entries(options)
    .map(([name, value]) => {
      const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
      return ` ${name}="${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
    })
    .join('');
}

export const test = base.extend({
  /** The site alone, for a test that needs no browser. */
  // eslint-disable-next-line no-empty-pattern
  server: async ({}, use) => {
    const server = await startSite();
    await use(server);
    server.close();
  },

  site: async ({ page, server }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'console',
      (message) =>
        /Content Security Policy|Warning:|hydrat|not focusable/i.test(message.text()) && faults.push(message.text()),
    );
    page.on(
      'request',
      (request) => !/^(http:\/\/(127\.0\.0\.1|localhost)[:/]|data:)/.test(request.url()) && faults.push(request.url()),
    );
    await use(server);
    expect(faults).toEqual([]);
  },

  /** Opens a page with the React widget. `around` wraps its container. */
  openReact: ({ page, site }, use) =>
    use(async (options = {}, { around = (html) => html, ...rest } = {}) => {
      site.html = pageOf(
        `${around('<div id="root"></div>')}<script type="module" src="/harness/main.js"></script>`,
        rest,
      );
      await page.goto(site.url);
      await page.evaluate((given) => window.show(given), options);
    }),

  /** Opens a page with the custom element. */
  openElement: ({ page, site }, use) =>
    use(async (attributes = {}, { around = (html) => html, ...rest } = {}) => {
      await page.addInitScript(() => {
        window.told = [];
        window.steps = [];
        addEventListener('address-step', ({ detail }) => window.steps.push(detail));
        addEventListener('address-confirmed', ({ detail }) => window.told.push({ confirmed: detail }));
        addEventListener('address-withdrawn', () => window.told.push({ withdrawn: true }));
        addEventListener('address-error', ({ detail }) =>
          window.told.push({ error: detail.code, message: detail.message }),
        );
      });
      const element = `<emergency-address endpoint="/lost"${toAttributes(attributes)}></emergency-address>`;
      site.html = pageOf(`${around(element)}<script type="module" src="/dist/element.js"></script>`, rest);
      await page.goto(site.url);
    }),
});

/** Each build's name, and a `test` whose `open` fixture opens it. */
export const BUILDS = [REACT, ELEMENT].map((kind) => [
  kind,
  test.extend({ open: ({ openReact, openElement }, use) => use(kind === REACT ? openReact : openElement) }),
]);

/** The same, but the element gets its options as properties, and an `onConfirm` that calls `window.save`. */
export const BUILDS_WITH_PROPERTIES = [REACT, ELEMENT].map((kind) => [
  kind,
  test.extend({
    open: ({ page, openReact, openElement }, use) =>
      use(async (options = {}) => {
        if (kind === REACT) return openReact(options);
        await openElement();
        await page.locator('emergency-address').evaluate((element, given) => {
          Object.assign(element, given, { onConfirm: (record) => window.save?.(record) });
        }, options);
      }),
  }),
]);

/** From Confirm: opens the door screen, fills these fields by their labels, and goes on. */
export async function setDoor(scope, fields) {
  await scope.getByRole('button', { name: /apartment, floor or note$/ }).click();
  for (const [label, text] of Object.entries(fields)) await scope.getByLabel(label, { exact: true }).fill(text);
  await button(scope, 'Continue').click();
}
