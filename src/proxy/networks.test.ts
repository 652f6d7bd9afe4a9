// What real networks put between the proxy and a LoST server.
import { connect } from 'node:net';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ALDER, VALID, lostError } from '../check/testing/helpers.js';
import { validateAddress } from '../check/validate-address.js';
import { resolveLostName } from './naptr.js';
import { makeCertificates } from './testing/certificates.js';
import { deadUrl, listen, proxy, redirectTo, upstream } from './testing/servers.js';

const { ca, client, server: certificate, demanding, remove } = makeCertificates();
afterAll(remove);

const encoded = (encoding, body) => (response) => response.writeHead(200, { 'content-encoding': encoding }).end(body);

test.each([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['deflate', deflateRawSync],
  ['br', brotliCompressSync],
])('an answer in %s, though none was asked for, is passed on plain (case %#)', async (encoding, compress) => {
  const lost = await upstream(encoded(encoding, compress(VALID)));
  const response = await (await proxy({ upstream: lost.url })).post();
  expect([await response.text(), lost.seen[0].headers['accept-encoding']]).toEqual([VALID, 'identity']);
});

test.each([
  ['upstream-too-large', encoded('gzip', gzipSync(Buffer.alloc(3e6)))],
  ['upstream-cut-off', encoded('gzip', gzipSync(VALID).subarray(0, 40))],
  ['upstream-error', encoded('zstd', VALID)],
])('a compressed answer that cannot be used is %s', async (outcome, reply) => {
  const { post, logs } = await proxy({ upstream: (await upstream(reply)).url });
  expect([(await post()).status, logs[0].outcome]).toEqual([502, outcome]);
});

test('an unasked 100 Continue is passed over', async () => {
  const lost = await upstream((response) => (response.writeContinue(), response.end(VALID)));
  expect(await (await (await proxy({ upstream: lost.url })).post()).text()).toBe(VALID);
});

test('a server that refuses the draft with HTTP 400 is asked plainly, through the proxy too', async () => {
  const lost = await upstream((response, count) => (count === 1 ? response.writeHead(400).end() : response.end(VALID)));
  const { url } = await proxy({ upstream: lost.url });
  expect((await validateAddress(ALDER, { endpoint: url })).kind).toBe('valid');
});

test.each(['<!doctype html><h1>Back soon</h1>', '<?xml version="1.0"?><html/>', '{"errors":[]}'])(
  'the page %s fails over, and its server is tried last for a while',
  async (page) => {
    const [down, healthy] = [await upstream(page), await upstream(`<!-- hello -->${lostError('notFound')}`)];
    const { post } = await proxy({ upstream: [down.url, healthy.url] });
    for (let query = 0; query < 3; query++) expect(await (await post()).text()).toContain('notFound');
    expect(down.seen).toHaveLength(1);

    const now = performance.now.bind(performance);
    const later = vi.spyOn(performance, 'now').mockImplementation(() => now() + 31_000);
    onTestFinished(() => later.mockRestore());
    await post();
    expect(down.seen).toHaveLength(2);
  },
);

describe('U-NAPTR', () => {
  const terminal = (url, order) => ({
    flags: 'u',
    service: 'LoST:http',
    regexp: `!.*!${url}!`,
    replacement: '',
    order,
    preference: 1,
  });
  const redirecting = async (resolveNaptr) =>
    proxy({
      upstream: (await upstream(redirectTo('b.example'))).url,
      allowRedirect: ['b.example', '127.0.0.1'],
      resolveNaptr,
    });

  test('backtracks past URLs that fail', async () => {
    const urls = [await deadUrl(), (await upstream('Back soon')).url, (await upstream()).url];
    const { post } = await redirecting(async () => urls.map(terminal));
    expect(await (await post()).text()).toBe(VALID);
  });

  test("puts a hand-over's URLs in its place", async () => {
    const zone = {
      a: [terminal('http://late/', 200), { ...terminal('', 10), flags: '', regexp: '', replacement: 'b' }],
      b: [terminal('http://early/', 500)],
    };
    expect((await resolveLostName('a', async (name) => zone[name])).urls.map(String)).toEqual([
      'http://early/',
      'http://late/',
    ]);
  });

  test('prefers servers for validation, and names each once', async () => {
    const validating = (url, order) => ({ ...terminal(url, order), service: 'LoST-Validation:http' });
    const zone = {
      a: [
        terminal('http://routing/', 1),
        terminal('http://both/', 2),
        { ...validating('', 3), flags: '', replacement: 'b' },
      ],
      b: [validating('http://validating/', 1), validating('http://both/', 2)],
    };
    const { urls } = await resolveLostName('a', async (name) => zone[name]);
    expect(urls.map(({ host }) => host)).toEqual(['validating', 'both', 'routing']);
  });

  test.each([
    ['ESERVFAIL', 'dns-failed', 'ESERVFAIL for b.example'],
    ['ENODATA', 'redirect-refused', 'b.example has no LoST record in DNS'],
  ])('%s is logged as %s', async (code, outcome, cause) => {
    const { post, logs } = await redirecting(() => Promise.reject(Object.assign(new Error(), { code })));
    await post();
    expect(logs).toMatchObject([{ outcome, cause }]);
  });
});

