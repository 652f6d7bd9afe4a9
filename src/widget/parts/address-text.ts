import {
  CITY_ELEMENTS,
  NUMBER_ELEMENTS,
  STREET_ELEMENTS,
  cityElementOf,
  cityOf,
  elementsOf,
  type CivicAddress,
  type CivicElement,
} from '../../civic/address.js';
import { indoorParts, part, placeParts, streetParts, type AddressPart } from '../../civic/format.js';
import { tidyCase } from '../../civic/tidy-case.js';
import { countryOf } from '../../entry/country.js';
import { labelOf } from '../flow/form/form-fields.js';
import type { Messages } from '../messages/en.js';

// Addresses, in the person's words.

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
  LOC: 'note',
};

export function labelFor(element: CivicElement, address: CivicAddress, messages: Messages): string {
  const country = countryOf(address.country ?? '');
  if (element === 'PCN' || element === cityElementOf(address)) return labelOf('city', country, messages);
  if (element === 'A1') return labelOf('region', country, messages);
  if (element === 'PC' || element === 'PCE') return labelOf('postalCode', country, messages);
  if (NUMBER_ELEMENTS.includes(element)) return messages.number;
  const general = STREET_ELEMENTS.includes(element) ? 'streetName' : 'detail';
  return messages[LABELS[element] ?? general] as string;
}

/** Every element of the address is on some line, since the portal gets exactly what was shown. */
export function addressLines(given: CivicAddress, messages: Messages, stressed: CivicElement[] = []): AddressPart[][] {
  const address = tidyCase(given);
  // A ZIP's last four digits are a part of their own, since the record often adds only those.
  const place = [...placeParts({ ...address, PCE: '' }), ...part(address.PC && address.PCE, ['PCE'], '-')];
  // Between the street and the city, a note such as "Fargo" would pass for a part of the address.
  const postal = [streetParts(address), indoorParts({ ...address, LOC: '' }, messages), place];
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
