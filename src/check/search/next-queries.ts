// Builds a search's follow-up queries, from guesses and from the list's buildings, and sets the cost of each.
import { INDOOR_ELEMENTS, unitValueOf, type CivicElement } from '../../civic/address.js';
import { pick } from '../../civic/subsets.js';
import { sameValue } from '../../civic/compare.js';
import { joinParts, streetParts } from '../../civic/format.js';
import { isSameBuilding } from '../../civic/same-building.js';
import { readTyped } from '../../entry/read-typed.js';
import type { Building } from '../../lookup/building.js';
import { cityAsMunicipality, eachCounty } from './guesses.js';
import { guessesFromList, wholePlaceOf } from './listed.js';
import { guessesAfter } from './plans.js';
import {
  QUERY_COST,
  follow,
  queryKey,
  type NextQuery,
  type ListedBuilding,
  type Guess,
  type QueryResult,
  type SearchContext,
} from './query.js';
import { hasSuggestions, isNotCovered, lacksDroppedPart } from './results.js';

const MOST_ALTERED_PARTS = 2;
const MOST_LISTED = 4;

/**
 * Sums up an answer as a string, so that two answers can be compared. For an `invalid` outcome it is the rejected
 * elements ("" if the server said only "not found"). For any other outcome it is the outcome's kind.
 */
const rejectionOf = ({ outcome }: QueryResult) => (outcome.kind === 'invalid' ? outcome.elements.join() : outcome.kind);

/** The guess made things worse: the server now rejects what it had accepted, or the very thing that was guessed. */
function madeThingsWorse({ outcome, accepted }: QueryResult, parent: QueryResult, guess: Guess): boolean {
  if (outcome.kind !== 'invalid') return false;
  const isChange = guess.alters ?? guess.isShown;
  const isGuessed = (element: CivicElement) => isChange && (guess.patch?.[element] || guess.blank?.includes(element));
  if (parent.outcome.kind === 'valid') return true;
  // Suppose that the server rejected the street's name, and now answers a rewording of the name with "not found". That
  // does not count as worse, because "not found" can mean that several addresses match.
  const mendsName =
    !guess.alters && guess.patch?.RD && parent.outcome.kind === 'invalid' && parent.outcome.elements.includes('RD');
  if (!accepted.length) return parent.accepted.length > 0 && !mendsName;
  // Before this guess named a municipality (A3), the server may have accepted a street of that name in another town. So
  // if it now rejects the street, the guess has not made things worse.
  if (guess.patch?.A3 && !guess.alters && outcome.elements.includes('RD')) return false;
  return outcome.elements.some((element) => parent.accepted.includes(element) || isGuessed(element));
}

/**
 * How much the guess behind this result helped, which decides when further guesses are built on it: at their usual cost
 * for `some`, at a higher cost (so later) for `little`, and never for `none`.
 */
function progressOf(result: QueryResult): 'none' | 'little' | 'some' {
  const { parent, guess, dropped } = result.query;
  if (!parent || !guess) return 'some';
  const isValid = result.outcome.kind === 'valid';
  // The query left out a part, such as the direction, and the server either said "not found" (which can mean several
  // matches) or matched without supplying the part. It is now worth trying each likely value of that part.
  if ((dropped && !rejectionOf(result)) || (isValid && lacksDroppedPart(result))) return 'some';
  if (madeThingsWorse(result, parent, guess)) return 'none';
  if (rejectionOf(result) !== rejectionOf(parent)) return 'some';
  if (guess.alters) return isValid ? 'some' : 'none';
  // The answer is the same as before. If the guess only changed which unit details are sent, further guesses would
  // repeat those made for the parent query, so none are made.
  return (guess.withhold ?? guess.release) ? 'none' : 'little';
}

/**
 * Retries a listed building with all the town names and the ZIP that the list has for it. If the server said "not
 * found" without rejecting any element, two municipalities may have this same address. The retry is then a near miss,
 * so that the person must confirm the town.
 */
function toWholePlace({ outcome, query }: QueryResult, listed: ListedBuilding, around: SearchContext): Guess[] {
  if (outcome.kind !== 'invalid' || outcome.fields.includes('street')) return [];
  const toListed = { patch: wholePlaceOf(listed), cost: QUERY_COST.first, isShown: true };
  if (outcome.elements.length) return [toListed];
  // An outdated list may lack the same address in another municipality, so the one named like the city is tried too.
  const twin = listed.address.A3 ? cityAsMunicipality(query.address, QUERY_COST.first, around) : [];
  const isOther = ({ patch }: Guess) => !sameValue('A3', patch?.A3, listed.address.A3);
  return [{ ...toListed, alters: 'city' }, ...twin.filter(isOther)];
}

