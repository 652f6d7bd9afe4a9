import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pathToFileURL } from 'node:url';
import { writeLog } from './exchange.js';
import { PROXY_HELP, readCommand, type Command } from './flags.js';
import { createLostProxy } from './index.js';
import type { Validator } from './options.js';

const SENDER_LIMITS = { headersTimeout: 5000, requestTimeout: 15_000, connectionsCheckingInterval: 1000 };
/** Longer than a load balancer keeps an idle connection, so that we never close one that it is about to use. */
const KEEP_ALIVE_MS = 65_000;

async function loadValidator(path: string): Promise<Validator> {
  const loaded = (await import(/* @vite-ignore */ pathToFileURL(path).href).catch((error: Error) => {
    throw new TypeError(`--validator ${path} cannot be loaded: ${error.message}`);
  })) as { default?: Validator };
  if (loaded.default?.validate) return loaded.default;
  throw new TypeError(`--validator ${path} must export { name, validate, covers } as its default.`);
}

async function serve({ port, host, options, validators }: Command) {
  const upstream = [...options.upstream, ...(await Promise.all(validators.map(loadValidator)))];
  const proxy = createLostProxy({ ...options, upstream });
  let open = 0;
  const closeIfDone = () => !server.listening && !open && server.closeAllConnections();

  const server = createServer({ ...SENDER_LIMITS, keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    open += 1;
    response.on('close', () => {
      open -= 1;
      closeIfDone();
    });
    if (!server.listening) response.setHeader('connection', 'close');
    const path = request.url?.split('?')[0];
    if (path === '/lost') return proxy.listener(request, response);

    const isRead = request.method === 'GET' || request.method === 'HEAD';
    const [status, outcome] = path !== '/healthz' ? [404, 'not-found'] : isRead ? [200, 'ok'] : [405, 'bad-method'];
    if (status !== 200) writeLog({ time: new Date().toISOString(), status, ms: 0, outcome });
    response
      .writeHead(status, { 'content-type': 'text/plain', ...(status === 405 && { allow: 'GET, HEAD' }) })
      .end(`${outcome}\n`);
  });
  await once(server.listen(port, host), 'listening');

  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.once(signal, () => {
      server.close(proxy.close);
      closeIfDone();
    });
  }
  const { address, family, port: bound } = server.address() as AddressInfo;
  const url = `http://${family === 'IPv6' ? `[${address}]` : address}:${bound}/lost`;
  console.log(JSON.stringify({ time: new Date().toISOString(), listening: url }));
}

try {
  const command = readCommand(process.argv.slice(2), process.env);
  if (command === 'help') process.stdout.write(PROXY_HELP);
  else await serve(command);
} catch (error) {
  console.error(`emergency-address-proxy: ${(error as Error).message}\nRun it with --help for the options.`);
  process.exit(1);
}
