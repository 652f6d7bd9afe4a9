import { afterAll, describe, expect, test } from 'vitest';
import { ALDER, VALID } from '../check/testing/helpers.js';
import { validateAddress } from '../check/validate-address.js';
import { makeCertificates } from './testing/certificates.js';
import { QUERY, deadUrl, proxy, upstream } from './testing/servers.js';

const { ca, server, client, demanding, remove } = makeCertificates();
afterAll(remove);

test('query and answer pass through byte for byte, on one kept connection', async () => {
  const answer = Buffer.from(`\ufeff${VALID}<!-- redirect ñ -->`, 'utf16le');
  const lost = await upstream(answer);
  const { post } = await proxy({ upstream: lost.url });
  for (let round = 0; round < 3; round++) expect(Buffer.from(await (await post()).arrayBuffer())).toEqual(answer);
  expect(lost.seen.map(({ body }) => body)).toEqual([QUERY, QUERY, QUERY]);
  expect(new Set(lost.seen.map(({ port }) => port)).size).toBe(1);
});

test('a kept connection that the server has dropped is replaced', async () => {
  const lost = await upstream((response, count) => (count === 2 ? response.destroy() : response.end(VALID)));
  const { post } = await proxy({ upstream: lost.url });
  expect([(await post()).status, (await post()).status]).toEqual([200, 200]);
});

test("secrets go up only, and the portal's credentials stay down", async () => {
  const lost = await upstream((response) =>
    response.writeHead(200, { 'x-key': 's3cret', 'set-cookie': 'a=b', 'content-type': 'text/html' }).end(VALID),
  );
  const { post, logs } = await proxy({ upstream: { url: `${lost.url}?key=s3cret`, headers: { 'X-Key': 's3cret' } } });
  const response = await post({
    cookie: 'session=1',
    authorization: 'Bearer t',
    'x-key': 'forged',
    'accept-language': 'fr-CA',
  });
  const { headers } = lost.seen[0];
  expect(Object.keys(headers).sort().join()).toBe(
    'accept,accept-encoding,accept-language,cache-control,connection,content-length,content-type,host,x-key',
  );
  expect(headers).toMatchObject({
    'x-key': 's3cret',
    'accept-language': 'fr-CA',
    'content-type': 'application/lost+xml',
  });
  expect(JSON.stringify([...response.headers])).not.toMatch(/s3cret|cookie|html/);
  expect(logs).toEqual([
    {
      time: expect.any(String),
      status: 200,
      ms: expect.any(Number),
      outcome: 'forwarded',
      upstream: lost.host,
      verdict: 'valid',
    },
  ]);
});

describe('TLS', () => {
  test.each([
    ['an unknown CA', server, {}, 502],
    ['a private CA', server, { ca }, 200],
    ['a certificate for another name', client, { ca }, 502],
    ['no client certificate', demanding, { ca }, 502],
    ['a client certificate', demanding, { ca, ...client }, 200],
  ])('%s', async (_, serverTls, tls, status) => {
    const { post } = await proxy({ upstream: (await upstream(VALID, serverTls)).url, tls });
    expect((await post()).status).toBe(status);
  });

  test.each([
    [{ cert: client.cert }, 'both cert and key'],
    [{ cert: client.cert, key: server.key }, 'cannot be used'],
    [{ ca: 'ca.pem' }, 'not a PEM certificate'],
  ])('bad files stop it at once (case %#)', (tls, cause) =>
    expect(proxy({ upstream: 'https://127.0.0.1/', tls })).rejects.toThrow(cause),
  );
});

const FAULTS = [
  ['upstream-down', 502, (response) => response.destroy()],
  ['upstream-timeout', 504, () => {}],
  ['upstream-timeout', 504, (response) => response.write('<')],
  [
    'upstream-cut-off',
    502,
    (response) => response.writeHead(200, { 'content-length': 999 }).write('<', () => response.destroy()),
  ],
  ['upstream-cut-off', 502, ({ socket }) => socket.end(`HTTP/1.0 200 OK\r\n\r\n${VALID.slice(0, -9)}`)],
  ['upstream-too-large', 502, Buffer.alloc(2_100_000, ' ')],
  ['upstream-error', 502, (response) => response.writeHead(401).end('key s3cret is wrong')],
  ['upstream-error', 502, ''],
];

test.each(FAULTS)('%s gives %i, which is Unavailable (case %#)', async (outcome, status, reply) => {
  const { url, post, logs } = await proxy({
    upstream: (await upstream(reply)).url,
    timeout: status === 504 ? 50 : undefined,
  });
  const response = await post();
  expect([response.status, logs[0].outcome]).toEqual([status, outcome]);
  expect(await response.text()).not.toContain('s3cret');
  expect(await validateAddress(ALDER, { endpoint: url })).toMatchObject({ kind: 'unavailable', reason: 'http-status' });
});

test("an upstream's 429 is passed on", async () => {
  const lost = await upstream((response) => response.writeHead(429, { 'retry-after': '7' }).end());
  const response = await (await proxy({ upstream: lost.url })).post();
  expect([response.status, response.headers.get('retry-after')]).toEqual([429, '7']);
});

test('failover passes dead, failing and hung servers, each with its own secret', async () => {
  const servers = [
    await upstream((response) => response.writeHead(503).end()),
    await upstream(() => {}),
    await upstream(),
  ];
  const withKeys = servers.map(({ url }, index) => ({ url, headers: { [`x-key-${index}`]: 'k' } }));
  const { post } = await proxy({ upstream: [await deadUrl(), ...withKeys], timeout: 2000 });
  expect(await (await post()).text()).toBe(VALID);
  const keys = servers.map(({ seen }) => Object.keys(seen[0].headers).filter((name) => name.startsWith('x-key')));
  expect(keys).toEqual([['x-key-0'], ['x-key-1'], ['x-key-2']]);
});
