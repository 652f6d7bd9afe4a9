import { BASE_ELEMENTS, RFC_6848_ELEMENTS, type CivicElement } from './address.js';

const CIVIC = 'urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr';

/** By the prefixes that NENA's documents use. */
export const CIVIC_NAMESPACES = {
  ca: CIVIC,
  cae: `${CIVIC}:ext`,
  cdx1: 'urn:nena:xml:ns:pidf:nenaCivicAddr',
  cdx2: 'urn:nena:xml:ns:pidf:nenaCivicAddr2',
};

export function prefixOf(element: CivicElement): keyof typeof CIVIC_NAMESPACES {
  if (BASE_ELEMENTS.some((name) => name === element)) return 'ca';
  if (RFC_6848_ELEMENTS.some((name) => name === element)) return 'cae';
  return element === 'STPS' ? 'cdx1' : 'cdx2';
}

// Several of the drafts' examples misspell "xml", so a server built from them may too.
const READABLE = [...Object.values(CIVIC_NAMESPACES), CIVIC.replace('xml', 'mxl')];

/** Any of the four will do when reading: the reference server puts PRM and POM in the wrong one. */
export const isCivicNamespace = (namespace: string): boolean => READABLE.includes(namespace);
