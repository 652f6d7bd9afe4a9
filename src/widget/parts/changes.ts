import type { Candidate } from '../../check/outcome.js';
import {
  CITY_ELEMENTS,
  INDOOR_ELEMENTS,
  STREET_ELEMENTS,
  cityOf,
  unitValueOf,
  type Change,
  type CivicAddress,
  type CivicElement,
} from '../../civic/address.js';
import { pick } from '../../civic/subsets.js';
import { sameValue } from '../../civic/compare.js';
import { diffAddresses } from '../../civic/diff.js';
import { houseNumber, indoorParts, joinParts, streetParts } from '../../civic/format.js';
import { tidyCase, tidyValue } from '../../civic/tidy-case.js';
import { clean } from '../../entry/clean.js';
import { countryOf } from '../../entry/country.js';
import { FIELDS } from '../../entry/typed.js';
import { fieldsOf } from '../../entry/fields-of.js';
import { fittingReading } from '../../entry/fitting.js';
import { readPlaceFields } from '../../entry/place-fields.js';
import { readStreetField } from '../../entry/whole-address.js';
import type { EmergencyAddressFlow } from '../flow/flow.js';
import type { AllMessages, Messages } from '../messages/en.js';
import { labelFor } from './address-text.js';

// How an official record differs from what was typed, in the person's words.

const PLACE: CivicElement[] = ['A1', 'A2', 'A5', ...CITY_ELEMENTS, 'PC', 'PCE'];
/** Added by the server, these only complete what was typed. A direction, suffix or unit may be a neighbour's. */
const COMPLETING: CivicElement[] = [...PLACE, 'STS', 'FLR', 'UNIT_PRETYPE', 'HNC'];

/** `shownCounty` is what the form had in its county field. Another one comes as a surprise. */
export const isNews = ({ element, kind, to }: Change, shownCounty = ''): boolean =>
  kind !== 'added' ||
  !COMPLETING.includes(element) ||
  (element === 'A2' && shownCounty !== '' && !sameValue('A2', to, shownCounty));

/** What the record supplied. `changes` lack what a pick or a suggestion put into the form, so the person's text is read too. */
export function completedElements(
  { address, changes }: Candidate,
  { entered, isPicked }: EmergencyAddressFlow,
): CivicElement[] {
  const reading = fittingReading(readStreetField({ ...entered, street: clean(entered.street) }), address);
  const place = readPlaceFields({ ...entered, ...reading.place }, countryOf(entered.country));
  const compared = isPicked ? [...PLACE, ...STREET_ELEMENTS] : PLACE;
  const filledIn = diffAddresses(pick({ ...reading.address, ...place }, compared), pick(address, compared));
  // A unit's kind shares its part with the number, which the person did give.
  return [...filledIn, ...changes.filter(({ kind }) => kind === 'added')]
    .filter(({ element, to }) => to && element !== 'UNIT_PRETYPE')
    .map(({ element }) => element);
}

/** A warning, if the list has the person's unit only on another floor than the one that they gave. */
export function floorWarning({ address, units = [] }: Candidate, messages: AllMessages): string | undefined {
  const { FLR, BLD } = address;
  const label = unitValueOf(address);
  if (!FLR || !label) return undefined;
  const namesakes = units.filter(
    (unit) => sameValue('UNIT', unitValueOf(unit), label) && (!BLD || !unit.BLD || sameValue('BLD', unit.BLD, BLD)),
  );
  const listed = namesakes[0]?.FLR;
  if (!listed || namesakes.some((unit) => !unit.FLR || sameValue('FLR', unit.FLR, FLR))) return undefined;
  const unit = joinParts(indoorParts(pick(tidyCase(address), ['UNIT_PRETYPE', 'UNIT_VALUE', 'UNIT']), messages));
  return messages.otherFloor(unit, tidyValue('FLR', listed), tidyValue('FLR', FLR));
}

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
