// Whole visits to both builds in Chromium, on a phone-sized screen, at 4x CPU slowdown from before the page loads.
// Usage: node bench/browser.mjs [visits of each kind]
import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/chromium.mjs';
import { percentile, report } from './report.mjs';
import { BUILDS, startSite } from './site.mjs';

/** @typedef {import('@playwright/test').Page} Page */

const VISITS = Number(process.argv[2] ?? 7);
const SLOWDOWN = 4;
const KEY_MS = 150;
/** The bound of Core Web Vitals for a good Interaction to Next Paint. */
const MOST_INTERACTION_MS = 200;

/** @param {Page} page @param {string} label @param {string} text */
async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).focus();
  await page.keyboard.type(text, { delay: KEY_MS });
}
/** @param {Page} page @param {string} name */
const press = (page, name) => page.getByRole('button', { name }).click();

/** @type {Record<string, (page: Page) => Promise<void>>} Each ends with the press that leads to Confirm. */
const JOURNEYS = {
  'picking a suggestion': async (page) => {
    await type(page, 'Street address', '101 map');
    await page.getByRole('option', { name: '101 Maple' }).click();
    await press(page, 'Check address');
  },
  'typing it all, misspelt': async (page) => {
    const fields = { 'Street address': '101 Mapel Ave', City: 'Marlow Bend', State: 'North D', 'ZIP code': '58501' };
    for (const [label, text] of Object.entries(fields)) await type(page, label, text);
    await press(page, 'Check address');
    await press(page, 'Yes, use this address');
  },
};

/** Runs in the page. The browser lists no interaction under 16 ms. */
function watch() {
  const seen = { slowest: 0, firstKey: 0, confirmShown: 0 };
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries())
      if (Reflect.get(entry, 'interactionId')) seen.slowest = Math.max(seen.slowest, entry.duration);
  }).observe(/** @type {PerformanceObserverInit} */ ({ type: 'event', durationThreshold: 16 }));
  addEventListener('keydown', ({ timeStamp }) => (seen.firstKey ||= timeStamp), true);
  new MutationObserver(() => {
    if (document.querySelector('.ea-official')) requestAnimationFrame(() => (seen.confirmShown ||= performance.now()));
  }).observe(document, { subtree: true, childList: true });
  Object.assign(window, { seen });
}

const site = await startSite();
const browser = await chromium.launch(launchOptions());

/** A new context has nothing cached or compiled. @param {string} build @param {(page: Page) => Promise<void>} journey */
async function visit(build, journey) {
  const page = await browser.newPage({ viewport: { width: 360, height: 800 } });
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  await page.addInitScript(watch);
  await page.goto(`${site.url}/${build}`);
  await page.getByLabel('Street address').click();
  await journey(page);
  await press(page, 'Confirm address');
  await page.getByRole('heading', { name: 'Address confirmed' }).waitFor();
  // An interaction is listed only after the paint that ends it.
  await page.waitForTimeout(300);
  const { slowest, firstKey, confirmShown } = await page.evaluate(() => Reflect.get(window, 'seen'));
  await page.close();
  return { slowest, seconds: (confirmShown - firstKey) / 1000 };
}

for (const build of BUILDS) {
  for (const [name, journey] of Object.entries(JOURNEYS)) {
    const visits = [];
    while (visits.length < VISITS) visits.push(await visit(build, journey));
    const slowest = visits.map((each) => each.slowest);
    console.log(`${build}, ${name}`);
    report("  A visit's slowest interaction, median", percentile(slowest, 0.5), 'ms', { most: MOST_INTERACTION_MS });
    report('  The slowest of all', Math.max(...slowest), 'ms');
    report(
      '  From the first key to Confirm, median',
      percentile(
        visits.map(({ seconds }) => seconds),
        0.5,
      ),
      's',
    );
  }
}
await browser.close();
site.close();
