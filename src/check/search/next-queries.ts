// Which of the guesses that an answer calls for become queries, and at what cost.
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
import { hasSuggestions, isNotCovered, isVague } from './results.js';

const MOST_ALTERED_PARTS = 2;
const MOST_LISTED = 4;

const doubtOf = ({ outcome }: QueryResult) => (outcome.kind === 'invalid' ? outcome.elements.join() : outcome.kind);

/** The guess made things worse: the server now rejects what it had accepted, or the very thing that was guessed. */
function lostGround({ outcome, accepted }: QueryResult, parent: QueryResult, guess: Guess): boolean {
  if (outcome.kind !== 'invalid') return false;
  const isChange = guess.alters ?? guess.isShown;
  const isGuessed = (element: CivicElement) => isChange && (guess.patch?.[element] || guess.blank?.includes(element));
  if (parent.outcome.kind === 'valid') return true;
  // A server that rejects unknown names, and answers "not found" to this one, has several of it.
  const mendsName =
    !guess.alters && guess.patch?.RD && parent.outcome.kind === 'invalid' && parent.outcome.elements.includes('RD');
  if (!accepted.length) return parent.accepted.length > 0 && !mendsName;
  // A street that some other town has was accepted only for want of a town.
  if (guess.patch?.A3 && !guess.alters && outcome.elements.includes('RD')) return false;
  return outcome.elements.some((element) => parent.accepted.includes(element) || isGuessed(element));
}

/** Whether the guess that led to this answer is worth building on: not at all, only after the others, or at once. */
function progressOf(result: QueryResult): 'none' | 'little' | 'some' {
  const { parent, guess, leftOut } = result.query;
  if (!parent || !guess) return 'some';
  const isValid = result.outcome.kind === 'valid';
  // Several matches, or one that the server did not spell out, call for the part that was left out.
  if ((leftOut && !doubtOf(result)) || (isValid && isVague(result))) return 'some';
  if (lostGround(result, parent, guess)) return 'none';
  if (doubtOf(result) !== doubtOf(parent)) return 'some';
  if (guess.alters) return isValid ? 'some' : 'none';
  // Sending less or more of the unit changed nothing, so what follows from it has been asked already.
  return (guess.withhold ?? guess.release) ? 'none' : 'little';
}

/** "Not found" may mean that a twin in another municipality matches too, so the listed one is then only a candidate. */
function toWholePlace({ outcome, query }: QueryResult, listed: ListedBuilding, around: SearchContext): Guess[] {
  if (outcome.kind !== 'invalid' || outcome.fields.includes('street')) return [];
  const toListed = { patch: wholePlaceOf(listed), cost: QUERY_COST.first, isShown: true };
  if (outcome.elements.length) return [toListed];
  // A stale list may lack the twin, which is likeliest in the town that was typed.
  const twin = listed.address.A3 ? cityAsMunicipality(query.address, QUERY_COST.first, around) : [];
  const isOther = ({ patch }: Guess) => !sameValue('A3', patch?.A3, listed.address.A3);
  return [{ ...toListed, alters: 'city' }, ...twin.filter(isOther)];
}

/** A server that refuses the list's address may only file it another way. Nothing is guessed on top of the list. */
function afterListed(parent: QueryResult, listed: ListedBuilding, around: SearchContext): NextQuery[] {
  const { outcome, query } = parent;
  const isDirect = query.guess?.listed;
  if (outcome.kind === 'similar' || (!isDirect && progressOf(parent) !== 'some')) return [];
  // A list's unsplit street was read as typed text is, and has the same rivals.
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
  // These can wait for the readings of the typed text.
  return [...wholePlace, ...refilings].map((guess) => follow(parent, guess, Math.max(query.cost, guess.cost + 1)));
}

/** Where nothing may be guessed, the house may still lie in another county of its ZIP, under another upstream. */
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

/** The queries for the list's buildings. `guessed` are the others that the first answer calls for. */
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
  const readings = new Map(
    guessed.filter(({ altered }) => all.length && !altered.length).map((each) => [queryKey(each), each.guess]),
  );
  // With the typed street in the list, a guess is seldom needed, so the list's buildings get a round to themselves.
  const hasTypedStreet = all.some(({ listed }) => listed.isOnTypedStreet && !listed.isFar && !listed.isUnlisted);
  const nearCost = hasTypedStreet ? QUERY_COST.first : QUERY_COST.likely;

  return all.flatMap((toBuilding): NextQuery[] => {
    const { listed } = toBuilding;
    const cost = listed.isFar ? QUERY_COST.longShot : nearCost;
    const key = queryKey(follow(parent, toBuilding));
    // Where the typed words can be read as this address, it is no near miss.
    const guesses = key === queryKey(query) ? toWholePlace(parent, listed, around) : [readings.get(key) ?? toBuilding];
    return guesses.map((guess) => follow(parent, { ...guess, listed }, cost));
  });
}
