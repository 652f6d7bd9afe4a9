import { readAnswer } from '../lost/answer.js';
import { decodeXml } from '../lost/xml.js';
import type { AllowList } from './allow-list.js';
import { badGateway, gatewayTimeout, type UpstreamAnswer } from './connections.js';
import { resolveLostName } from './naptr.js';
import { isHttp, parseUrl, type NaptrRecord } from './options.js';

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
  // Nearly every answer passes through unparsed.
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

/** The URL to ask next. Throws a `Refusal` if the rules forbid every one that the target has. */
export async function destinationOf(
  target: URL | string,
  from: URL,
  rules: RedirectRules,
  deadline: number,
): Promise<URL> {
  const refuse = (cause: string) => badGateway('redirect-refused', from, cause);
  let urls = [target];
  if (typeof target === 'string') {
    if (!/^[\w.-]{1,253}$/.test(target)) throw refuse('the target is neither a name nor a URL');
    if (!rules.isAllowed(target)) throw refuse(`${target} is not on the allow-list`);
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(gatewayTimeout(from)), Math.max(0, deadline - performance.now()));
    });
    urls = await Promise.race([resolveLostName(target, rules.resolveNaptr), late]).finally(() => clearTimeout(timer));
  }

  let cause = `${String(target)} has no LoST record in DNS`;
  for (const url of urls as URL[]) {
    if (!isHttp(url) || url.username || url.password) cause = 'the target is not a plain HTTP URL';
    else if (from.protocol === 'https:' && url.protocol !== 'https:') cause = `${url.host} would downgrade from HTTPS`;
    else if (rules.isAllowed(url.hostname, url.port || (url.protocol === 'https:' ? '443' : '80'))) return url;
    else cause = `${url.host} is not on the allow-list`;
  }
  throw refuse(cause);
}
