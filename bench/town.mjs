// Both builds in Chromium at 4x CPU slowdown, over the addresses of the acceptance check for typing slips.
import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { percentile, report } from './report.mjs';
import { BUILDS, record, startSite } from './site.mjs';
import { watchStolenTime } from './stolen-time.mjs';
import { MOST_OWN_MS, openTab } from './tab.mjs';

const TOWN = '../shared/data/town';
const EVERY = Number(process.argv[2] ?? 1);
const LONG_SEARCH = 10;

if (!existsSync(TOWN)) {
  console.error(`This benchmark needs the acceptance data in ${TOWN}.`);
  process.exit(1);
}

/** @type {typeof import('../src/core.js')} */
const { checkAddress } = await import(new URL('../dist/core.js', import.meta.url).href);
const { strictServer } = await import(pathToFileURL('../shared/checks/strict-server.mjs').href);
const answer = strictServer(`${TOWN}/points.csv`);

/** Runs a check in Node, to learn what the server will be asked. @param {string} line */
async function prepare(line) {
  const { typed } = JSON.parse(line);
  /** @type {import('./site.mjs').Answers} */
  const answers = {};
  await checkAddress(typed, {
    endpoint: '/lost',
    fetch: async (_, init) => new Response(record(answers, String(init?.body), await answer(init?.body))),
  });
  return { typed, answers, isLong: Object.keys(answers).length >= LONG_SEARCH };
}

const lines = readFileSync(`${TOWN}/slips.jsonl`, 'utf8').trim().split('\n');
const cases = await Promise.all(lines.filter((_, index) => index % EVERY === 0).map(prepare));
const site = await startSite(async () => undefined);
const tab = await openTab(site.url);

for (const build of BUILDS) {
  const reportStolenTime = await watchStolenTime();
  const times = [];
  for (const { typed, answers } of cases) times.push(await tab.timeCheck(build, typed, answers));
  const long = times.filter((_, index) => cases[index]?.isLong);
  console.log(`${build}, from Check address to the next screen, for ${cases.length} addresses`);
  report('  Own time, median', percentile(times, 0.5), 'ms');
  report('  Own time, 95th percentile', percentile(times, 0.95), 'ms', { most: MOST_OWN_MS });
  report('  Own time, slowest', Math.max(...times), 'ms');
  report(`  The ${long.length} that take ${LONG_SEARCH} queries or more, median`, percentile(long, 0.5), 'ms');
  await reportStolenTime();
}
await tab.close();
site.close();
