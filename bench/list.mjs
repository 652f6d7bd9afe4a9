// The address list: building it, and look-ups through the proxy's handler, beside MiniSearch.
// Usage: node bench/list.mjs [addresses in the smaller list]
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import MiniSearch from 'minisearch';
import { randomFrom, writeAddresses } from './addresses.mjs';
import { percentile, report } from './report.mjs';

/** @typedef {Record<string, string | undefined>} Address */
/** @typedef {{ street: string, city?: string, country: string }} Typed */

/** @type {typeof import('../src/proxy/index.js')} */
const { createLostProxy } = await import(new URL('../dist/proxy.js', import.meta.url).href);

const SMALLER = Number(process.argv[2] ?? 1_000_000);
/** MiniSearch holds everything in memory, so the two are compared on one state's worth. */
const REAL_POINTS = '../shared/data/vermont/points.csv';
const SAMPLES = 500;
const WARM_UP = 100;
const folder = mkdtempSync(join(tmpdir(), 'address-list-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** @param {Address} address */
const streetOf = ({ HNO, PRD, RD, STS }) => [HNO, PRD, RD, STS].filter(Boolean).join(' ');

/** Every second name has a letter dropped, doubled or swapped. @param {Address[]} sample @param {boolean} hasCity */
function typedForms(sample, hasCity) {
  const random = randomFrom(911);
  return sample.map((meant, index) => {
    const { RD = '' } = meant;
    const at = 1 + Math.floor(random() * (RD.length - 2));
    const [a, b] = [RD.charAt(at), RD.charAt(at + 1)];
    const slipped = RD.slice(0, at) + [b, a + a + b, b + a][index % 3] + RD.slice(at + 2);
    const street = streetOf({ ...meant, RD: index % 2 ? slipped : RD });
    return { meant, typed: { street, country: 'US', ...(hasCity && { city: meant.PCN }) } };
  });
}

/** @param {Address[]} sample @param {boolean} hasCity @param {(typed: Typed) => Promise<Address | undefined>} firstFor */
async function measure(sample, hasCity, firstFor) {
  const forms = typedForms(sample, hasCity);
  for (const { typed } of forms.splice(0, WARM_UP)) await firstFor(typed);
  const times = [];
  let right = 0;
  for (const { typed, meant } of forms) {
    const start = performance.now();
    const first = await firstFor(typed);
    times.push(performance.now() - start);
    right += Number(
      first !== undefined && streetOf(first) === streetOf(meant) && (!hasCity || first.PCN === meant.PCN),
    );
  }
  return { median: percentile(times, 0.5), p95: percentile(times, 0.95), right: (100 * right) / forms.length };
}

/** @param {string} file @param {number} count @param {Address[]} sample */
async function buildAndLookUp(file, count, sample) {
  const out = join(folder, 'addresses.db');
  const command = ['--import', './bench/peak-memory.mjs', 'dist/index-cli.js', file, '--out', out];
  const start = performance.now();
  const printed = execFileSync(process.execPath, command, { encoding: 'utf8', stdio: 'pipe' });
  const built = performance.now();
  const proxy = createLostProxy({ upstream: 'http://127.0.0.1/unused', addresses: out, rateLimit: 0, log() {} });
  const opening = performance.now() - built;
  /** @param {Typed} typed */
  async function firstFor(typed) {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(typed) };
    return (await (await proxy(new Request('http://127.0.0.1/lost', init))).json()).buildings[0]?.address;
  }
  const lookUps = [await measure(sample, true, firstFor), await measure(sample, false, firstFor)];
  proxy.close();
  const megabytes = Number(/peak kB (\d+)/.exec(printed)?.[1]) / 1000;
  return {
    rate: count / ((built - start) / 1000),
    megabytes,
    bytes: statSync(out).size / count,
    opening,
    lookUps,
  };
}

const PLACES = ['with a city', 'without'];

async function compareWithMiniSearch() {
  const all = /** @type {Address[]} */ (parse(readFileSync(REAL_POINTS), { columns: true }));
  const sample = all.filter((_, row) => row % Math.floor(all.length / (SAMPLES + WARM_UP)) === 0);
  const { lookUps } = await buildAndLookUp(REAL_POINTS, all.length, sample);
  const other = new MiniSearch({ fields: ['street', 'city'], searchOptions: { prefix: true, fuzzy: 0.2 } });
  other.addAll(all.map((address, id) => ({ id, street: streetOf(address), city: address.PCN })));
  /** Its fastest setting that can mend a slip: every word must match, and numbers exactly. @param {Typed} typed */
  const firstFor = async ({ street, city = '' }) => {
    const isWord = (/** @type {string} */ term) => !/\d/.test(term);
    const options = {
      combineWith: /** @type {const} */ ('AND'),
      prefix: isWord,
      fuzzy: (/** @type {string} */ term) => isWord(term) && 2,
    };
    return all[other.search(`${street} ${city}`, options)[0]?.id];
  };
  for (const [index, ours] of lookUps.entries()) {
    const theirs = await measure(sample, index === 0, firstFor);
    report(`MiniSearch, ${PLACES[index]}, median`, theirs.median, 'ms');
    report('  ours', ours.median, 'ms');
    report('  MiniSearch right first', theirs.right, '%');
    report('  ours', ours.right, '%', { least: theirs.right });
  }
}

if (existsSync(REAL_POINTS)) await compareWithMiniSearch();
for (const count of [SMALLER, SMALLER * 10]) {
  const file = join(folder, 'addresses.csv');
  const run = await buildAndLookUp(file, count, await writeAddresses(file, count, SAMPLES + WARM_UP));
  report(`${count.toLocaleString('en')} addresses, building`, run.rate, 'rows a second', {
    least: 60_000,
  });
  report('  peak memory', run.megabytes, 'MB', { most: 600 });
  report('  index', run.bytes, 'bytes an address', { most: 85 });
  report("  the proxy's start", run.opening, 'ms');
  for (const [index, { p95, right }] of run.lookUps.entries()) {
    report(`  look-up ${PLACES[index]}, 95th percentile`, p95, 'ms', { most: 20 });
    report('    right first', right, '%');
  }
}
