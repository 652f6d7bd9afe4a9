// Which answer leads to which guesses.
import { cityOf, type CivicElement } from '../../civic/address.js';
import { fieldsOf } from '../../entry/fields-of.js';
import * as guess from './guesses.js';
import { rereadHyphen } from './hyphenated.js';
import { QUERY_COST, type Guess, type QueryResult, type SearchContext } from './query.js';
import { isPlaceUnchecked, isUnitUnchecked, isVague, restsOnTown } from './results.js';

type Plan = [guess.Guesser, cost: number][];

const { first, likely, possible, longShot } = QUERY_COST;

/** A county is likelier to blame for "not found" when the street has a direction, since that rules out a twin. */
const soonerWithDirection =
  (guesser: guess.Guesser): guess.Guesser =>
  (address, cost, around) =>
    guesser(address, address.PRD || address.POD ? likely : cost, around);

const forTwin =
  (guesser: guess.Guesser): guess.Guesser =>
  (...given) =>
    guesser(...given).map((each) => ({ ...each, seeksTwin: true }));

/** The street exists, but not with this direction, type or number; or only its range matched. */
const STREET_IN_DOUBT: Plan = [
  [guess.moveDirection, likely],
  [guess.routeAsType, likely],
  [guess.trustCity, likely],
  // A number that is only in range is often on record in the street of the other direction.
  [forTwin(guess.leaveOutDirection), possible],
  [guess.leaveOutType, possible],
  [guess.leaveOutModifier, possible],
  [guess.rereadClosely, possible],
  [guess.routeInName, possible],
  [guess.eachCounty, possible],
  [guess.refileMunicipality, longShot],
];

/** A detail that the record lacks turns an exact match into a range. */
const SAME_HOUSE: Plan = [
  [guess.readUnitAsRoad, first],
  [guess.rewriteUnit, likely],
  [guess.withoutUnit, likely],
  [guess.rewriteNumber, likely],
];

// prettier-ignore
const PLANS = {
  /** It may mean an uncovered county, several matches, or none. */
  notFound: [
    [guess.trustCity, likely], [guess.assertNoMore, likely], [guess.withoutUnit, likely], [guess.rereadSuffix, likely],
    [soonerWithDirection(guess.eachCounty), possible], [soonerWithDirection(guess.shortenCounty), possible],
    [guess.routeInName, possible], [guess.respellStreet, longShot], [guess.reread, longShot], [guess.routeAsType, longShot],
    [guess.abbreviate, longShot],
  ],
  stillSeveral: [[guess.assertNoMunicipality, likely]],
  twinStreet: [[forTwin(guess.eachLongerTwin), possible]],
  twinMunicipality: [[forTwin(guess.cityAsMunicipality), likely]],
  /** A street with address points and no range is rejected by name, whatever else was wrong. */
  name: [
    [guess.trustCity, likely], [guess.routeInName, likely], [guess.respellStreet, likely], [guess.reread, likely],
    [guess.refileMunicipality, likely], [guess.eachCounty, possible], [guess.routeAsType, longShot],
  ],
  street: STREET_IN_DOUBT,
  number: [[guess.rewriteNumber, likely], [rereadHyphen, possible], ...STREET_IN_DOUBT],
  county: [[guess.trustCity, likely], [guess.eachCounty, likely], [guess.shortenCounty, likely]],
  city: [
    [guess.trustCity, likely], [guess.refileCityOnce, likely], [guess.leaveOutCity, likely], [guess.respellCity, likely],
    [guess.eachCounty, possible], [guess.refileCity, possible],
  ],
  /** The ZIP may be right, and belong to the street's twin. */
  postalCode: [
    [guess.trustCity, likely], [guess.refileMunicipality, likely], [guess.leaveOutPostalCode, possible],
    [guess.leaveOutDirection, possible], [guess.leaveOutType, possible], [guess.eachCounty, possible],
  ],
  unit: [[guess.readUnitAsRoad, first], [guess.olderUnit, likely], [guess.rewriteUnit, likely], [guess.withoutUnit, likely]],
  placeUnchecked: [[guess.trustCity, likely], [guess.refileCityOnce, likely]],
  /** The town that was typed is not the postal city, and its neighbour in the ZIP may have the same address. */
  townNotPostal: [[forTwin(guess.leaveOutCity), first]],
  unitUnchecked: [[guess.readUnitAsRoad, first]],
  /** The last check doubts the match, so another reading may be the right one. */
  doubted: [[guess.reread, likely]],
  sameHouse: SAME_HOUSE,
  rangeOnly: [...SAME_HOUSE, [guess.olderUnit, possible], ...STREET_IN_DOUBT],
} satisfies Record<string, Plan>;

