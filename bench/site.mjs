// Serves the two builds of the widget gzipped, and stands in for the proxy.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { getResponse } from 'msw';
import { build } from 'vite';

/** About a phone's round trip. Chromium's emulated latency is a minimum, so the two do not add up. */
const SERVER_MS = 150;

export const BUILDS = ['React', 'element'];

/** @type {typeof import('../mocks/index.js')} */
const { lostHandlers } = await import(new URL('../dist/mocks.js', import.meta.url).href);
const handlers = lostHandlers({ mode: 'no-suggestions' });

/** @param {string} body */
const answer = async (body) =>
  (await getResponse(handlers, new Request('http://127.0.0.1/lost', { method: 'POST', body })))?.text();

const HEAD = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
<link rel="stylesheet" href="/dist/style.css">`;

/** @type {Record<string, string>} */
const PAGES = {
  '/element': `${HEAD}<script type="module" src="/dist/element.js"></script><emergency-address endpoint="/lost" lookup></emergency-address>`,
  '/React': `${HEAD}<script type="module" src="/.cache/bench/main.js"></script><div id="root"></div>`,
};

/** Bundles the example portal for production. */
const buildReactPage = () =>
  build({
    configFile: false,
    logLevel: 'error',
    base: '/.cache/bench/',
    publicDir: false,
    resolve: {
      alias: {
        'emergency-address-widget/style.css': resolve('dist/style.css'),
        'emergency-address-widget': resolve('dist/index.js'),
      },
    },
    build: {
      outDir: '.cache/bench',
      rolldownOptions: { input: 'examples/react-portal/main.jsx', output: { entryFileNames: 'main.js' } },
    },
  });

export async function startSite() {
  await buildReactPage();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://127.0.0.1');
    /** @param {string} type @param {string} [body] */
    const send = (type, body = '') =>
      response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' }).end(gzipSync(body));
    if (pathname === '/lost')
      return send('application/lost+xml', await sleep(SERVER_MS, await answer(await text(request))));
    if (PAGES[pathname]) return send('text/html', PAGES[pathname]);
    const file = await readFile(`.${pathname}`).catch(() => '');
    return send(pathname.endsWith('.css') ? 'text/css' : 'text/javascript', String(file));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}`, close: () => server.close() };
}
