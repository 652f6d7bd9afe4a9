// The guesses that there are. Which of them an answer calls for is in plans.ts.
import {
  INDOOR_ELEMENTS,
  NUMBER_ELEMENTS,
  STREET_ELEMENTS,
  cityOf,
  elementsOf,
  unitValueOf,
  type CivicAddress,
  type CivicElement,
} from '../../civic/address.js';
import { cleared } from '../../civic/subsets.js';
import { shortCounty } from '../../civic/compare.js';
import { fold } from '../../civic/fold.js';
import { unitSpellings, withUnitWords } from '../../civic/unit-label.js';
import { direction } from '../../civic/vocabulary/words.js';
import { mayBeUnit } from '../../entry/fitting.js';
import { routeFilings } from '../../civic/street/routes.js';
import { otherEndings, otherSpellings } from '../../civic/street/spellings.js';
import { regionsOf } from '../../entry/country.js';
import { olderUnits, otherNumbers } from '../../entry/other-numbers.js';
import { CLOSE_EXTRA_COST } from '../../entry/read-typed.js';
import { QUERY_COST, type Guess, type SearchContext } from './query.js';

/** Makes the guesses of one kind from an address, at about this cost. */
export type Guesser = (address: CivicAddress, cost: number, around: SearchContext) => Guess[];

const CARDINALS = ['North', 'South', 'East', 'West'];
const QUADRANTS = ['Northeast', 'Northwest', 'Southeast', 'Southwest'];
const COMMONEST_TYPES = ['Street', 'Avenue', 'Drive', 'Road', 'Lane'];
const COMMON_TYPES = ['Court', 'Way', 'Place', 'Boulevard', 'Circle'];
const DETAILS: CivicElement[] = ['UNIT_PRETYPE', 'BLD', 'FLR', 'ROOM', 'WING', 'SECTION', 'ROW', 'SEAT'];
const OPTIONAL_STREET_PARTS: CivicElement[] = ['PRM', 'PRD', 'STS', 'POD', 'POM'];
const NO_CITY = { PCN: '', A3: '', A4: '' };
const NO_POSTAL_CODE = { PC: '', PCE: '' };

const readings = (patches: CivicAddress[], cost: number): Guess[] => patches.map((patch) => ({ patch, cost }));

// The street

export const respellStreet: Guesser = (address, cost) => [
  ...readings(
    [...otherSpellings(address.RD ?? '', Boolean(address.STP)).map((RD) => ({ RD })), ...otherEndings(address)],
    cost,
  ),
  // "N St" may be short for North Street, which is another street than N Street.
  ...(direction(address.RD)
    ? [{ patch: { RD: direction(address.RD) }, cost: cost + 1, alters: 'direction' as const }]
    : []),
];

const toRival = (rival: CivicAddress): CivicAddress => ({
  ...cleared([...NUMBER_ELEMENTS, ...STREET_ELEMENTS, ...INDOOR_ELEMENTS]),
  ...rival,
});

/** The reader's other readings. One that takes a unit or a number out of the road must be close, and comes late. */
export const reread: Guesser = (address, cost, { rivals = [] }) =>
  rivals.flatMap(({ address: rival, extraCost }) => {
    const isClose = extraCost <= CLOSE_EXTRA_COST;
    const takesFromRoad = rival.HNO !== address.HNO || (unitValueOf(rival) && !unitValueOf(address));
    if (takesFromRoad && !isClose) return [];
    const least = takesFromRoad ? QUERY_COST.possible : QUERY_COST.first;
    return { patch: toRival(rival), cost: Math.max(least, isClose ? cost : Math.min(cost + 2, QUERY_COST.lastResort)) };
  });

/** Once the server has accepted the name, only a close reading is likelier than a slip. */
export const rereadClosely: Guesser = (address, cost, around) =>
  reread(address, cost, { ...around, rivals: around.rivals?.filter(({ extraCost }) => extraCost <= CLOSE_EXTRA_COST) });

/** The N of "100N Main St" is likelier a direction than a suffix. */
export const rereadSuffix: Guesser = (address, cost, around) =>
  /^[NSEW]$/.test(address.HNS ?? '') ? reread(address, cost, around) : [];

