import type { IncomingMessage, ServerResponse } from 'node:http';
import { createExchange } from './exchange.js';
import { listenerOf } from './from-node.js';
import { fromWeb, toWeb } from './from-web.js';
import type { ProxyOptions } from './options.js';
import type { VerifyOptions } from './verify-options.js';
import { createVerify, type Verification } from './verify.js';

export type { ValidatorVerdict } from '../lost/write-verdict.js';
export type { LogEntry, ProxyOptions, Validator } from './options.js';
export type { VerifyOptions } from './verify-options.js';
export type { Verification } from './verify.js';

export interface LostProxy {
  /** A `Request` does not say who sent it. Without `remoteAddress` or `clientKey`, all clients share one rate limit. */
  (request: Request, connection?: { remoteAddress?: string } | object): Promise<Response>;
  /** For `http.createServer` and Express. */
  listener: (request: IncomingMessage, response: ServerResponse) => void;
  /**
   * Validates a submitted record, or its JSON text, and builds the record to store. It needs no sign-in and uses no share
   * of the rate limit. It rejects only if the options are bad.
   */
  verify: (record: unknown, options?: VerifyOptions) => Promise<Verification>;
  /** Closes the connections to LoST servers and Redis, and the address list. */
  close: () => void;
}

/** Forwards address validations to a LoST server. Throws at once if the options are bad. */
export function createLostProxy(options: ProxyOptions): LostProxy {
  const exchange = createExchange(options);
  const handler = async (request: Request, connection: { remoteAddress?: string } = {}) =>
    toWeb(await exchange.handle(fromWeb(request, connection.remoteAddress)));
  return Object.assign(handler, {
    listener: listenerOf(exchange.handle),
    verify: createVerify(exchange),
    close: exchange.close,
  });
}
