import type { IncomingMessage, ServerResponse } from 'node:http';
import { createExchange } from './exchange.js';
import { fromNode, sendToNode } from './from-node.js';
import { fromWeb } from './from-web.js';
import type { ProxyOptions } from './options.js';

export type { ValidatorVerdict } from '../lost/write-verdict.js';
export type { LogEntry, ProxyOptions, Validator } from './options.js';

export interface LostProxy {
  /** A `Request` does not say who sent it. Without `remoteAddress` or `clientKey`, all clients share one rate limit. */
  (request: Request, connection?: { remoteAddress?: string } | object): Promise<Response>;
  /** For `http.createServer` and Express. */
  listener: (request: IncomingMessage, response: ServerResponse) => void;
  /** Closes the connections to LoST servers and Redis, and the address list. */
  close: () => void;
}

/** Forwards address validations to a LoST server. Throws at once if the options are bad. */
export function createLostProxy(options: ProxyOptions): LostProxy {
  const exchange = createExchange(options);
  const handler = async (request: Request, connection: { remoteAddress?: string } = {}) => {
    const { body, ...init } = await exchange.handle(fromWeb(request, connection.remoteAddress));
    return new Response(body as BodyInit | undefined, init);
  };
  const listener: LostProxy['listener'] = (request, response) => {
    exchange
      .handle(fromNode(request))
      .then((reply) => sendToNode(reply, response))
      .catch(() => response.destroy());
  };
  return Object.assign(handler, { listener, close: exchange.close });
}
