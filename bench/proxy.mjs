// The built command against a bare pass-through, on loopback, with its guards, rate counter and log on.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { percentile, report } from './report.mjs';

const QUERY = `<?xml version="1.0" encoding="UTF-8"?>
<findService xmlns="urn:ietf:params:xml:ns:lost1" xmlns:rli="urn:ietf:params:xml:ns:lost-rli1" rli:returnAdditionalLocation="any" validateLocation="true" recursive="true">
<location id="q1" profile="civic"><civicAddress xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr">
${Object.entries({
  country: 'US',
  A1: 'ND',
  A2: 'Burleigh County',
  PRD: 'North',
  RD: 'Alder',
  STS: 'Street',
  HNO: '12',
  PC: '58501',
  PCN: 'Marlow Bend',
})
  .map(([name, value]) => `  <${name}>${value}</${name}>`)
  .join('\n')}
</civicAddress></location><service>urn:service:sos</service></findService>`;
const CONNECTIONS = 32;
const agent = new Agent({ keepAlive: true });

/** Its output goes to a file, as a log would. @param {string} name @param {string} script @param {string[]} args */
async function start(name, script, ...args) {
  mkdirSync('.cache', { recursive: true });
  const path = `.cache/bench-${name}.log`;
  const log = openSync(path, 'w');
  const execArgv = ['--expose-gc', '--import', './bench/heap-probe.mjs'];
  const child = fork(script, args, { execArgv, stdio: ['ignore', log, 'inherit', 'ipc'] });
  closeSync(log);
  process.on('exit', () => child.kill('SIGKILL'));
  for (let tries = 0; tries < 100; tries++) {
    await sleep(100);
    const url = /http:[^"\n]+/.exec(readFileSync(path, 'utf8'))?.[0];
    if (url) return { url, child };
  }
  throw new Error(`${name} did not start.`);
}

/** @param {string} url */
const ask = (url) =>
  new Promise((resolve, reject) => {
    request(url, { method: 'POST', agent }, (response) => {
      if (response.statusCode !== 200) reject(new Error(`HTTP ${response.statusCode}`));
      response.resume().on('end', resolve);
    })
      .on('error', reject)
      .end(QUERY);
  });

/** @param {string} url @param {number} count @param {number} connections */
async function load(url, count, connections) {
  /** @type {number[]} */
  const times = [];
  let left = count;
  const begun = performance.now();
  const client = async () => {
    while (left-- > 0) {
      const sent = performance.now();
      await ask(url);
      times.push(performance.now() - sent);
    }
  };
  await Promise.all(Array.from({ length: connections }, client));
  return { perSecond: (count * 1000) / (performance.now() - begun), median: percentile(times, 0.5) };
}

const upstream = await start('upstream', 'bench/proxy-peers.mjs');
const bare = await start('bare', 'bench/proxy-peers.mjs', upstream.url);
const proxy = await start('proxy', 'dist/cli.js', '--upstream', upstream.url, '--port', '0', '--rate-limit', '1000000');

/** @param {number} count */
async function memoryAfter(count) {
  await load(proxy.url, count, CONNECTIONS);
  proxy.child.send('measure');
  return /** @type {NodeJS.MemoryUsage} */ ((await once(proxy.child, 'message'))[0]);
}
const [early, late] = [await memoryAfter(10_000), await memoryAfter(90_000)];
report('Heap after 10,000 requests', early.heapUsed / 1e6, 'MB');
report('Heap after 100,000 requests', late.heapUsed / 1e6, 'MB', { most: Math.ceil(early.heapUsed / 1e6) + 1 });
report('Resident after 10,000 requests', early.rss / 1e6, 'MB');
report('Resident after 100,000 requests', late.rss / 1e6, 'MB');

await load(bare.url, 20_000, CONNECTIONS);
const [bareRates, proxyRates] = /** @type {[number[], number[]]} */ ([[], []]);
for (let round = 0; round < 5; round++) {
  bareRates.push((await load(bare.url, 10_000, CONNECTIONS)).perSecond);
  proxyRates.push((await load(proxy.url, 10_000, CONNECTIONS)).perSecond);
}
const [bareRate, proxyRate] = [percentile(bareRates, 0.5), percentile(proxyRates, 0.5)];
report('Bare pass-through', bareRate, 'requests/s');
report('Proxy', proxyRate, 'requests/s');
report('Proxy over bare', proxyRate / bareRate, '', { least: 0.5 });

const [direct, proxied] = [await load(upstream.url, 3000, 1), await load(proxy.url, 3000, 1)];
report('Added to a direct query, median', proxied.median - direct.median, 'ms', { most: 2 });
process.exit();