/**
 * The follow-up queries after asking about a building from the list. The server may store its address in another form,
 * so rewordings are tried, but near misses are not.
 */
function afterListed(parent: QueryResult, listed: ListedBuilding, around: SearchContext): NextQuery[] {
  const { outcome, query } = parent;
  const isDirect = query.guess?.listed;
  if (outcome.kind === 'similar' || (!isDirect && progressOf(parent) !== 'some')) return [];
  // The listed street may be split into elements differently from the server's, so it is parsed for other readings.
  const { rivals, route } = readTyped({
    street: joinParts(streetParts(listed.address)),
    city: '',
    region: '',
    country: around.country.code,
  });
  const indoors = pick(query.address, INDOOR_ELEMENTS);
  const own = rivals
    .filter(({ address }) => !unitValueOf(address))
    .map((rival) => ({ ...rival, address: { ...rival.address, ...indoors } }));
  const plain = { ...parent, query: { ...query, blank: undefined, altered: [] } };
  const refilings = guessesAfter(plain, { ...around, rivals: own, route }).filter(
    ({ alters, blank, cost }) => !alters && !blank && cost <= QUERY_COST.possible,
  );
  const wholePlace = isDirect ? toWholePlace(parent, listed, around) : [];
  // The cost is raised by one, so that rewordings of the typed text go first.
  return [...wholePlace, ...refilings].map((guess) => follow(parent, guess, Math.max(query.cost, guess.cost + 1)));
}

/**
 * No guesses follow an answer from a validator, or an answer that no server covers the area. The one exception is the
 * typed address in the ZIP's other counties, since each of those may have a LoST server of its own.
 */
const inOtherCounties = (parent: QueryResult, around: SearchContext): NextQuery[] =>
  (parent.query.parent || hasSuggestions(parent) ? [] : eachCounty(parent.query.address, QUERY_COST.likely, around))
    .filter(({ isOtherCounty }) => isOtherCounty)
    .map((guess) => follow(parent, guess));

export function queriesAfter(parent: QueryResult, around: SearchContext): NextQuery[] {
  if (parent.isFromValidator || isNotCovered(parent)) return inOtherCounties(parent, around);
  const { listed, cost } = parent.query;
  if (listed) return afterListed(parent, listed, around);
  const progress = progressOf(parent);
  const spent = progress === 'little' ? cost : 0;
  return (progress === 'none' ? [] : guessesAfter(parent, around))
    .map((guess) => follow(parent, guess, spent + guess.cost))
    .filter(({ cost, altered }) => cost <= QUERY_COST.lastResort && altered.length <= MOST_ALTERED_PARTS);
}

/** The queries for the list's buildings. `guessed` are the search's own follow-ups to the first answer. */
export async function queriesFromList(
  parent: QueryResult,
  buildings: Building[],
  guessed: NextQuery[],
  around: SearchContext,
): Promise<NextQuery[]> {
  const { outcome, query } = parent;
  const suggested = outcome.kind === 'similar' ? outcome.candidates : [];
  function isWorthAsking({ address, isUnlisted, isFar, isOnTypedStreet }: ListedBuilding): boolean {
    if (isFar && !isOnTypedStreet && query.address.PC) return false;
    if (isUnlisted && outcome.kind === 'valid') return false;
    return !suggested.some((candidate) => isSameBuilding(address, candidate.address));
  }
  const all = (await guessesFromList(buildings, query, around))
    .filter(({ listed }) => isWorthAsking(listed))
    .slice(0, MOST_LISTED);
  const rewordings = new Map(
    guessed.filter(({ altered }) => all.length && !altered.length).map((each) => [queryKey(each), each.guess]),
  );
  // If the list has a nearby building with the typed street, guesses are seldom needed. The list's buildings then get
  // the lowest cost, so that they are asked about before most guesses.
  const hasTypedStreet = all.some(({ listed }) => listed.isOnTypedStreet && !listed.isFar && !listed.isUnlisted);
  const nearCost = hasTypedStreet ? QUERY_COST.first : QUERY_COST.likely;

  return all.flatMap((toBuilding): NextQuery[] => {
    const { listed } = toBuilding;
    const cost = listed.isFar ? QUERY_COST.longShot : nearCost;
    const key = queryKey(follow(parent, toBuilding));
    // A query for a listed building may count as a near miss, which the person must confirm. If a rewording of the
    // typed text gives the very same query, the rewording is used instead, so that a match can be valid at once.
    const guesses =
      key === queryKey(query) ? toWholePlace(parent, listed, around) : [rewordings.get(key) ?? toBuilding];
    return guesses.map((guess) => follow(parent, { ...guess, listed }, cost));
  });
}
