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
/** @typedef {{ typed: Typed, meant: Address }} Form */

/** @type {typeof import('../src/proxy/index.js')} */
const { createLostProxy } = await import(new URL('../dist/proxy.js', import.meta.url).href);

const SMALLER = Number(process.argv[2] ?? 1_000_000);
/** MiniSearch holds everything in memory, so the two are compared on one state's worth. */
const REAL_POINTS = '../shared/data/vermont/points.csv';
const TYPED_SLIPS = '../shared/data/vermont/slips.jsonl';
const SAMPLES = 500;
const WARM_UP = 100;
const folder = mkdtempSync(join(tmpdir(), 'address-list-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** @param {Address} address */
const streetOf = ({ HNO, PRD, RD, STS, POD }) => [HNO, PRD, RD, STS, POD].filter(Boolean).join(' ');

/** Every second name has a letter dropped, doubled or swapped. @param {Address[]} sample @param {boolean} hasCity */
function typedForms(sample, hasCity) {
  const random = randomFrom(911);
  return sample.map((meant, index) => {
    const { RD = '' } = meant;
    const at = 1 + Math.floor(random() * (RD.length - 2));
    const [a, b] = [RD.charAt(at), RD.charAt(at + 1)];
    const slipped = RD.slice(0, at) + [b, a + a + b, b + a][index % 3] + RD.slice(at + 2);
    const street = streetOf({ ...meant, RD: index % 2 ? slipped : RD });
    return {
      meant: hasCity ? meant : { ...meant, PCN: undefined },
      typed: { street, country: 'US', ...(hasCity && { city: meant.PCN }) },
    };
  });
}

/** @param {Form[]} all @param {(typed: Typed) => Promise<Address | undefined>} firstFor */
async function measure(all, firstFor) {
  const forms = all.slice(WARM_UP);
  for (const { typed } of all.slice(0, WARM_UP)) await firstFor(typed);
  const times = [];
  let right = 0;
  for (const { typed, meant } of forms) {
    const start = performance.now();
    const first = await firstFor(typed);
    times.push(performance.now() - start);
    right += Number(
      first !== undefined && streetOf(first) === streetOf(meant) && (!meant.PCN || first.PCN === meant.PCN),
    );
  }
  return { median: percentile(times, 0.5), p95: percentile(times, 0.95), right: (100 * right) / forms.length };
}

/** @param {string} file @param {number} count @param {Form[][]} rounds */
async function buildAndLookUp(file, count, rounds) {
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
  const lookUps = [];
  for (const forms of rounds) lookUps.push(await measure(forms, firstFor));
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
  const lines = readFileSync(TYPED_SLIPS, 'utf8').trim().split('\n');
  // MiniSearch has no use for a state or a ZIP, so neither is given one.
  const forms = lines
    .map((line) => JSON.parse(line))
    .filter(({ meant }) => meant)
    .map(({ meant, typed: { street, city } }) => ({ meant, typed: { street, city, country: 'US' } }));
  const { lookUps } = await buildAndLookUp(REAL_POINTS, all.length, [forms]);
  const isWord = (/** @type {string} */ term) => !/\d/.test(term);
  const searchOptions = { prefix: isWord, fuzzy: (/** @type {string} */ term) => isWord(term) && 0.2 };
  const other = new MiniSearch({ fields: ['street', 'city'], searchOptions });
  other.addAll(all.map((address, id) => ({ id, street: streetOf(address), city: address.PCN })));
  const theirs = await measure(forms, async ({ street, city = '' }) => all[other.search(`${street} ${city}`)[0]?.id]);
  const ours = /** @type {typeof theirs} */ (lookUps[0]);
  report(`MiniSearch on ${forms.length - WARM_UP} typed slips, median`, theirs.median, 'ms');
  report('  ours', ours.median, 'ms');
  report('  MiniSearch right first', theirs.right, '%');
  report('  ours', ours.right, '%', { least: theirs.right });
}

if (existsSync(REAL_POINTS)) await compareWithMiniSearch();
for (const count of [SMALLER, SMALLER * 10]) {
  const file = join(folder, 'addresses.csv');
  const sample = await writeAddresses(file, count, SAMPLES + WARM_UP);
  const run = await buildAndLookUp(file, count, [typedForms(sample, true), typedForms(sample, false)]);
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
