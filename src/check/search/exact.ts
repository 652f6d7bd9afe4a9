// An omitted element matches anything. Only an empty one tells Ferry Road from West Ferry Road, or 12 from 12A.
import { unitValueOf, type CivicAddress, type CivicElement } from '../../civic/address.js';
import { omit } from '../../civic/subsets.js';
import { countryOf } from '../../entry/country.js';
import type { Building } from '../../lookup/building.js';
import type { QueryResult } from './query.js';
import { isMatch, isPlaceUnchecked } from './results.js';

const TELLING_PARTS: CivicElement[] = ['PRM', 'PRD', 'STP', 'STS', 'POD', 'POM', 'HNP'];

/** What tells a house from a lettered neighbour, and a building's own record from those of its units. */
const blanksAtNumber = (address: CivicAddress): CivicElement[] => [
  ...(address.HNS ? [] : ['HNS' as const]),
  ...(unitValueOf(address) ? [] : [countryOf(address.country ?? '').unitElement]),
];

/** What the exact query for a building sends as empty. */
export const knownBlanksOf = (address: CivicAddress): CivicElement[] => [
  ...TELLING_PARTS.filter((element) => !address[element]),
  ...blanksAtNumber(address),
];

/**
 * What to send as empty once typed text has matched only the range. The street's parts are not among it, since the
 * server may have filled them in.
 */
export function blanksAfterRangeMatch(result: QueryResult, listed: Building[]): CivicElement[] {
  if (!isMatch(result) || result.isFromValidator || isPlaceUnchecked(result)) return [];
  const { outcome, query } = result;
  if (outcome.precision !== 'street' || query.listed?.isUnlisted) return [];
  if (unitValueOf(query.address)) {
    // The unit is the likelier cause, and it is tried in several ways. Each is not worth a second query.
    const isRewritten = query.guess?.isAboutUnit && unitValueOf(omit(query.address, query.withheld));
    const hasNoLetters = listed.length && !listed.some(({ address }) => address.HNS);
    if (isRewritten || hasNoLetters) return [];
  }
  return blanksAtNumber(query.address);
}
