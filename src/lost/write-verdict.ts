// A verdict of the provider's own validator, as a LoST answer.
import {
  INDOOR_ELEMENTS,
  NUMBER_ELEMENTS,
  STREET_ELEMENTS,
  elementsOf,
  unitValueOf,
  type CivicAddress,
  type CivicElement,
} from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { diffAddresses } from '../civic/diff.js';
import { civicPartOf, pick } from '../civic/subsets.js';
import type { ValidationRequest } from './read-request.js';
import { writeAnswer, writeError } from './write-answer.js';

/** What the provider's own validator says of an address. `address` is its record of it. */
export type ValidatorVerdict =
  { isValid: true; address?: CivicAddress } | { isValid: false; suggestions?: readonly CivicAddress[] };

const MOST_SUGGESTIONS = 20;

/** The elements of the number, street or unit that `record` has otherwise. A part that it leaves out whole is no correction. */
function correctionsIn(record: CivicAddress, asked: CivicAddress): CivicElement[] {
  const differing = (elements: CivicElement[]) =>
    elementsOf(pick(record, elements)).length
      ? diffAddresses(pick(asked, elements), pick(record, elements)).map(({ element }) => element)
      : [];
  const unit = unitValueOf(record);
  const isOtherUnit = unit && !sameValue('UNIT', unit, unitValueOf(asked));
  return [
    ...differing(NUMBER_ELEMENTS.filter((element) => element !== 'HNC')),
    ...differing(STREET_ELEMENTS),
    ...(isOtherUnit ? [asked.UNIT ? ('UNIT' as const) : ('UNIT_VALUE' as const)] : []),
  ];
}

/** Undefined if `verdict` is not clear. It comes from outside, so nothing of its shape is assumed. */
export function writeVerdict(verdict: unknown, request: ValidationRequest, source: string): string | undefined {
  const { isValid, address, suggestions } = Object(verdict) as Record<string, unknown>;
  const given: unknown = isValid ? [address ?? []].flat() : (suggestions ?? []);
  if (typeof isValid !== 'boolean' || !Array.isArray(given)) return undefined;
  const records = given.map(civicPartOf);
  if (records.some((record) => !elementsOf(record).length) || (isValid && Array.isArray(address))) return undefined;

  const { address: asked, id, wantsComplete, wantsSimilar } = request;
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
  // A suggestion must be a whole address, although a validator may give only what it corrects.
  const whole = (each: CivicAddress) => ({
    ...pick(asked, ['country', 'A1']),
    ...(each.HNO ? {} : pick(asked, NUMBER_ELEMENTS)),
    ...(each.RD ? {} : pick(asked, STREET_ELEMENTS)),
    ...((each.PCN ?? each.A3 ?? each.PC) ? {} : pick(asked, ['A2', 'A3', 'A4', 'PCN', 'PC'])),
    ...each,
  });
  const similar = wantsSimilar ? records.slice(0, MOST_SUGGESTIONS).map(whole) : [];
  const unchecked = sent.filter((element) => !invalid.includes(element));
  return writeAnswer(
    { ...common, valid: [], invalid, unchecked, similar, omitted: wantsSimilar ? records.length - similar.length : 0 },
    id,
  );
}
