import type { Candidate } from '../../check/outcome.js';
import { elementsOfAny, type CivicElement } from '../../civic/address.js';
import { fold } from '../../civic/fold.js';
import { joinParts, type AddressPart } from '../../civic/format.js';
import type { Field } from '../../entry/typed.js';
import type { EmergencyAddressFlow } from '../flow/flow.js';
import { isNews, otherMunicipalityOf } from '../parts/changes.js';

/** The elements that tell the candidates apart. */
export const varyingElements = (candidates: Candidate[]): CivicElement[] =>
  elementsOfAny(candidates.map(({ address }) => address)).filter((element) => {
    const first = candidates[0]?.address[element]?.toLowerCase();
    return candidates.some(({ address }) => address[element]?.toLowerCase() !== first);
  });

/** What differs from the other candidates or from what was typed, and a municipality that is in doubt or a surprise. */
export const stressedElements = (
  { address, changes }: Candidate,
  varying: CivicElement[],
  doubted: Field[],
): CivicElement[] => [
  ...varying,
  ...changes
    .filter(
      (change) =>
        isNews(change) ||
        (change.element === 'A2' && doubted.includes('county')) ||
        (change.element === 'A3' && (doubted.includes('city') || otherMunicipalityOf(address))),
    )
    .map(({ element }) => element),
];

/** Only its street or range is on record, and the list has no building there. */
export const isOffRecord = ({ precision = 'address', units }: Candidate): boolean => precision !== 'address' && !units;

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
