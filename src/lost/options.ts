import type { AdditionalLocation, Dialect } from './dialects.js';

type RequestHeaders = NonNullable<RequestInit['headers']>;

export interface Options {
  /** Where queries are posted: the proxy's route, or from a server the LoST server itself. */
  endpoint: string;
  /** Default: the global `fetch`. */
  fetch?: typeof fetch;
  /** Aborting is the only thing that makes a check reject. */
  signal?: AbortSignal;
  /** Extra request headers. A function is called before each request, so that it can refresh a token. */
  headers?: RequestHeaders | (() => RequestHeaders | Promise<RequestHeaders>);
  /** As for `fetch`. Default: `same-origin`. */
  credentials?: 'omit' | 'same-origin' | 'include';
  /** Milliseconds for each query, its retry included. Default: 10,000. */
  timeout?: number;
  /** The service URN. Default: `urn:service:sos`. */
  service?: string;
  /** Which additional locations to ask for. Default: `any`. */
  additionalLocation?: AdditionalLocation;
  /** How to ask for them. Default: `similar-location`, the current draft. */
  dialect?: Dialect;
  /** Validates as of this time, for an address that takes effect later. Default: now. */
  asOf?: Date | string;
  /** A language tag, sent as `Accept-Language` and preferred for the dispatch centre's name. */
  lang?: string;
}

export const DEFAULT_SERVICE = 'urn:service:sos';
