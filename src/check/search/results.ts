// What can be said of one answer.
import { CITY_ELEMENTS, NUMBER_ELEMENTS, cityOf, unitValueOf, type CivicElement } from '../../civic/address.js';
import { sameValue } from '../../civic/compare.js';
import { namingElements } from '../../civic/door.js';
import { buildingKey } from '../../civic/same-building.js';
import { isUnitUnconfirmed } from '../verdict/doubt.js';
import type { Similar, Valid } from '../outcome.js';
import type { QueryResult, SearchQuery } from './query.js';

export type MatchedResult = QueryResult & { outcome: Valid };

/** The server matched without the part that was left out, and did not say what it is. */
export const isVague = ({ query: { leftOut }, isCompleted }: QueryResult): boolean =>
  Boolean(leftOut && leftOut !== 'postalCode' && !isCompleted);

export const isNotCovered = ({ outcome }: QueryResult): boolean =>
  outcome.kind === 'unavailable' && Boolean(outcome.isNotCovered);
export const isOutage = (result: QueryResult): boolean =>
  result.outcome.kind === 'unavailable' && !isNotCovered(result);

/** A guess on the way to this query wrote the unit in another way. */
export const isUnitRespelt = ({ guess, parent }: SearchQuery): boolean =>
  Boolean((guess?.isAboutUnit && guess.patch) || (parent && isUnitRespelt(parent.query)));

/**
 * A guess about the door may match a door that the person never named. Building C, unit 4 must not become C4 unless the
 * server has C4, and "Floor 9" must not become the building's only flat because the floor was left out.
 */
function isOtherDoor(result: QueryResult): boolean {
  const { outcome, query } = result;
  if (outcome.kind !== 'valid') return false;
  if (isUnitRespelt(query)) return isUnitUnchecked(result);
  const isDoorWithheld = namingElements(query.address).some((element) => query.withheld?.includes(element));
  return isDoorWithheld && !unitValueOf(query.address) && Boolean(unitValueOf(outcome.address));
}

export const isMatch = (result: QueryResult): result is MatchedResult =>
  result.outcome.kind === 'valid' && !isVague(result) && !isOtherDoor(result);
export const isExact = ({ outcome }: MatchedResult): boolean => outcome.precision === 'address';

/** A server matches only the range for a building with several units. The list tells it from an unknown number. */
export const isOnRecord = (match: MatchedResult): boolean => isExact(match) || Boolean(match.outcome.units);

/** It matched only once some part was said to be absent. 12A is no twin of 12, since a suffix is seldom left out. */
export const mayHaveTwin = ({ query: { blank = [] } }: QueryResult): boolean =>
  blank.some((element) => !NUMBER_ELEMENTS.includes(element));

/** What a server suggests for the list's address is no answer to what was typed. */
export const hasSuggestions = (result: QueryResult): result is QueryResult & { outcome: Similar } =>
  result.outcome.kind === 'similar' && !result.query.listed;

/** The city went unchecked, and so did any ZIP that can stand for it. The match may be a street in another town. */
export function isPlaceUnchecked({ outcome, accepted, query }: QueryResult): boolean {
  const city = cityOf(query.address);
  const vouching: CivicElement[] = query.isZipSuspect ? CITY_ELEMENTS : [...CITY_ELEMENTS, 'PC'];
  if (outcome.kind !== 'valid' || !city || vouching.some((each) => accepted.includes(each))) return false;
  const isOfficial = (element: CivicElement) =>
    !outcome.unchecked.includes(element) && sameValue(element, outcome.address[element], city);
  return outcome.precision !== 'area' && !CITY_ELEMENTS.some(isOfficial);
}

export const isUnitUnchecked = ({ outcome }: QueryResult): boolean =>
  outcome.kind === 'valid' && isUnitUnconfirmed(outcome);

/** The unit went as UNIT, and the server had no use for it. The answer is set aside, so that the unit keeps its form. */
export function isFruitless({ query: { guess, parent }, accepted, outcome }: QueryResult): boolean {
  const hasFailed = outcome.kind === 'unavailable' && outcome.reason !== 'server-error';
  return Boolean(guess?.patch?.UNIT && parent?.query.address.UNIT_VALUE) && !accepted.includes('UNIT') && !hasFailed;
}

/** It says what was typed, in some other way. Any other match is a near miss. */
export function isReading(match: MatchedResult): boolean {
  const namesOtherTown = match.outcome.changes.some(({ element }) => CITY_ELEMENTS.includes(element));
  return !match.query.altered.length && !match.isDoubted && !(isPlaceUnchecked(match) && namesOtherTown);
}

/** `other` read the match's unit as part of the road, as in County Road 12 A, and the server has that road. */
export function hasLongerRoad(
  { query: { address } }: MatchedResult,
  { query, outcome, accepted }: QueryResult,
): boolean {
  const isLonger =
    unitValueOf(address) && !unitValueOf(query.address) && !sameValue('RD', address.RD, query.address.RD);
  const isStreetRefused = outcome.kind === 'invalid' && outcome.elements.some((element) => /^(ST|PR|PO)/.test(element));
  return Boolean(isLonger) && accepted.includes('RD') && !isStreetRefused;
}

/** It matched once the typed city was sent as the municipality, in place of the postal city. */
export const restsOnTown = ({ query: { address, parent } }: QueryResult): boolean =>
  Boolean(address.PC && address.A3 && !address.PCN && parent?.query.address.PCN);

/** `other` asked for the match's number, street and ZIP, in another town or in none. */
export const asksOtherTown = ({ query: { address } }: QueryResult, { query: other }: QueryResult): boolean =>
  buildingKey(address, ['A2', 'PC']) === buildingKey(other.address, ['A2', 'PC']) &&
  (!cityOf(other.address) || Boolean(other.listed && cityOf(other.address) !== address.A3));

/** People use the names of neighbouring towns loosely, so where two in one ZIP have the address, they are asked. */
export function hasTwinTown(match: MatchedResult, other: QueryResult): boolean {
  const { outcome } = other;
  if (!isExact(match) || !restsOnTown(match) || !asksOtherTown(match, other)) return false;
  if (outcome.kind === 'valid')
    return (
      outcome.precision === 'address' &&
      !sameValue('A3', outcome.address.A3 ?? match.outcome.address.A3, match.outcome.address.A3)
    );
  return outcome.kind === 'invalid' && !outcome.elements.length;
}
