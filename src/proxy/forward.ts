import { validateHeaderName, validateHeaderValue } from 'node:http';
import { pathOf, withPath } from '../lost/path.js';
import type { XmlElement } from '../lost/xml.js';
import type { Connections, UpstreamAnswer } from './connections.js';
import { isHttp, parseUrl, type ProxyOptions } from './options.js';
import { destinationsOf, redirectIn, type RedirectRules } from './redirects.js';
import { Refusal, badGateway } from './refusal.js';
import { decompressed, expectLost } from './upstream-answer.js';

const MAX_REDIRECTS = 5;
/** Bounds the work when several names each have several URLs. */
const MAX_REQUESTS_A_SERVER = 12;
/** How long a server that has failed is tried last. It outlasts a check, whose every query would otherwise wait for it. */
const DISTRUST_MS = 30_000;

interface Server {
  url: URL;
  headers: Record<string, string>;
  /** On the clock of `performance.now`. */
  distrustedUntil?: number;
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

/** The first that succeeds, in order. Each gets an equal share of the time left, so a hung one leaves some. */
async function firstAnswer<T>(
  choices: T[],
  end: number,
  ask: (choice: T, deadline: number) => Promise<Forwarded>,
): Promise<Forwarded> {
  let failure: unknown;
  for (const [index, choice] of choices.entries()) {
    const now = performance.now();
    try {
      return await ask(choice, now + (end - now) / (choices.length - index));
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}

/** Asks one configured server, and those it redirects to. */
function askServer(server: Server, query: Query, route: Route, end: number): Promise<Forwarded> {
  let requests = 0;
  let hasRedirected = false;

  /** `visited` are the URLs that led here, and `path` the servers that the query has been through. */
  async function ask(
    url: URL,
    body: Uint8Array,
    visited: string[],
    path: string[],
    deadline: number,
  ): Promise<Forwarded> {
    const refuse = (cause: string) => badGateway('redirect-refused', url, cause);
    if (visited.includes(url.href)) throw refuse('a loop');
    if ((requests += 1) > MAX_REQUESTS_A_SERVER) throw refuse('too many URLs');
    const headers = {
      ...(query.language && { 'accept-language': query.language }),
      ...(url.origin === server.url.origin && server.headers),
    };
    const answer = decompressed(await route.connections.post(url, headers, body, deadline), url);
    const redirect = redirectIn(answer, url);
    if (!redirect) {
      expectLost(answer, url);
      return { ...answer, url, redirects: visited.length };
    }

    hasRedirected = true;
    const { target, source } = redirect;
    if (visited.length === MAX_REDIRECTS) throw refuse(`more than ${MAX_REDIRECTS} hops`);
    const longerPath = source ? [...path, source] : path;
    if (typeof target === 'string' && longerPath.some((name) => name.toLowerCase() === target.toLowerCase()))
      throw refuse('a loop');
    const nextBody = source ? Buffer.from(withPath(query.root, longerPath)) : body;
    const urls = await destinationsOf(target, url, route, deadline);
    return firstAnswer(urls, deadline, (next, share) => ask(next, nextBody, [...visited, url.href], longerPath, share));
  }

  return ask(server.url, query.bytes, [], pathOf(query.root), end).then(
    (answer) => {
      server.distrustedUntil = undefined;
      return answer;
    },
    (error: unknown) => {
      // A server that redirects or refuses one query is up.
      const isUp = hasRedirected || (error instanceof Refusal && error.status === 400);
      if (!isUp) server.distrustedUntil = performance.now() + DISTRUST_MS;
      throw error;
    },
  );
}

export function forward(query: Query, route: Route): Promise<Forwarded> {
  const now = performance.now();
  const lateness = ({ distrustedUntil = 0 }: Server) => (distrustedUntil > now ? distrustedUntil : 0);
  const servers = [...route.servers].sort((a, b) => lateness(a) - lateness(b));
  return firstAnswer(servers, now + route.timeout, (server, deadline) => askServer(server, query, route, deadline));
}
