// The check command's time and memory, with every row a different address and a loopback server that accepts them all.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { addresses } from './addresses.mjs';
import { report } from './report.mjs';

const [FEW, MANY] = [10_000, 100_000];
const folder = mkdtempSync(join(tmpdir(), 'address-check-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

const server = createServer(async (request, response) => {
  const query = await text(request);
  const [, id] = /<location id="(\w+)"/.exec(query) ?? [];
  const [address] = /<civicAddress[^]*<\/civicAddress>/.exec(query) ?? [];
  response.end(`<findServiceResponse xmlns="urn:ietf:params:xml:ns:lost1" xmlns:rli="urn:ietf:params:xml:ns:lost-rli1">
    <locationValidation><valid>country A1 A2 PCN PC PRD RD STS HNO UNIT_VALUE</valid>
      <rli:completeLocation profile="civic">${address}</rli:completeLocation>
    </locationValidation><path><via source="validation.county.example"/></path><locationUsed id="${id}"/></findServiceResponse>`);
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());

/** Resolves to the seconds that it took. @param {number} count */
async function measure(count) {
  const rows = [...addresses(count)].map(({ HNO, PRD, RD, STS, UNIT_VALUE, PCN }, at) =>
    [`+1555${at}`, [HNO, PRD, RD, STS].filter(Boolean).join(' '), UNIT_VALUE, PCN, 'VT', '05602'].join(),
  );
  const sheet = join(folder, 'subscribers.csv');
  writeFileSync(sheet, ['Phone,Address,Address 2,City,State,ZIP', ...rows].join('\n'));
  const flags = ['--endpoint', `http://127.0.0.1:${port}/lost`, '--out', join(folder, 'checked.csv'), '--rate', '0'];
  const command = ['--import', './bench/peak-memory.mjs', 'dist/check-cli.js', sheet, ...flags];
  const start = performance.now();
  const { stdout } = await promisify(execFile)(process.execPath, command);
  const seconds = (performance.now() - start) / 1000;
  const name = `Checking ${count.toLocaleString('en')} rows`;
  report(`${name}, valid`, (100 * Number(/ valid: ([\d,]+)/.exec(stdout)?.[1]?.replaceAll(',', ''))) / count, '%');
  report(`${name}, time`, seconds, 's');
  report(`${name}, peak memory`, Number(/peak kB (\d+)/.exec(stdout)?.[1]) / 1000, 'MB', { most: 300 });
  return seconds;
}

const few = await measure(FEW);
report('Ten times the rows take', (await measure(MANY)) / few, 'times as long', { most: 12 });
server.close();
