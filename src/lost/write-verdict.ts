// A verdict of the provider's own validator, as a LoST answer.
import { INDOOR_ELEMENTS, elementsOf, unitValueOf, type CivicAddress, type CivicElement } from '../civic/address.js';
import { diffAddresses } from '../civic/diff.js';
import { civicPartOf } from '../civic/subsets.js';
import { correctionsIn, isEcho, wholeSuggestion, withStreetAsAsked } from './corrections.js';
import type { ValidationRequest } from './read-request.js';
import { writeAnswer, writeError } from './write-answer.js';

/** What the provider's own validator says of an address. `address` is its record of it. */
export type ValidatorVerdict =
  { isValid: true; address?: CivicAddress } | { isValid: false; suggestions?: readonly CivicAddress[] };

const MOST_SUGGESTIONS = 20;

/** Undefined if `verdict` is not clear. It comes from outside, so nothing of its shape is assumed. */
export function writeVerdict(verdict: unknown, request: ValidationRequest, source: string): string | undefined {
  const { isValid, address, suggestions } = Object(verdict) as Record<string, unknown>;
  const given: unknown = isValid ? [address ?? []].flat() : (suggestions ?? []);
  if (typeof isValid !== 'boolean' || !Array.isArray(given)) return undefined;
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
    // A carrier knows no counties, and has not checked a unit or floor that its own record lacks.
    const isUnchecked = (element: CivicElement) =>
      element === 'A2' ||
      (record &&
        INDOOR_ELEMENTS.includes(element) &&
        !record[element] &&
        !(element.startsWith('UNIT') && unitValueOf(record)));
    const valid = sent.filter((element) => !isUnchecked(element));
    return writeAnswer(
      { ...common, valid, unchecked: sent.filter(isUnchecked), complete: wantsComplete ? record : undefined },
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
