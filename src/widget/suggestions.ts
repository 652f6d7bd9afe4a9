import type { Candidate } from '../check/outcome.js';
import { elementsOfAny, type CivicElement } from '../civic/address.js';
import { fold } from '../civic/fold.js';
import { joinParts, type AddressPart } from '../civic/format.js';
import type { EmergencyAddressFlow } from './use-emergency-address.js';

/** The elements that tell the candidates apart. */
export const varyingElements = (candidates: Candidate[]): CivicElement[] =>
  elementsOfAny(candidates.map(({ address }) => address)).filter((element) => {
    const first = candidates[0]?.address[element]?.toLowerCase();
    return candidates.some(({ address }) => address[element]?.toLowerCase() !== first);
  });

/** What differs from the other candidates or from what was typed. A county that all of them add is no difference. */
export const stressedElements = ({ changes }: Candidate, varying: CivicElement[]): CivicElement[] => [
  ...varying,
  ...changes
    .filter(({ element, kind }) => kind !== 'added' || !/^(A[1245]|PCE?|UNIT_PRETYPE)$/.test(element))
    .map(({ element }) => element),
];

export const onOneLine = (lines: AddressPart[][]): string => lines.map(joinParts).join(', ');

/** Every word of the search must start a word of the address. */
export const matchesSearch = (address: string, search: string): boolean => {
  const text = ` ${fold(address).replace(/[#,]/g, ' ')}`;
  return fold(search)
    .replace(/[#,]/g, ' ')
    .split(' ')
    .every((word) => text.includes(` ${word}`));
};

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
