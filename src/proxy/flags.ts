import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { wholeNumber, type ProxyOptions, type Upstream } from './options.js';

/** The value's name, what the flag does, and whether it may be repeated. */
const FLAGS = {
  upstream: ['URL', 'The LoST server. Repeat it for failover, in order.', true],
  'upstream-covers': [
    'AREA',
    'US, US/VT or "US/OR/Josephine County". With several upstreams, say whose: "2=US/VT".',
    true,
  ],
  'upstreams-file': [
    'FILE',
    'JSON: [{ "url": ..., "covers": [...], "headers": {...}, "probe": {...} }]. They follow those of --upstream.',
  ],
  validator: ['FILE', 'A module whose default export is { name, validate, covers }.', true],
  port: ['PORT', 'Default: 8080.'],
  host: ['ADDRESS', 'Default: 127.0.0.1.'],
  'allow-origin': ['ORIGIN', "A browser origin besides the proxy's own.", true],
  'allow-redirect': ['HOST', 'Where redirects may lead: host, host:port or *.domain.', true],
  'rate-limit': ['PER_MINUTE', 'For each client. 0 turns it off. Default: 550 in five minutes.'],
  addresses: ['FILE', 'An index from emergency-address-index, for look-ups.'],
  'lookup-rate-limit': ['PER_MINUTE', 'For each client. Default: 1,350 in five minutes, or off with --rate-limit 0.'],
  redis: ['URL', 'Shares the rate limit among replicas.'],
  'trust-proxy': ['IP_OR_CIDR', 'Whose X-Forwarded-* headers to believe.', true],
  'client-key-header': ['NAME', 'A header that names the client for the rate limit, believed only from --trust-proxy.'],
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

export const PROXY_HELP = `Usage: emergency-address-proxy --upstream URL [options]

Serves POST /lost, which forwards address validations to a LoST server, POST /verify, which
turns a submitted record into a trusted one, and GET /healthz.
It has no sign-in: anyone who can reach it can query it.

${Object.entries(FLAGS)
  .map(
    ([flag, [value, text, repeats]]) =>
      `  --${flag} ${value}${repeats ? ' ...' : ''}  [${variableOf(flag)}]\n      ${text}`,
  )
  .join('\n')}
  --locate  [LOST_LOCATE=true]
      Answers which buildings are around a position, for "Use my location".
  --probe
      Asks every upstream once, says how each did, and exits with 0 if all did well, or else with 1.
  --version
  --help

A flag overrides its variable. In a variable, separate values by commas, and headers by line breaks.
LOST_VERIFY_SECRET has no flag. Sent as "Authorization: Bearer SECRET", it frees POST /verify from the rate limit.
`;

function upstreamsIn(urls: string[], headerLines: string[], areaLines: string[]): Upstream[] {
  const upstreams = urls.map((url): Upstream & Required<Pick<Upstream, 'headers'>> => ({ url, headers: {} }));
  /** "2=text" is for the second upstream. */
  function whose(flag: Flag, line: string) {
    const [, position, text = ''] = /^(?:(\d+)=)?([^]*)$/.exec(line) ?? [];
    const upstream = position || urls.length === 1 ? upstreams[Number(position ?? 1) - 1] : undefined;
    if (upstream) return { upstream, text };
    throw new TypeError(
      `--${flag} must say which upstream it is for, from 1 to ${urls.length}: "1=${FLAGS[flag][0].replaceAll('"', '')}".`,
    );
  }
  for (const { upstream, text } of headerLines.map((line) => whose('upstream-header', line))) {
    const [, name, value = ''] = /^([^\s:]+):(.*)$/.exec(text) ?? [];
    if (!name) throw new TypeError('--upstream-header must look like "Name: value".');
    upstream.headers[name] = value.trim();
  }
  for (const { upstream, text } of areaLines.map((line) => whose('upstream-covers', line)))
    upstream.covers = [upstream.covers ?? [], text].flat();
  return upstreams;
}

/** Nothing of the file is quoted, since it may hold secrets. */
function readUpstreamsFile(bytes: Buffer | undefined): Upstream[] {
  let given: unknown;
  try {
    given = bytes ? JSON.parse(new TextDecoder().decode(bytes)) : [];
  } catch {
    throw new TypeError('--upstreams-file is not valid JSON.');
  }
  if (!Array.isArray(given)) throw new TypeError('--upstreams-file must hold an array of upstreams.');
  return given.map((entry: unknown, index) => {
    const upstream = Object(typeof entry === 'string' ? { url: entry } : entry) as Upstream;
    // A misspelt "covers" would send the rest of the world to this server.
    if (Object.keys(upstream).every((key) => /^(url|covers|headers|probe)$/.test(key))) return upstream;
    throw new TypeError(`--upstreams-file: entry ${index + 1} may only have "url", "covers", "headers" and "probe".`);
  });
}

export interface Command {
  port: number;
  host: string;
  options: ProxyOptions & { upstream: Upstream[] };
  /** The paths of modules, whose validators follow the other upstreams. */
  validators: string[];
  isProbe: boolean;
  verifySecret?: string;
}

/** Throws with the cause if anything is amiss. */
export function readCommand(args: string[], env: NodeJS.ProcessEnv): Command | 'help' | 'version' {
  const declared = Object.fromEntries(
    Object.keys(FLAGS).map((flag) => [flag, { type: 'string', multiple: true } as const]),
  );
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...declared,
      locate: { type: 'boolean' },
      probe: { type: 'boolean' },
      version: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return 'help';
  if (values.version) return 'version';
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

  const upstream = [
    ...upstreamsIn(all('upstream'), all('upstream-header'), all('upstream-covers')),
    ...readUpstreamsFile(file('upstreams-file')),
  ];
  if (!upstream.length && !all('validator').length)
    throw new TypeError("--upstream or LOST_UPSTREAM is required: the LoST server's URL.");
  return {
    port: number('port', 0, 65535) ?? 8080,
    host: one('host') || '127.0.0.1',
    validators: all('validator'),
    isProbe: values.probe === true,
    verifySecret: env.LOST_VERIFY_SECRET?.trim() || undefined,
    options: {
      upstream,
      allowOrigin: all('allow-origin'),
      allowRedirect: all('allow-redirect'),
      trustProxy: all('trust-proxy'),
      clientKeyHeader: one('client-key-header'),
      rateLimit: number('rate-limit', 0),
      addresses: one('addresses'),
      locate: values.locate === true || /^(true|1)$/i.test(env.LOST_LOCATE ?? ''),
      lookupRateLimit: number('lookup-rate-limit', 0),
      timeout: number('timeout', 1),
      egressProxy: one('egress-proxy'),
      redis: one('redis'),
      tls: { ca: file('ca'), cert: file('cert'), key: file('key'), passphrase: one('key-passphrase') },
    },
  };
}
