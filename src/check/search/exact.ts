// Chooses which elements to send blank. An element that is left out of a query matches anything, so a query for 12
// Ferry Road also fits 12A and West Ferry Road. Sending the suffix and the direction blank rules those out.
import { unitValueOf, type CivicAddress, type CivicElement } from '../../civic/address.js';
import { omit } from '../../civic/subsets.js';
import { countryOf } from '../../entry/country.js';
import type { Building } from '../../lookup/building.js';
import type { QueryResult } from './query.js';
import { isMatch, isPlaceUnchecked } from './results.js';

const TELLING_PARTS: CivicElement[] = ['PRM', 'PRD', 'STP', 'STS', 'POD', 'POM', 'HNP'];

/**
 * Returns the house-number suffix and the unit element, each only if the address has none. Sending them blank stops a
 * query for house 12 from also matching 12A, or the units inside 12.
 */
const blanksAtNumber = (address: CivicAddress): CivicElement[] => [
  ...(address.HNS ? [] : ['HNS' as const]),
  ...(unitValueOf(address) ? [] : [countryOf(address.country ?? '').unitElement]),
];

/**
 * The street parts, number parts and unit that this address lacks. A query sends them blank to match only this
 * building, so that 12 Ferry Road does not also match 12A or West Ferry Road.
 */
export const knownBlanksOf = (address: CivicAddress): CivicElement[] => [
  ...TELLING_PARTS.filter((element) => !address[element]),
  ...blanksAtNumber(address),
];

/**
 * If the server confirmed the street but not the house number, returns the elements to send blank in a second try: at
 * most the suffix and the unit. Street parts are never sent blank here, because the real street may have one that the
 * person left out, such as the West of West Ferry Road.
 */
export function blanksAfterRangeMatch(result: QueryResult, listed: Building[]): CivicElement[] {
  if (!isMatch(result) || result.isFromValidator || isPlaceUnchecked(result)) return [];
  const { outcome, query } = result;
  if (outcome.precision !== 'street' || query.listed?.isUnlisted) return [];
  if (unitValueOf(query.address)) {
    // With a unit in the query, the unit is more likely than a suffix to be why the number went unconfirmed. So the
    // second try is skipped if this query was itself a guess at how to send the unit, or if the list proposed buildings
    // and none of them has a suffix.
    const isRewritten = query.guess?.isAboutUnit && unitValueOf(omit(query.address, query.withheld));
    const hasNoLetters = listed.length && !listed.some(({ address }) => address.HNS);
    if (isRewritten || hasNoLetters) return [];
  }
  return blanksAtNumber(query.address);
}
