import { LostFailure } from './failure.js';
import type { Options } from './options.js';
import { MAX_ANSWER_BYTES, readBody } from './read-body.js';
import { decodeXml } from './xml.js';

/** What servers answer to a request that they cannot digest. */
const REFUSING_STATUSES = [400, 422, 500];

async function headersFor({ headers: given, lang }: Options, mediaType: string): Promise<Headers> {
  try {
    const headers = new Headers(typeof given === 'function' ? await given() : given);
    headers.set('Content-Type', mediaType);
    headers.set('Cache-Control', 'no-cache');
    if (lang && !headers.has('Accept-Language')) headers.set('Accept-Language', lang);
    return headers;
  } catch (cause) {
    throw new LostFailure('bad-options', 'The headers option threw, or gave a header that HTTP does not allow.', {
      cause,
    });
  }
}

function statusFailure(status: number): LostFailure {
  if (status === 429) return new LostFailure('rate-limited', 'The endpoint answered HTTP 429: too many queries.');
  // A browser hides a redirect's status behind 0.
  if (status < 400)
    return new LostFailure('redirect', 'The endpoint answered with an HTTP redirect. Is sign-in due?', { status });
  const isPassing = status >= 500 || status === 408;
  return new LostFailure('http-status', `The endpoint answered HTTP ${status}.`, {
    isPassing,
    status,
    mayBeRefusal: REFUSING_STATUSES.includes(status),
  });
}

/** Posts one request and returns the answer's text. Throws a `LostFailure`. */
export async function postRequest(
  body: string,
  mediaType: string,
  options: Options,
  signal: AbortSignal,
): Promise<string> {
  const { endpoint, credentials, fetch: send = fetch } = options;
  if (!endpoint) throw new LostFailure('bad-options', 'The endpoint option is missing.');
  const headers = await headersFor(options, mediaType);
  try {
    signal.throwIfAborted();
    // Following a redirect would hand the address to somebody other than the endpoint.
    const response = await send(endpoint, { method: 'POST', body, headers, credentials, signal, redirect: 'manual' });
    // A portal's own fetch may have followed the redirect all the same.
    if (!response.ok || response.redirected) {
      response.body?.cancel().catch(() => {});
      throw statusFailure(response.redirected ? 0 : response.status);
    }
    const bytes = await readBody(response.body, MAX_ANSWER_BYTES, signal);
    if (!bytes) throw new LostFailure('too-large', 'The answer is larger than 2 MB.');
    return decodeXml(bytes);
  } catch (error) {
    if (error instanceof LostFailure) throw error;
    throw new LostFailure('network', 'The endpoint could not be reached or read. Check its URL and CORS.', {
      isPassing: true,
      cause: error,
    });
  }
}
