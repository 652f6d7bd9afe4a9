import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { freePort, test } from '../support/processes.js';
import { QUERY } from '../support/states.js';
import { expect } from '../support/test.js';

async function isReportedDown(proxy) {
  const lines = proxy.output().split('\n').length;
  expect((await fetch(proxy.url, { method: 'POST', body: QUERY })).status).toBe(200);
  await expect.poll(() => proxy.output().split('\n').length).toBeGreaterThan(lines);
  return proxy.output().trim().split('\n').at(-1).includes('"redisDown":true');
}

test('two replicas share one limit, and count alone while Redis is down', async ({ site, launch, launchProxy }) => {
  const port = String(await freePort());
  const redis = await launch('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''], {
    ready: /Ready to accept/,
  });
  const flags = ['--upstream', `${site.url}/lost`, '--rate-limit', '3', '--redis', `redis://127.0.0.1:${port}`];
  const [a, b] = [await launchProxy(flags), await launchProxy(flags)];
  async function statuses(...replicas) {
    const all = [];
    for (const { url } of replicas) all.push((await fetch(url, { method: 'POST', body: QUERY })).status);
    return all;
  }

  // A GET is logged but not counted, so it shows when a replica has connected.
  for (const { url, output } of [a, b]) {
    await expect.poll(async () => (await fetch(url), output().trim().split('\n').at(-1))).toMatch(/"bad-method"}$/);
  }
  expect(await statuses(a, b, a, b, a)).toEqual([200, 200, 200, 429, 429]);

  redis.child.kill('SIGKILL');
  await once(redis.child, 'exit');
  expect(await statuses(a, a, a, a, b)).toEqual([200, 200, 200, 429, 200]);
  expect(a.output()).toContain('"redisDown":true');
});

test('a Redis that is connected but of no use is reported, until it recovers', async ({
  site,
  launch,
  launchProxy,
}) => {
  const port = String(await freePort());
  const redis = await launch('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''], {
    ready: /Ready to accept/,
  });
  const proxy = await launchProxy([
    '--upstream',
    `${site.url}/lost`,
    '--rate-limit',
    '1000',
    '--redis',
    `redis://127.0.0.1:${port}`,
  ]);
  const tell = (command) => () => execFileSync('redis-cli', ['-p', port, ...command.split(' ')]);

  for (const [spoil, mend] of [
    [() => redis.child.kill('SIGSTOP'), () => redis.child.kill('SIGCONT')],
    [tell('config set maxmemory 1'), tell('config set maxmemory 0')],
    [tell(`replicaof 127.0.0.1 ${await freePort()}`), tell('replicaof no one')],
    [tell('acl setuser default -@scripting'), tell('acl setuser default +@all')],
  ]) {
    await expect.poll(() => isReportedDown(proxy)).toBe(false);
    spoil();
    expect(await isReportedDown(proxy)).toBe(true);
    mend();
  }
  await expect.poll(() => isReportedDown(proxy)).toBe(false);
});

test('a connection that goes silent is replaced', async ({ site, launch, launchProxy }) => {
  const port = await freePort();
  await launch('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', ''], {
    ready: /Ready to accept/,
  });
  const sockets = [];
  const relay = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    for (const socket of [near, far]) sockets.push(socket.on('error', () => {}));
    near.pipe(far).pipe(near);
  }).listen(0, '127.0.0.1');
  await once(relay, 'listening');
  const redis = `redis://127.0.0.1:${relay.address().port}`;
  const proxy = await launchProxy(['--upstream', `${site.url}/lost`, '--rate-limit', '1000', '--redis', redis]);
  try {
    await expect.poll(() => isReportedDown(proxy)).toBe(false);
    // As when a firewall forgets a connection: nothing passes, and neither end is told.
    for (const socket of sockets) socket.unpipe();
    expect(await isReportedDown(proxy)).toBe(true);
    await expect.poll(() => isReportedDown(proxy)).toBe(false);
  } finally {
    relay.close();
    for (const socket of sockets) socket.destroy();
  }
});

test('the default limit is shared too, over five minutes', async ({ site, launch, launchProxy }) => {
  const port = String(await freePort());
  await launch('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''], { ready: /Ready to accept/ });
  const proxy = await launchProxy(['--upstream', `${site.url}/lost`, '--redis', `redis://127.0.0.1:${port}`]);
  await expect.poll(() => isReportedDown(proxy)).toBe(false);
  // As if other replicas had taken all but one query of the burst.
  execFileSync('redis-cli', ['-p', port, 'set', 'lost-proxy-300s:127.0.0.1', '549', 'keepttl']);
  const ask = () => fetch(proxy.url, { method: 'POST', body: QUERY });
  const [last, refused] = [await ask(), await ask()];
  expect([last.status, refused.status]).toEqual([200, 429]);
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(60);
});
