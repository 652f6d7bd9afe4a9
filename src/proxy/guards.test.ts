import express from 'express';
import { describe, expect, test } from 'vitest';
import { VALID } from '../check/testing/helpers.js';
import { clientOf, readTrustedProxies } from './client-address.js';
import { createLostProxy } from './index.js';
import { QUERY, deadUrl, listen, postQuery, proxy, upstream } from './testing/servers.js';

const streamOf = (text, { ends }) =>
  new ReadableStream({
    start(stream) {
      stream.enqueue(Buffer.from(text));
      if (ends) stream.close();
    },
  });
const padded = (bytes) => QUERY.padEnd(bytes);

describe.each(['Node listener', 'Web handler'])('%s', (shape) => {
  async function start(options = {}) {
    const lost = await upstream();
    const { url, handler, logs } = await proxy({ upstream: lost.url, ...options });
    const send = (given = {}) => {
      const init = { method: 'POST', body: QUERY, duplex: 'half', ...given };
      return shape === 'Web handler'
        ? handler(new Request(url, init), { remoteAddress: '127.0.0.1' })
        : fetch(url, init);
    };
    return {
      send,
      status: async (init) => (await send(init)).status,
      seen: lost.seen,
      logs,
      origin: new URL(url).origin,
    };
  }

  test('forwards only a well-formed civic validation', async () => {
    const { status, seen, logs } = await start();
    const bodies = [
      '',
      '{"street":"Alder"}',
      QUERY.slice(0, -3),
      QUERY.replace('?>', '?><!DOCTYPE a>'),
      QUERY.replaceAll('findService', 'listServices'),
      QUERY.replace('lost1', 'other'),
      QUERY.replace('validateLocation="true"', 'validateLocation="false"'),
      QUERY.replace('"civic"', '"geodetic-2d"'),
      QUERY.replace(/<civicAddress[^]*<\/civicAddress>/, ''),
      QUERY.replace(/<location[^]*<\/location>/, '$&$&'),
      QUERY.replace(/<service>.*/, ''),
    ];
    for (const body of bodies) expect(await status({ body }), body).toBe(400);
    expect(seen).toEqual([]);
    expect(logs).toHaveLength(bodies.length);
    expect(JSON.stringify(logs)).not.toMatch(/Alder|Marlow/);
  });

  test('405 for other methods', async () => {
    const { send } = await start();
    for (const method of ['GET', 'PUT', 'OPTIONS']) {
      const { status, headers } = await send({ method, body: undefined });
      expect([status, headers.get('allow')]).toEqual([405, 'POST']);
    }
  });

  test('413 past 32 kB, declared or not', async () => {
    const { status } = await start();
    const bodies = [padded(32768), padded(32769), streamOf(padded(32769), { ends: true })];
    expect(await Promise.all(bodies.map((body) => status({ body })))).toEqual([200, 413, 413]);
  });

  test('a slow sender times out', async () => {
    const { status } = await start({ bodyTimeout: 50 });
    expect(await status({ body: streamOf('<find', { ends: false }) })).toBe(408);
  });

  test('origins: its own and the listed, and no other', async () => {
    const listed = 'https://portal.example';
    const { send, origin: own } = await start({ allowOrigin: [listed] });
    const from = async (origin, init) => {
      const { status, headers } = await send({
        ...init,
        headers: { origin, 'access-control-request-headers': 'x-token', 'x-forwarded-host': 'other.example' },
      });
      return [status, headers.get('access-control-allow-origin'), headers.get('access-control-allow-headers')];
    };
    expect(await from(own)).toEqual([200, null, null]);
    expect(await from(listed)).toEqual([200, listed, null]);
    expect(await from(listed, { method: 'OPTIONS', body: undefined })).toEqual([204, listed, 'x-token']);
    expect(await from(listed, { body: 'x' })).toEqual([400, listed, null]);
    for (const other of ['https://other.example', 'http://portal.example', 'http://127.0.0.1', 'null']) {
      expect(await from(other)).toEqual([403, null, null]);
    }
  });

  test('a trusted proxy says what its own origin is', async () => {
    const { status } = await start({ trustProxy: ['127.0.0.0/8'] });
    const from = (origin) =>
      status({ headers: { origin, 'x-forwarded-host': 'portal.example', 'x-forwarded-proto': 'https' } });
    expect([await from('https://portal.example'), await from('http://portal.example')]).toEqual([200, 403]);
  });

  test('authorize decides, and fails closed', async () => {
    const authorize = async ({ headers }) => JSON.parse(headers.get('cookie'));
    const { status, seen, logs } = await start({ authorize });
    const statuses = [];
    for (const cookie of ['true', 'false', '"yes"', 's3cret']) statuses.push(await status({ headers: { cookie } }));
    expect([statuses, seen.length]).toEqual([[200, 401, 401, 500], 1]);
    expect(JSON.stringify(logs)).not.toContain('s3cret');
  });

  test('550 in five minutes by default, whatever a client claims to be', async () => {
    const { send, status } = await start();
    for (let count = 0; count < 550; count++)
      expect(await status({ headers: { 'x-forwarded-for': `192.0.2.${count % 256}` } })).toBe(200);
    const refused = await send();
    expect(refused.status).toBe(429);
    expect(Number(refused.headers.get('retry-after'))).toSatisfy((seconds) => seconds >= 1 && seconds <= 300);
  });

  test.each([
    [{ trustProxy: ['127.0.0.1'] }, 'x-forwarded-for', ['192.0.2.1', '192.0.2.2', '192.0.2.9, 192.0.2.1']],
    [{ clientKey: ({ headers }) => headers.get('x-account') }, 'x-account', ['a', 'b', 'a']],
  ])('clients are told apart with %o', async (options, header, values) => {
    const { status } = await start({ rateLimit: 1, ...options });
    const statuses = [];
    for (const value of values) statuses.push(await status({ headers: { [header]: value } }));
    expect(statuses).toEqual([200, 200, 429]);
  });

  test('with Redis down, the limit holds in memory', async () => {
    const { status, logs } = await start({ rateLimit: 1, redis: `redis://${new URL(await deadUrl()).host}` });
    expect([await status(), await status(), logs[0].redisDown]).toEqual([200, 429, true]);
  });
});

