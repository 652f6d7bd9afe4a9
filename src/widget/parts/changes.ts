import { INDOOR_ELEMENTS, cityOf, type Change, type CivicAddress, type CivicElement } from '../../civic/address.js';
import { pick } from '../../civic/subsets.js';
import { sameValue } from '../../civic/compare.js';
import { houseNumber, indoorParts, joinParts, streetParts } from '../../civic/format.js';
import { tidyCase, tidyValue } from '../../civic/tidy-case.js';
import { FIELDS } from '../../entry/typed.js';
import { fieldsOf } from '../../entry/fields-of.js';
import type { AllMessages, Messages } from '../messages/en.js';
import { labelFor } from './address-text.js';

// How an official record differs from what was typed, in the person's words.

/** Added by the server, these only complete what was typed. */
const COMPLETING: CivicElement[] = ['A1', 'A2', 'A3', 'A4', 'A5', 'PC', 'PCE', 'UNIT_PRETYPE', 'HNC'];

/** `shownCounty` is what the form had in its county field. Another one comes as a surprise. */
export const isNews = ({ element, kind, to }: Change, shownCounty = ''): boolean =>
  kind !== 'added' ||
  !COMPLETING.includes(element) ||
  (element === 'A2' && shownCounty !== '' && !sameValue('A2', to, shownCounty));

/** The municipality, where it is not the city that mail goes to. */
export const otherMunicipalityOf = (address: CivicAddress): string | undefined =>
  sameValue('A3', address.A3, cityOf(address)) ? undefined : address.A3;

/** One sentence for each change: "Direction added: North". */
export function changeSentences(changes: Change[], address: CivicAddress, messages: AllMessages) {
  const touchesFront = changes.some(({ element }) => element === 'PRD');
  const place = ({ element }: Change) => FIELDS.indexOf(fieldsOf([element])[0] ?? 'county');
  return [...changes]
    .sort((a, b) => place(a) - place(b))
    .map(({ element, kind, from = '', to = '', leftOver }) => {
      if (leftOver) return { element, kind, text: messages.leftOver(to) };
      const label = element === 'POD' && touchesFront ? messages.directionAfter : labelFor(element, address, messages);
      const [before, after] = [tidyValue(element, from), tidyValue(element, to)];
      // "½" means little without its number.
      if (element === 'HNS' && kind === 'added' && !changes.some((other) => other.element === 'HNO')) {
        const [bare, whole] = [houseNumber(pick(address, ['HNP', 'HNO'])), houseNumber(address)];
        return { element, kind, text: messages.changed(label, bare, whole) };
      }
      const sentences = {
        changed: () => messages.changed(label, before, after),
        added: () => messages.added(label, after),
        removed: () => messages.removed(label, before),
      };
      return { element, kind, text: sentences[kind]() };
    });
}

/** The person's own details that the server did not vouch for, or ''. */
export function uncheckedDetails(address: CivicAddress, unchecked: CivicElement[], messages: Messages): string {
  // A note is never checked, and a unit's kind is no matter once its number is on record.
  const isDetail = (element: CivicElement) => INDOOR_ELEMENTS.includes(element) && !/LOC|PRETYPE/.test(element);
  const details = pick(tidyCase(address), [
    ...unchecked.filter(isDetail),
    ...(unchecked.includes('UNIT_VALUE') ? ['UNIT_PRETYPE' as const] : []),
  ]);
  const suffix = unchecked.includes('HNS') && !unchecked.includes('HNO') ? streetParts(address).slice(0, 1) : [];
  return joinParts([...suffix, ...indoorParts(details, messages)]);
}
