import type { CivicAddress } from '../civic/address.js';
import type { ValidatorVerdict } from '../lost/write-verdict.js';

interface Covering {
  /** Areas such as `US`, `US/VT` or `US/OR/Josephine County`. Without any, it takes what no other upstream covers. */
  covers?: string | readonly string[];
  /** An address that must be valid there when the command runs with `--probe`. */
  probe?: CivicAddress;
}

/** The provider's own way to validate, typically a call to its 911 carrier. */
export interface Validator extends Covering {
  /** Becomes the `source` of what it validates, and names it in the log. */
  name: string;
  /**
   * A throw, or anything but a clear verdict, is an outage. Throw the carrier's `Response` to have its status logged,
   * and a 429 passed on. `asOf` is there if the check has one.
   */
  validate(
    address: CivicAddress,
    options: { signal: AbortSignal; asOf?: string },
  ): ValidatorVerdict | Promise<ValidatorVerdict>;
}

export interface Upstream extends Covering {
  url: string;
  /** Secret headers for this server alone, such as an API key. */
  headers?: Record<string, string>;
}

export interface NaptrRecord {
  flags: string;
  service: string;
  regexp: string;
  replacement: string;
  order: number;
  preference: number;
}

export interface FailedAttempt {
  upstream: string;
  /** Such as `ECONNREFUSED`, `HTTP 503`, `upstream-timeout` or `internalError`. */
  cause: string;
}

/** One line of the log. It never holds an address, a client's IP or a secret. */
export interface LogEntry {
  time: string;
  status: number;
  outcome: string;
  ms: number;
  /** The host or validator that answered, or that failed last. */
  upstream?: string;
  /** What went wrong there, such as `ECONNREFUSED` or `HTTP 503`. */
  cause?: string;
  /** `valid`, `invalid`, the name of the LoST error, or why the answer is no verdict, such as `malformed`. */
  verdict?: string;
  /** Each attempt that failed, in order, even if a standby then answered. */
  failures?: FailedAttempt[];
  redirects?: number;
  /** The rate was counted in memory, because Redis was out of reach or failed. */
  redisDown?: true;
  /** The address list was replaced by a file that cannot be used, so the old one answered. */
  listOutdated?: true;
}

export interface ProxyOptions {
  /** LoST servers and validators. Those of the narrowest area that covers a query are tried in order. */
  upstream: string | Upstream | Validator | (string | Upstream | Validator)[];
  /** Milliseconds for all upstream work on one request. Default: 8,000, which is inside the widget's own limit. */
  timeout?: number;
  /** PEM. `ca` replaces the system's authorities; `cert` and `key` are the client certificate. */
  tls?: { ca?: string | Uint8Array; cert?: string | Uint8Array; key?: string | Uint8Array; passphrase?: string };
  /** An HTTP proxy through which all LoST servers are reached, such as `http://user:password@egress.example:3128`. */
  egressProxy?: string;
  /** Browser origins besides the proxy's own, such as `https://portal.example`. */
  allowOrigin?: string[];
  /** Where redirects may lead: `host`, `host:port` or `*.domain`. Default: nowhere. */
  allowRedirect?: string[];
  /** The portal's own sign-in. Anything but `true` gives 401. The request has no body. */
  authorize?: (request: Request) => boolean | Promise<boolean>;
  /** Requests a minute for each client. 0 turns the limit off. Default: 550 in five minutes. */
  rateLimit?: number;
  /** The path of an index from `emergency-address-index`. With it the proxy answers look-ups. */
  addresses?: string;
  /** Also answers which buildings are around a position, for "Use my location". Default: false. */
  locate?: boolean;
  /** Look-ups a minute for each client, counted apart from queries. Default: 1,350 in five minutes, or off if `rateLimit` is 0. */
  lookupRateLimit?: number;
  /** Who a request counts against, such as an account. Default: the client's IP address. */
  clientKey?: (request: Request) => string | undefined | Promise<string | undefined>;
  /** A header that names the client where `clientKey` does not. It is believed only from `trustProxy`. */
  clientKeyHeader?: string;
  /** A `redis://` or `rediss://` URL, to share the count among replicas. */
  redis?: string;
  /** Addresses or CIDR ranges whose `X-Forwarded-*` headers are believed. Default: none. */
  trustProxy?: string[];
  /** Milliseconds that a client has to send its body. Default: 5,000. */
  bodyTimeout?: number;
  /** Default: the system's DNS. */
  resolveNaptr?: (name: string) => Promise<NaptrRecord[]>;
  /** Default: a line of JSON on standard output. */
  log?: (entry: LogEntry) => void;
}

export function wholeNumber(option: string, value: number, least: number, most = 2 ** 31 - 1): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new TypeError(`${option} must be a whole number from ${least} to ${most}.`);
}

export const parseUrl = (text: string, base?: URL): URL | undefined =>
  URL.canParse(text, base?.href) ? new URL(text, base) : undefined;

export const isHttp = (url: URL | undefined): url is URL => url?.protocol === 'http:' || url?.protocol === 'https:';