test.each([
  ['::ffff:192.0.2.1', undefined, '192.0.2.1'],
  ['2001:db8::1', undefined, '2001:db8:0:0'],
  ['::ffff:127.0.0.1', '192.0.2.1:5000, 127.0.0.2', '192.0.2.1'],
  ['127.0.0.1', '[2001:db8:0:7::9]:443', '2001:db8:0:7'],
  ['127.0.0.1', 'nonsense', '127.0.0.1'],
])('%s forwarding for %s is %s', (peer, forwarded, client) => {
  expect(clientOf(peer, forwarded, readTrustedProxies(['127.0.0.0/8']))).toBe(client);
});

describe('in Express', () => {
  const ANY = { type: '*/*' };
  async function mount(parser) {
    const { url, seen } = await upstream();
    const { handler } = await proxy({ upstream: url });
    const app = await listen(express().use(parser).use('/lost', handler.listener));
    return { seen, send: (body) => postQuery(app.url, { 'content-type': 'application/lost+xml' }, body) };
  }

  test.each([
    ['no parser', (request, response, next) => next()],
    ['slow middleware', (request, response, next) => setTimeout(next, 20)],
    ['json', express.json()],
    ['text', express.text(ANY)],
    ['raw', express.raw(ANY)],
  ])('behind %s', async (_, parser) => {
    const { send, seen } = await mount(parser);
    expect([await (await send()).text(), seen[0].body]).toEqual([VALID, QUERY]);
    expect((await send(streamOf(padded(40_000), { ends: true }))).status).toBe(413);
  });

  test('a parser that destroys the XML is named', async () => {
    const { send } = await mount(express.urlencoded(ANY));
    expect(await (await send()).text()).toContain('Mount the proxy before it');
  });
});

test.each([
  [{ upstream: [] }, 'upstream is required'],
  [{ upstream: 'lvf.example' }, 'not an http'],
  [{ upstream: 'http://a:b@127.0.0.1/' }, 'Authorization header'],
  [{ upstream: { url: 'http://127.0.0.1/', headers: { a: 'b\r\nc: d' } } }, 'header'],
  [{ upstream: { url: 'http://127.0.0.1/', headers: { a: undefined } } }, 'header'],
  [{ allowOrigin: ['*'] }, 'allowOrigin'],
  [{ allowOrigin: ['https://portal.example/path'] }, 'allowOrigin'],
  [{ allowRedirect: ['*'] }, 'allowRedirect'],
  [{ trustProxy: ['127.0.0.1/33'] }, 'trustProxy'],
  [{ rateLimit: -1 }, 'rateLimit'],
  [{ redis: 'localhost' }, 'redis'],
])('%j is refused at once', (options, cause) => {
  expect(() => createLostProxy({ upstream: 'http://127.0.0.1/', ...options })).toThrow(cause);
});
