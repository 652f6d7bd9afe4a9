import { inTown } from '../src/demo/examples.js';
import { NOTICE, RECORD, inForm } from './support/states.js';
import { ELEMENT, ON_BOTH_BUILDS } from './support/tags.js';
import { BUILDS, button, check, expect, fill, heading, test, told } from './support/test.js';

const HOUSE = inTown('12 Alder St');

for (const [kind, each] of BUILDS) {
  each.describe(kind, () => {
    for (const novalidate of ['', ' novalidate']) {
      each(
        `in a form${novalidate}: Enter checks, required holds back, and the record is submitted`,
        async ({ page, site, open }) => {
          await open(
            { name: 'address', required: true },
            { around: (html) => inForm(html).replace('<form', `<form${novalidate}`) },
          );
          await page.click('#next');
          await expect(page.locator(':focus')).toHaveText(
            'Check and confirm your emergency address before you continue.',
          );
          await fill(page, inTown('200 3rd St'));
          await page.getByLabel('City').press('Enter');
          await page.getByRole('radio').first().check();
          expect(await page.evaluate(() => [document.forms.length, [...new FormData(document.forms[0])]])).toEqual([
            1,
            [['address', '']],
          ]);
          await page.getByRole('radio').first().press('Enter');
          await expect(button(page, 'Confirm address')).toBeVisible();
          await page.click('#next');
          await expect(page.locator(':focus')).toContainText('Check and confirm');
          await button(page, 'Confirm address').click();
          await expect(heading(page, 'Address confirmed')).toBeVisible();
          expect(site.submissions).toEqual([]);
          const [{ confirmed }] = await told(page);
          await page.click('#next');
          await expect.poll(() => site.submissions).toEqual([{ address: JSON.stringify(confirmed) }]);
        },
      );
    }

    each(
      'a version 1 record opens whole at Confirmed, without taking focus',
      ON_BOTH_BUILDS,
      async ({ page, site, open }) => {
        await open({ name: 'address', record: RECORD }, { around: inForm });
        await expect(page.locator('.ea-card')).toHaveText(
          '500 East Main Avenue Floor 2, Apartment 201 Marlow Bend, ND 58501-1226 Burleigh County Note: rear door Detail: North gate',
        );
        expect(JSON.parse(await page.locator('input[name=address]').inputValue())).toEqual(RECORD);
        await expect(page.locator(':focus')).toHaveCount(0);
        await expect(button(page, 'Check again')).toHaveCount(0);
        await button(page, 'Change').click();
        await expect(page.locator('input[name=address]')).toHaveValue('');
        await expect(page.getByLabel('Street address')).toHaveValue(RECORD.typed.street);
        expect([await told(page), site.queries]).toEqual([[{ withdrawn: true }], []]);
      },
    );

    each('a stale record asks for a new check, and survives an outage', async ({ page, site, open }) => {
      site.mock = { mode: 'outage' };
      await open({ record: { ...RECORD, revalidateAfter: '2020-01-01T00:00:00Z' } });
      await button(page, 'Check again').click();
      await expect(page.getByText('We could not check your address')).toBeVisible();
      await expect(heading(page, 'Address confirmed')).toBeVisible();
      site.mock = {};
      await button(page, 'Check again').click();
      await button(page, 'Confirm address').click();
      await expect
        .poll(() => told(page))
        .toMatchObject([{ error: 'http-status' }, { withdrawn: true }, { confirmed: { address: RECORD.address } }]);
    });

    for (const [record, fault] of [
      ['{"version":1', 'not JSON'],
      [{ ...RECORD, version: 2 }, 'version 2'],
    ]) {
      each(`a record with ${fault} gives an error and a usable form`, async ({ page, open }) => {
        await open({ record });
        await check(page, HOUSE);
        await expect(button(page, 'Confirm address')).toBeVisible();
        expect(await told(page)).toEqual([{ error: 'bad-record', message: expect.stringContaining(fault) }]);
      });
    }

    each('two on one page keep apart', async ({ page, open }) => {
      await open({ copies: 2 }, { around: (html) => (kind === ELEMENT ? html + html : html) });
      const widgets = [page.locator('.ea').first(), page.locator('.ea').last()];
      await expect(page.locator('.ea')).toHaveCount(2);
      const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id));
      expect(new Set(ids).size).toBe(ids.length);
      for (const widget of widgets) await check(widget, inTown('200 3rd St'));
      for (const [index, widget] of widgets.entries()) await widget.getByRole('radio').nth(index).check();
      await expect(page.getByRole('radio', { checked: true })).toHaveCount(2);
    });
  });
}

