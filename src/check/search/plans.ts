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
 * "Not found" can mean a wrong county, or a twin such as West Ferry Road for Ferry Road. A typed direction makes a twin
 * unlikely, so guesses about the county are then tried sooner.
 */
const soonerWithDirection =
  (guesser: guess.Guesser): guess.Guesser =>
  (address, cost, around) =>
    guesser(address, address.PRD || address.POD ? likely : cost, around);

const forTwin =
  (guesser: guess.Guesser): guess.Guesser =>
  (...given) =>
    guesser(...given).map((each) => ({ ...each, seeksTwin: true }));

/** For when the server knows the street's name but rejects its direction, type or number, or matches only its range. */
const STREET_VARIANTS: Plan = [
  [guess.moveDirection, likely],
  [guess.routeAsType, likely],
  [guess.trustCity, likely],
  // If 210 South 3rd matches only the street's range, the house is often on record as 210 North 3rd.
  [forTwin(guess.dropDirection), possible],
  [guess.dropType, possible],
  [guess.dropModifier, possible],
  [guess.rereadClosely, possible],
  [guess.routeInName, possible],
  [guess.eachCounty, possible],
  [guess.refileMunicipality, longShot],
];

/** A unit or suffix that is filed differently turns an exact match into a range match, so other forms are tried. */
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
   * The street's name was rejected, but the fault may lie elsewhere. For a street that has address points and no number
   * range, the server rejects the name whatever was wrong.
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
  /** The typed town matched as a municipality. Another municipality in the same ZIP may have the same address. */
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
  // The query with blanks was rejected, so the address may exist only as a twin, such as West Ferry Road for Ferry
  // Road. A rejected blank direction needs no plan here, because `supplyRequired` tries each direction.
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
  // The typed address matched only with blanks, so look for the twin that the person may have meant.
  if (blank) return [...sameHouse, twinOf(result)];
  if (!isExact) return ['rangeOnly'];
  if (result.hasMismatch) return ['mismatch'];
  if (sendsCityAsMunicipality(result)) return ['townNotPostal'];
  return isUnitUnchecked(result) ? ['unitUnchecked'] : [];
}

/** If the server rejects an element that had no value in the query, it requires one. This tries the likely values. */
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
 * Tries values for a dropped type or direction, when the server found several streets or did not say which it matched.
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
