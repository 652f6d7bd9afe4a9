import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { wholeNumber, type ProxyOptions, type Upstream } from './options.js';

/** The value's name, what the flag does, and whether it may be repeated. */
const FLAGS = {
  upstream: ['URL', 'The LoST server. Repeat it for failover, in order.', true],
  port: ['PORT', 'Default: 8080.'],
  host: ['ADDRESS', 'Default: 127.0.0.1.'],
  'allow-origin': ['ORIGIN', "A browser origin besides the proxy's own.", true],
  'allow-redirect': ['HOST', 'Where redirects may lead: host, host:port or *.domain.', true],
  'rate-limit': ['PER_MINUTE', 'For each client. 0 turns it off. Default: 120.'],
  addresses: ['FILE', 'An index from emergency-address-index, for look-ups.'],
  'lookup-rate-limit': ['PER_MINUTE', 'For each client. Default: 300, or off with --rate-limit 0.'],
  redis: ['URL', 'Shares the rate limit among replicas.'],
  'trust-proxy': ['IP_OR_CIDR', 'Whose X-Forwarded-* headers to believe.', true],
  timeout: ['MS', 'For all upstream work on a request. Default: 8000.'],
  'upstream-header': ['"NAME: VALUE"', 'A secret header. With several upstreams, say whose: "2=NAME: VALUE".', true],
  'egress-proxy': ['URL', 'An HTTP proxy through which to reach LoST servers.'],
  ca: ['FILE', "PEM authorities to trust instead of the system's."],
  cert: ['FILE', 'PEM client certificate.'],
  key: ['FILE', 'Its PEM private key.'],
  'key-passphrase': ['TEXT', 'If the key is encrypted.'],
} as const;

type Flag = keyof typeof FLAGS;

const variableOf = (flag: string) => `LOST_${flag.toUpperCase().replaceAll('-', '_')}`;

export const HELP = `Usage: emergency-address-proxy --upstream URL [options]

Serves POST /lost, which forwards address validations to a LoST server, and GET /healthz.
It has no sign-in: anyone who can reach it can query it.

${Object.entries(FLAGS)
  .map(
    ([flag, [value, text, repeats]]) =>
      `  --${flag} ${value}${repeats ? ' ...' : ''}  [${variableOf(flag)}]\n      ${text}`,
  )
  .join('\n')}
  --help

A flag overrides its variable. In a variable, separate values by commas, and headers by line breaks.
`;

function withHeaders(urls: string[], lines: string[]): Upstream[] {
  const upstreams = urls.map((url) => ({ url, headers: {} as Record<string, string> }));
  for (const line of lines) {
    const [, position, name, value = ''] = /^(?:(\d+)=)?([^\s:]+):(.*)$/.exec(line) ?? [];
    if (!name) throw new TypeError('--upstream-header must look like "Name: value".');
    const upstream = upstreams[position ? Number(position) - 1 : urls.length === 1 ? 0 : -1];
    if (!upstream)
      throw new TypeError(
        `--upstream-header must say which upstream it is for, from 1 to ${urls.length}: "1=${name}: ...".`,
      );
    upstream.headers[name] = value.trim();
  }
  return upstreams;
}

export interface Command {
  port: number;
  host: string;
  options: ProxyOptions;
}

/** Throws with the cause if anything is amiss. */
export function readCommand(args: string[], env: NodeJS.ProcessEnv): Command | 'help' {
  const declared = Object.fromEntries(
    Object.keys(FLAGS).map((flag) => [flag, { type: 'string', multiple: true } as const]),
  );
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { ...declared, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return 'help';
  // It is not quoted: it may be the second half of a secret header.
  if (positionals.length) throw new TypeError('A value has no flag before it. Quote values that hold spaces.');

  const all = (flag: Flag): string[] => {
    const variable = env[variableOf(flag)] ?? '';
    const listed = FLAGS[flag][2]
      ? variable.split(flag === 'upstream-header' ? '\n' : ',').map((each) => each.trim())
      : [variable];
    return (values as Partial<Record<Flag, string[]>>)[flag] ?? listed.filter(Boolean);
  };
  const one = (flag: Flag) => all(flag).at(-1);
  const number = (flag: Flag, least: number, most?: number) => {
    const text = one(flag);
    return text === undefined
      ? undefined
      : wholeNumber(`--${flag}`, /^\d+$/.test(text) ? Number(text) : NaN, least, most);
  };
  const file = (flag: Flag) => {
    const path = one(flag);
    try {
      return path === undefined ? undefined : readFileSync(path);
    } catch (cause) {
      // The path is not quoted either: it may be the key itself, pasted in its place.
      throw new TypeError(`--${flag} must name a readable file (${(cause as NodeJS.ErrnoException).code}).`, { cause });
    }
  };

  if (!all('upstream').length) throw new TypeError("--upstream or LOST_UPSTREAM is required: the LoST server's URL.");
  return {
    port: number('port', 0, 65535) ?? 8080,
    host: one('host') || '127.0.0.1',
    options: {
      upstream: withHeaders(all('upstream'), all('upstream-header')),
      allowOrigin: all('allow-origin'),
      allowRedirect: all('allow-redirect'),
      trustProxy: all('trust-proxy'),
      rateLimit: number('rate-limit', 0),
      addresses: one('addresses'),
      lookupRateLimit: number('lookup-rate-limit', 0),
      timeout: number('timeout', 1),
      egressProxy: one('egress-proxy'),
      redis: one('redis'),
      tls: { ca: file('ca'), cert: file('cert'), key: file('key'), passphrase: one('key-passphrase') },
    },
  };
}
