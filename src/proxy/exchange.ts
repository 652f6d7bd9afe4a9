import { openAddressList } from '../list/address-list.js';
import { LOST_MEDIA_TYPE } from '../lost/namespaces.js';
import { readRequest } from '../lost/read-request.js';
import { writeError, writeNotCovered } from '../lost/write-answer.js';
import { decodeXml, parseXml, type XmlElement } from '../lost/xml.js';
import { readAreas } from './areas.js';
import { clientOf, readClientKeyHeader, readTrustedProxies } from './client-address.js';
import { forward, type ForwardedQuery } from './forward.js';
import { harmless, writeLog } from './log.js';
import { expectShortText, withShortAreaNames } from './long-text.js';
import { serveLookUp, isLookUp } from './look-up.js';
import { wholeNumber, type ProxyOptions } from './options.js';
import { corsHeaders, isOwnOrigin, preflightHeaders, readOrigins, type Site } from './origins.js';
import { createRateLimit } from './rate-limit.js';
import { MAX_REQUEST_BYTES, Refusal, tooLarge } from './refusal.js';
import type { Handled, Reply } from './reply.js';
import { createRoute } from './route.js';
import { readUpstreams } from './upstreams.js';

/** A request, from Node or from the Web API. Building a `Request` costs more than the rest of the work, so it is lazy. */
export interface Incoming extends Site {
  method: string;
  peer: string | undefined;
  header(name: string): string | undefined;
  /** Throws a `Refusal` if the body is too large, too slow or cut off. */
  read(timeout: number): Promise<Uint8Array>;
  /** Without a body. */
  toRequest(): Request;
}

