import { BlockList, isIP } from 'node:net';
import type { ProxyOptions } from './options.js';

const familyOf = (address: string) => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

/** Without the port, brackets, zone or IPv4-in-IPv6 form that sockets and load balancers add. */
const bare = (address: string) =>
  address
    .trim()
    .replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, '$1$3')
    .replace(/^::ffff:(?=\d+\.)|%.*/gi, '');

export type Trust = (address: string | undefined) => boolean;

export function readTrustedProxies(ranges: string[]): Trust {
  const trusted = new BlockList();
  for (const range of ranges) {
    const [, address = '', bits] = /^([^/]+)(?:\/(\d+))?$/.exec(range) ?? [];
    const most = isIP(address) === 6 ? 128 : 32;
    if (!isIP(address) || Number(bits) > most)
      throw new TypeError(`trustProxy takes IP addresses or CIDR ranges, not "${range}".`);
    trusted.addSubnet(address, Number(bits ?? most), familyOf(address));
  }
  return (given) => {
    if (!ranges.length || !given) return false;
    const address = bare(given);
    return isIP(address) > 0 && trusted.check(address, familyOf(address));
  };
}

/** The header's name in lower case. Throws if it could never be believed. */
export function readClientKeyHeader({ clientKeyHeader: name, trustProxy }: ProxyOptions): string | undefined {
  if (name === undefined) return undefined;
  if (!/^[\w-]+$/.test(name)) throw new TypeError("clientKeyHeader must be a header's name, such as X-Account.");
  if (!trustProxy?.length) throw new TypeError('clientKeyHeader needs trustProxy (--trust-proxy): whom to believe.');
  return name.toLowerCase();
}

/** One subscriber holds a whole /64, and could otherwise take a new address for each request. */
function networkOf(address: string): string {
  if (isIP(address) !== 6) return address;
  const [head = [], tail = []] = address.split('::').map((half) => (half ? half.split(':') : []));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16).toString(16))
    .join(':');
}

/** The nearest address that is not a trusted proxy's. Anything further left is the client's own claim. */
export function clientOf(peer: string | undefined, forwardedFor: string | undefined, isTrusted: Trust): string {
  const hops = forwardedFor?.split(',') ?? [];
  let client = peer;
  while (isTrusted(client) && isIP(bare(hops.at(-1) ?? ''))) client = hops.pop();
  return client ? networkOf(bare(client)) : 'unknown';
}
