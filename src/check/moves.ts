import { cityOf, type CivicAddress, type CivicElement } from '../civic/address.js';
import { shortCounty } from '../civic/compare.js';
import { fold } from '../civic/fold.js';
import { direction } from '../civic/vocabulary/words.js';
import type { Country } from '../entry/country.js';
import { otherNumbers, otherParses, otherSpellings, otherSplits, otherUnits } from '../entry/readings.js';
import type { Move } from './attempt.js';

// The moves that there are. Which of them an answer calls for is in steering.ts.

const CARDINALS = ['North', 'South', 'East', 'West'];
const QUADRANTS = ['Northeast', 'Northwest', 'Southeast', 'Southwest'];
const COMMON_TYPES = ['Street', 'Avenue', 'Drive', 'Road', 'Lane', 'Court', 'Way', 'Place', 'Boulevard', 'Circle'];
const DETAILS: CivicElement[] = ['UNIT_PRETYPE', 'BLD', 'FLR', 'ROOM', 'WING', 'SECTION', 'ROW', 'SEAT'];
const OPTIONAL_STREET_PARTS: CivicElement[] = ['PRM', 'PRD', 'STS', 'POD', 'POM'];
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

export const resplitStreet = (address: CivicAddress, country: Country, cost: number): Move[] =>
  // "Main Street" as a bare name is a long shot; "Hill Park" is not.
  [...otherSplits(address), ...otherParses(address, country)].map((patch) => ({
    patch,
    cost: patch.RD === `${address.RD} ${address.STS}` && COMMON_TYPES.includes(address.STS ?? '') ? cost + 2 : cost,
  }));

/** "12A" may be unit A of 12, and "100-4" unit 4 of 100 or a range that begins at 100. */
export function rewriteNumber(address: CivicAddress, { unitElement }: Country): Move[] {
  const { HNO = '', HNS = '', HNC = HNO } = address;
  const [, first, second] = /^(\d+)-(\d+)$/.exec(HNC) ?? [];
  const hasUnit = address[unitElement];
  const nearMisses: CivicAddress[] = [
    ...(/^[A-Z]$/.test(HNS) && !hasUnit ? [{ HNS: '', [unitElement]: HNS }] : []),
    ...(first
      ? [{ HNP: '', HNC: '', HNO: first, ...(!hasUnit && Number(second) < Number(first) && { [unitElement]: second }) }]
      : []),
  ];
  return [
    ...readings(otherNumbers(address), 1),
    ...nearMisses.map((patch): Move => ({ patch, cost: 2, alters: 'number' })),
  ];
}

export const HOUSE_WITHOUT_UNIT: Move = { withhold: [...DETAILS, 'UNIT', 'UNIT_VALUE'], cost: 1 };

/** The unit with fewer or more details, and then the house without its unit. */
export const withholdIndoors = (address: CivicAddress): Move[] => [
  ...readings(otherUnits(address), 1),
  { withhold: DETAILS, cost: 1 },
  // A building may have both a Suite 2 and an Apartment 2.
  { release: ['UNIT_PRETYPE', 'FLR'], cost: 1 },
  HOUSE_WITHOUT_UNIT,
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
export const leaveOutModifier = (cost: number): Move => ({ patch: { PRM: '' }, cost, alters: 'type' });
export const leaveOutPostalCode = (cost: number): Move => ({ patch: { PC: '', PCE: '' }, cost, alters: 'postalCode' });
export const leaveOutCity = (cost: number): Move => ({ patch: NO_CITY, cost, alters: 'city' });

/** An omitted element matches anything, so Main Street can be told from West Main Street only by saying "none". */
export const assertNoMore = (address: CivicAddress, cost: number, more: CivicElement[] = []): Move => ({
  blank: [...OPTIONAL_STREET_PARTS, ...more].filter((element) => !address[element]),
  cost,
});

/** The streets that have all of this one's words, and one more. */
export const eachLongerTwin = ({ PRM, PRD, STP, STS, POD, POM }: CivicAddress): Move[] => [
  ...(STS || STP ? [] : eachType(2)),
  ...(POM ? [] : [{ patch: { POM: 'Extension' }, cost: 2, alters: 'type' as const }]),
  ...(PRD ? [] : eachDirection('PRD', 2)),
  ...(POD ? [] : eachDirection('POD', 2)),
  ...(PRM ? [] : [{ patch: { PRM: 'Old' }, cost: 2, alters: 'type' as const }]),
];

/** For when several municipalities share a postal city: the one of that name is only a guess. */
export const guessMunicipality = (address: CivicAddress): Move => ({
  patch: { ...NO_CITY, A3: cityOf(address) },
  cost: 1,
  alters: 'city',
});

const overlap = (a: string, b: string) => fold(b).includes(fold(a)) || fold(a).includes(fold(b));

/** Each direction in one position. Those of the same family as `like` come first, as does Northwest for West. */
export function eachDirection(element: 'PRD' | 'POD', cost: number, like?: string): Move[] {
  return [CARDINALS, QUADRANTS].flatMap((family) =>
    family.map((each) => ({
      patch: { [element]: each },
      cost: like && !family.includes(like) && !overlap(each, like) ? cost + 2 : cost,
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
