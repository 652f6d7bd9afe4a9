import { request, type ClientRequest } from 'node:http';
import { Agent, request as secureRequest, type AgentOptions, type RequestOptions } from 'node:https';
import { isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import type { SecureContext } from 'node:tls';
import { isHttp, parseUrl } from './options.js';

/** The provider's own way out of its network. */
export interface Egress {
  /** Without credentials. */
  url: URL;
  headers: Record<string, string>;
}

/** A `%` that starts no valid escape stands for itself. */
const decodeLeniently = (text: string) =>
  text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });

export function readEgress(given: string | undefined): Egress | undefined {
  if (!given) return undefined;
  const url = parseUrl(given);
  // It is not quoted, since it may hold a password.
  if (!isHttp(url)) throw new TypeError('egressProxy must be an http:// or https:// URL.');
  const credentials = Buffer.from(decodeLeniently(`${url.username}:${url.password}`)).toString('base64');
  return { url: new URL(url.origin), headers: url.username ? { 'proxy-authorization': `Basic ${credentials}` } : {} };
}

export const senderFor = (url: URL): typeof request => (url.protocol === 'https:' ? secureRequest : request);

/** A request to the egress proxy itself, on behalf of the server at `host`. */
export function askEgress(
  { url, headers }: Egress,
  secureContext: SecureContext | undefined,
  host: string,
  options: RequestOptions & { headers?: Record<string, string> },
): ClientRequest {
  // Node would take the name for TLS from the Host header, which names the LoST server. An IP address is never sent.
  const servername = isIP(url.hostname.replace(/^\[|\]$/g, '')) ? '' : url.hostname;
  const tls = { servername, secureContext, rejectUnauthorized: true };
  return senderFor(url)(url, { ...options, ...tls, headers: { ...options.headers, ...headers, host } });
}

/** TLS runs from end to end inside the tunnel, so the client certificate works and the egress proxy reads nothing. */
export class TunnellingAgent extends Agent {
  constructor(
    private readonly egress: Egress,
    private readonly patience: number,
    options: AgentOptions,
  ) {
    super(options);
  }

  override createConnection(options: RequestOptions, done: (error: Error | null, socket: Duplex) => void): undefined {
    const host = `${options.host?.includes(':') ? `[${options.host}]` : options.host}:${options.port}`;
    const fail = (error: Error) => done(error, undefined as never);
    const signal = AbortSignal.timeout(this.patience);
    // The tunnel must outlive the time allowed for opening it.
    const tunnel = askEgress(this.egress, this.options.secureContext, host, {
      method: 'CONNECT',
      path: host,
      agent: false,
    });
    signal.onabort = () => tunnel.destroy(Object.assign(new Error(), { code: 'egress proxy: no answer' }));
    tunnel.on('error', fail).end();
    tunnel.on('connect', ({ statusCode }, socket) => {
      signal.onabort = null;
      if (statusCode === 200)
        return done(null, super.createConnection({ ...options, socket } as RequestOptions) as Duplex);
      socket.destroy();
      fail(Object.assign(new Error(), { code: `egress proxy: HTTP ${statusCode}` }));
    });
  }
}
