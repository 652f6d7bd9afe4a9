// Serves the two builds of the widget, and stands in for the proxy.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'vite';

/** About a phone's round trip. */
export const SERVER_MS = 150;

export const BUILDS = ['React', 'element'];

/** @typedef {Record<string, string>} Answers What a server said, by query, with `{id}` for the query's id. */

/** Notes an answer for the page to replay, and passes it on. @param {Answers} answers @param {string} query */
export function record(answers, query, xml = '') {
  const id = /id="(\w+)"/.exec(query)?.[1] ?? '';
  answers[query.replace(id, '{id}')] = xml.replace(id, '{id}');
  return xml;
}

const HEAD = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
<link rel="stylesheet" href="/dist/style.css">`;

/** @type {Record<string, string>} */
const PAGES = {
  '/element': `${HEAD}<script type="module" src="/dist/element.js"></script><emergency-address endpoint="/lost"></emergency-address>`,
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

/** @param {(query: string) => Promise<string | undefined>} answer */
export async function startSite(answer) {
  await buildReactPage();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://127.0.0.1');
    /** @param {string} type @param {string | undefined} body */
    const send = (type, body) => response.setHeader('content-type', type).end(body);
    if (pathname === '/lost')
      return send('application/lost+xml', await sleep(SERVER_MS, await answer(await text(request))));
    if (PAGES[pathname]) return send('text/html', PAGES[pathname]);
    const file = await readFile(`.${pathname}`).catch(() => '');
    // A different comment each time defeats the engine's cache of compiled code.
    return send(pathname.endsWith('.css') ? 'text/css' : 'text/javascript', `${file}\n/* ${Math.random()} */`);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}`, close: () => server.close() };
}