/** The 240 of "Lee Road 240" may be no unit. */
export const readUnitAsRoad: Guesser = (address, cost, { rivals = [] }) =>
  rivals
    .filter((rival) => unitValueOf(address) && rival.extraCost <= CLOSE_EXTRA_COST && !unitValueOf(rival.address))
    .map((rival) => ({ patch: toRival(rival.address), cost, seeksTwin: true }));

function refileRoute(isWhole: boolean): Guesser {
  return (address, cost, { route, country }) =>
    routeFilings(address, route, regionsOf(country).find(({ code }) => code === address.A1)?.names[0])
      .filter((filing) => filing.isWhole === isWhole)
      .map(({ patch, rarity, owner }) => ({
        patch,
        cost: cost + Math.min(rarity, 2),
        isShown: owner === 'named',
        alters: owner === 'other' ? 'type' : undefined,
      }));
}
export const routeInName = refileRoute(true);
export const routeAsType = refileRoute(false);

export const abbreviate: Guesser = (_, cost) => [{ abbreviates: true, cost }];

export const moveDirection: Guesser = ({ PRD, POD }, cost) =>
  !PRD === !POD ? [] : [{ patch: { PRD: POD ?? '', POD: PRD ?? '' }, cost, isShown: true }];

/** Leaving a part out often yields the one match, with that part filled in. */
const leaveOut =
  (alters: Guess['alters'], patch: CivicAddress): Guesser =>
  (address, cost) =>
    elementsOf(address).some((element) => element in patch) ? [{ patch, cost, alters }] : [];
export const leaveOutDirection = leaveOut('direction', { PRD: '', POD: '' });
export const leaveOutType = leaveOut('type', { STS: '', STP: '', STPS: '', POM: '' });
export const leaveOutModifier = leaveOut('type', { PRM: '' });
export const leaveOutPostalCode = leaveOut('postalCode', NO_POSTAL_CODE);
export const leaveOutCity = leaveOut('city', NO_CITY);

/** An omitted element matches anything, so Main Street can be told from West Main Street only by saying "none". */
const assertNone =
  (elements: CivicElement[]): Guesser =>
  (address, cost) => [{ blank: elements.filter((element) => !address[element]), cost }];
export const assertNoMore = assertNone(OPTIONAL_STREET_PARTS);
export const assertNoMunicipality = assertNone([...OPTIONAL_STREET_PARTS, 'A3']);

const overlap = (a: string, b: string) => fold(b).includes(fold(a)) || fold(a).includes(fold(b));

/** Each direction in one position. Those of the same family as `like` come first, as does Northwest for West. */
export function eachDirection(element: 'PRD' | 'POD', cost: number, like?: string): Guess[] {
  return [CARDINALS, QUADRANTS].flatMap((family) =>
    family.map((each) => ({
      patch: { [element]: each },
      cost: like && !family.includes(like) && !overlap(each, like) ? cost + 2 : cost,
      alters: 'direction' as const,
    })),
  );
}

export const eachType: Guesser = (_, cost) =>
  [COMMONEST_TYPES, COMMON_TYPES].flatMap((types, rarity) =>
    types.map((STS): Guess => ({ patch: { STS }, cost: cost + rarity, alters: 'type' })),
  );

/** The streets that have all of this one's words, and one more. */
export const eachLongerTwin: Guesser = (address, cost, around) => [
  ...(address.STS || address.STP ? [] : eachType(address, cost, around)),
  ...(address.POM ? [] : [{ patch: { POM: 'Extension' }, cost, alters: 'type' as const }]),
  ...(address.PRD ? [] : eachDirection('PRD', cost)),
  ...(address.POD ? [] : eachDirection('POD', cost)),
  ...(address.PRM ? [] : [{ patch: { PRM: 'Old' }, cost, alters: 'type' as const }]),
];

// The number and the unit

/** "12A" may be unit A of 12, and "100-4" unit 4 of 100 or a range that begins at 100. */
export const rewriteNumber: Guesser = (address, cost, { country: { unitElement } }) => {
  const { HNO = '', HNS = '', HNC = HNO } = address;
  const [, first, second] = /^(\d+)-(\d+)$/.exec(HNC) ?? [];
  const hasUnit = unitValueOf(address);
  const asUnit = !hasUnit && Number(second) < Number(first) && { [unitElement]: second };
  const nearMisses: CivicAddress[] = [
    ...(mayBeUnit(HNS) && !hasUnit ? [{ HNS: '', [unitElement]: HNS }] : []),
    ...(first ? [{ HNP: '', HNC: '', HNO: first, ...asUnit }] : []),
  ];
  return [
    ...readings(otherNumbers(address), cost),
    ...nearMisses.map((patch): Guess => ({ patch, cost: cost + 1, alters: 'number' })),
  ];
};

