// Tests on the results of a search: is this a match, is it exact, may it have a twin, and so on.
import { CITY_ELEMENTS, NUMBER_ELEMENTS, cityOf, unitValueOf, type CivicElement } from '../../civic/address.js';
import { sameValue } from '../../civic/compare.js';
import { namingElements } from '../../civic/door.js';
import { buildingKey } from '../../civic/same-building.js';
import { isUnitUnconfirmed } from '../verdict/doubt.js';
import type { Similar, Valid } from '../outcome.js';
import type { QueryResult, SearchQuery } from './query.js';

export type MatchedResult = QueryResult & { outcome: Valid };

/** The query dropped a part, such as the direction, and the server sent no record that says what the part should be. */
export const lacksDroppedPart = ({ query: { dropped }, isCompleted }: QueryResult): boolean =>
  Boolean(dropped && dropped !== 'postalCode' && !isCompleted);

export const isNotCovered = ({ outcome }: QueryResult): boolean =>
  outcome.kind === 'unavailable' && Boolean(outcome.isNotCovered);
export const isOutage = (result: QueryResult): boolean =>
  result.outcome.kind === 'unavailable' && !isNotCovered(result);

/** This query, or one that led to it, wrote the unit in another way, such as A204 for A-204. */
export const isUnitRespelt = ({ guess, parent }: SearchQuery): boolean =>
  Boolean((guess?.isAboutUnit && guess.patch) || (parent && isUnitRespelt(parent.query)));

/**
 * A guess about the door may match a door that the person never named. Building C, unit 4 must not become C4 unless the
 * server has C4, and "Floor 9" must not become the building's only flat because the floor was withheld.
 */
function isOtherDoor(result: QueryResult): boolean {
  const { outcome, query } = result;
  if (outcome.kind !== 'valid') return false;
  if (isUnitRespelt(query)) return isUnitUnchecked(result);
  const isDoorWithheld = namingElements(query.address).some((element) => query.withheld?.includes(element));
  return isDoorWithheld && !unitValueOf(query.address) && Boolean(unitValueOf(outcome.address));
}

export const isMatch = (result: QueryResult): result is MatchedResult =>
  result.outcome.kind === 'valid' && !lacksDroppedPart(result) && !isOtherDoor(result);
export const isExact = ({ outcome }: MatchedResult): boolean => outcome.precision === 'address';

/**
 * The building is known to exist: the server confirmed its number, or the list has units there. The list is needed
 * because a server matches only the street's range for a building with several units.
 */
export const isOnRecord = (match: MatchedResult): boolean => isExact(match) || Boolean(match.outcome.units);

/**
 * The query needed blanks, so a twin may exist, such as West Ferry Road for Ferry Road. A blank suffix does not count:
 * people seldom forget the A of 12A, so 12A is no twin of 12.
 */
export const mayHaveTwin = ({ query: { blank = [] } }: QueryResult): boolean =>
  blank.some((element) => !NUMBER_ELEMENTS.includes(element));

/**
 * The server suggested other addresses. Suggestions for a listed building do not count, since it is not what was typed.
 */
export const hasSuggestions = (result: QueryResult): result is QueryResult & { outcome: Similar } =>
  result.outcome.kind === 'similar' && !result.query.listed;

/** The server confirmed neither the city nor a trustworthy ZIP, so the match may be a street in another town. */
export function isPlaceUnchecked({ outcome, accepted, query }: QueryResult): boolean {
  const city = cityOf(query.address);
  const locating: CivicElement[] = query.isZipSuspect ? CITY_ELEMENTS : [...CITY_ELEMENTS, 'PC'];
  if (outcome.kind !== 'valid' || !city || locating.some((each) => accepted.includes(each))) return false;
  const isOfficial = (element: CivicElement) =>
    !outcome.unchecked.includes(element) && sameValue(element, outcome.address[element], city);
  return outcome.precision !== 'area' && !CITY_ELEMENTS.some(isOfficial);
}

export const isUnitUnchecked = ({ outcome }: QueryResult): boolean =>
  outcome.kind === 'valid' && isUnitUnconfirmed(outcome);

/**
 * The unit was sent again in the older element UNIT, and the server did not accept that. The search discards such an
 * answer, so that the result keeps the unit in UNIT_VALUE.
 */
export function isFailedOlderUnit({ query: { guess, parent }, accepted, outcome }: QueryResult): boolean {
  const hasFailed = outcome.kind === 'unavailable' && outcome.reason !== 'server-error';
  return Boolean(guess?.patch?.UNIT && parent?.query.address.UNIT_VALUE) && !accepted.includes('UNIT') && !hasFailed;
}

/** The match is the typed address or a rewording of it (Saint for St). Any other match is a near miss. */
export function isTypedOrReworded(match: MatchedResult): boolean {
  const namesOtherTown = match.outcome.changes.some(({ element }) => CITY_ELEMENTS.includes(element));
  return !match.query.altered.length && !match.hasMismatch && !(isPlaceUnchecked(match) && namesOtherTown);
}

/** The second result took the match's unit for part of the road (County Road 12 A), and the server has that road. */
export function hasLongerRoad(
  { query: { address } }: MatchedResult,
  { query, outcome, accepted }: QueryResult,
): boolean {
  const isLonger =
    unitValueOf(address) && !unitValueOf(query.address) && !sameValue('RD', address.RD, query.address.RD);
  const isStreetRejected =
    outcome.kind === 'invalid' && outcome.elements.some((element) => /^(ST|PR|PO)/.test(element));
  return Boolean(isLonger) && accepted.includes('RD') && !isStreetRejected;
}

/**
 * The query sent the typed city as the municipality (A3), where the query before it sent it as the postal city (PCN).
 */
export const sendsCityAsMunicipality = ({ query: { address, parent } }: QueryResult): boolean =>
  Boolean(address.PC && address.A3 && !address.PCN && parent?.query.address.PCN);

/** The second query asked for the same number, street and ZIP as the first, but in another town or with no town. */
export const asksOtherTown = ({ query: { address } }: QueryResult, { query: other }: QueryResult): boolean =>
  buildingKey(address, ['A2', 'PC']) === buildingKey(other.address, ['A2', 'PC']) &&
  (!cityOf(other.address) || Boolean(other.listed && cityOf(other.address) !== address.A3));

/**
 * `other` shows that a second town in the ZIP may have the same address. People use the names of neighbouring towns
 * loosely, so they must then choose.
 */
export function hasTwinTown(match: MatchedResult, other: QueryResult): boolean {
  const { outcome } = other;
  if (!isExact(match) || !sendsCityAsMunicipality(match) || !asksOtherTown(match, other)) return false;
  if (outcome.kind === 'valid')
    return (
      outcome.precision === 'address' &&
      !sameValue('A3', outcome.address.A3 ?? match.outcome.address.A3, match.outcome.address.A3)
    );
  return outcome.kind === 'invalid' && !outcome.elements.length;
}
