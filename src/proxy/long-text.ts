// Bounds the work that a query's text can cause.
import type { CivicAddress } from '../civic/address.js';
import type { XmlElement } from '../lost/xml.js';

const MAX_ELEMENT_LENGTH = 1000;
/** Twice the longest name of a country, state or county. */
const LONGEST_AREA_NAME = 100;
const AREA_ELEMENTS = ['country', 'A1', 'A2'] as const;

const hasLongText = ({ text, children }: XmlElement): boolean =>
  text.length > MAX_ELEMENT_LENGTH || children.some(hasLongText);

export function expectShortText(root: XmlElement): void {
  if (hasLongText(root)) throw new Error(`An element may hold ${MAX_ELEMENT_LENGTH} characters at most.`);
}

/** For routing, which compares a county with each of its state's. One character, such as ﷺ, can unfold into 18. */
export function withShortAreaNames(address: CivicAddress): CivicAddress {
  const short = { ...address };
  for (const element of AREA_ELEMENTS) {
    const unfolded = address[element]?.normalize('NFKD') ?? '';
    if (unfolded.length > LONGEST_AREA_NAME) short[element] = unfolded.slice(0, LONGEST_AREA_NAME);
  }
  return short;
}
