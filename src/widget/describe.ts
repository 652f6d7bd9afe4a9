import {
  CITY_ELEMENTS,
  INDOOR_ELEMENTS,
  NUMBER_ELEMENTS,
  STREET_ELEMENTS,
  cityElementOf,
  cityOf,
  elementsOf,
  pick,
  type Change,
  type CivicAddress,
  type CivicElement,
} from '../civic/address.js';
import { indoorParts, joinParts, part, placeParts, streetParts, type AddressPart } from '../civic/format.js';
import { tidyCase, tidyValue } from '../civic/tidy-case.js';
import { countryOf } from '../entry/country.js';
import { FIELDS, fieldsOf, type TypedAddress } from '../entry/typed.js';
import { labelOf } from './form-fields.js';
import type { Messages } from './messages/en.js';

// Addresses and their differences, in the person's words.

const LABELS: Partial<Record<CivicElement, keyof Messages>> = {
  country: 'country',
  A2: 'county',
  A3: 'municipality',
  A4: 'community',
  A5: 'community',
  PRD: 'direction',
  POD: 'direction',
  STS: 'streetType',
  STP: 'streetType',
  UNIT: 'unitPart',
  UNIT_PRETYPE: 'unitPart',
  UNIT_VALUE: 'unitPart',
  BLD: 'building',
  FLR: 'floor',
  ROOM: 'room',
};

function labelFor(element: CivicElement, address: CivicAddress, messages: Messages): string {
  const country = countryOf(address.country ?? '');
  if (element === 'PCN' || element === cityElementOf(address)) return labelOf('city', country, messages);
  if (element === 'A1') return labelOf('region', country, messages);
  if (element === 'PC' || element === 'PCE') return labelOf('postalCode', country, messages);
  const general = NUMBER_ELEMENTS.includes(element)
    ? 'number'
    : STREET_ELEMENTS.includes(element)
      ? 'streetName'
      : 'detail';
  return messages[LABELS[element] ?? general] as string;
}

/** Every element of the address is on some line, since the portal gets exactly what was shown. */
export function addressLines(given: CivicAddress, messages: Messages, stressed: CivicElement[] = []): AddressPart[][] {
  const address = tidyCase(given);
  const postal = [streetParts(address), indoorParts(address, messages), placeParts(address)];
  const shown = ['country', ...postal.flat().flatMap(({ elements }) => elements)];
  const city = cityOf(address);
  const others = elementsOf(address).filter(
    (element) =>
      !shown.includes(element) &&
      (stressed.includes(element) || !(CITY_ELEMENTS.includes(element) && address[element] === city)),
  );
  const labelled = (element: CivicElement) =>
    element === 'A2' && address.A2?.includes(' ') && /(county|parish|borough|area|city|municipi?\w*)$/i.test(address.A2)
      ? address.A2
      : messages.labelled(labelFor(element, address, messages), address[element] ?? '');
  return [
    ...postal,
    ...others.map((element) => part(labelled(element), [element])),
    ...(address.extensions ?? []).map(({ value }) => part(messages.labelled(messages.detail, value), [])),
  ].filter((line) => line.length);
}

export function typedLines({ street, unit, city, region, postalCode, county }: TypedAddress): string[] {
  const place = [city, `${region} ${postalCode ?? ''}`].map((text) => text.trim()).filter(Boolean);
  return [street, unit ?? '', place.join(', '), county ?? ''].filter((line) => line.trim());
}

/** One sentence for each difference: "County added: Cook County". */
export function changeSentences(changes: Change[], address: CivicAddress, messages: Messages) {
  const touches = (element: CivicElement) => changes.some((change) => change.element === element);
  const valueOf = (element: CivicElement, value = '') => tidyValue(element, value);
  // Naming the kind of a unit that the person gave, or the municipality under its own name, tells them nothing.
  const isNews = ({ element, kind, to = '' }: Change) =>
    kind !== 'added' ||
    !(
      element === 'UNIT_PRETYPE' ||
      element === 'HNC' ||
      (element === 'A3' && valueOf('A3', to) === valueOf('A3', address.PCN))
    );
  const place = ({ element }: Change) => FIELDS.indexOf(fieldsOf([element])[0] ?? 'county');
  return changes
    .filter(isNews)
    .sort((a, b) => place(a) - place(b))
    .map(({ element, kind, from, to }) => {
      const label =
        element === 'POD' && touches('PRD') ? messages.directionAfter : labelFor(element, address, messages);
      const [before, after] = [valueOf(element, from), valueOf(element, to)];
      const text =
        kind === 'changed'
          ? messages.changed(label, before, after)
          : kind === 'added'
            ? messages.added(label, after)
            : messages.removed(label, before);
      return { element, kind, text };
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
