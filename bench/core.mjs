// Does the time grow in step with the input? Runs the built ./core in Node.
import { percentile, report } from './report.mjs';
import { manySuggestions } from './suggestions.mjs';

/** @type {typeof import('../src/core.js')} */
const { parseStreetLine, validateAddress } = await import(new URL('../dist/core.js', import.meta.url).href);

/** @param {() => unknown} work */
async function medianMs(work) {
  const times = [];
  for (let run = 0; run < 40; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return percentile(times.slice(10), 0.5);
}

/** Ten times the input may take twenty times as long. A square law would take a hundred. */
const LINEAR = { most: 20 };

/** @param {string} name @param {number[]} sizes @param {(size: number) => () => unknown} workOf */
async function measureGrowth(name, sizes, workOf) {
  await medianMs(workOf(sizes[1] ?? 0));
  let before = 0;
  for (const size of sizes) {
    const time = await medianMs(workOf(size));
    report(`${name}, ${size}`, time, 'ms', before ? { most: Math.ceil(before * LINEAR.most) } : {});
    before = time;
  }
}

const address = { country: 'US', A1: 'ND', PCN: 'Marlow Bend', RD: 'Alder', STS: 'Street', HNO: '9999' };
await measureGrowth('Reading an answer, suggestions', [10, 100, 1000], (count) => {
  const answer = manySuggestions(count);
  return () => validateAddress(address, { endpoint: '/lost', fetch: async () => new Response(answer) });
});

const AWKWARD = ['N ', 'Apt 1 ', ', ', '1', 'a.', '# ', 'Old Hwy ', '1-', ' ', 'a'];
// A field holds 200 characters.
await measureGrowth('Reading 10 awkward street lines, characters', [20, 200], (length) => {
  const lines = AWKWARD.map((piece) => `12 ${piece.repeat(length / piece.length)}!`);
  return () => lines.map((line) => parseStreetLine(line, 'US'));
});
