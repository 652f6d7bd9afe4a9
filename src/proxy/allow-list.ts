import { parseUrl } from './options.js';

/** Without a port it asks about a name that has not been resolved yet. */
export type AllowList = (hostname: string, port?: string) => boolean;

const normalise = (hostname: string) => hostname.toLowerCase().replace(/\.$/, '');

export function readAllowList(entries: string[]): AllowList {
  const rules = entries.map((entry) => {
    const [, wildcard, host = '', port] = /^(\*\.)?([^\s/:*@?#]+|\[[\da-f:]+\])(?::(\d+))?$/i.exec(entry) ?? [];
    const hostname = parseUrl(`http://${host}`)?.hostname;
    if (!hostname) throw new TypeError(`allowRedirect takes a host, host:port or *.domain, not "${entry}".`);
    return { wildcard, hostname: normalise(hostname), port };
  });
  return (given, port) => {
    const hostname = normalise(given);
    return rules.some(
      (rule) =>
        (rule.wildcard ? hostname.endsWith(`.${rule.hostname}`) : hostname === rule.hostname) &&
        (!rule.port || !port || rule.port === port),
    );
  };
}
