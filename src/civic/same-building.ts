// Whether two addresses are the same building.
import {
  CITY_ELEMENTS,
  INDOOR_ELEMENTS,
  NUMBER_ELEMENTS,
  STREET_ELEMENTS,
  elementsOf,
  type CivicAddress,
  type CivicElement,
} from './address.js';
import { sameValue, valueKey } from './compare.js';
import { diffAddresses } from './diff.js';
import { pick } from './subsets.js';

const NOT_OF_THE_PLACE = new Set<CivicElement>([...NUMBER_ELEMENTS, 'MP', ...STREET_ELEMENTS, ...INDOOR_ELEMENTS]);
/** Two addresses must share one of these to be known to lie in one place. */
const LOCATING: CivicElement[] = [...CITY_ELEMENTS, 'PC'];
/** A postal city is not among these, since one place may go by several. */
const SEPARATING: CivicElement[] = ['A2', 'A3', 'A5', 'PC'];
/** What can tell two buildings with one number apart. */
const TELLING: CivicElement[] = ['HNP', 'HNS', ...STREET_ELEMENTS, 'A2', 'A5', ...LOCATING];

/** Equal for two spellings of these elements. */
export const keyOfElements = (address: CivicAddress, elements: CivicElement[]): string =>
  JSON.stringify(
    elements.flatMap((element) => (address[element] ? [element, valueKey(element, address[element])] : [])),
  );

/** Portland has both a house 0250 and a house 250, but the zero of 194-03 is only padding. */
function numberKey(address: CivicAddress): string {
  const number = valueKey('HNC', `${address.HNP ?? ''} ${address.HNO ?? address.HNC ?? ''}`);
  return number.replace(/ 0+(?=\d)/, ' ') + keyOfElements(address, ['HNS', 'MP']);
}

/**
 * Equal for two records of one building that come from one source, and so are filed alike. `place` is what counts
 * besides the number and the street. By default that is everything outdoors.
 */
export const buildingKey = (
  address: CivicAddress,
  place = elementsOf(address).filter((element) => !NOT_OF_THE_PLACE.has(element)),
): string => numberKey(address) + keyOfElements(address, [...STREET_ELEMENTS, ...place]);

/** Two sources may split a street or name a town in different ways, so of the place only what both say is compared. */
export function isSameBuilding(a: CivicAddress, b: CivicAddress): boolean {
  const isInBoth = (element: CivicElement) => a[element] && b[element];
  const agrees = (element: CivicElement) => sameValue(element, a[element], b[element]);
  return (
    numberKey(a) === numberKey(b) &&
    !diffAddresses(pick(a, STREET_ELEMENTS), pick(b, STREET_ELEMENTS)).length &&
    LOCATING.filter(isInBoth).some(agrees) &&
    SEPARATING.filter(isInBoth).every(agrees)
  );
}

/** What tells a building from the others that its question would match too. */
export function differencesFromTwins(asked: CivicAddress, own: CivicAddress, all: CivicAddress[]): CivicElement[] {
  const agree = (other: CivicAddress) => (element: CivicElement) => sameValue(element, own[element], other[element]);
  const twins = all.filter((other) => elementsOf(asked).every(agree(other)));
  return TELLING.filter((element) => twins.some((twin) => !agree(twin)(element)));
}
