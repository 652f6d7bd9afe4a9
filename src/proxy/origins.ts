import { isHttp, parseUrl } from './options.js';

export interface Site {
  host: string | undefined;
  /** Known to be HTTPS. Behind an untrusted TLS terminator it may be so without our knowing. */
  isSecure: boolean;
}

export function readOrigins(origins: string[]): Set<string> {
  return new Set(
    origins.map((origin) => {
      const url = parseUrl(origin);
      if (isHttp(url) && url.href === `${url.origin}/` && !origin.includes('*')) return url.origin;
      throw new TypeError(`allowOrigin takes origins such as https://portal.example, not "${origin}".`);
    }),
  );
}

export function isOwnOrigin(origin: string, { host, isSecure }: Site): boolean {
  const url = parseUrl(origin);
  if (!isHttp(url) || (isSecure && url.protocol !== 'https:')) return false;
  return url.origin === parseUrl(`${url.protocol}//${host}`)?.origin;
}

export const corsHeaders = (origin: string): Record<string, string> => ({
  'access-control-allow-origin': origin,
  'access-control-allow-credentials': 'true',
  'access-control-expose-headers': 'retry-after',
});

export const preflightHeaders = (requested: string | undefined): Record<string, string> => ({
  'access-control-allow-methods': 'POST',
  // A portal may send its own token in any header, for `authorize` to read.
  'access-control-allow-headers': requested ?? 'content-type, cache-control',
  'access-control-max-age': '600',
});
