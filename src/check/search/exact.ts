// An omitted element matches anything. Only an empty one tells Ferry Road from West Ferry Road, or 12 from 12A.
import { unitValueOf, type CivicAddress, type CivicElement } from '../../civic/address.js';
import { countryOf } from '../../entry/country.js';

const TELLING_PARTS: CivicElement[] = ['PRM', 'PRD', 'STP', 'STS', 'POD', 'POM', 'HNP'];

/** What tells a house from a lettered neighbour, and a building's own record from those of its units. */
export const lackingAtNumber = (address: CivicAddress): CivicElement[] => [
  ...(address.HNS ? [] : ['HNS' as const]),
  ...(unitValueOf(address) ? [] : [countryOf(address.country ?? '').unitElement]),
];

/** What the exact query for a building sends as empty. */
export const lackingParts = (address: CivicAddress): CivicElement[] => [
  ...TELLING_PARTS.filter((element) => !address[element]),
  ...lackingAtNumber(address),
];