/** Names the proxy in an answer of its own. */
const SOURCE = 'emergency-address-proxy.invalid';
const ALWAYS = { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff', vary: 'origin' };

function readQuery(bytes: Uint8Array): Omit<ForwardedQuery, 'language'> {
  let root: XmlElement | undefined;
  try {
    root = parseXml(decodeXml(bytes));
    expectShortText(root);
    return { bytes, root, request: readRequest(root) };
  } catch (error) {
    throw new Refusal(
      400,
      'bad-request',
      root ? (error as Error).message : 'The body must be well-formed XML without a DOCTYPE.',
    );
  }
}

function refuse(error: unknown): Handled {
  // An error from a portal's hook may quote a cookie, so only its kind is logged.
  const log = { cause: error instanceof Error ? error.name : 'unknown' };
  const { status, outcome, message, more } =
    error instanceof Refusal ? error : new Refusal(500, 'internal-error', 'The proxy failed.', { log });
  const headers = { 'content-type': 'text/plain; charset=utf-8', ...more.headers };
  return { status, headers, body: `${message}\n`, log: { outcome, ...more.log } };
}

/** The proxy's work, apart from any server API. Throws at once if the options are bad. */
export function createExchange(options: ProxyOptions) {
  const { authorize, clientKey } = options;
  const log = harmless(options.log ?? writeLog);
  const origins = readOrigins(options.allowOrigin ?? []);
  const isTrusted = readTrustedProxies(options.trustProxy ?? []);
  const keyHeader = readClientKeyHeader(options);
  const bodyTimeout = wholeNumber('bodyTimeout', options.bodyTimeout ?? 5000, 1);
  const areas = readAreas(readUpstreams(options.upstream));
  const route = createRoute(options);
  const list = options.addresses ? openAddressList(options.addresses) : undefined;
  const rateLimit = createRateLimit(options);

  function siteOf(incoming: Incoming): Site {
    const forwarded = (name: string) =>
      isTrusted(incoming.peer) ? incoming.header(name)?.split(',')[0]?.trim() : undefined;
    return {
      host: forwarded('x-forwarded-host') ?? incoming.host,
      isSecure: incoming.isSecure || forwarded('x-forwarded-proto') === 'https',
    };
  }

  async function answerQuery(query: ForwardedQuery): Promise<Handled> {
    const reply = { status: 200, headers: { 'content-type': LOST_MEDIA_TYPE } };
    const address = withShortAreaNames(query.request.address);
    const upstreams = await areas.upstreamsFor(address);
    if (!upstreams.length) {
      const body = areas.needsCounty(address)
        ? writeError('locationInvalid', 'A2 is required here.', SOURCE)
        : writeNotCovered(SOURCE);
      return { ...reply, body, log: { outcome: 'not-covered' } };
    }
    const { body, redirects, ...facts } = await forward(query, upstreams, route);
    return { ...reply, body, log: { outcome: 'forwarded', ...facts, ...(redirects > 0 && { redirects }) } };
  }

  async function countRequest(incoming: Incoming, kind: 'query' | 'lookUp'): Promise<void> {
    const named = keyHeader && isTrusted(incoming.peer) && incoming.header(keyHeader);
    const key = (clientKey && (await clientKey(incoming.toRequest()))) || named;
    const client = key ? `key:${key}` : clientOf(incoming.peer, incoming.header('x-forwarded-for'), isTrusted);
    await rateLimit.count(kind, client);
  }

  async function readBody(incoming: Incoming): Promise<Uint8Array> {
    if (Number(incoming.header('content-length')) > MAX_REQUEST_BYTES) throw tooLarge();
    return incoming.read(bodyTimeout);
  }

  async function answerAdmitted(incoming: Incoming): Promise<Handled> {
    const bytes = await readBody(incoming);
    if (isLookUp(incoming.header('content-type'))) return serveLookUp(bytes, list, options.locate === true);
    const language = incoming.header('accept-language')?.match(/^[\w\s,;=.*-]{1,200}$/)?.[0];
    return answerQuery({ ...readQuery(bytes), language });
  }

  async function answer(incoming: Incoming): Promise<Handled> {
    const { method, header } = incoming;
    const origin = header('origin');
    if (origin !== undefined && !origins.has(origin) && !isOwnOrigin(origin, siteOf(incoming))) {
      throw new Refusal(403, 'origin-refused', 'This origin is not allowed. See allowOrigin.');
    }
    if (method === 'OPTIONS' && origin) {
      return {
        status: 204,
        headers: preflightHeaders(header('access-control-request-headers')),
        log: { outcome: 'preflight' },
      };
    }
    if (method !== 'POST') throw new Refusal(405, 'bad-method', 'Use POST.', { headers: { allow: 'POST' } });

    await countRequest(incoming, isLookUp(header('content-type')) ? 'lookUp' : 'query');
    if (authorize && (await authorize(incoming.toRequest())) !== true)
      throw new Refusal(401, 'unauthorized', 'Sign in first.');
    return answerAdmitted(incoming);
  }

  /** Logs what `work` did, and turns its failure into a reply. Never rejects. */
  async function respond(incoming: Incoming, work: (incoming: Incoming) => Promise<Handled>): Promise<Reply> {
    const start = performance.now();
    const { status, headers, body, log: facts } = await work(incoming).catch(refuse);
    const ms = Math.round((performance.now() - start) * 10) / 10;
    log({
      time: new Date().toISOString(),
      status,
      ms,
      ...facts,
      ...(rateLimit.isRedisDown() && { redisDown: true }),
    });
    const origin = incoming.header('origin');
    return {
      status,
      body,
      headers: { ...ALWAYS, ...(origin && origins.has(origin) && corsHeaders(origin)), ...headers },
    };
  }

  return {
    handle: (incoming: Incoming) => respond(incoming, answer),
    /** For the portal's own queries, which need no sign-in and use no share of the rate limit. */
    handleOwn: (incoming: Incoming) => respond(incoming, answerAdmitted),
    respond,
    countRequest,
    readBody,
    hasList: Boolean(list),
    close() {
      route.connections.close();
      rateLimit.close();
      list?.close();
    },
  };
}

export type Exchange = ReturnType<typeof createExchange>;
