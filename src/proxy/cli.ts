import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pathToFileURL } from 'node:url';
import { VERSION_LINE } from '../version.js';
import { createExchange } from './exchange.js';
import { PROXY_HELP, readCommand, type Command } from './flags.js';
import { listenerOf } from './from-node.js';
import { writeLog } from './log.js';
import type { ProxyOptions, Validator } from './options.js';
import { probeUpstreams } from './probe.js';
import { verifyRoute } from './verify-route.js';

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

async function optionsOf({ options, validators }: Command): Promise<ProxyOptions> {
  return { ...options, upstream: [...options.upstream, ...(await Promise.all(validators.map(loadValidator)))] };
}

async function probe(options: ProxyOptions) {
  // Settings with which it could not start fail the probe too.
  createExchange(options).close();
  const results = await probeUpstreams(options);
  const status = results.every(({ isWell }) => isWell) ? 0 : 1;
  // A validator may hold a connection open, which would keep the process alive.
  process.stdout.write(results.map(({ line }) => `${line}\n`).join(''), () => process.exit(status));
}

async function serve({ port, host, verifySecret }: Command, options: ProxyOptions) {
  const exchange = createExchange(options);
  const routes = new Map([
    ['/lost', listenerOf(exchange.handle)],
    ['/verify', listenerOf(verifyRoute(exchange, verifySecret))],
  ]);
  let open = 0;
  const closeIfDone = () => !server.listening && !open && server.closeAllConnections();

  const server = createServer({ ...SENDER_LIMITS, keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    open += 1;
    response.on('close', () => {
      open -= 1;
      closeIfDone();
    });
    if (!server.listening) response.setHeader('connection', 'close');
    const path = request.url?.split('?')[0] ?? '';
    const route = routes.get(path);
    if (route) return route(request, response);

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
      server.close(exchange.close);
      closeIfDone();
    });
  }
  const { address, family, port: bound } = server.address() as AddressInfo;
  const url = `http://${family === 'IPv6' ? `[${address}]` : address}:${bound}/lost`;
  writeLog({ time: new Date().toISOString(), listening: url });
}

try {
  const command = readCommand(process.argv.slice(2), process.env);
  if (command === 'help') process.stdout.write(PROXY_HELP);
  else if (command === 'version') process.stdout.write(VERSION_LINE);
  else if (command.isProbe) await probe(await optionsOf(command));
  else await serve(command, await optionsOf(command));
} catch (error) {
  console.error(`emergency-address-proxy: ${(error as Error).message}\nRun it with --help for the options.`);
  process.exit(1);
}
