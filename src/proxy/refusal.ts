import type { LogEntry } from './options.js';

/** Ends a request with an error status. The message goes to the client, so it quotes nothing. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly outcome: string,
    message: string,
    readonly more: { headers?: Record<string, string>; log?: Pick<LogEntry, 'upstream' | 'cause' | 'failures'> } = {},
  ) {
    super(message);
  }
}

export const MAX_REQUEST_BYTES = 32 * 1024;

export const tooLarge = (): Refusal => new Refusal(413, 'too-large', 'The request is larger than 32 kB.');
export const tooSlow = (): Refusal => new Refusal(408, 'slow-sender', 'The request took too long to arrive.');
export const cutOff = (): Refusal => new Refusal(400, 'client-gone', 'The request was cut off.');

export const badGateway = (outcome: string, url: URL, cause: string): Refusal =>
  new Refusal(502, outcome, 'The LoST server gave no usable answer.', { log: { upstream: url.host, cause } });

export const gatewayTimeout = (url: URL): Refusal =>
  new Refusal(504, 'upstream-timeout', 'The LoST server did not answer in time.', { log: { upstream: url.host } });

const DEFAULT_RETRY_AFTER = '60';

export const upstreamRateLimited = (upstream: string, retryAfter: string | null | undefined): Refusal =>
  new Refusal(429, 'upstream-rate-limited', 'The upstream is limiting requests.', {
    headers: { 'retry-after': retryAfter || DEFAULT_RETRY_AFTER },
    log: { upstream, cause: 'HTTP 429' },
  });

export const answerTooLarge = (url: URL): Refusal => badGateway('upstream-too-large', url, 'over 2 MB');
