import { afterAll, describe, expect, test, vi } from 'vitest';
import { ALDER, VALID } from '../check/testing/helpers.js';
import { pathOf } from '../lost/path.js';
import { readRequest } from '../lost/read-request.js';
import { parseXml } from '../lost/xml.js';
import { readAllowList } from './allow-list.js';
import { makeCertificates } from './testing/certificates.js';
import { proxy, redirectTo, upstream } from './testing/servers.js';

const { ca, server, remove } = makeCertificates();
afterAll(remove);

const naptr = (url, more = {}) => ({
  flags: 'U',
  service: `LoST:${url.split(':')[0]}`,
  regexp: `!.*!${url}!`,
  replacement: '',
  order: 100,
  preference: 10,
  ...more,
});
const byHttp = (target) => (response) => response.writeHead(307, { location: target }).end();
const byLost = (target) => (response) => response.end(redirectTo(target));
const byUtf16 = (target) => (response) => response.end(Buffer.from(`\ufeff${redirectTo(target)}`, 'utf16le').swap16());

async function expectRefusal(options, cause) {
  const { post, logs } = await proxy(options);
  expect((await post()).status).toBe(502);
  expect(logs[0]).toMatchObject({ outcome: 'redirect-refused', cause: expect.stringContaining(cause) });
}

describe.each(Object.entries({ byLost, byHttp, byUtf16 }))('%s', (_, redirect) => {
  test('is followed to an allowed host, without the secret', async () => {
    const second = await upstream();
    const first = await upstream(redirect(second.url));
    const { post } = await proxy({
      upstream: { url: first.url, headers: { 'x-key': 'k' } },
      allowRedirect: [second.host],
    });
    expect(await (await post()).text()).toBe(VALID);
    expect([first, second].map(({ seen }) => seen[0].headers['x-key'])).toEqual(['k', undefined]);
    expect(readRequest(parseXml(second.seen[0].body))).toMatchObject({ id: 'q1', address: ALDER, wantsSimilar: true });
  });

  test('goes nowhere by default, nor to another port than the listed one', async () => {
    const second = await upstream();
    const first = await upstream(redirect(second.url));
    await expectRefusal({ upstream: first.url }, 'not on the allow-list');
    await expectRefusal({ upstream: first.url, allowRedirect: [first.host] }, 'not on the allow-list');
    expect(second.seen).toEqual([]);
  });

  test('never downgrades from HTTPS', async () => {
    const second = await upstream();
    const first = await upstream(redirect(second.url), server);
    await expectRefusal({ upstream: first.url, tls: { ca }, allowRedirect: ['127.0.0.1'] }, 'downgrade');
    expect(second.seen).toEqual([]);
  });

  test('stops at a loop', async () => {
    const lost = await upstream((response, count) => redirect(count === 1 ? `${lost.url}/b` : lost.url)(response));
    await expectRefusal({ upstream: lost.url, allowRedirect: ['127.0.0.1'] }, 'a loop');
    expect(lost.seen).toHaveLength(2);
  });

  test('stops after 5 hops', async () => {
    const lost = await upstream((response, count) => redirect(`${lost.url}/${count}`)(response));
    await expectRefusal({ upstream: lost.url, allowRedirect: ['127.0.0.1'] }, '5 hops');
    expect(lost.seen).toHaveLength(6);
  });
});

describe('to a name', () => {
  test('U-NAPTR prefers HTTPS, follows a hand-over, and the path grows', async () => {
    const [plain, last] = [await upstream(), await upstream(VALID, server)];
    const second = await upstream(redirectTo('c.lost.example', 'b.lost.example'));
    const first = await upstream(redirectTo('b.lost.example', 'a.lost.example'));
    const zone = {
      'b.lost.example': [
        naptr(plain.url, { service: 'HELD:http', order: 1 }),
        naptr(plain.url, { order: 200 }),
        naptr(second.url),
      ],
      'c.lost.example': [
        naptr(plain.url, { order: 1 }),
        { ...naptr('https:'), flags: '', regexp: '', replacement: 'host.example' },
      ],
      'host.example': [naptr(last.url)],
    };
    const options = { upstream: first.url, tls: { ca }, allowRedirect: ['*.lost.example', '127.0.0.1'] };
    const { post, logs } = await proxy({ ...options, resolveNaptr: async (name) => zone[name] });
    expect(await (await post()).text()).toBe(VALID);
    const request = parseXml(last.seen[0].body);
    expect(request.children.map(({ name }) => name)).toEqual(['location', 'service', 'path']);
    expect([pathOf(request), plain.seen, logs[0].redirects]).toEqual([['a.lost.example', 'b.lost.example'], [], 2]);
  });

  test('the list applies before DNS is asked, and to the URL that it gives', async () => {
    const second = await upstream();
    const { url } = await upstream(redirectTo('b.example'));
    const resolveNaptr = vi.fn(async () => [naptr(second.url)]);
    await expectRefusal({ upstream: url, resolveNaptr, allowRedirect: ['127.0.0.1'] }, 'b.example is not on');
    expect(resolveNaptr).not.toHaveBeenCalled();
    await expectRefusal({ upstream: url, resolveNaptr, allowRedirect: ['b.example'] }, `${second.host} is not on`);
    expect(second.seen).toEqual([]);
  });

  test('a name in the path is a loop, an unknown one fails, and slow DNS times out', async () => {
    const options = async (target) => ({
      upstream: (await upstream(redirectTo(target))).url,
      allowRedirect: ['*.example'],
      resolveNaptr: () => Promise.reject(new Error()),
    });
    await expectRefusal(await options('FIRST.example'), 'a loop');
    await expectRefusal(await options('b.example'), 'no LoST record');
    const { post } = await proxy({
      ...(await options('b.example')),
      timeout: 100,
      resolveNaptr: () => new Promise(() => {}),
    });
    expect((await post()).status).toBe(504);
  });
});

test('the allow-list matches whole labels', () => {
  const isAllowed = readAllowList(['LVF.example', '*.lost.example']);
  const hosts = ['lvf.example.', 'a.b.lost.example', 'lost.example', 'xlost.example', 'lvf.example.other.example'];
  expect(hosts.map((host) => isAllowed(host, '443'))).toEqual([true, true, false, false, false]);
});
