// Says which guesses to try after each kind of answer from the server. The guesses themselves are in guesses.ts.
import { cityOf, type CivicElement } from '../../civic/address.js';
import { fieldsOf } from '../../entry/fields-of.js';
import * as guess from './guesses.js';
import { rereadHyphen } from './hyphenated.js';
import { QUERY_COST, type Guess, type QueryResult, type SearchContext } from './query.js';
import { isPlaceUnchecked, isUnitUnchecked, lacksDroppedPart, sendsCityAsMunicipality } from './results.js';

type Plan = [guess.Guesser, cost: number][];

const { first, likely, possible, longShot } = QUERY_COST;

/**
 * "Not found" can mean that the county is wrong, or that several streets match (Ferry Road and West Ferry Road). The
 * second is unlikely if the person typed a direction, so this wrapper then has the county guesses tried sooner.
 */
const soonerWithDirection =
  (guesser: guess.Guesser): guess.Guesser =>
  (address, cost, around) =>
    guesser(address, address.PRD || address.POD ? likely : cost, around);

const forTwin =
  (guesser: guess.Guesser): guess.Guesser =>
  (...given) =>
    guesser(...given).map((each) => ({ ...each, seeksTwin: true }));

/**
 * The guesses to try when the server knows the street's name, but rejects the direction, the street type or the house
 * number, or leaves the house number unconfirmed.
 */
const STREET_VARIANTS: Plan = [
  [guess.moveDirection, likely],
  [guess.routeAsType, likely],
  [guess.trustCity, likely],
  // If the server confirms the street of "210 South 3rd" but not the number, the house is often at 210 North 3rd.
  [forTwin(guess.dropDirection), possible],
  [guess.dropType, possible],
  [guess.dropModifier, possible],
  [guess.rereadClosely, possible],
  [guess.routeInName, possible],
  [guess.eachCounty, possible],
  [guess.refileMunicipality, longShot],
];

/**
 * If the server stores a unit or suffix in another form than the query's, it confirms the street but not the house
 * number. These guesses try other forms of the unit and the number for the same house.
 */
const SAME_HOUSE: Plan = [
  [guess.readUnitAsRoad, first],
  [guess.rewriteUnit, likely],
  [guess.withholdUnit, likely],
  [guess.rewriteNumber, likely],
];

// prettier-ignore
const PLANS = {
  /**
   * "Not found" may mean that the server does not cover the county, that several addresses match, or that none does.
   */
  notFound: [
    [guess.trustCity, likely], [guess.blankStreetParts, likely], [guess.withholdUnit, likely],
    [guess.rereadSuffix, likely],
    [soonerWithDirection(guess.eachCounty), possible], [soonerWithDirection(guess.shortenCounty), possible],
    [guess.routeInName, possible], [guess.respellStreet, longShot], [guess.reread, longShot], [guess.routeAsType, longShot],
    [guess.abbreviate, longShot],
  ],
  stillSeveral: [[guess.blankStreetPartsAndTown, likely]],
  twinStreet: [[forTwin(guess.eachLongerTwin), possible]],
  twinMunicipality: [[forTwin(guess.cityAsMunicipality), likely]],
  /**
   * The server rejected the street's name, but the mistake may be in another element. If a server holds only a street's
   * individual addresses, and no range of numbers for it, it rejects the name whichever element was wrong.
   */
  name: [
    [guess.trustCity, likely], [guess.routeInName, likely], [guess.respellStreet, likely], [guess.reread, likely],
    [guess.refileMunicipality, likely], [guess.eachCounty, possible], [guess.routeAsType, longShot],
  ],
  street: STREET_VARIANTS,
  number: [[guess.rewriteNumber, likely], [rereadHyphen, possible], ...STREET_VARIANTS],
  county: [[guess.trustCity, likely], [guess.eachCounty, likely], [guess.shortenCounty, likely]],
  city: [
    [guess.trustCity, likely], [guess.refileCityOnce, likely], [guess.dropCity, likely], [guess.respellCity, likely],
    [guess.eachCounty, possible], [guess.refileCity, possible],
  ],
  /** The ZIP was rejected. It may still be right, and belong to a street with another direction or type. */
  postalCode: [
    [guess.trustCity, likely], [guess.refileMunicipality, likely], [guess.dropPostalCode, possible],
    [guess.dropDirection, possible], [guess.dropType, possible], [guess.eachCounty, possible],
  ],
  unit: [
    [guess.readUnitAsRoad, first], [guess.olderUnit, likely], [guess.rewriteUnit, likely],
    [guess.withholdUnit, likely],
  ],
  placeUnchecked: [[guess.trustCity, likely], [guess.refileCityOnce, likely]],
  /**
   * The typed city matched as a municipality (A3), not as a postal city. Another municipality in the ZIP may have the
   * same address, so the address is tried with no city.
   */
  townNotPostal: [[forTwin(guess.dropCity), first]],
  unitUnchecked: [[guess.readUnitAsRoad, first]],
  /** The last check found a mismatch with the typed text, so another reading of the text may be the right one. */
  mismatch: [[guess.reread, likely]],
  sameHouse: SAME_HOUSE,
  rangeOnly: [...SAME_HOUSE, [guess.olderUnit, possible], ...STREET_VARIANTS],
} satisfies Record<string, Plan>;

