import type { CivicAddress, CivicElement } from '../civic/address.js';
import { escapeXml, writeCivicAddress } from '../civic/civic-xml.js';
import { DIALECTS } from './dialects.js';
import { LOST, PLANNED_CHANGE } from './namespaces.js';
import { DEFAULT_SERVICE, type Options } from './options.js';

export interface LostQuery {
  address: CivicAddress;
  /** Elements to assert as having no value. */
  blank?: CivicElement[];
  /** Nobody has put this address forward, so it is not worth one of a carrier's limited calls. */
  isGuess?: boolean;
  /** For a validator, which takes the number as it is written. */
  paddedWidth?: number;
}

type RequestOptions = Pick<Options, 'service' | 'dialect' | 'additionalLocation' | 'asOf'>;

/** Empty when the request is plain RFC 5222. */
export function extensionAttributes({ dialect = 'similar-location', additionalLocation = 'any' }: RequestOptions) {
  if (!Object.hasOwn(DIALECTS, dialect)) throw new TypeError(`dialect must be one of: ${Object.keys(DIALECTS)}.`);
  if (!/^(none|similar|complete|any)$/.test(additionalLocation)) {
    throw new TypeError('additionalLocation must be none, similar, complete or any.');
  }
  return DIALECTS[dialect](additionalLocation);
}

function writeAsOf({ asOf }: RequestOptions): string {
  if (!asOf) return '';
  const time = new Date(asOf).toJSON() as string | null;
  if (!time) throw new TypeError('asOf must be a time, such as 2031-04-01.');
  return `\n  <asOf xmlns="${PLANNED_CHANGE}">${time}</asOf>`;
}

export function writeRequest({ address, blank }: LostQuery, id: string, options: RequestOptions = {}): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<findService xmlns="${LOST}"${extensionAttributes(options)} validateLocation="true" recursive="true">
  <location id="${id}" profile="civic">
    ${writeCivicAddress(address, blank).replaceAll('\n', '\n    ')}
  </location>
  <service>${escapeXml(options.service ?? DEFAULT_SERVICE)}</service>${writeAsOf(options)}
</findService>`;
}
