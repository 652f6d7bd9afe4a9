import { validateHeaderName, validateHeaderValue } from 'node:http';
import { isCivicElement } from '../civic/address.js';
import { isHttp, parseUrl, type ProxyOptions, type Upstream, type Validator } from './options.js';

export interface Server extends Pick<Upstream, 'covers' | 'probe'> {
  url: URL;
  headers: Record<string, string>;
}

function readServer({ url: text, headers = {}, covers, probe }: Upstream, who: string): Server {
  const url = parseUrl(text);
  // Neither the URL nor a header's value is quoted, since either may hold a secret.
  if (!isHttp(url)) throw new TypeError(`${who} is not an http:// or https:// URL.`);
  if (url.username || url.password)
    throw new TypeError(`${who} has a password in its URL. Give it as an Authorization header.`);
  try {
    for (const [name, value] of Object.entries(headers)) {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    }
  } catch {
    throw new TypeError(`${who} has a header whose name or value is missing, or not allowed in HTTP.`);
  }
  const inLowerCase = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]);
  return { url, covers, probe, headers: Object.fromEntries(inLowerCase) as Server['headers'] };
}

function isCivic(probe: unknown): boolean {
  const entries = Object.entries(Object(probe) as object);
  return entries.length > 0 && entries.every(([name, value]) => isCivicElement(name) && typeof value === 'string');
}

/** Throws if one cannot be used. */
export function readUpstreams(given: ProxyOptions['upstream']): (Server | Validator)[] {
  const all = [given ?? []].flat();
  if (!all.length) throw new TypeError("upstream is required: the LoST server's URL.");
  return all.map((each, index) => {
    const who = `upstream ${index + 1}`;
    if (typeof each === 'string') return readServer({ url: each }, who);
    if (each.probe !== undefined && !isCivic(each.probe))
      throw new TypeError(`${who} has a probe that is no civic address, such as { "country": "US", "RD": "Main" }.`);
    if (!('validate' in each)) return readServer(each, who);
    if (typeof each.validate === 'function' && typeof each.name === 'string' && each.name.trim()) return each;
    throw new TypeError(`${who} is a validator, so it needs a name and a validate function.`);
  });
}
