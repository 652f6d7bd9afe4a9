import { pathOf, withPath } from '../lost/path.js';
import type { ValidationRequest } from '../lost/read-request.js';
import type { XmlElement } from '../lost/xml.js';
import type { Connections } from './connections.js';
import type { FailedAttempt, LogEntry, Validator } from './options.js';
import { destinationsOf, redirectIn, type RedirectRules } from './redirects.js';
import { Refusal, badGateway } from './refusal.js';
import { decompressed, expectLost } from './upstream-answer.js';
import type { Server } from './upstreams.js';
import { askValidator } from './validator.js';
import { isOwnFault, isVerdict, nameOfAnswer } from './verdict.js';

const MAX_REDIRECTS = 5;
/** Bounds the work when several names each have several URLs. */
const MAX_REQUESTS_A_SERVER = 12;
/** How long a server that has failed is tried last. It outlasts a check, whose every query would otherwise wait for it. */
const DISTRUST_MS = 30_000;
const PASSED_ON = [400, 429];

export interface Route extends RedirectRules {
  /** When each upstream that has failed is trusted again, on the clock of `performance.now`. */
  distrustedUntil: Map<Server | Validator, number>;
  connections: Connections;
  timeout: number;
}

export interface ForwardedQuery {
  bytes: Uint8Array;
  root: XmlElement;
  request: ValidationRequest;
  /** The only header of the client's that goes on. */
  language: string | undefined;
}

export interface Forwarded extends Pick<LogEntry, 'verdict' | 'failures'> {
  body: Uint8Array | string;
  /** The host or validator that answered. */
  upstream: string;
  redirects: number;
}

/** An answer that is no verdict on the address. It is passed on only if no standby does better. */
class NoVerdict extends Refusal {
  constructor(readonly answer: Forwarded) {
    const log = { upstream: answer.upstream, cause: answer.verdict };
    super(502, 'upstream-error', 'The LoST server gave no verdict.', { log });
  }
}

/** The way of one query, with what has failed on it. */
interface Journey extends Route {
  failed: Set<unknown>;
}

/** A 400 or 429 tells the client what to do, and a LoST error says something, which a standby's silence does not. */
const worthOf = (failure: unknown) =>
  [failure instanceof Refusal, failure instanceof NoVerdict, isPassedOn(failure)].lastIndexOf(true);
const isPassedOn = (failure: unknown) => failure instanceof Refusal && PASSED_ON.includes(failure.status);

const attemptsIn = (failed: Set<unknown>): FailedAttempt[] =>
  [...failed]
    .filter((failure) => failure instanceof Refusal)
    .map(({ outcome, more: { log } }) => ({ upstream: log?.upstream ?? '', cause: log?.cause ?? outcome }));

/** The first that succeeds, in order. Each gets an equal share of the time left, so a hung one leaves some. */
async function firstAnswer<T>(
  choices: T[],
  end: number,
  { failed }: Journey,
  ask: (choice: T, deadline: number) => Promise<Forwarded>,
): Promise<Forwarded> {
  let failure: unknown;
  for (const [index, choice] of choices.entries()) {
    const now = performance.now();
    try {
      return await ask(choice, now + (end - now) / (choices.length - index));
    } catch (error) {
      failed.add(error);
      if (!isPassedOn(failure) && worthOf(error) >= worthOf(failure)) failure = error;
    }
  }
  throw failure;
}

/** A strict server refuses the drafts' attributes or empty elements. The client then asks that server without them. */
const willBeAskedPlainly = (verdict: string, { wantsComplete, wantsSimilar, blank }: ValidationRequest) =>
  verdict === 'badRequest' && (wantsComplete || wantsSimilar || blank.length > 0);

/** One odd query, such as for an unknown service, must not put a healthy server last for everybody. */
const mayBeAboutQuery = (failure: unknown) =>
  failure instanceof NoVerdict
    ? !isOwnFault(failure.answer.verdict)
    : failure instanceof Refusal && failure.status === 400;

/** Asks one configured server, and those it redirects to. */
function askServer(server: Server, query: ForwardedQuery, route: Journey, end: number): Promise<Forwarded> {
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
      const verdict = nameOfAnswer(answer.body, query.request.id);
      const forwarded = { body: answer.body, upstream: url.host, redirects: visited.length, verdict };
      if (isVerdict(verdict) || willBeAskedPlainly(verdict, query.request)) return forwarded;
      throw new NoVerdict(forwarded);
    }

    hasRedirected = true;
    const { target, source } = redirect;
    if (visited.length === MAX_REDIRECTS) throw refuse(`more than ${MAX_REDIRECTS} hops`);
    const longerPath = source ? [...path, source] : path;
    if (typeof target === 'string' && longerPath.some((name) => name.toLowerCase() === target.toLowerCase()))
      throw refuse('a loop');
    const nextBody = source ? Buffer.from(withPath(query.root, longerPath)) : body;
    const urls = await destinationsOf(target, url, route, deadline);
    return firstAnswer(urls, deadline, route, (next, share) =>
      ask(next, nextBody, [...visited, url.href], longerPath, share),
    );
  }

  return ask(server.url, query.bytes, [], pathOf(query.root), end).catch((error: unknown) => {
    if (!hasRedirected && !mayBeAboutQuery(error)) route.distrustedUntil.set(server, performance.now() + DISTRUST_MS);
    throw error;
  });
}

async function askUpstream(
  upstream: Server | Validator,
  query: ForwardedQuery,
  route: Journey,
  end: number,
): Promise<Forwarded> {
  if (!('validate' in upstream)) return askServer(upstream, query, route, end);
  try {
    const body = await askValidator(upstream, query.request, Math.ceil(end - performance.now()));
    return { body, upstream: upstream.name, redirects: 0, verdict: nameOfAnswer(body, query.request.id) };
  } catch (error) {
    route.distrustedUntil.set(upstream, performance.now() + DISTRUST_MS);
    throw error;
  }
}

/** The upstreams of one area stand in for each other. */
export async function forward(
  query: ForwardedQuery,
  upstreams: (Server | Validator)[],
  route: Route,
): Promise<Forwarded> {
  const now = performance.now();
  const lateness = (upstream: Server | Validator) => Math.max(now, route.distrustedUntil.get(upstream) ?? 0);
  const inOrder = [...upstreams].sort((a, b) => lateness(a) - lateness(b));
  const journey = { ...route, failed: new Set() };
  const forwarded = await firstAnswer(inOrder, now + route.timeout, journey, async (upstream, deadline) => {
    const answer = await askUpstream(upstream, query, journey, deadline);
    route.distrustedUntil.delete(upstream);
    return answer;
  }).catch((error: unknown) => {
    if (error instanceof NoVerdict) return error.answer;
    if (error instanceof Refusal) error.more.log = { ...error.more.log, failures: attemptsIn(journey.failed) };
    throw error;
  });
  return journey.failed.size ? { ...forwarded, failures: attemptsIn(journey.failed) } : forwarded;
}
