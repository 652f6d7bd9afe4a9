import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { mockFetch } from '../mocks/fetch.js';
import { inTown } from '../src/demo/examples.js';
import { makeCertificates } from '../src/proxy/testing/certificates.js';
import { freePort, test } from './support/processes.js';
import { QUERY } from './support/states.js';
import { SLOW } from './support/tags.js';
import { button, check, expect, heading, holdAnswers, shown } from './support/test.js';

test('an interrupted index command leaves the old index, and nothing else', async ({ launch }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  const [points, out] = [join(outputDir, 'points.csv'), join(outputDir, 'addresses.db')];
  writeFileSync(points, `HNO,RD\n${'12,Alder\n'.repeat(3_000_000)}`);
  writeFileSync(out, 'the old index');
  const { child } = await launch('node', ['dist/index-cli.js', points, '--out', out], { ready: /reading/ });
  child.kill('SIGINT');
  await once(child, 'close');
  expect(readdirSync(outputDir)).toEqual(['addresses.db', 'points.csv']);
  expect(readFileSync(out, 'utf8')).toBe('the old index');
});

test('a killed check command goes on where it stopped, and says how it ended', async ({ server }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  const [sheet, out] = [join(outputDir, 'sheet.csv'), join(outputDir, 'checked.csv')];
  const rows = Array.from({ length: 20 }, (_, at) => `${100 + at} Market St,Marlow Bend,ND,58501`);
  writeFileSync(sheet, ['Address,City,State,ZIP', ...rows].join('\n'));
  const start = () =>
    spawn('node', ['dist/check-cli.js', sheet, '--endpoint', `${server.url}/lost`, '--out', out, '--rate', '0']);
  let queries = 0;
  const first = start();
  server.intercept = () => void (++queries === 15 && first.kill('SIGKILL'));
  await once(first, 'close');
  expect(readdirSync(outputDir)).toEqual(['checked.csv.lock', 'checked.csv.progress', 'sheet.csv']);

  const second = start();
  const [printed, said, [status]] = await Promise.all([
    text(second.stdout),
    text(second.stderr),
    once(second, 'close'),
  ]);
  expect([status, printed]).toEqual([0, expect.stringMatching(/Wrote 20 rows[^]*valid: 20/)]);
  expect(said).toMatch(/Going on after 1\d addresses/);
  expect(queries).toBeLessThanOrEqual(24);
  expect(readdirSync(outputDir)).toEqual(['checked.csv', 'sheet.csv']);
});

test('a check command that is told to end frees its lock', async ({ server }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  const sheet = join(outputDir, 'sheet.csv');
  writeFileSync(sheet, 'Address,City,State,ZIP\n12 Alder St,Marlow Bend,ND,58501');
  const child = spawn('node', [
    'dist/check-cli.js',
    sheet,
    '--endpoint',
    `${server.url}/lost`,
    '--out',
    `${sheet}.out`,
  ]);
  const ended = once(child, 'close');
  server.intercept = async () => void (child.kill('SIGTERM'), await ended);
  expect(await ended).toEqual([143, null]);
  expect(readdirSync(outputDir)).toEqual(['sheet.csv', 'sheet.csv.out.progress']);
});