const aboutUnit = (guesses: Guess[]): Guess[] => guesses.map((guess) => ({ ...guess, isAboutUnit: true }));

export const withoutUnit: Guesser = (_, cost) => aboutUnit([{ withhold: [...DETAILS, 'UNIT', 'UNIT_VALUE'], cost }]);

/** The unit with fewer or more details. A building may have both a Suite 2 and an Apartment 2. */
export const rewriteUnit: Guesser = (address, cost) =>
  aboutUnit([
    ...readings(unitSpellings(address), cost),
    ...readings(withUnitWords(address), cost + 1),
    { withhold: DETAILS, cost },
    { release: ['UNIT_PRETYPE', 'FLR'], cost },
  ]);

/** US servers from before 2024 know only UNIT. */
export const olderUnit: Guesser = (address, cost) => aboutUnit(readings(olderUnits(address), cost));

// The place

/** For when several municipalities share a postal city: the one of that name is only a guess. */
export const cityAsMunicipality: Guesser = (address, cost) => [
  { patch: { ...NO_CITY, A3: cityOf(address) }, cost, alters: 'city' },
];

export const refileCity: Guesser = (address, cost, { country }) => {
  const city = cityOf(address);
  const others = city ? country.cityElements.filter((element) => !address[element]) : [];
  return readings(
    others.map((element) => ({ ...NO_CITY, [element]: city })),
    cost,
  );
};

export const refileCityOnce: Guesser = (...given) => refileCity(...given).slice(0, 1);

/** A postal city that was sent as the municipality is a usual cause of any refusal. */
export const refileMunicipality: Guesser = (address, cost, around) =>
  address.A3 ? refileCityOnce(address, cost, around) : [];

export const respellCity: Guesser = (address, cost, { country, hints }) => {
  const element = country.cityElements.find((each) => address[each]);
  if (!element) return [];
  const name = address[element] ?? '';
  const hyphenated = name.includes(' ') ? [name.replaceAll(' ', '-')] : [];
  const mended: Guess[] = hints.nearCity ? [{ patch: { ...NO_CITY, PCN: hints.nearCity }, cost, alters: 'city' }] : [];
  return [
    ...mended,
    ...readings(
      [...hyphenated, ...otherSpellings(name)].map((city) => ({ [element]: city })),
      cost,
    ),
  ];
};

/** Another county that the ZIP touches is a reading, unless the person named one that it does not. */
export const eachCounty: Guesser = ({ A2 = '' }, cost, { hints }) => {
  const isShort =
    A2 === shortCounty(A2) && hints.counties.some((county) => county !== A2 && shortCounty(county) === A2);
  const counties = isShort ? hints.counties.map(shortCounty) : hints.counties;
  const alters = !A2 || counties.includes(A2) ? undefined : 'county';
  return counties.map((county) => ({ patch: { A2: county }, cost, isShown: true, alters, isOtherCounty: !alters }));
};

/** Some data sets omit the last word of every county. */
export const shortenCounty: Guesser = (address, cost, around) =>
  [{ patch: { A2: address.A2 }, cost }, ...eachCounty(address, cost, around)].flatMap((guess) =>
    guess.patch?.A2
      ? {
          ...guess,
          patch: { A2: shortCounty(guess.patch.A2) },
          isPointlessOnceCountyAccepted: true,
          isOtherCounty: false,
        }
      : [],
  );

/** The city lies in another county than the ZIP, so the ZIP may be the mistake. The server supplies the right one. */
export const trustCity: Guesser = ({ PC, A2 }, cost, { hints: { ofCity, isZipSuspect } }) => {
  if (!ofCity || !PC || (!isZipSuspect && A2 === ofCity.counties[0])) return [];
  const [only, ...others] = ofCity.zips;
  return ofCity.counties.map((county, index) => ({
    patch: { A2: county, ...NO_POSTAL_CODE, ...(!others.length && { PC: only }) },
    cost: isZipSuspect && !index ? cost : QUERY_COST.longShot,
    alters: 'postalCode',
  }));
};
