// Turns the guesses for an answer, and the list's buildings, into queries, and sets the cost of each.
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

/** The rejected elements as one string, which is empty for "not found". For other answers, the kind of outcome. */
const rejectionOf = ({ outcome }: QueryResult) => (outcome.kind === 'invalid' ? outcome.elements.join() : outcome.kind);

/** The guess made things worse: the server now rejects what it had accepted, or the very thing that was guessed. */
function madeThingsWorse({ outcome, accepted }: QueryResult, parent: QueryResult, guess: Guess): boolean {
  if (outcome.kind !== 'invalid') return false;
  const isChange = guess.alters ?? guess.isShown;
  const isGuessed = (element: CivicElement) => isChange && (guess.patch?.[element] || guess.blank?.includes(element));
  if (parent.outcome.kind === 'valid') return true;
  // The old name was rejected, and the reworded one gets "not found". That is progress: the server has several matches.
  const mendsName =
    !guess.alters && guess.patch?.RD && parent.outcome.kind === 'invalid' && parent.outcome.elements.includes('RD');
  if (!accepted.length) return parent.accepted.length > 0 && !mendsName;
  // With no municipality, the server may have accepted another town's street. Losing that one is no setback.
  if (guess.patch?.A3 && !guess.alters && outcome.elements.includes('RD')) return false;
  return outcome.elements.some((element) => parent.accepted.includes(element) || isGuessed(element));
}

/**
 * How much the last guess helped. With `some` it is followed up at once, with `little` later, and with `none` never.
 */
function progressOf(result: QueryResult): 'none' | 'little' | 'some' {
  const { parent, guess, dropped } = result.query;
  if (!parent || !guess) return 'some';
  const isValid = result.outcome.kind === 'valid';
  // After a part was dropped, the server found several matches or did not fill it in. Values for it are worth trying.
  if ((dropped && !rejectionOf(result)) || (isValid && lacksDroppedPart(result))) return 'some';
  if (madeThingsWorse(result, parent, guess)) return 'none';
  if (rejectionOf(result) !== rejectionOf(parent)) return 'some';
  if (guess.alters) return isValid ? 'some' : 'none';
  // If withholding or adding unit details changed nothing, the follow-ups would repeat those of the parent query.
  return (guess.withhold ?? guess.release) ? 'none' : 'little';
}

/**
 * Tries a listed building again with the list's full place (all its town names and ZIP). After a bare "not found",
 * another municipality may have the same address, so the listed one is then only a near miss.
 */
function toWholePlace({ outcome, query }: QueryResult, listed: ListedBuilding, around: SearchContext): Guess[] {
  if (outcome.kind !== 'invalid' || outcome.fields.includes('street')) return [];
  const toListed = { patch: wholePlaceOf(listed), cost: QUERY_COST.first, isShown: true };
  if (outcome.elements.length) return [toListed];
  // An outdated list may lack that other address. It is likeliest in the municipality with the typed city's name.
  const twin = listed.address.A3 ? cityAsMunicipality(query.address, QUERY_COST.first, around) : [];
  const isOther = ({ patch }: Guess) => !sameValue('A3', patch?.A3, listed.address.A3);
  return [{ ...toListed, alters: 'city' }, ...twin.filter(isOther)];
}

/** The server may file a listed building differently, so rewordings of it are tried. Near misses of it are not. */
function afterListed(parent: QueryResult, listed: ListedBuilding, around: SearchContext): NextQuery[] {
  const { outcome, query } = parent;
  const isDirect = query.guess?.listed;
  if (outcome.kind === 'similar' || (!isDirect && progressOf(parent) !== 'some')) return [];
  // The reader may have split the list's street wrongly, so it is read again to get the other readings.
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
 * A validator or an uncovered area allows no guessing. But the ZIP may touch another county with a server of its own,
 * so the typed address is tried there.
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
  // With the typed street in the list, a guess is seldom needed, so the list's buildings get a round to themselves.
  const hasTypedStreet = all.some(({ listed }) => listed.isOnTypedStreet && !listed.isFar && !listed.isUnlisted);
  const nearCost = hasTypedStreet ? QUERY_COST.first : QUERY_COST.likely;

  return all.flatMap((toBuilding): NextQuery[] => {
    const { listed } = toBuilding;
    const cost = listed.isFar ? QUERY_COST.longShot : nearCost;
    const key = queryKey(follow(parent, toBuilding));
    // If a rewording of the typed text gives this same query, use that guess, so that a match is not a near miss.
    const guesses =
      key === queryKey(query) ? toWholePlace(parent, listed, around) : [rewordings.get(key) ?? toBuilding];
    return guesses.map((guess) => follow(parent, { ...guess, listed }, cost));
  });
}
