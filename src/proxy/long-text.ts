// Bounds the work that the text of a query can cause.
import { POSTAL_PLACE, type CivicAddress } from '../civic/address.js';
import type { XmlElement } from '../lost/xml.js';

const MAX_ELEMENT_LENGTH = 1000;
/** Well over the longest name of a country, state, county or city. */
const LONGEST_AREA_NAME = 64;

const hasLongText = ({ text, children }: XmlElement): boolean =>
  text.length > MAX_ELEMENT_LENGTH || children.some(hasLongText);

export function expectShortText(root: XmlElement): void {
  if (hasLongText(root)) throw new Error(`An element may hold ${MAX_ELEMENT_LENGTH} characters at most.`);
}

/** For routing, which compares a county with each of its state's. One character, such as ﷺ, can unfold into 18. */
export function withShortAreaNames(address: CivicAddress): CivicAddress {
  const short = { ...address };
  for (const element of POSTAL_PLACE) {
    const unfolded = address[element]?.normalize('NFKD') ?? '';
    if (unfolded.length > LONGEST_AREA_NAME) short[element] = unfolded.slice(0, LONGEST_AREA_NAME);
  }
  return short;
}
