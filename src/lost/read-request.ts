import { isCivicElement, type CivicAddress, type CivicElement } from '../civic/address.js';
import { LOST, PLANNED_CHANGE, RETURNED_LOCATION } from './namespaces.js';
import { marksGuess, withPadding } from './query-id.js';
import { isCivicAddress, readCivicAddress } from './read-civic.js';
import { attributeIn, childrenOf, type XmlElement } from './xml.js';

export interface ValidationRequest {
  id: string;
  /** As a LoST server reads it. */
  sent: CivicAddress;
  /** With the number as it was typed. */
  address: CivicAddress;
  blank: CivicElement[];
  isGuess: boolean;
  asOf?: string;
  wantsComplete: boolean;
  wantsSimilar: boolean;
}

const isTrue = (value: string | undefined) => value === 'true' || value === '1';

/** The server's side of a query. Throws unless the document asks to validate one civic address. */
export function readRequest(root: XmlElement): ValidationRequest {
  if (root.namespace !== LOST || root.name !== 'findService') throw new Error('The root must be a LoST findService.');
  if (!isTrue(root.attributes.validateLocation)) throw new Error('validateLocation must be true.');
  const services = childrenOf(root, [LOST], 'service');
  if (services.length !== 1 || !services[0]?.text) throw new Error('There must be one service.');

  const [location, ...otherLocations] = childrenOf(root, [LOST], 'location');
  const id = location?.attributes.id;
  if (!id || otherLocations.length || location.attributes.profile !== 'civic') {
    throw new Error('There must be one location, with an id and the civic profile.');
  }
  const [civic, ...others] = location.children;
  if (!civic || others.length || !isCivicAddress(civic) || !civic.children.length) {
    throw new Error('The location must hold one civicAddress.');
  }

  const sent = readCivicAddress(civic);
  const wanted = attributeIn(root, RETURNED_LOCATION, 'returnAdditionalLocation');
  return {
    id,
    sent,
    address: withPadding(sent, id),
    blank: civic.children.flatMap(({ name, text }) => (!text && isCivicElement(name) ? name : [])),
    isGuess: marksGuess(id),
    asOf: childrenOf(root, [PLANNED_CHANGE], 'asOf')[0]?.text,
    wantsComplete: wanted === 'any' || wanted === 'complete' || isTrue(root.attributes.requestCompletedLocation),
    wantsSimilar: wanted === 'any' || wanted === 'similar',
  };
}
