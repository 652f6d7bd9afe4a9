// What browsers and frameworks do to an embedded form.
import { inTown } from '../src/demo/examples.js';
import { RECORD, inForm } from './support/states.js';
import { ELEMENT, ON_BOTH_BUILDS } from './support/tags.js';
import { BUILDS, button, check, expect, fill, heading, shown, test as base, told } from './support/test.js';

const HOUSE = inTown('12 Alder St');
const values = (page) => page.locator('.ea-input').evaluateAll((inputs) => inputs.map(({ value }) => value));

/** Runs Chromium's own autofill from the street field. */
async function autofill(page, street) {
  const devtools = await page.context().newCDPSession(page);
  await page.locator('.ea-field-street input').focus();
  const { result } = await devtools.send('Runtime.evaluate', { expression: 'document.activeElement' });
  const { node } = await devtools.send('DOM.describeNode', { objectId: result.objectId });
  const profile = { STREET_ADDRESS: street, CITY: 'Marlow Bend', STATE: 'North Dakota', ZIP: '58501', COUNTRY: 'US' };
  const fields = Object.entries(profile).map(([name, value]) => ({ name: `ADDRESS_HOME_${name}`, value }));
  // The browser takes a moment to notice a form that a script has drawn.
  await expect(async () => {
    await devtools.send('Autofill.trigger', { fieldId: node.backendNodeId, address: { fields } });
    await expect(page.getByLabel('City')).toHaveValue('Marlow Bend', { timeout: 1000 });
  }).toPass();
}

for (const [kind, test] of BUILDS) {
  /** Changes options, as a prop or a property. */
  const set = (page, options) =>
    page.evaluate(
      ([isElement, given]) =>
        isElement ? void Object.assign(document.querySelector('emergency-address'), given) : window.show(given),
      [kind === ELEMENT, options],
    );
  const clear = (page) =>
    page.evaluate(() => (document.querySelector('emergency-address') ?? window.actions.current).clear());

  test.describe(kind, () => {
    for (const [street, shown] of [
      ['12 Alder St', '12 Alder Street Marlow Bend'],
      ['500 E Main Ave\nApt 201', '500 East Main Avenue Floor 2, Apartment 201'],
    ]) {
      test(`autofill of ${JSON.stringify(street)} leaves the county and type-ahead alone`, async ({
        page,
        site,
        open,
      }) => {
        await open({ lookup: true }, { around: inForm });
        await button(page, 'Add county').click();
        await autofill(page, street);
        await expect(page.getByLabel('County')).toHaveValue('Burleigh County');
        expect(site.lookUps).toEqual([]);
        await button(page, 'Check address').click();
        await expect(page.locator('.ea-official')).toContainText(shown);
      });
    }

    test('a reset leaves it as it is, and clear() empties it', ON_BOTH_BUILDS, async ({ page, open }) => {
      await open({ name: 'address' }, { around: inForm });
      await fill(page, HOUSE);
      await page.evaluate(() => document.forms[0].reset());
      expect(await values(page)).toEqual(['12 Alder St', '', 'Marlow Bend', 'ND', '58501']);
      await button(page, 'Check address').click();
      await button(page, 'Confirm address').click();
      await expect(heading(page, 'Address confirmed')).toBeVisible();
      await clear(page);
      await expect.poll(() => values(page)).toEqual(['', '', '', '', '']);
      await expect(page.locator('input[name=address]')).toHaveValue('');
    });

    test('a record that is briefly absent discards no edit, and opens again after clear()', async ({ page, open }) => {
      await open({ record: RECORD });
      await button(page, 'Change').click();
      await fill(page, { street: '14 Alder St', unit: '' });
      for (const record of [undefined, RECORD, null, RECORD]) await set(page, { record });
      await button(page, 'Check address').click();
      await expect(page.locator('.ea-official')).toContainText('14 Alder Street');
      await clear(page);
      await expect(page.getByLabel('Street address')).toHaveValue('');
      await set(page, { record: undefined });
      await page.waitForTimeout(50);
      await set(page, { record: RECORD });
      await expect(heading(page, 'Address confirmed')).toBeVisible();
    });

    for (const novalidate of ['', ' novalidate']) {
      test(`in a small dialog${novalidate}, Save moves the person on`, async ({ page, site, open }) => {
        site.policy += "; style-src 'self' 'unsafe-inline'";
        await page.setViewportSize({ width: 360, height: 480 });
        const around = (html) =>
          `<form${novalidate}><div style="height: 220px; overflow: auto">${html}</div><button>Save</button></form>`;
        await open({ name: 'address', required: true }, { around });
        await page.evaluate(() => document.forms[0].addEventListener('submit', (event) => event.preventDefault()));
        await fill(page, HOUSE);
        await button(page, 'Save').click();
        await expect(heading(page, 'Is this where the phone is?')).toBeFocused();
        await expect(button(page, 'Confirm address')).not.toBeInViewport();
        await button(page, 'Save').click();
        await expect(button(page, 'Confirm address')).toBeInViewport({ ratio: 1 });
        await button(page, 'Confirm address').click();
        await expect(shown(page, 'Not saved yet')).toBeInViewport();
        await button(page, 'Save').click();
        await expect(shown(page, 'Not saved yet')).toHaveCount(0);
      });
    }

    test('code that cannot run says why', async ({ page, open }) => {
      await page.addInitScript(() => delete window.TextDecoder);
      await open();
      await check(page, HOUSE);
      await expect
        .poll(() => told(page))
        .toEqual([{ error: 'load-failed', message: expect.stringContaining('TextDecoder is not defined') }]);
    });
  });
}