test('from a page on another origin, through the command, to a server that demands a client certificate', async ({
  page,
  site,
  openReact,
  launchProxy,
}) => {
  const { demanding, path, remove } = makeCertificates();
  const seen = [];
  const lost = createServer(demanding, async (request, response) => {
    seen.push([
      request.socket.getPeerCertificate().subject.CN,
      request.headers['x-key'],
      request.headers.authorization,
      request.headers.cookie,
    ]);
    const answer = await mockFetch()('http://127.0.0.1/lost', { method: 'POST', body: await text(request) });
    response.end(await answer.text());
  }).listen(0, '127.0.0.1');
  await once(lost, 'listening');
  const tls = ['--ca', path('ca.pem'), '--cert', path('client.pem'), '--key', path('client.key')];
  const env = { LOST_UPSTREAM: `https://127.0.0.1:${lost.address().port}/lost`, LOST_UPSTREAM_HEADER: 'X-Key: s3cret' };
  const proxy = await launchProxy(['--allow-origin', site.url, ...tls], env);
  remove();

  site.policy += `; connect-src ${proxy.url}`;
  await page.context().addCookies([{ name: 'session', value: '1', url: site.url }]);
  await openReact({ endpoint: proxy.url, credentials: 'include', headers: { Authorization: 'Bearer t' } });
  await check(page, inTown('12 Alder St'));
  await expect(shown(page, '12 Alder Street')).toBeVisible();
  expect(seen).toEqual([['client', 's3cret', undefined, undefined]]);

  lost.close().closeAllConnections();
  await button(page, 'Edit').click();
  await button(page, 'Check address').click();
  await expect(heading(page, 'We could not check your address')).toBeVisible();
  const outcomes = () =>
    proxy
      .output()
      .match(/^{.*/gm)
      .slice(1)
      .map((line) => JSON.parse(line).outcome);
  await expect.poll(outcomes).toEqual(['preflight', 'forwarded', 'upstream-down', 'upstream-down']);
  expect(proxy.output()).not.toMatch(/s3cret|Alder|58501|Bearer/);
});

test('it serves /healthz, and finishes open requests on SIGTERM', async ({ server, launchProxy }) => {
  const { url, child } = await launchProxy(['--upstream', `${server.url}/lost`]);
  const status = (path) =>
    fetch(new URL(path, url)).then(
      (response) => response.status,
      () => 'closed',
    );
  expect([await status('/healthz'), await status('/other'), await status('/lost')]).toEqual([200, 404, 405]);

  const release = holdAnswers(server);
  const open = fetch(url, { method: 'POST', body: QUERY });
  await expect.poll(() => server.queries.length).toBe(1);
  const exit = once(child, 'exit');
  child.kill('SIGTERM');
  await expect.poll(() => status('/healthz')).toBe('closed');
  release();
  expect(await (await open).text()).toContain('</findServiceResponse>');
  expect(await exit).toEqual([0, null]);
});

test('a client that never finishes its headers is timed out', SLOW, async ({ server, launchProxy }) => {
  const { url } = await launchProxy(['--upstream', `${server.url}/lost`]);
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  socket.write('POST /lost HTTP/1.1\r\n');
  expect(await text(socket)).toContain('408');
});

test('bad configuration stops it with the cause, and --help lists the flags', async ({ server, launchProxy }) => {
  const env = { LOST_UPSTREAM: '' };
  await expect(launchProxy([], env)).rejects.toThrow(/Exit 1: .*--upstream or LOST_UPSTREAM is required/);
  await expect(launchProxy(['--upstream', server.url, '--port', new URL(server.url).port])).rejects.toThrow(
    /Exit 1: .*EADDRINUSE/,
  );
  await expect(launchProxy(['--help'], env)).rejects.toThrow(
    /Exit 0: Usage[^]*--allow-redirect HOST \.\.\. +\[LOST_ALLOW_REDIRECT\]/,
  );
});

test('each command gives its version', async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const file of ['cli', 'index-cli', 'check-cli'])
    expect(await text(spawn('node', [`dist/${file}.js`, '--version']).stdout)).toBe(`${version}\n`);
});

test('--probe fails if any upstream does', async ({ server, launchProxy }) => {
  const flags = ['--probe', '--upstream', `${server.url}/lost`];
  await expect(launchProxy(flags)).rejects.toThrow(/Exit 0: upstream 1, .*: ok/);
  await expect(launchProxy([...flags, '--upstream', `http://127.0.0.1:${await freePort()}`])).rejects.toThrow(
    /Exit 1: .*: ok.*\nupstream 2, .*ECONNREFUSED/,
  );
});

test('it goes on when nobody reads its log', async ({ server, launchProxy }) => {
  const { url, child } = await launchProxy(['--upstream', `${server.url}/lost`]);
  await once(child.stdout.destroy(), 'close');
  for (let count = 0; count < 3; count++) expect((await fetch(url, { method: 'POST', body: QUERY })).status).toBe(200);
});
