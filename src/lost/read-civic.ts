import { isCivicElement, type CivicAddress } from '../civic/address.js';
import { isCivicNamespace } from '../civic/namespaces.js';
import { LOST_NAMESPACES } from './namespaces.js';
import { childrenOf, type XmlElement } from './xml.js';

export const isCivicAddress = ({ name, namespace }: XmlElement): boolean =>
  name === 'civicAddress' && isCivicNamespace(namespace);

export function readCivicAddress(civicAddress: XmlElement): CivicAddress {
  const address: CivicAddress = {};
  for (const { name, namespace, text } of civicAddress.children) {
    if (!text) continue;
    // RFC 5139 lets an element repeat in other languages; the first stands.
    if (isCivicNamespace(namespace) && isCivicElement(name)) address[name] ??= text;
    else if (namespace) (address.extensions ??= []).push({ namespace, name, value: text });
  }
  return address;
}

/** The civic addresses in a location. The reference server wraps them in one more `location`. */
export function civicAddressesIn(location: XmlElement): CivicAddress[] {
  if ((location.attributes.profile ?? 'civic') !== 'civic') return [];
  return [
    ...location.children.filter(isCivicAddress).map(readCivicAddress),
    ...childrenOf(location, LOST_NAMESPACES, 'location').flatMap(civicAddressesIn),
  ];
}