base.describe('the element', () => {
  const assign = (page, options) =>
    page.locator('emergency-address').evaluate((self, given) => void Object.assign(self, given), options);

  base("takes an attribute's text as a property, as Vue gives it", async ({ page, site, openElement }) => {
    await openElement({}, { around: inForm });
    await assign(page, {
      required: '',
      notice: 'No calls in a power cut.',
      countries: 'US CA',
      timeout: '5000',
      lookup: 'false',
    });
    await page.locator('emergency-address').evaluate((self) => self.setAttribute('notice-id', 'n2'));
    await expect(page.getByLabel('Country').getByRole('option')).toHaveCount(2);
    await page.click('#next');
    await check(page, HOUSE);
    await page.getByRole('checkbox').check();
    await button(page, 'Confirm address').click();
    await expect
      .poll(() => told(page))
      .toMatchObject([{ confirmed: { notice: { id: 'n2', text: 'No calls in a power cut.' } } }]);
    expect([site.submissions, site.lookUps]).toEqual([[], []]);
  });

  base('reports a value that it cannot use, and still draws', async ({ page, openElement }) => {
    await openElement();
    const bad = {
      countries: 'United States',
      notice: { id: 1 },
      timeout: 'soon',
      theme: 'blue',
      defaultAddress: '12 Alder St',
      fetch: 'x',
    };
    await assign(page, bad);
    await expect
      .poll(() => told(page))
      .toEqual(
        Object.keys(bad).map((name) => ({ error: 'bad-options', message: expect.stringMatching(`^${name} must be`) })),
      );
    await expect(page.getByLabel('ZIP code')).toBeVisible();
  });

  base(
    'in shadow roots, follows the language outside and holds back the form inside',
    async ({ page, openElement }) => {
      await openElement(
        { required: '' },
        { lang: 'es', around: (html) => `<form novalidate>${html}<button id="next">Next</button></form>` },
      );
      await page.evaluate(() => {
        const [outer, inner] = [document.createElement('div'), document.createElement('div')];
        inner.attachShadow({ mode: 'open' }).append(document.forms[0]);
        outer.attachShadow({ mode: 'open' }).append(inner);
        document.querySelector('main').append(outer);
      });
      await expect(button(page, 'Verificar dirección')).toBeVisible();
      await page.evaluate(() => (document.querySelector('main > div').shadowRoot.firstChild.lang = 'fr'));
      await expect(button(page, 'Vérifier l’adresse')).toBeVisible();
      await page.click('#next');
      await expect(page.getByText('Vérifiez et confirmez')).toBeVisible();
    },
  );
});
