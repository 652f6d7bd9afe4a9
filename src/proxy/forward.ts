import { validateHeaderName, validateHeaderValue } from 'node:http';
import { pathOf, withPath } from '../lost/path.js';
import { wellFormed } from '../lost/well-formed.js';
import { decodeXml, type XmlElement } from '../lost/xml.js';
import { badGateway, type Connections, type UpstreamAnswer } from './connections.js';
import { isHttp, parseUrl, type ProxyOptions } from './options.js';
import { destinationOf, redirectIn, type RedirectRules } from './redirects.js';
import { Refusal } from './refusal.js';

const MAX_REDIRECTS = 5;

interface Server {
  url: URL;
  headers: Record<string, string>;
}

export interface Route extends RedirectRules {
  servers: Server[];
  connections: Connections;
  timeout: number;
}

export interface Query {
  bytes: Uint8Array;
  root: XmlElement;
  /** The only header of the client's that goes on. */
  language: string | undefined;
}

export interface Forwarded extends UpstreamAnswer {
  url: URL;
  redirects: number;
}

export function readServers(given: ProxyOptions['upstream']): Server[] {
  const all = [given ?? []].flat();
  if (!all.length) throw new TypeError("upstream is required: the LoST server's URL.");
  return all.map((each, index) => {
    const { url: text, headers = {} } = typeof each === 'string' ? { url: each } : each;
    const url = parseUrl(text);
    // Neither the URL nor a header's value is quoted, since either may hold a secret.
    if (!isHttp(url)) throw new TypeError(`upstream ${index + 1} is not an http:// or https:// URL.`);
    if (url.username || url.password)
      throw new TypeError(`upstream ${index + 1} has a password in its URL. Give it as an Authorization header.`);
    try {
      for (const [name, value] of Object.entries(headers)) {
        validateHeaderName(name);
        validateHeaderValue(name, value);
      }
    } catch {
      throw new TypeError(`upstream ${index + 1} has a header whose name or value is missing, or not allowed in HTTP.`);
    }
    return {
      url,
      headers: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value])),
    };
  });
}

/** Asks one configured server, and those it redirects to. */
async function ask(server: Server, query: Query, route: Route, deadline: number): Promise<Forwarded> {
  let { url } = server;
  let body = query.bytes;
  const visited = [url.href];
  const path = pathOf(query.root);
  for (let redirects = 0; ; redirects++) {
    const headers = {
      ...(query.language && { 'accept-language': query.language }),
      ...(url.origin === server.url.origin && server.headers),
    };
    const answer = await route.connections.post(url, headers, body, deadline);
    const redirect = redirectIn(answer, url);
    if (!redirect) return { ...answer, url, redirects };

    const { target, source } = redirect;
    if (redirects === MAX_REDIRECTS) throw badGateway('redirect-refused', url, `more than ${MAX_REDIRECTS} hops`);
    if (source) {
      path.push(source);
      body = Buffer.from(withPath(query.root, path));
    }
    const isInPath = typeof target === 'string' && path.some((name) => name.toLowerCase() === target.toLowerCase());
    const next = isInPath ? url : await destinationOf(target, url, route, deadline);
    if (visited.includes(next.href)) throw badGateway('redirect-refused', url, 'a loop');
    visited.push(next.href);
    url = next;
  }
}

function checked(answer: Forwarded): Forwarded {
  const { status, headers, url } = answer;
  if (status === 429) {
    // Passed on as it is, so that the widget stops asking instead of retrying.
    const more = { headers: { 'retry-after': String(headers['retry-after'] ?? 60) }, log: { upstream: url.host } };
    throw new Refusal(429, 'upstream-rate-limited', 'The LoST server is limiting requests.', more);
  }
  if (status < 200 || status > 299) throw badGateway('upstream-error', url, `HTTP ${status}`);
  if (!answer.body.length) throw badGateway('upstream-error', url, 'an empty answer');
  // Without a length or chunks, a dropped connection looks like the end of the answer.
  const isFramed = headers['content-length'] ?? headers['transfer-encoding'];
  if (!isFramed && !isWholeXml(answer.body)) throw badGateway('upstream-cut-off', url, 'connection closed');
  return answer;
}

function isWholeXml(body: Uint8Array): boolean {
  try {
    return Boolean(wellFormed(decodeXml(body)));
  } catch {
    return false;
  }
}

/** The first answer from the servers in order. Each gets an equal share of the time left, so a hung one leaves some. */
export async function forward(query: Query, route: Route): Promise<Forwarded> {
  const end = performance.now() + route.timeout;
  let failure: unknown;
  for (const [index, server] of route.servers.entries()) {
    const now = performance.now();
    try {
      return checked(await ask(server, query, route, now + (end - now) / (route.servers.length - index)));
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}
