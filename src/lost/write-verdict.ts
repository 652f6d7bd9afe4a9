// A verdict of the provider's own validator, as a LoST answer.
import {
  FIRST_LINE,
  INDOOR_ELEMENTS,
  NUMBER_ELEMENTS,
  cityElementOf,
  elementsOf,
  unitValueOf,
  type CivicAddress,
  type CivicElement,
} from '../civic/address.js';
import { diffAddresses } from '../civic/diff.js';
import { DOOR_ELEMENTS } from '../civic/door.js';
import { civicPartOf, omit } from '../civic/subsets.js';
import { correctionsIn, isEcho, wholeSuggestion, withStreetAsAsked } from './corrections.js';
import type { ValidationRequest } from './read-request.js';
import { writeAnswer, writeError } from './write-answer.js';

/** What the provider's own validator says of an address. `address` is its record of it. */
export type ValidatorVerdict =
  | {
      isValid: true;
      address?: CivicAddress;
      /** `street` if it found the street, but not the house number. Default: `address`. */
      precision?: 'address' | 'street';
    }
  | { isValid: false; suggestions?: readonly CivicAddress[] };

const MOST_SUGGESTIONS = 20;
/** What a verdict of each precision says nothing of. */
const BEYOND = new Map<unknown, CivicElement[]>([
  ['address', []],
  ['street', [...NUMBER_ELEMENTS, 'MP', ...INDOOR_ELEMENTS]],
]);

/** A carrier takes two lines, a city, a state and a postal code. It has not checked a door that its own record lacks. */
function checkedElements(asked: CivicAddress, record?: CivicAddress): CivicElement[] {
  const isOnRecord = (element: CivicElement) =>
    !record || record[element] || (element.startsWith('UNIT') && unitValueOf(record));
  const place: CivicElement[] = ['country', 'A1', cityElementOf(asked) ?? 'PCN', 'PC', 'PCE'];
  return [...place, ...FIRST_LINE, ...DOOR_ELEMENTS.filter(isOnRecord)];
}

/**
 * Undefined if `verdict` is not clear. It comes from outside, so nothing of its shape is assumed. A carrier may skip
 * text that it cannot read, so its yes says nothing of the `misshapen` elements.
 */
export function writeVerdict(
  verdict: unknown,
  request: ValidationRequest,
  source: string,
  misshapen: CivicElement[] = [],
): string | undefined {
  const { isValid, address, suggestions, precision } = Object(verdict) as Record<string, unknown>;
  const given: unknown = isValid ? [address ?? []].flat() : (suggestions ?? []);
  const beyond = BEYOND.get((isValid && precision) || 'address');
  if (typeof isValid !== 'boolean' || !Array.isArray(given) || !beyond) return undefined;
  const { address: asked, id, wantsComplete, wantsSimilar } = request;
  const records = given
    .map((each) => withStreetAsAsked(civicPartOf(each), asked))
    .filter((record) => isValid || !isEcho(record, asked));
  if (records.some((record) => !elementsOf(record).length) || (isValid && Array.isArray(address))) return undefined;

  const sent = elementsOf(asked);
  const common = { source, note: 'validator' as const };
  const [record] = records;
  const corrected = [...new Set(records.flatMap((each) => correctionsIn(each, asked)))];
  if (isValid && !corrected.length) {
    const checked = checkedElements(asked, record).filter((element) => ![...beyond, ...misshapen].includes(element));
    const valid = sent.filter((element) => checked.includes(element));
    const unchecked = sent.filter((element) => !valid.includes(element));
    return writeAnswer(
      { ...common, valid, unchecked, complete: wantsComplete && record ? omit(record, beyond) : undefined },
      id,
    );
  }
  if (!record) return writeError('notFound', 'The validator does not know this address.', source, 'validator');

  const placed = records.flatMap((each) =>
    diffAddresses(asked, each).flatMap(({ element, kind }) => (kind === 'changed' ? element : [])),
  );
  const invalid = corrected.length ? corrected : [...new Set(placed.length ? placed : (['RD'] as const))];
  const similar = wantsSimilar ? records.slice(0, MOST_SUGGESTIONS).map((each) => wholeSuggestion(each, asked)) : [];
  const unchecked = sent.filter((element) => !invalid.includes(element));
  return writeAnswer(
    { ...common, valid: [], invalid, unchecked, similar, omitted: wantsSimilar ? records.length - similar.length : 0 },
    id,
  );
}
