import { isHttp, parseUrl, type NaptrRecord } from './options.js';

/** Records without the U flag hand over to another name. This bounds how often. */
const MAX_LOOK_UPS = 5;

/** The URLs that U-NAPTR (RFC 4848) gives for a LoST server's name: HTTPS first, then in the records' own order. */
export async function resolveLostName(
  name: string,
  resolveNaptr: (name: string) => Promise<NaptrRecord[]>,
): Promise<URL[]> {
  const urls: URL[] = [];
  const names = [name];
  for (let index = 0; index < Math.min(names.length, MAX_LOOK_UPS); index++) {
    const records = await resolveNaptr(names[index] ?? '').catch(() => []);
    const ordered = [...records].sort((a, b) => a.order - b.order || a.preference - b.preference);
    for (const { flags, service, regexp, replacement } of ordered) {
      const [application, ...protocols] = service.toLowerCase().split(':');
      if (application !== 'lost') continue;
      if (!flags && replacement) names.push(replacement);
      // U-NAPTR allows only the pattern that replaces everything, so no server's expression is ever run.
      const url = parseUrl(/^(.)\^?\.\*\$?\1(.+)\1$/.exec(regexp)?.[2] ?? '');
      if (flags.toLowerCase() === 'u' && isHttp(url) && protocols.includes(url.protocol.slice(0, -1))) urls.push(url);
    }
  }
  return urls.sort((a, b) => Number(b.protocol === 'https:') - Number(a.protocol === 'https:'));
}
