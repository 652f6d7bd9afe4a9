import type { Candidate } from '../../check/outcome.js';
import {
  CITY_ELEMENTS,
  cityElementOf,
  cityOf,
  elementsOfAny,
  type CivicAddress,
  type CivicElement,
} from '../../civic/address.js';
import { sameValue } from '../../civic/compare.js';
import { joinParts, type AddressPart } from '../../civic/format.js';
import type { EmergencyAddressFlow } from '../flow/flow.js';

/** The elements in which the candidates differ by more than spelling. */
export const varyingElements = (candidates: Candidate[]): CivicElement[] =>
  elementsOfAny(candidates.map(({ address }) => address)).filter((element) => {
    const first = candidates[0]?.address[element];
    return candidates.some(({ address }) => !sameValue(element, address[element], first));
  });

/** One record may give these and the next leave them out, for the same place. */
const OPTIONAL: CivicElement[] = ['A2', ...CITY_ELEMENTS, 'A5', 'PC', 'PCE', 'HNC'];

const repeatsCity = (element: CivicElement, address: CivicAddress) =>
  CITY_ELEMENTS.includes(element) &&
  element !== cityElementOf(address) &&
  sameValue(element, address[element], cityOf(address));

/** What contradicts the typed text, and what the person did not give that tells this candidate from the others. */
export function stressedElements(candidate: Candidate, all: Candidate[], varying: CivicElement[]): CivicElement[] {
  const { address } = candidate;
  const isSame = (element: CivicElement, other: CivicAddress) => sameValue(element, address[element], other[element]);
  const isChangedIn = ({ changes }: Candidate, element: CivicElement) =>
    changes.some((each) => each.element === element && each.to);
  // Where the others are marked for contradicting it, what the person typed needs no mark of its own.
  const isAsTyped = (element: CivicElement) =>
    !isChangedIn(candidate, element) && all.some((other) => isChangedIn(other, element));
  const isAtOdds = (element: CivicElement, other: CivicAddress) => {
    if (element === cityElementOf(address)) return !sameValue(element, address[element], cityOf(other));
    return !isSame(element, other) && (!OPTIONAL.includes(element) || Boolean(address[element] && other[element]));
  };
  // Beside a twin, even a municipality that repeats the city is all there is to choose by.
  const hasTwin = (element: CivicElement) =>
    all.some(
      ({ address: other }) =>
        !isSame(element, other) && varying.every((each) => each === element || !isAtOdds(each, other)),
    );
  const hasRival = (element: CivicElement) => all.some((other) => isAtOdds(element, other.address));
  const tellsApart = (element: CivicElement) =>
    repeatsCity(element, address) ? hasTwin(element) : !isAsTyped(element) && (hasRival(element) || hasTwin(element));
  return [
    ...varying.filter((element) => address[element] && tellsApart(element)),
    ...candidate.changes
      .filter(({ element, kind, leftOver }) => leftOver || (kind !== 'added' && !repeatsCity(element, address)))
      .map(({ element }) => element),
  ];
}

/** Only its street or range is on record, and the list has no building there. */
export const isOffRecord = ({ precision = 'address', units }: Candidate): boolean => precision !== 'address' && !units;

export const onOneLine = (lines: AddressPart[][]): string => lines.map(joinParts).join(', ');

/** What the person could add to get a shorter list. */
export function narrowingAdvice(
  varying: CivicElement[],
  { typed, fields, messages, lang }: EmergencyAddressFlow,
): string {
  const varies = (pattern: RegExp) => varying.some((element) => pattern.test(element));
  const postalCode = messages.narrowPostalCode(fields.find(({ name }) => name === 'postalCode')?.label ?? '');
  const details = [
    varies(/^P[RO]D$/) && messages.narrowDirection,
    varies(/^ST[SP]$/) && messages.narrowType,
    varies(/^(UNIT|FLR|BLD)/) && messages.narrowUnit,
    !typed.postalCode && postalCode,
  ].filter((detail) => typeof detail === 'string');
  const list = new Intl.ListFormat(lang.slice(0, 2), { type: 'disjunction' });
  return messages.narrowDown(list.format(details.length ? details : [messages.narrowDirection, postalCode]));
}
