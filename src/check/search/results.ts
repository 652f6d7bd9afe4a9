// Predicates on a search's results, such as whether a result is a match, is exact, or may have a twin.
import { CITY_ELEMENTS, NUMBER_ELEMENTS, cityOf, unitValueOf, type CivicElement } from '../../civic/address.js';
import { sameValue } from '../../civic/compare.js';
import { namingElements } from '../../civic/door.js';
import { buildingKey } from '../../civic/same-building.js';
import { isUnitUnconfirmed } from '../verdict/doubt.js';
import type { Similar, Valid } from '../outcome.js';
import type { QueryResult, SearchQuery } from './query.js';

export type MatchedResult = QueryResult & { outcome: Valid };

/**
 * True if the query left out a part, such as the direction, and the server did not return its own full address, so the
 * part's value is still unknown. A missing postal code does not count.
 */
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
 * True if a guess led to a match for a door that the person may not have meant. For example, "Building C, unit 4" was
 * sent as unit C4, and the server did not confirm C4. Or the floor of "Floor 9" was withheld, and the server returned
 * the building's only flat.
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
 * True if the building is known to exist: the server confirmed its house number, or the list has units for it. The list
 * counts because, for a building with several units, a server may confirm only the street.
 */
export const isOnRecord = (match: MatchedResult): boolean => isExact(match) || Boolean(match.outcome.units);

/**
 * True if the query sent elements blank to narrow down its matches, which suggests a twin, such as West Ferry Road for
 * Ferry Road. Blank parts of the house number do not count: someone who lives at 12A seldom types just 12.
 */
export const mayHaveTwin = ({ query: { blank = [] } }: QueryResult): boolean =>
  blank.some((element) => !NUMBER_ELEMENTS.includes(element));

/**
 * True if the server suggested other addresses. Suggestions in answer to a query for a building from the list do not
 * count, because that query was not the typed address.
 */
export const hasSuggestions = (result: QueryResult): result is QueryResult & { outcome: Similar } =>
  result.outcome.kind === 'similar' && !result.query.listed;

/**
 * True if the match may be on a street of the same name in another town, because the server confirmed neither the city
 * nor the ZIP. A confirmed ZIP does not count if it is suspect (`isZipSuspect`).
 */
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
 * True if a guess moved the unit from UNIT_VALUE to the older element UNIT, and the server did not accept UNIT. The
 * search discards such an answer, so that the outcome keeps the unit in UNIT_VALUE.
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

/**
 * The first argument is a match with a unit, such as County Road 12, unit A. Returns true if the second argument's
 * query read that unit as part of the road's name (County Road 12 A), and the server knows that road.
 */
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

/** True if this query sent the city as the municipality (A3), and its parent query sent a postal city (PCN). */
export const sendsCityAsMunicipality = ({ query: { address, parent } }: QueryResult): boolean =>
  Boolean(address.PC && address.A3 && !address.PCN && parent?.query.address.PCN);

/** The second query asked for the same number, street and ZIP as the first, but in another town or with no town. */
export const asksOtherTown = ({ query: { address } }: QueryResult, { query: other }: QueryResult): boolean =>
  buildingKey(address, ['A2', 'PC']) === buildingKey(other.address, ['A2', 'PC']) &&
  (!cityOf(other.address) || Boolean(other.listed && cityOf(other.address) !== address.A3));

/**
 * True if `other` shows that a second town in the same ZIP may have the address of `match`. People often give the name
 * of a neighbouring town as their own, so the person must then confirm the town.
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