type Situation = keyof typeof PLANS;

const twinOf = ({ query }: QueryResult): Situation => (query.blank?.includes('A3') ? 'twinMunicipality' : 'twinStreet');

function afterRejection(element: CivicElement): Situation[] {
  const [field] = fieldsOf([element]);
  if (element === 'RD') return ['name'];
  if (element.startsWith('HN')) return ['number'];
  return field && field !== 'country' && field !== 'region' ? [field] : [];
}

function afterInvalid(result: QueryResult, rejected: CivicElement[]): Situation[] {
  const { blank, altered } = result.query;
  // A query that sent elements blank was rejected, so the address may exist only with one of them filled in, such as
  // West Ferry Road for Ferry Road. If a blank direction was rejected, `supplyRequired` already tries each direction.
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
  // The typed address matched only once its missing parts were sent blank. That suggests that a twin fits it too, such
  // as West Ferry Road for Ferry Road, so look for the twin in case the person meant it.
  if (blank) return [...sameHouse, twinOf(result)];
  if (!isExact) return ['rangeOnly'];
  if (result.hasMismatch) return ['mismatch'];
  if (sendsCityAsMunicipality(result)) return ['townNotPostal'];
  return isUnitUnchecked(result) ? ['unitUnchecked'] : [];
}

/** If the server rejects an element for which the query had no value, it needs a value. This guesses likely ones. */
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

/**
 * Follows a query that left out the street type or the direction, when the server found several streets or did not say
 * which one it matched. This tries each likely value of the missing part.
 */
function fillDroppedPart({ query: { dropped, baseline, address } }: QueryResult, around: SearchContext): Guess[] {
  if (dropped === 'type') return guess.eachType(address, possible, around);
  if (dropped !== 'direction') return [];
  const { PRD, POD } = baseline;
  return [
    ...guess.eachDirection(POD && !PRD ? 'POD' : 'PRD', possible, PRD ?? POD),
    { blank: ['PRD', 'POD'], cost: possible, alters: 'direction' },
  ];
}

/** The guesses to try after this answer. Most of them change or drop what the server rejected or did not confirm. */
export function guessesAfter(result: QueryResult, around: SearchContext): Guess[] {
  const { outcome, query } = result;
  const planned = (situations: Situation[]) =>
    situations
      .flatMap((situation): Plan => PLANS[situation])
      .flatMap(([guesser, cost]) => guesser(query.address, cost, around));
  if (outcome.kind === 'invalid') {
    if (query.dropped && !outcome.elements.length) return fillDroppedPart(result, around);
    const required = outcome.elements.flatMap((element) => supplyRequired(result, element, around));
    return [...required, ...planned(afterInvalid(result, outcome.elements))];
  }
  if (outcome.kind !== 'valid' || outcome.precision === 'area') return [];
  return lacksDroppedPart(result)
    ? fillDroppedPart(result, around)
    : planned(afterMatch(result, outcome.precision === 'address'));
}
