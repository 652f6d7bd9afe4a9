import { cityOf, type CivicAddress, type CivicElement } from '../civic/address.js';
import { shortCounty } from '../civic/compare.js';
import { direction } from '../civic/vocabulary/words.js';
import type { Country } from '../entry/country.js';
import { otherNumbers, otherSpellings, otherSplits } from '../entry/readings.js';
import type { Move } from './attempt.js';

// The moves that there are. Which of them an answer calls for is in steering.ts.

const CARDINALS = ['North', 'South', 'East', 'West'];
const QUADRANTS = ['Northeast', 'Northwest', 'Southeast', 'Southwest'];
const COMMON_TYPES = ['Street', 'Avenue', 'Drive', 'Road', 'Lane', 'Court', 'Way', 'Place', 'Boulevard', 'Circle'];
const DETAILS: CivicElement[] = ['BLD', 'FLR', 'ROOM', 'WING', 'SECTION', 'ROW', 'SEAT'];
const NO_CITY = { PCN: '', A3: '', A4: '' };

export const readings = (patches: CivicAddress[], cost: number): Move[] => patches.map((patch) => ({ patch, cost }));

export const respellStreet = ({ RD = '' }: CivicAddress, cost: number): Move[] => [
  ...readings(
    otherSpellings(RD).map((spelling) => ({ RD: spelling })),
    cost,
  ),
  // "N St" may be short for North Street, which is another street than N Street.
  ...(direction(RD) ? [{ patch: { RD: direction(RD) }, cost: cost + 1, alters: 'direction' as const }] : []),
];

export const resplitStreet = (address: CivicAddress, cost: number): Move[] =>
  // "Main Street" as a bare name is a long shot; "Hill Park" is not.
  otherSplits(address).map((patch) => ({
    patch,
    cost: patch.RD === `${address.RD} ${address.STS}` && COMMON_TYPES.includes(address.STS ?? '') ? cost + 2 : cost,
  }));

export const rewriteNumber = (address: CivicAddress): Move[] => [
  ...readings(otherNumbers(address), 1),
  ...(/^[A-Z]$/.test(address.HNS ?? '') && address.country === 'US' && !address.UNIT_VALUE
    ? [{ patch: { HNS: '', UNIT_VALUE: address.HNS }, cost: 2, alters: 'suffix' as const }]
    : []),
];

/** The unit without its floor, and then the house without its unit. */
export const withholdIndoors = ({ ROOM, UNIT_VALUE, UNIT, country }: CivicAddress): Move[] => [
  { withhold: DETAILS, cost: 1 },
  ...(ROOM && !UNIT_VALUE && !UNIT && country === 'US'
    ? readings([{ ROOM: '', UNIT_PRETYPE: 'Room', UNIT_VALUE: ROOM }], 1)
    : []),
  { withhold: [...DETAILS, 'UNIT', 'UNIT_VALUE'], cost: 1 },
];

export const moveDirection = ({ PRD, POD }: CivicAddress): Move[] =>
  !PRD === !POD ? [] : [{ patch: { PRD: POD ?? '', POD: PRD ?? '' }, cost: 1, isShown: true }];

/** Leaving a part out often yields the one match, with that part filled in. */
export const leaveOutDirection = (cost: number): Move => ({ patch: { PRD: '', POD: '' }, cost, alters: 'direction' });
export const leaveOutType = (cost: number): Move => ({
  patch: { STS: '', STP: '', STPS: '', POM: '' },
  cost,
  alters: 'type',
});
export const leaveOutPostalCode = (cost: number): Move => ({ patch: { PC: '', PCE: '' }, cost, alters: 'postalCode' });
export const leaveOutCity = (cost: number): Move => ({ patch: NO_CITY, cost, alters: 'city' });

/** An omitted direction matches every street of that name, so the one that has none must be asked for. */
export const assertNoDirection = (cost: number): Move => ({ blank: ['PRD', 'POD'], cost });

/** Each direction in one position. Those of the same family as `like` come first. */
export function eachDirection(element: 'PRD' | 'POD', cost: number, like?: string): Move[] {
  return [CARDINALS, QUADRANTS].flatMap((family) =>
    family.map((each) => ({
      patch: { [element]: each },
      cost: like && !family.includes(like) ? cost + 2 : cost,
      alters: 'direction' as const,
    })),
  );
}

export const eachType = (cost: number): Move[] =>
  COMMON_TYPES.map((STS, index) => ({ patch: { STS }, cost: index < 5 ? cost : cost + 1, alters: 'type' }));

export function refileCity(address: CivicAddress, { cityElements }: Country, cost: number): Move[] {
  const city = cityOf(address);
  const others = cityElements.filter((element) => !address[element]);
  return city
    ? readings(
        others.map((element) => ({ ...NO_CITY, [element]: city })),
        cost,
      )
    : [];
}

export function respellCity(address: CivicAddress, { cityElements }: Country): Move[] {
  const element = cityElements.find((each) => address[each]);
  return element
    ? readings(
        otherSpellings(address[element] ?? '').map((city) => ({ [element]: city })),
        1,
      )
    : [];
}

/** Another county that the ZIP touches is a reading, unless the person named one that it does not. */
export function eachCounty({ A2 = '' }: CivicAddress, ofZip: string[], cost: number): Move[] {
  const isShort = A2 === shortCounty(A2) && ofZip.some((county) => county !== A2 && shortCounty(county) === A2);
  const counties = isShort ? ofZip.map(shortCounty) : ofZip;
  const alters = !A2 || counties.includes(A2) ? undefined : 'county';
  return counties.map((county) => ({ patch: { A2: county }, cost, isShown: true, alters }));
}

/** Some data sets omit the last word of every county. */
export const shortenCounty = (address: CivicAddress, ofZip: string[], cost: number): Move[] =>
  [{ patch: { A2: address.A2 }, cost }, ...eachCounty(address, ofZip, cost)].flatMap((move) =>
    move.patch?.A2 ? { ...move, patch: { A2: shortCounty(move.patch.A2) }, doubtsCoverage: true } : [],
  );
