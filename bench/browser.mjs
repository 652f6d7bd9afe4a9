// Whole visits to both builds in Chromium, on a phone-sized screen, at 4x CPU slowdown from before the page loads.
// The two waits are measured on slow 4G as well.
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
const BYTES_A_KILOBIT = 1024 / 8;
/**
 * Lighthouse's slow 4G: a round trip of 150 ms, 1.6 Mbps down and 750 kbps up. A request costs one round trip, as on an
 * open connection. Lighthouse's DevTools mode charges 3.75 of them, to stand for opening a new one.
 */
const SLOW_4G = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6 * 1024 * BYTES_A_KILOBIT,
  uploadThroughput: 750 * BYTES_A_KILOBIT,
};
const MISSPELT = { 'Street address': '101 Mapel Ave', City: 'Marlow Bend', State: 'North D', 'ZIP code': '58501' };

/** @param {Page} page @param {string} label @param {string} text */
async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).focus();
  await page.keyboard.type(text, { delay: KEY_MS });
}
/** @param {Page} page */
const typeStart = (page) => type(page, 'Street address', '101 map');
/** @param {Page} page */
async function typeMisspelt(page) {
  for (const [label, text] of Object.entries(MISSPELT)) await type(page, label, text);
}
/** @param {Page} page @param {string} name */
const press = (page, name) => page.getByRole('button', { name }).click();

/** @type {Record<string, (page: Page) => Promise<void>>} Each ends with the press that leads to Confirm. */
const JOURNEYS = {
  'picking a suggestion': async (page) => {
    await typeStart(page);
    await page.getByRole('option', { name: '101 Maple' }).click();
  },
  'typing it all, misspelt': async (page) => {
    await typeMisspelt(page);
    await press(page, 'Check address');
    await press(page, 'Yes, use this address');
  },
};

/** @typedef {{ keys: (page: Page) => Promise<void>, selector: string, text: string, most: number }} Wait */

/** @type {Record<string, Wait>} Each lasts from the last of its keys until `selector` shows `text`. */
const WAITS = {
  'from the last key to a suggestion': { keys: typeStart, selector: '.ea-option', text: '101 Maple', most: 0.5 },
  'from Enter to "Did you mean"': {
    keys: (page) => typeMisspelt(page).then(() => page.keyboard.press('Enter')),
    selector: '.ea-title',
    text: 'Did you mean',
    most: 1,
  },
};

/** Runs in the page. What is already there at the last key counts as no wait. @param {{ selector: string, text: string }} awaited */
function watchFor({ selector, text }) {
  const waited = { lastKey: 0, shown: 0 };
  const isShown = () => [...document.querySelectorAll(selector)].some((each) => each.textContent?.includes(text));
  const look = () => requestAnimationFrame(() => (waited.shown = isShown() ? waited.shown || performance.now() : 0));
  addEventListener('keydown', ({ timeStamp }) => (waited.lastKey = timeStamp), true);
  new MutationObserver(look).observe(document, { subtree: true, childList: true, characterData: true });
  Object.assign(window, { waited });
}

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

/** A new context has nothing cached or compiled. @param {string} build @param {typeof SLOW_4G} [network] */
async function arrive(build, network) {
  const page = await browser.newPage({ viewport: { width: 360, height: 800 } });
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  if (network) {
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', network);
  }
  await page.goto(`${site.url}/${build}`);
  return page;
}

/** @param {string} build @param {Wait} wait */
async function secondsWaited(build, { keys, selector, text }) {
  const page = await arrive(build, SLOW_4G);
  await page.evaluate(watchFor, { selector, text });
  await page.getByLabel('Street address').click();
  await keys(page);
  await page.waitForFunction(() => Reflect.get(window, 'waited').shown);
  const { lastKey, shown } = await page.evaluate(() => Reflect.get(window, 'waited'));
  await page.close();
  return Math.max(0, shown - lastKey) / 1000;
}

/** @param {string} build @param {(page: Page) => Promise<void>} journey */
async function visit(build, journey) {
  const page = await arrive(build);
  await page.evaluate(watch);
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
  console.log(`${build}, on slow 4G`);
  for (const [name, wait] of Object.entries(WAITS)) {
    const seconds = [];
    while (seconds.length < VISITS) seconds.push(await secondsWaited(build, wait));
    report(`  The wait ${name}, median`, percentile(seconds, 0.5), 's', { most: wait.most });
  }
}
await browser.close();
site.close();
