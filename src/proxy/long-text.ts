// Bounds the work that the text of a query or look-up can cause.
import type { CivicAddress } from '../civic/address.js';
import { MAX_FIELD_LENGTH } from '../entry/typed.js';
import { LOOK_UP_FIELDS, type LookUpRequest } from '../lookup/wire.js';
import type { XmlElement } from '../lost/xml.js';

const MAX_ELEMENT_LENGTH = 1000;
/** Well over the longest name of a country, state or county. */
const LONGEST_AREA_NAME = 64;
/** A whole address with its unit and a note has fewer. */
const MOST_WORDS_IN_A_FIELD = 32;
const AREA_ELEMENTS = ['country', 'A1', 'A2'] as const;

const hasLongText = ({ text, children }: XmlElement): boolean =>
  text.length > MAX_ELEMENT_LENGTH || children.some(hasLongText);

export function expectShortText(root: XmlElement): void {
  if (hasLongText(root)) throw new Error(`An element may hold ${MAX_ELEMENT_LENGTH} characters at most.`);
}

/** False for text that is no address, and that would take long to read as one. */
export const isWorthLookingUp = (request: LookUpRequest): boolean =>
  LOOK_UP_FIELDS.every((field) => {
    const unfolded = request[field].normalize('NFKC');
    const words = unfolded.match(/\p{L}+|\p{N}+|[^\s,.]/gu) ?? [];
    return unfolded.length <= MAX_FIELD_LENGTH && words.length <= MOST_WORDS_IN_A_FIELD;
  });

/** For routing, which compares a county with each of its state's. One character, such as ﷺ, can unfold into 18. */
export function withShortAreaNames(address: CivicAddress): CivicAddress {
  const short = { ...address };
  for (const element of AREA_ELEMENTS) {
    const unfolded = address[element]?.normalize('NFKD') ?? '';
    if (unfolded.length > LONGEST_AREA_NAME) short[element] = unfolded.slice(0, LONGEST_AREA_NAME);
  }
  return short;
}
