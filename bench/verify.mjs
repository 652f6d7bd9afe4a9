// The slowest records that `verify` lets through its limits. Anyone who can submit the portal's form can send them.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { percentile, report } from './report.mjs';

/** @type {typeof import('../src/proxy/index.js')} */
const { createLostProxy } = await import(new URL('../dist/proxy.js', import.meta.url).href);

const PLACE = { country: 'US', A1: 'TX', A2: 'Travis County', PCN: 'Austin', PC: '78701' };
const HOUSE = { ...PLACE, HNO: '12', RD: 'Alder', STS: 'Street' };
const TIME = '2026-01-05T15:00:00.000Z';
const AWKWARD = ['&', '# ', 'a, ', '1-', 'Apt 1 ', 'N ', 'Old Hwy ', '1', 'ﷺ', '½', '\u0301'];
const DOOR = ['FLR', 'BLD', 'ROOM', 'UNIT_VALUE', 'UNIT_PRETYPE', 'LOC'];
const RUNS = 5;

/** As long as `length`, once it is unfolded. @param {string} piece @param {number} length */
const filled = (piece, length) => `a${piece.repeat((length - 2) / piece.normalize('NFKC').length)}z`;
/** @param {string[]} names @param {string} text */
const each = (names, text) => Object.fromEntries(names.map((name) => [name, text]));
/** @param {object} address @param {object} [more] */
const recordOf = (address, more) => ({
  version: 1,
  status: 'validated',
  precision: 'address',
  address: { ...HOUSE, ...address },
  typed: { street: '12 Alder St', city: 'Austin', region: 'TX', country: 'US' },
  confirmedAt: TIME,
  ...more,
});

/** @type {Record<string, (piece: string) => object[]>} */
const UNDER_THE_LIMIT = {
  'One element': (piece) =>
    ['RD', 'STS', 'MP', 'A1', 'A2', 'PCN', 'PC', ...DOOR].map((name) => recordOf({ [name]: filled(piece, 500) })),
  'The whole address': (piece) =>
    [DOOR, ['RD', 'STP', 'STS', 'PCN', 'A3', 'A2']].map((names) => recordOf(each(names, filled(piece, 190)))),
  // Only a street of a few words is looked up, and the longest of those is among these.
  'A street that is looked up': (piece) =>
    [12, 14, 18, 24, 32, 36, 46, 180].map((length) => recordOf({ RD: filled(piece, length) })),
  'The typed fields': (piece) => [
    recordOf({}, { typed: each(['street', 'unit', 'city', 'region', 'county', 'country'], filled(piece, 1000)) }),
  ],
  'The notice': (piece) => [
    recordOf({}, { notice: { id: filled(piece, 500), text: filled(piece, 30_000), acceptedAt: TIME } }),
  ],
  'The JSON text': (piece) => [
    recordOf(Object.fromEntries(Array.from({ length: 5000 }, (_, at) => [at, piece.slice(0, 1)]))),
  ],
};

const folder = mkdtempSync(join(tmpdir(), 'verify-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const [points, addresses] = [join(folder, 'points.csv'), join(folder, 'list.db')];
const rows = ['1', '2'].map((unit) => [...Object.values(HOUSE), unit].join());
writeFileSync(points, [[...Object.keys(HOUSE), 'UNIT_VALUE'].join(), ...rows].join('\n'));
execFileSync(process.execPath, ['dist/index-cli.js', points, '--out', addresses], { stdio: 'ignore' });

// Its answer makes a check try the unit in other ways, which is the most that a server can ask of it.
const server = createServer((request, response) =>
  request
    .resume()
    .on('end', () =>
      response.end(
        '<findServiceResponse xmlns="urn:ietf:params:xml:ns:lost1"><locationValidation><valid>country A1 RD STS</valid></locationValidation></findServiceResponse>',
      ),
    ),
).listen(0, '127.0.0.1');
await once(server, 'listening');
const url = `http://127.0.0.1:${/** @type {import('node:net').AddressInfo} */ (server.address()).port}/lost`;
const carrier = { name: 'carrier.example', validate: () => ({ isValid: /** @type {const} */ (true) }) };
const proxies = [[{ url, covers: 'US/TX/Travis' }, carrier], [carrier]].map((upstream) =>
  createLostProxy({ upstream, addresses, log() {} }),
);

/** @param {(typeof proxies)[number]} proxy @param {object} record */
async function medianMs(proxy, record) {
  const [json, times] = [JSON.stringify(record), /** @type {number[]} */ ([])];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    const result = await proxy.verify(json, { entity: 'pres:a@voip.example' });
    times.push(performance.now() - start);
    if (!result.isAccepted && /more than \d+ characters/.test(result.detail)) throw new Error(result.detail);
  }
  return percentile(times, 0.5);
}

for (const [name, recordsOf] of Object.entries(UNDER_THE_LIMIT)) {
  const times = [];
  for (const proxy of proxies)
    for (const record of AWKWARD.flatMap(recordsOf)) times.push(await medianMs(proxy, record));
  report(`${name}, at worst`, Math.max(...times), 'ms', { most: 50 });
}
process.exit();
