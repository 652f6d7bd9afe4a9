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

/** A function that makes guesses of one kind for an address. `cost` is their base cost, which it may adjust. */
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
  // "N St" may be short for North Street. That is a different street from N Street, so the guess is a near miss.
  ...(direction(address.RD)
    ? [{ patch: { RD: direction(address.RD) }, cost: cost + 1, alters: 'direction' as const }]
    : []),
];

const toRival = (rival: CivicAddress): CivicAddress => ({
  ...cleared([...NUMBER_ELEMENTS, ...STREET_ELEMENTS, ...INDOOR_ELEMENTS]),
  ...rival,
});

/**
 * Tries the other readings of the street field. A reading that changes the house number or adds a unit is tried only if
 * it is nearly as likely as the best reading, and even then it costs at least `QUERY_COST.possible`.
 */
export const reread: Guesser = (address, cost, { rivals = [] }) =>
  rivals.flatMap(({ address: rival, extraCost }) => {
    const isClose = extraCost <= CLOSE_EXTRA_COST;
    const takesFromRoad = rival.HNO !== address.HNO || (unitValueOf(rival) && !unitValueOf(address));
    if (takesFromRoad && !isClose) return [];
    const least = takesFromRoad ? QUERY_COST.possible : QUERY_COST.first;
    return { patch: toRival(rival), cost: Math.max(least, isClose ? cost : Math.min(cost + 2, QUERY_COST.lastResort)) };
  });

/**
 * Like `reread`, but tries only readings nearly as likely as the best. Used when the server knows the street's name.
 */
export const rereadClosely: Guesser = (address, cost, around) =>
  reread(address, cost, { ...around, rivals: around.rivals?.filter(({ extraCost }) => extraCost <= CLOSE_EXTRA_COST) });

/** In "100N Main St", the N is more likely a direction than a house-number suffix, so the other readings are tried. */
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

/**
 * Makes a guesser that removes one part of the address, such as its direction. Without that part, the server often
 * finds a single match and returns the right value.
 */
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

/**
 * Makes a guess for each of the eight directions. If the person typed one (`like`), those that resemble it are tried
 * first. For West, these are the four cardinal directions, Northwest and Southwest.
 */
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

/**
 * Tries other forms of the house number. "12A" may mean unit A of house 12. "100-4" may mean unit 4 of house 100, or a
 * range of numbers that is stored under 100.
 */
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
 * Tries the unit in other spellings, and without details such as its block. Also tries it with its type and floor,
 * which the first query may have withheld: a building can have both Suite 2 and Apartment 2.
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

/** Several municipalities may share one postal city. This guesses the municipality that has the typed city's name. */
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

/**
 * If a postal city is wrongly sent as the municipality (A3), the server may reject any element, not just A3. So this
 * tries the same name in another city element.
 */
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

/**
 * Tries each county that the ZIP touches. The guesses are rewordings, unless the person typed a county that the ZIP
 * does not touch. Then they are near misses.
 */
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
 * If the typed ZIP does not belong to the typed city, the ZIP may be the mistake, so this tries the city's counties. A
 * city with only one ZIP is sent with that ZIP. Otherwise the ZIP is left out, for the server to supply.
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
