import { inTown } from '../src/demo/examples.js';
import { button, check, expect, test } from './support/test.js';

test("the page's language chooses, is followed, and costs nothing until then", async ({ page, openElement }) => {
  const loaded = [];
  page.on('request', (request) => loaded.push(...(/\/(es|fr)-/.exec(request.url())?.slice(1) ?? [])));
  await openElement();
  await expect(button(page, 'Check address')).toBeVisible();
  expect(loaded).toEqual([]);
  await page.evaluate(() => (document.documentElement.lang = 'es-MX'));
  await expect(button(page, 'Verificar dirección')).toBeVisible();
  expect(loaded).toEqual(['es']);
  await page.evaluate(() => (document.querySelector('main').lang = 'fr'));
  await expect(button(page, 'Vérifier l’adresse')).toBeVisible();
});

test('the option overrides the page, is sent, and any message can be replaced', async ({ page, site, openReact }) => {
  await openReact({ lang: 'fr-CA', messages: { confirm: 'Oui' } }, { lang: 'es' });
  await check(page, inTown('12 Alder'));
  await expect(page.locator('.ea-completed')).toContainText('Ajouté d’après le registre');
  await expect(button(page, 'Oui')).toBeVisible();
  expect(site.queries[0].headers['accept-language']).toBe('fr-CA');
});

test('English stands in for a language that it lacks or cannot load, and says so', async ({ page, openReact }) => {
  await page.route(/\/es-/, (route) => route.abort());
  for (const lang of ['de', 'es']) {
    await openReact({}, { lang });
    await expect(button(page, 'Check address')).toBeVisible();
    await expect(page.locator('.ea')).toHaveAttribute('lang', 'en');
  }
});
