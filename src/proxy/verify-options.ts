import { toPidfLo } from '../civic/pidf-lo.js';
import type { Options } from '../lost/options.js';
import { writeRequest } from '../lost/request.js';

/** Give `asOf`, `service` and `dialect` the values that the widget has. */
export interface VerifyOptions extends Pick<Options, 'asOf' | 'service' | 'dialect'> {
  /** Accepts a record that the person kept unverified, without asking a server. Default: false. */
  allowUnverified?: boolean;
  /** The `id` of the notice that the person must have accepted. Default: none is needed. */
  noticeId?: string;
  /** The URI of whoever is at the address, such as `pres:+15555550100@voip.example`. With it there is a `pidfLo`. */
  entity?: string;
}

type Kind = [name: string, holds: (value: unknown) => boolean];

const TEXT: Kind = ['text', (value) => typeof value === 'string'];
const KINDS: Record<keyof VerifyOptions, Kind> = {
  allowUnverified: ['true or false', (value) => typeof value === 'boolean'],
  noticeId: TEXT,
  entity: TEXT,
  asOf: ['a time, such as 2031-04-01', (value) => typeof value === 'string' || value instanceof Date],
  service: ['a URN, such as urn:service:sos', (value) => typeof value === 'string' && /^\S+$/.test(value)],
  dialect: TEXT,
};

export const VERIFY_OPTION_NAMES = Object.keys(KINDS) as (keyof VerifyOptions)[];

/** Throws a `TypeError` that names the bad option. A null is no option, since other languages write it for none. */
export function readVerifyOptions(given: { [name in keyof VerifyOptions]?: unknown }): VerifyOptions {
  const names = VERIFY_OPTION_NAMES.filter((name) => given[name] !== undefined && given[name] !== null);
  for (const name of names) {
    const [kind, holds] = KINDS[name];
    if (!holds(given[name])) throw new TypeError(`${name} must be ${kind}.`);
  }
  const options: VerifyOptions = Object.fromEntries(names.map((name) => [name, given[name]]));
  // A trial tells a bad option, which is the portal's fault, from a bad address, which is the browser's.
  const address = { country: 'US' };
  if (options.entity !== undefined) toPidfLo(address, { entity: options.entity });
  writeRequest({ address }, 'trial', options);
  return options;
}
