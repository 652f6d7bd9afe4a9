import {
  CITY_ELEMENTS,
  STREET_ELEMENTS,
  cityOf,
  elementsOfAny,
  type Change,
  type CivicAddress,
  type CivicElement,
} from './address.js';
import { omit } from './subsets.js';
import { sameValue } from './compare.js';
import { streetKey } from './street/key.js';

/** Files the asked city under the elements where the official record has it, since a person knows only one "city". */
function alignCity(asked: CivicAddress, official: CivicAddress): CivicAddress {
  const city = cityOf(asked);
  if (!city || CITY_ELEMENTS.filter((element) => asked[element]).length > 1) return asked;
  const filled = CITY_ELEMENTS.filter((element) => official[element]);
  if (!filled.length) return asked;
  const naming = filled.filter((element) => sameValue(element, official[element], city));
  const homes = naming.length ? naming : filled.slice(0, 1);
  const aligned = { ...asked };
  for (const element of CITY_ELEMENTS) aligned[element] = homes.includes(element) ? city : undefined;
  return aligned;
}

/** "Route 11" against "VT Route 11" is one changed name, and not a lost type as well. */
function alignRoute(asked: CivicAddress, official: CivicAddress): CivicAddress {
  const isInName = asked.STP && !asked.STPS && !official.STP && official.RD?.endsWith(` ${asked.RD}`);
  return isInName ? { ...asked, STP: undefined, RD: `${asked.STP} ${asked.RD}` } : asked;
}

/** The reader takes "Alder Stret" for one name. Against Alder Street, the name was right and the type was not. */
function alignName(asked: CivicAddress, official: CivicAddress): CivicAddress {
  const [words = [], name = []] = [asked.RD, official.RD].map((text) => text?.split(' '));
  if (!name.length || words.length <= name.length) return asked;
  const lacking = (...elements: CivicElement[]) => elements.filter((element) => official[element] && !asked[element]);
  const [before, after] = [lacking('PRD'), lacking('STS', 'POD')];
  const nameAt = (start: number) => words.slice(start, start + name.length).join(' ');
  const hasWordForEach = words.length === before.length + name.length + after.length;
  const start = hasWordForEach ? before.length : [0, 1].find((at) => sameValue('RD', nameAt(at), official.RD));
  const rest = words.slice((start ?? 0) + name.length);
  if (start === undefined || start > before.length || rest.length > after.length) return asked;
  const ending = Object.fromEntries(rest.map((word, at) => [after[at], word])) as CivicAddress;
  return { ...asked, ...(start > 0 && { PRD: words[0] }), RD: nameAt(start), ...ending };
}

/** An older server gives back as UNIT what was asked as UNIT_VALUE. */
function alignUnit(asked: CivicAddress, official: CivicAddress): CivicAddress {
  const isRefiled = asked.UNIT_VALUE && !official.UNIT_VALUE && sameValue('UNIT', asked.UNIT_VALUE, official.UNIT);
  return isRefiled ? { ...asked, UNIT_VALUE: undefined, UNIT: asked.UNIT_VALUE } : asked;
}

export function changeOf(element: CivicElement, from?: string, to?: string): Change {
  if (!from) return { element, kind: 'added', to };
  return to ? { element, kind: 'changed', from, to } : { element, kind: 'removed', from };
}

/** What a person would call a difference. The same words, filed under other elements, are none. */
export function diffAddresses(asked: CivicAddress, official: CivicAddress): Change[] {
  const before = [alignCity, alignRoute, alignName, alignUnit].reduce((each, align) => align(each, official), asked);
  const differing = elementsOfAny([before, official]).filter(
    (element) => !sameValue(element, before[element], official[element]),
  );
  const isOfStreet = (element: CivicElement) => STREET_ELEMENTS.includes(element);
  const isResplit = differing.some(isOfStreet) && streetKey(asked) === streetKey(official);
  return differing
    .filter((element) => !(isResplit && isOfStreet(element)))
    .map((element) => changeOf(element, before[element], official[element]));
}

/** The address as it was before `changes`. */
export const undoChanges = (address: CivicAddress, changes: Change[]): CivicAddress =>
  omit({ ...address, ...Object.fromEntries(changes.map(({ element, from }) => [element, from])) });
