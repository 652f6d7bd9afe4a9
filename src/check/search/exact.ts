// Chooses which elements to send blank. A withheld element matches anything, so only a blank tells Ferry Road from West
// Ferry Road, or 12 from 12A.
import { unitValueOf, type CivicAddress, type CivicElement } from '../../civic/address.js';
import { omit } from '../../civic/subsets.js';
import { countryOf } from '../../entry/country.js';
import type { Building } from '../../lookup/building.js';
import type { QueryResult } from './query.js';
import { isMatch, isPlaceUnchecked } from './results.js';

const TELLING_PARTS: CivicElement[] = ['PRM', 'PRD', 'STP', 'STS', 'POD', 'POM', 'HNP'];

/** The blanks that tell house 12 from 12A, and a building's own record from those of its units. */
const blanksAtNumber = (address: CivicAddress): CivicElement[] => [
  ...(address.HNS ? [] : ['HNS' as const]),
  ...(unitValueOf(address) ? [] : [countryOf(address.country ?? '').unitElement]),
];

/** The elements that the exact query for a building sends blank, because the building has none. */
export const knownBlanksOf = (address: CivicAddress): CivicElement[] => [
  ...TELLING_PARTS.filter((element) => !address[element]),
  ...blanksAtNumber(address),
];

/**
 * The elements to send blank after typed text has matched only the street's range. Street parts are not among them,
 * because the server may have filled in one that was not typed.
 */
export function blanksAfterRangeMatch(result: QueryResult, listed: Building[]): CivicElement[] {
  if (!isMatch(result) || result.isFromValidator || isPlaceUnchecked(result)) return [];
  const { outcome, query } = result;
  if (outcome.precision !== 'street' || query.listed?.isUnlisted) return [];
  if (unitValueOf(query.address)) {
    // The unit is the likelier cause of the range match. So no query is spent on a blank suffix for each rewriting of
    // the unit, or when none of the listed buildings has a suffix.
    const isRewritten = query.guess?.isAboutUnit && unitValueOf(omit(query.address, query.withheld));
    const hasNoLetters = listed.length && !listed.some(({ address }) => address.HNS);
    if (isRewritten || hasNoLetters) return [];
  }
  return blanksAtNumber(query.address);
}