test("the hook runs the flow for a portal's own screens", async ({ page, openReact }) => {
  await openReact({ ownScreens: true, defaultAddress: inTown('') });
  await page.getByLabel('Street address').fill('12 Alder St');
  await button(page, 'form').click();
  await button(page, 'confirm').click();
  await expect(button(page, 'confirmed')).toBeVisible();
  expect(await told(page)).toMatchObject([{ confirmed: { address: { RD: 'Alder' } } }]);
});

test('options that arrive late prefill the form, but never overwrite typing', async ({ page, openReact }) => {
  const show = (options) => page.evaluate((given) => window.show(given), options);
  await openReact();
  await show({ defaultAddress: { city: 'Fargo' } });
  await expect(page.getByLabel('City')).toHaveValue('Fargo');
  await fill(page, { city: 'Minot' });
  await show({ defaultAddress: { city: 'Wing' }, messages: { check: 'Go' } });
  await expect(button(page, 'Go')).toBeVisible();
  await expect(page.getByLabel('City')).toHaveValue('Minot');
  await show({ record: RECORD, countries: ['US', 'CA'] });
  await expect(page.getByLabel('Country')).toBeVisible();
  await expect(page.getByLabel('City')).toHaveValue('Minot');
});

test.describe('the element', () => {
  test('survives being moved, removed and put back', async ({ page, openElement }) => {
    await openElement({ notice: NOTICE.text, 'notice-id': NOTICE.id });
    await fill(page, HOUSE);
    const element = await page.locator('emergency-address').elementHandle();
    await element.evaluate((self) => document.body.prepend(self));
    await expect(page.getByLabel('City')).toHaveValue('Marlow Bend');
    await element.evaluate((self) => self.remove());
    await element.evaluate((self) => document.querySelector('main').append(self));
    await button(page, 'Check address').click();
    await page.getByRole('checkbox').check();
    await button(page, 'Confirm address').click();
    await expect.poll(() => told(page)).toMatchObject([{ confirmed: { notice: NOTICE } }]);
  });

  test('takes properties that were set before its script ran', async ({ page, site, openElement }) => {
    await page.addInitScript(() =>
      document.addEventListener('readystatechange', () => {
        if (document.readyState !== 'interactive') return;
        const properties = { headers: async () => ({ 'x-token': 't' }), asOf: new Date('2031-04-01') };
        Object.assign(document.querySelector('emergency-address'), properties);
      }),
    );
    await openElement({ service: 'urn:service:sos.fire', 'default-address': HOUSE });
    await button(page, 'Check address').click();
    await expect
      .poll(() => site.queries)
      .toMatchObject([{ headers: { 'x-token': 't' }, body: expect.stringContaining('sos.fire') }]);
    expect(site.queries[0].body).toContain('2031-04-01');
  });

  test('may have its form submitted from address-confirmed', async ({ page, site, openElement }) => {
    await openElement({ name: 'address', required: '' }, { around: inForm });
    await page.evaluate(() => addEventListener('address-confirmed', () => document.forms[0].requestSubmit()));
    await check(page, HOUSE);
    await button(page, 'Confirm address').click();
    await expect.poll(() => site.submissions).toEqual([{ address: expect.stringContaining('"RD":"Alder"') }]);
  });
});
