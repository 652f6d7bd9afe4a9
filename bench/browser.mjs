// Both builds in Chromium at 4x CPU slowdown. Each sample loads the page anew and uncompiled, so it is a first check.
import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { getResponse } from 'msw';
import { launchOptions } from '../scripts/chromium.mjs';
import { watchCheck, watchTyping } from './in-page.mjs';
import { percentile, report } from './report.mjs';
import { SERVER_MS, startSite } from './site.mjs';
import { manySuggestions } from './suggestions.mjs';

/** @type {typeof import('../mocks/index.js')} */
const { lostHandlers } = await import(new URL('../dist/mocks.js', import.meta.url).href);
const SAMPLES = Number(process.argv[2] ?? 40);
const MEDIAN_SAMPLES = Math.ceil(SAMPLES / 4);
const ONLY = new RegExp(process.argv[3] ?? '');

/** @param {import('../mocks/index.js').MockMode} mode @returns {(body: string) => Promise<string | undefined>} */
const mock = (mode) => async (body) =>
  (await getResponse(lostHandlers({ mode }), new Request('http://127.0.0.1/lost', { method: 'POST', body })))?.text();

const SCENES = [
  { name: 'Confirm', street: '12 Alder St', answer: mock('suggestions'), most: 100 },
  { name: "the server's suggestions", street: '200 3rd St', answer: mock('suggestions'), most: 100 },
  { name: 'a short rescue', street: '410 Willow St', answer: mock('no-suggestions'), most: 100 },
  { name: 'a long rescue', street: '200 E 3rd St', answer: mock('no-suggestions') },
  { name: '100 suggestions', street: '9999 Alder St', answer: async () => manySuggestions(100) },
  { name: '1,000 suggestions', street: '9999 Alder St', answer: async () => manySuggestions(1000) },
];

let answer = mock('suggestions');
/** What the server has said in this scene, for the page to replay. @type {Record<string, string>} */
let answers = {};
const site = await startSite(async (query) => {
  const id = /id="(\w+)"/.exec(query)?.[1] ?? '';
  const xml = (await answer(query)) ?? '';
  answers[query.replace(id, '{id}')] = xml.replace(id, '{id}');
  return xml;
});
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 360, height: 800 } });
const devtools = await page.context().newCDPSession(page);

/** @param {number} rate */
const slowDown = (rate) => devtools.send('Emulation.setCPUThrottlingRate', { rate });

/** @param {string} build */
async function load(build) {
  await slowDown(1);
  await page.goto(`${site.url}/${build}`);
  await page.waitForSelector('input');
}

/** @param {string} street @param {number} delay Between keys. */
async function type(street, delay) {
  for (const [field, value] of Object.entries({ street, city: 'Marlow Bend', region: 'ND', postalCode: '58501' }))
    await page.locator(`.ea-field-${field} input`).pressSequentially(value, { delay });
  await page.waitForFunction(() => [...document.querySelectorAll('input')].at(-1)?.value);
  // A hand's time to reach the button.
  await sleep(300);
}

/** @param {string} build @param {string} street @param {number} count @param {typeof answers} [replayed] */
async function timeChecks(build, street, count, replayed) {
  const times = [];
  while (times.length < count) {
    await load(build);
    await type(street, 0);
    await page.hover('button');
    const watch = await page.evaluateHandle(watchCheck, { answers: replayed, serverMs: SERVER_MS });
    await slowDown(4);
    await page.mouse.down();
    // Asked for before the click, so that the asking is not timed.
    const time = watch.evaluate(({ time }) => time);
    await sleep(80);
    await page.mouse.up();
    times.push(await time);
  }
  return times;
}

/** Linux's count of CPU time that a virtual machine's host withheld, and of all CPU time. */
async function cpuTicks() {
  const ticks = (await readFile('/proc/stat', 'utf8').catch(() => '')).match(/\d+/g)?.slice(0, 8).map(Number) ?? [];
  return { stolen: ticks[7] ?? 0, all: ticks.reduce((sum, each) => sum + each, 0) };
}

/** @param {string} build @param {(typeof SCENES)[number]} scene */
async function measureScene(build, { name, street, most, ...scene }) {
  answer = scene.answer;
  answers = {};
  const before = await cpuTicks();
  const networked = await timeChecks(build, street, MEDIAN_SAMPLES);
  const own = await timeChecks(build, street, SAMPLES, answers);
  const after = await cpuTicks();
  console.log(`${build}, from Check address to ${name} (queries: ${Object.keys(answers).length})`);
  report('  Own time, median', percentile(own, 0.5), 'ms');
  report('  Own time, 95th percentile', percentile(own, 0.95), 'ms', { most });
  report("  With the browser's networking, median", percentile(networked, 0.5), 'ms');
  // The slowdown multiplies stolen time too, so it decides the tail.
  if (after.all)
    report('  CPU withheld by the host', (100 * (after.stolen - before.stolen)) / (after.all - before.all), '%');
}

/** @param {string} build */
async function measureTyping(build) {
  const samples = [];
  while (samples.length < MEDIAN_SAMPLES) {
    await load(build);
    await slowDown(4);
    const watch = await page.evaluateHandle(watchTyping);
    await type('12 Alder St', 100);
    samples.push(await watch.jsonValue());
  }
  console.log(`${build}, while typing`);
  report('  Layout shift, worst', Math.max(...samples.map(({ shift }) => shift)), '', { most: 0 });
  report(
    '  Longest task, median',
    percentile(
      samples.map(({ longestTask }) => longestTask),
      0.5,
    ),
    'ms',
  );
}

for (const build of ['React', 'element']) {
  for (const scene of SCENES) if (ONLY.test(`${build} ${scene.name}`)) await measureScene(build, scene);
  if (ONLY.test(`${build} typing`)) await measureTyping(build);
}
await browser.close();
site.close();
