import type { CivicAddress, CivicElement } from '../civic/address.js';
import { escapeXml, writeCivicAddress } from '../civic/civic-xml.js';
import { DIALECTS } from './dialects.js';
import { LOST } from './namespaces.js';
import { DEFAULT_SERVICE, type Options } from './options.js';

export interface Query {
  address: CivicAddress;
  /** Elements to assert as having no value. */
  blank?: CivicElement[];
}

type RequestOptions = Pick<Options, 'service' | 'dialect' | 'additionalLocation'>;

/** Empty when the request is plain RFC 5222. */
export function extensionAttributes({ dialect = 'similar-location', additionalLocation = 'any' }: RequestOptions) {
  if (!Object.hasOwn(DIALECTS, dialect)) throw new TypeError(`dialect must be one of: ${Object.keys(DIALECTS)}.`);
  if (!/^(none|similar|complete|any)$/.test(additionalLocation)) {
    throw new TypeError('additionalLocation must be none, similar, complete or any.');
  }
  return DIALECTS[dialect](additionalLocation);
}

export function writeRequest({ address, blank }: Query, id: string, options: RequestOptions = {}): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<findService xmlns="${LOST}"${extensionAttributes(options)} validateLocation="true" recursive="true">
  <location id="${id}" profile="civic">
    ${writeCivicAddress(address, blank).replaceAll('\n', '\n    ')}
  </location>
  <service>${escapeXml(options.service ?? DEFAULT_SERVICE)}</service>
</findService>`;
}
