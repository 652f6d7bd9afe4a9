// The built element in Chromium at 4x CPU slowdown. Each run loads the page anew and uncompiled, so each check is a person's first.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { getResponse } from 'msw';
import { launchOptions } from '../scripts/chromium.mjs';
import { percentile, report } from './report.mjs';
import { manySuggestions } from './suggestions.mjs';

/** @type {typeof import('../mocks/index.js')} */
const { lostHandlers } = await import(new URL('../dist/mocks.js', import.meta.url).href);
const RUNS = Number(process.argv[2] ?? 30);
const SERVER_MS = 50;
const PAGE = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><link rel="stylesheet" href="/style.css">
<script type="module" src="/element.js"></script><emergency-address endpoint="/lost"></emergency-address>`;

/** @param {import('../mocks/index.js').MockMode} mode @returns {(body: string) => Promise<string | undefined>} */
const mock = (mode) => async (body) =>
  (await getResponse(lostHandlers({ mode }), new Request('http://127.0.0.1/lost', { method: 'POST', body })))?.text();

const SCENES = [
  { name: 'Confirm', street: '12 Alder St', answer: mock('suggestions'), most: 100 },
  { name: "the server's suggestions", street: '200 3rd St', answer: mock('suggestions'), most: 100 },
  { name: 'a rescue in 2 queries', street: '410 Willow St', answer: mock('no-suggestions'), most: 100 },
  { name: 'a rescue in 9 queries', street: '200 E 3rd St', answer: mock('no-suggestions') },
  { name: '100 suggestions', street: '9999 Alder St', answer: async () => manySuggestions(100) },
  { name: '1,000 suggestions', street: '9999 Alder St', answer: async () => manySuggestions(1000) },
];

let answer = mock('suggestions');
const server = createServer(async (request, response) => {
  const { url = '' } = request;
  if (url === '/lost') return response.end(await sleep(SERVER_MS, await answer(await text(request))));
  response.setHeader('content-type', url === '/' ? 'text/html' : url.endsWith('.css') ? 'text/css' : 'text/javascript');
  // A different comment each time defeats the engine's cache of compiled code.
  return response.end(url === '/' ? PAGE : `${await readFile(`dist${url}`).catch(() => '')}\n/* ${Math.random()} */`);
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());

/** Runs in the page: from the click to the next screen's layout, less the time that a query was on the network. */
async function timeCheck() {
  const start = performance.now();
  await new Promise((resolve) => {
    new MutationObserver(() => document.querySelector('.ea-title') && resolve(document.body.offsetHeight)).observe(
      document.body,
      { subtree: true, childList: true },
    );
    document.querySelector('button')?.click();
  });
  const end = performance.now();
  await new Promise((resolve) => setTimeout(resolve, 50));
  let waited = 0;
  let until = start;
  for (const entry of /** @type {PerformanceResourceTiming[]} */ (performance.getEntriesByType('resource'))) {
    if (!entry.name.endsWith('/lost')) continue;
    waited += Math.max(0, entry.responseEnd - Math.max(entry.startTime, until));
    until = Math.max(until, entry.responseEnd);
  }
  return end - start - waited;
}

/** Runs in the page. Shifts just after a key count too, though the CLS metric forgives them. */
const totalShift = () =>
  new Promise((resolve) => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    resolve(observer.takeRecords().reduce((sum, entry) => sum + Reflect.get(entry, 'value'), 0));
  });

/** Linux's count of CPU time that a virtual machine's host withheld, and of all CPU time. */
async function cpuTicks() {
  const ticks = (await readFile('/proc/stat', 'utf8').catch(() => '')).match(/\d+/g)?.slice(0, 8).map(Number) ?? [];
  return { stolen: ticks[7] ?? 0, all: ticks.reduce((sum, each) => sum + each, 0) };
}

const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 360, height: 800 } });
const devtools = await page.context().newCDPSession(page);
let shift = 0;
for (const scene of SCENES) {
  answer = scene.answer;
  const times = [];
  const before = await cpuTicks();
  for (let run = 0; run < RUNS; run++) {
    await page.goto(`http://127.0.0.1:${port}/`);
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    const typed = { street: scene.street, city: 'Marlow Bend', region: 'ND', postalCode: '58501' };
    for (const [field, value] of Object.entries(typed))
      await page.locator(`.ea-field-${field} input`).pressSequentially(value);
    await page.waitForFunction(() => [...document.querySelectorAll('input')].at(-1)?.value);
    // A hand's time to reach the button.
    await page.waitForTimeout(300);
    shift += Number(await page.evaluate(totalShift));
    times.push(await page.evaluate(timeCheck));
  }
  report(`Check address to ${scene.name}, median`, percentile(times, 0.5), 'ms');
  report(`Check address to ${scene.name}, 95th percentile`, percentile(times, 0.95), 'ms', { most: scene.most });
  // The throttle multiplies stolen time by four too, so it decides the tail.
  const after = await cpuTicks();
  if (after.all)
    report('  CPU withheld by the host', (100 * (after.stolen - before.stolen)) / (after.all - before.all), '%');
}
report('Layout shift while typing, all runs', shift, '', { most: 0 });
await browser.close();
server.close();
