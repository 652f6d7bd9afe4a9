// Every kind of guess that a search can make. plans.ts says which of them to try after which answer.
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

const rewordings = (patches: CivicAddress[], cost: number): Guess[] => patches.map((patch) => ({ patch, cost }));

// The street

export const respellStreet: Guesser = (address, cost) => [
  ...rewordings(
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

/**
 * Tries the reader's other readings of the street field. A reading that changes the house number or adds a unit is
 * tried only if it is nearly as likely as the best one, and never among the first guesses.
 */
export const reread: Guesser = (address, cost, { rivals = [] }) =>
  rivals.flatMap(({ address: rival, extraCost }) => {
    const isClose = extraCost <= CLOSE_EXTRA_COST;
    const takesFromRoad = rival.HNO !== address.HNO || (unitValueOf(rival) && !unitValueOf(address));
    if (takesFromRoad && !isClose) return [];
    const least = takesFromRoad ? QUERY_COST.possible : QUERY_COST.first;
    return { patch: toRival(rival), cost: Math.max(least, isClose ? cost : Math.min(cost + 2, QUERY_COST.lastResort)) };
  });

/** For when the server knows the street's name: tries only the readings that are nearly as likely as the best one. */
export const rereadClosely: Guesser = (address, cost, around) =>
  reread(address, cost, { ...around, rivals: around.rivals?.filter(({ extraCost }) => extraCost <= CLOSE_EXTRA_COST) });

/** The N of "100N Main St" is likelier a direction than a suffix. */
export const rereadSuffix: Guesser = (address, cost, around) =>
  /^[NSEW]$/.test(address.HNS ?? '') ? reread(address, cost, around) : [];

/** The 240 of "Lee Road 240" may be part of the road's name and not a unit. This tries the readings with no unit. */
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

/** Removes a part from the address. The server then often finds a single match, and fills the part in. */
const drop =
  (alters: Guess['alters'], patch: CivicAddress): Guesser =>
  (address, cost) =>
    elementsOf(address).some((element) => element in patch) ? [{ patch, cost, alters }] : [];
export const dropDirection = drop('direction', { PRD: '', POD: '' });
export const dropType = drop('type', { STS: '', STP: '', STPS: '', POM: '' });
export const dropModifier = drop('type', { PRM: '' });
export const dropPostalCode = drop('postalCode', NO_POSTAL_CODE);
export const dropCity = drop('city', NO_CITY);

/** A query for Main Street also matches West Main Street. Sending the absent elements blank tells the two apart. */
const sendBlank =
  (elements: CivicElement[]): Guesser =>
  (address, cost) => [{ blank: elements.filter((element) => !address[element]), cost }];
export const blankStreetParts = sendBlank(OPTIONAL_STREET_PARTS);
export const blankStreetPartsAndTown = sendBlank([...OPTIONAL_STREET_PARTS, 'A3']);

const overlap = (a: string, b: string) => fold(b).includes(fold(a)) || fold(a).includes(fold(b));

/** Tries each direction. Those that resemble the typed one, `like`, come first: for West, the cardinals, NW and SW. */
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

/** Tries streets with one more word than the typed one, such as West Ferry Road or Old Ferry Road for Ferry Road. */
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
    ...rewordings(otherNumbers(address), cost),
    ...nearMisses.map((patch): Guess => ({ patch, cost: cost + 1, alters: 'number' })),
  ];
};

const aboutUnit = (guesses: Guess[]): Guess[] => guesses.map((guess) => ({ ...guess, isAboutUnit: true }));

export const withholdUnit: Guesser = (_, cost) => aboutUnit([{ withhold: [...DETAILS, 'UNIT', 'UNIT_VALUE'], cost }]);

/**
 * Tries the unit in other spellings, with fewer details, and with more: a building may have Suite 2 and Apartment 2.
 */
export const rewriteUnit: Guesser = (address, cost) =>
  aboutUnit([
    ...rewordings(unitSpellings(address), cost),
    ...rewordings(withUnitWords(address), cost + 1),
    { withhold: DETAILS, cost },
    { release: ['UNIT_PRETYPE', 'FLR'], cost },
  ]);

/** US servers from before 2024 do not know UNIT_VALUE, so this sends the unit as UNIT. */
export const olderUnit: Guesser = (address, cost) => aboutUnit(rewordings(olderUnits(address), cost));

// The place

/** Several municipalities may share a postal city. This tries the one with the city's own name, as a near miss. */
export const cityAsMunicipality: Guesser = (address, cost) => [
  { patch: { ...NO_CITY, A3: cityOf(address) }, cost, alters: 'city' },
];

export const refileCity: Guesser = (address, cost, { country }) => {
  const city = cityOf(address);
  const others = city ? country.cityElements.filter((element) => !address[element]) : [];
  return rewordings(
    others.map((element) => ({ ...NO_CITY, [element]: city })),
    cost,
  );
};

export const refileCityOnce: Guesser = (...given) => refileCity(...given).slice(0, 1);

/** A postal city sent as the municipality (A3) can cause any rejection, so this tries the city in another element. */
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
    ...rewordings(
      [...hyphenated, ...otherSpellings(name)].map((city) => ({ [element]: city })),
      cost,
    ),
  ];
};

/** Tries each county that the ZIP touches. These are rewordings, or near misses if the person named another county. */
export const eachCounty: Guesser = ({ A2 = '' }, cost, { hints }) => {
  const isShort =
    A2 === shortCounty(A2) && hints.counties.some((county) => county !== A2 && shortCounty(county) === A2);
  const counties = isShort ? hints.counties.map(shortCounty) : hints.counties;
  const alters = !A2 || counties.includes(A2) ? undefined : 'county';
  return counties.map((county) => ({ patch: { A2: county }, cost, isShown: true, alters, isOtherCounty: !alters }));
};

/** Some data sets have "Burleigh" for Burleigh County, so this tries each county without its last word. */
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

/**
 * If the typed ZIP is not one of the city's, the ZIP may be the mistake. This tries the city's own counties, with the
 * city's ZIP if it has only one, and otherwise with none, for the server to supply.
 */
export const trustCity: Guesser = ({ PC, A2 }, cost, { hints: { ofCity, isZipSuspect } }) => {
  if (!ofCity || !PC || (!isZipSuspect && A2 === ofCity.counties[0])) return [];
  const [only, ...others] = ofCity.zips;
  return ofCity.counties.map((county, index) => ({
    patch: { A2: county, ...NO_POSTAL_CODE, ...(!others.length && { PC: only }) },
    cost: isZipSuspect && !index ? cost : QUERY_COST.longShot,
    alters: 'postalCode',
  }));
};