type Situation = keyof typeof PLANS;

const twinOf = ({ query }: QueryResult): Situation => (query.blank?.includes('A3') ? 'twinMunicipality' : 'twinStreet');

function afterRejection(element: CivicElement): Situation[] {
  const [field] = fieldsOf([element]);
  if (element === 'RD') return ['name'];
  if (element.startsWith('HN')) return ['number'];
  return field && field !== 'country' && field !== 'region' ? [field] : [];
}

function afterRefusal(result: QueryResult, rejected: CivicElement[]): Situation[] {
  const { blank, altered } = result.query;
  // Several streets matched, and none is without the parts that were said to be absent.
  if (rejected.length && blank)
    return rejected.some((each) => blank.includes(each) && /^P[RO]D$/.test(each)) ? [] : [twinOf(result)];
  if (rejected.length) return rejected.flatMap(afterRejection);
  if (altered.some((part) => part !== 'county')) return [];
  return [blank ? 'stillSeveral' : 'notFound'];
}

function afterMatch(result: QueryResult, isExact: boolean): Situation[] {
  const { blank, altered } = result.query;
  if (isPlaceUnchecked(result)) return ['placeUnchecked'];
  const sameHouse: Situation[] = isExact ? [] : ['sameHouse'];
  if (altered.length) return sameHouse;
  // What was typed exists, and has a twin that the person may have meant.
  if (blank) return [...sameHouse, twinOf(result)];
  if (!isExact) return ['rangeOnly'];
  if (result.isDoubted) return ['doubted'];
  if (restsOnTown(result)) return ['townNotPostal'];
  return isUnitUnchecked(result) ? ['unitUnchecked'] : [];
}

/** An element that is rejected without having been sent is required, so each of its values is tried. */
function supplyRequired(
  { query: { address, blank } }: QueryResult,
  element: CivicElement,
  around: SearchContext,
): Guess[] {
  if (address[element] || (blank && !blank.includes(element))) return [];
  if (element === 'PRD' || element === 'POD') return guess.eachDirection(element, possible);
  if (blank) return [];
  if (element === 'STS') return guess.eachType(address, possible, around);
  return fieldsOf([element])[0] === 'city' ? [{ patch: { [element]: cityOf(address) }, cost: possible }] : [];
}

/** Leaving a part out matched several streets, or one that the server did not spell out. */
function fillLeftOutPart({ query: { leftOut, baseline, address } }: QueryResult, around: SearchContext): Guess[] {
  if (leftOut === 'type') return guess.eachType(address, possible, around);
  if (leftOut !== 'direction') return [];
  const { PRD, POD } = baseline;
  return [
    ...guess.eachDirection(POD && !PRD ? 'POD' : 'PRD', possible, PRD ?? POD),
    { blank: ['PRD', 'POD'], cost: possible, alters: 'direction' },
  ];
}

/** The guesses that an answer calls for: change or leave out what the server doubted. */
export function guessesAfter(result: QueryResult, around: SearchContext): Guess[] {
  const { outcome, query } = result;
  const planned = (situations: Situation[]) =>
    situations
      .flatMap((situation): Plan => PLANS[situation])
      .flatMap(([guesser, cost]) => guesser(query.address, cost, around));
  if (outcome.kind === 'invalid') {
    if (query.leftOut && !outcome.elements.length) return fillLeftOutPart(result, around);
    const required = outcome.elements.flatMap((element) => supplyRequired(result, element, around));
    return [...required, ...planned(afterRefusal(result, outcome.elements))];
  }
  if (outcome.kind !== 'valid' || outcome.precision === 'area') return [];
  return isVague(result)
    ? fillLeftOutPart(result, around)
    : planned(afterMatch(result, outcome.precision === 'address'));
}
