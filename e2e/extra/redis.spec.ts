import { once } from 'node:events';
import { freePort, test } from '../support/processes.js';
import { QUERY } from '../support/states.js';
import { expect } from '../support/test.js';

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
