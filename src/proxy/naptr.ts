import { isHttp, parseUrl, type NaptrRecord } from './options.js';

/** Records without the U flag hand over to another name. This bounds how often. */
const MAX_LOOK_UPS = 5;
/** DNS has answered, and the answer is that there is no record. */
const NO_RECORD = ['ENODATA', 'ENOTFOUND'];
/** The best first. RFC 8917 gives servers that validate a tag of their own. */
const SERVICE_TAGS = ['lost-validation', 'lost'];

export interface Resolved {
  /** By service tag, then HTTPS first, and then in the records' own order, with a hand-over's URLs in its place. */
  urls: URL[];
  /** How DNS failed, if it did, such as `ESERVFAIL`. */
  failure?: string;
}

/** U-NAPTR (RFC 4848) for a LoST server's name. */
export async function resolveLostName(
  name: string,
  resolveNaptr: (name: string) => Promise<NaptrRecord[]>,
): Promise<Resolved> {
  const found: { url: URL; rank: number }[] = [];
  let failure: string | undefined;
  let lookUps = 0;

  /** RFC 3958 lets no hand-over change the protocol. */
  async function follow(owner: string, allowed: string[]): Promise<void> {
    if ((lookUps += 1) > MAX_LOOK_UPS) return;
    const records = await resolveNaptr(owner).catch(({ code }: NodeJS.ErrnoException) => {
      if (code && !NO_RECORD.includes(code)) failure = code;
      return [];
    });
    const ordered = [...records].sort((a, b) => a.order - b.order || a.preference - b.preference);
    for (const { flags, service, regexp, replacement } of ordered) {
      const [tag = '', ...named] = service.toLowerCase().split(':');
      const rank = SERVICE_TAGS.indexOf(tag);
      if (rank < 0) continue;
      const protocols = allowed.filter((protocol) => !named.length || named.includes(protocol));
      if (!flags && replacement && protocols.length) await follow(replacement, protocols);
      // U-NAPTR allows only the pattern that replaces everything, so no server's expression is ever run.
      const url = parseUrl(/^(.)\^?\.\*\$?\1(.+)\1$/.exec(regexp)?.[2] ?? '');
      if (flags.toLowerCase() === 'u' && isHttp(url) && protocols.includes(url.protocol.slice(0, -1)))
        found.push({ url, rank });
    }
  }

  await follow(name, ['https', 'http']);
  found.sort((a, b) => a.rank - b.rank || Number(b.url.protocol === 'https:') - Number(a.url.protocol === 'https:'));
  // One server may be listed under both tags.
  return { urls: [...new Map(found.map(({ url }) => [url.href, url])).values()], failure };
}
