import { resolveNaptr } from 'node:dns/promises';
import { readAllowList } from './allow-list.js';
import { createConnections } from './connections.js';
import { readEgress } from './egress.js';
import type { Route } from './forward.js';
import { wholeNumber, type ProxyOptions } from './options.js';
import { readTls } from './tls.js';

/** How upstreams are reached. Throws if the options are bad. */
export function createRoute(options: ProxyOptions): Route {
  const timeout = wholeNumber('timeout', options.timeout ?? 8000, 1);
  return {
    distrustedUntil: new Map(),
    timeout,
    isAllowed: readAllowList(options.allowRedirect ?? []),
    resolveNaptr: options.resolveNaptr ?? resolveNaptr,
    connections: createConnections(readTls(options.tls), readEgress(options.egressProxy), timeout),
  };
}
