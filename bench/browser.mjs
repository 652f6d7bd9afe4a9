// Both builds in Chromium at 4x CPU slowdown, one kind of check at a time.
import { getResponse } from 'msw';
import { percentile, report } from './report.mjs';
import { BUILDS, record, startSite } from './site.mjs';
import { watchStolenTime } from './stolen-time.mjs';
import { manySuggestions } from './suggestions.mjs';
import { MOST_OWN_MS, openTab } from './tab.mjs';

/** @type {typeof import('../mocks/index.js')} */
const { lostHandlers } = await import(new URL('../dist/mocks.js', import.meta.url).href);
const SAMPLES = Number(process.argv[2] ?? 40);
const MEDIAN_SAMPLES = Math.ceil(SAMPLES / 4);
const ONLY = new RegExp(process.argv[3] ?? '');

/** @param {import('../mocks/index.js').MockMode} mode @returns {(body: string) => Promise<string | undefined>} */
const mock = (mode) => async (body) =>
  (await getResponse(lostHandlers({ mode }), new Request('http://127.0.0.1/lost', { method: 'POST', body })))?.text();

const SCENES = [
  { name: 'Confirm', street: '12 Alder St', answer: mock('suggestions'), most: MOST_OWN_MS },
  { name: "the server's suggestions", street: '200 3rd St', answer: mock('suggestions'), most: MOST_OWN_MS },
  { name: 'a short rescue', street: '410 Willow St', answer: mock('no-suggestions'), most: MOST_OWN_MS },
  { name: 'a long rescue', street: '200 E 3rd St', answer: mock('no-suggestions') },
  { name: 'not found', street: '200 W 3rd Ave', answer: mock('no-suggestions') },
  { name: '100 suggestions', street: '9999 Alder St', answer: async () => manySuggestions(100) },
  { name: '1,000 suggestions', street: '9999 Alder St', answer: async () => manySuggestions(1000) },
];

let answer = mock('suggestions');
/** @type {import('./site.mjs').Answers} */
let answers = {};
const site = await startSite(async (query) => record(answers, query, await answer(query)));
const tab = await openTab(site.url);

/** @param {string} street */
const inTown = (street) => ({ street, city: 'Marlow Bend', region: 'ND', postalCode: '58501' });

/** @template T @param {number} count @param {() => Promise<T>} takeOne */
async function sample(count, takeOne) {
  const samples = [];
  while (samples.length < count) samples.push(await takeOne());
  return samples;
}

/** @param {string} build @param {(typeof SCENES)[number]} scene */
async function measureScene(build, { name, street, most, ...scene }) {
  answer = scene.answer;
  answers = {};
  const reportStolenTime = await watchStolenTime();
  const networked = await sample(MEDIAN_SAMPLES, () => tab.timeCheck(build, inTown(street)));
  const own = await sample(SAMPLES, () => tab.timeCheck(build, inTown(street), answers));
  console.log(`${build}, from Check address to ${name} (queries: ${Object.keys(answers).length})`);
  report('  Own time, median', percentile(own, 0.5), 'ms');
  report('  Own time, 95th percentile', percentile(own, 0.95), 'ms', { most });
  report("  With the browser's networking, median", percentile(networked, 0.5), 'ms');
  await reportStolenTime();
}

/** @param {string} build */
async function measureTyping(build) {
  const samples = await sample(MEDIAN_SAMPLES, () => tab.watchTyping(build, inTown('12 Alder St')));
  const longestTasks = samples.map(({ longestTask }) => longestTask);
  console.log(`${build}, while typing`);
  report('  Layout shift, worst', Math.max(...samples.map(({ shift }) => shift)), '', { most: 0 });
  report('  Longest task, median', percentile(longestTasks, 0.5), 'ms');
}

for (const build of BUILDS) {
  for (const scene of SCENES) if (ONLY.test(`${build} ${scene.name}`)) await measureScene(build, scene);
  if (ONLY.test(`${build} typing`)) await measureTyping(build);
}
await tab.close();
site.close();