describe('an egress proxy', () => {
  const CREDENTIALS = `Basic ${btoa('me:p@ss')}`;
  async function startEgress(tls) {
    const seen = [];
    const { server, host } = await listen(({ url, headers }, response) => {
      seen.push([url, headers['proxy-authorization']]);
      response.end(VALID);
    }, tls);
    server.on('connect', ({ url, headers }, socket) => {
      seen.push([url, headers['proxy-authorization'], headers['x-key']]);
      if (headers['proxy-authorization'] !== CREDENTIALS) return socket.end('HTTP/1.1 407 Who\r\n\r\n');
      const onward = connect(Number(url.split(':')[1]), '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'));
      for (const end of [socket, onward]) end.on('error', () => {});
      socket.pipe(onward).pipe(socket);
    });
    return { seen, host, url: `${tls ? 'https' : 'http'}://me:p%40ss@${host}` };
  }

  test('carries HTTPS in one kept tunnel, with the client certificate', async () => {
    const [egress, lost] = [await startEgress(), await upstream(VALID, demanding)];
    const server = { url: lost.url, headers: { 'x-key': 's3cret' } };
    const { post } = await proxy({ upstream: server, tls: { ca, ...client }, egressProxy: egress.url });
    expect([await (await post()).text(), (await post()).status]).toEqual([VALID, 200]);
    expect(egress.seen).toEqual([[lost.host, CREDENTIALS, undefined]]);
    expect(lost.seen[0].headers['proxy-authorization']).toBeUndefined();
  });

  test('still has the server verified', async () => {
    const [egress, lost] = [await startEgress(), await upstream(VALID, client)];
    const { post } = await proxy({ upstream: lost.url, tls: { ca }, egressProxy: egress.url });
    expect([(await post()).status, lost.seen]).toEqual([502, []]);
  });

  test('is handed plain HTTP whole', async () => {
    const [egress, url] = [await startEgress(), await deadUrl()];
    expect(await (await (await proxy({ upstream: url, egressProxy: egress.url })).post()).text()).toBe(VALID);
    expect(egress.seen).toEqual([[url, CREDENTIALS]]);
  });

  test.each(['http', 'https'])('over TLS is verified by its own name and the ca, for %s', async (scheme) => {
    const names = [];
    const egress = await startEgress({ ...certificate, SNICallback: (name, done) => (names.push(name), done(null)) });
    const lost = await upstream(VALID, certificate);
    const url = lost.url.replace('https://127.0.0.1', `${scheme}://localhost`);
    const statusWith = async (tls) =>
      (await (await proxy({ upstream: url, tls, egressProxy: egress.url })).post()).status;
    expect([await statusWith({}), egress.seen]).toEqual([502, []]);
    await statusWith({ ca });
    expect([egress.seen[0]?.[1], names]).toEqual([CREDENTIALS, []]);
  });

  test('over TLS carries a tunnel', async () => {
    const [egress, lost] = [await startEgress(certificate), await upstream(VALID, demanding)];
    const { post } = await proxy({ upstream: lost.url, tls: { ca, ...client }, egressProxy: egress.url });
    expect(await (await post()).text()).toBe(VALID);
  });

  test.each([
    ['100%', '100%'],
    ['5%off%40', '5%off@'],
    ['50%ab', '50%ab'],
    ['%2541', '%41'],
  ])('takes the password %s', async (written, meant) => {
    const egress = await startEgress();
    await (await proxy({ upstream: await deadUrl(), egressProxy: `http://me:${written}@${egress.host}` })).post();
    expect(egress.seen[0][1]).toBe(`Basic ${btoa(`me:${meant}`)}`);
  });

  test('says so in the log when it refuses', async () => {
    const [egress, lost] = [await startEgress(), await upstream(VALID, demanding)];
    const { post, logs } = await proxy({ upstream: lost.url, egressProxy: `http://${egress.host}` });
    expect([(await post()).status, logs[0].cause]).toEqual([502, 'egress proxy: HTTP 407']);
    await expect(proxy({ upstream: lost.url, egressProxy: 'egress:3128' })).rejects.toThrow('egressProxy must be');
  });
});
