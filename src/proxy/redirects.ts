import { readAnswer } from '../lost/answer.js';
import { decodeXml } from '../lost/xml.js';
import type { AllowList } from './allow-list.js';
import type { UpstreamAnswer } from './connections.js';
import { resolveLostName, type Resolved } from './naptr.js';
import { isHttp, parseUrl, type NaptrRecord } from './options.js';
import { badGateway, gatewayTimeout } from './refusal.js';

export interface Redirect {
  /** A URL, or a server's name. */
  target: URL | string;
  /** For the path. An HTTP redirect has none, as no LoST server has seen the query. */
  source?: string;
}

export interface RedirectRules {
  isAllowed: AllowList;
  resolveNaptr: (name: string) => Promise<NaptrRecord[]>;
}

const HTTP_REDIRECTS = [301, 302, 303, 307, 308];
const SPELLINGS = [Buffer.from('redirect'), Buffer.from('redirect', 'utf16le').subarray(0, -1)];

/** Where the answer from `from` sends us, if anywhere. */
export function redirectIn({ status, headers, body }: UpstreamAnswer, from: URL): Redirect | undefined {
  if (HTTP_REDIRECTS.includes(status))
    return { target: (headers.location && parseUrl(String(headers.location), from)) || '' };
  // Few answers are redirects, so the others are not parsed a second time.
  if (status >= 300 || !SPELLINGS.some((word) => body.includes(word))) return undefined;
  try {
    const answer = readAnswer(decodeXml(body));
    if (answer.kind !== 'redirect') return undefined;
    const { target, source = from.hostname } = answer;
    return { target: (target.includes('://') && parseUrl(target)) || target, source };
  } catch {
    return undefined;
  }
}

async function resolveInTime(name: string, from: URL, rules: RedirectRules, deadline: number): Promise<Resolved> {
  if (!/^[\w.-]{1,253}$/.test(name))
    throw badGateway('redirect-refused', from, 'the target is neither a name nor a URL');
  if (!rules.isAllowed(name)) throw badGateway('redirect-refused', from, `${name} is not on the allow-list`);
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(gatewayTimeout(from)), Math.max(0, deadline - performance.now()));
  });
  return Promise.race([resolveLostName(name, rules.resolveNaptr), late]).finally(() => clearTimeout(timer));
}

function objectionTo(url: URL, from: URL, { isAllowed }: RedirectRules): string | undefined {
  const { host, protocol } = url;
  if (!isHttp(url) || url.username || url.password) return 'the target is not a plain HTTP URL';
  if (from.protocol === 'https:' && protocol !== 'https:') return `${host} would downgrade from HTTPS`;
  const port = url.port || (protocol === 'https:' ? '443' : '80');
  return isAllowed(url.hostname, port) ? undefined : `${host} is not on the allow-list`;
}

/** The URLs to try next, in order. Throws a `Refusal` if the rules forbid every one that the target has. */
export async function destinationsOf(
  target: URL | string,
  from: URL,
  rules: RedirectRules,
  deadline: number,
): Promise<URL[]> {
  const { urls, failure }: Resolved =
    typeof target === 'string' ? await resolveInTime(target, from, rules, deadline) : { urls: [target] };
  const allowed = urls.filter((url) => !objectionTo(url, from, rules));
  if (allowed.length) return allowed;
  if (failure) throw badGateway('dns-failed', from, `${failure} for ${String(target)}`);
  const objection = urls[0] && objectionTo(urls[0], from, rules);
  throw badGateway('redirect-refused', from, objection ?? `${String(target)} has no LoST record in DNS`);
}
