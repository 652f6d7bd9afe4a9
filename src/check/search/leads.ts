// Which of the moves that an answer calls for are worth keeping, and at what cost.
import { INDOOR_ELEMENTS, unitValueOf, type CivicElement } from '../../civic/address.js';
import { pick } from '../../civic/subsets.js';
import { sameValue } from '../../civic/compare.js';
import { joinParts, streetParts } from '../../civic/format.js';
import { readTyped } from '../../entry/read-typed.js';
import type { Building } from '../../lookup/building.js';
import { alteredAfter, follow, queryKey, type Lead, type Listing, type Move, type Result } from './attempt.js';
import { COST } from './costs.js';
import { isSameBuilding, movesTo, wholePlaceOf } from './listed.js';
import { guessMunicipality } from './moves.js';
import { isVague } from './results.js';
import { movesAfter } from './steering.js';
import type { Surroundings } from './surroundings.js';

const MOST_ALTERED_PARTS = 2;
const MOST_LISTED = 4;

const doubtOf = ({ outcome }: Result) => (outcome.kind === 'invalid' ? outcome.elements.join() : outcome.kind);

/** The move made things worse: the server now rejects what it had accepted, or the very thing that was guessed. */
function lostGround({ outcome, accepted }: Result, parent: Result, move: Move): boolean {
  if (outcome.kind !== 'invalid') return false;
  const isGuess = move.alters ?? move.isShown;
  const isGuessed = (element: CivicElement) => isGuess && (move.patch?.[element] || move.blank?.includes(element));
  if (parent.outcome.kind === 'valid') return true;
  // A server that rejects unknown names, and answers "not found" to this one, has several of it.
  const mendsName =
    !move.alters && move.patch?.RD && parent.outcome.kind === 'invalid' && parent.outcome.elements.includes('RD');
  if (!accepted.length) return parent.accepted.length > 0 && !mendsName;
  // A street that some other town has was accepted only for want of a town.
  if (move.patch?.A3 && !move.alters && outcome.elements.includes('RD')) return false;
  return outcome.elements.some((element) => parent.accepted.includes(element) || isGuessed(element));
}

/** Whether the move that led to this answer is worth building on: not at all, only after the others, or at once. */
function progressOf(result: Result): 'none' | 'little' | 'some' {
  const { parent, move, leftOut } = result.attempt;
  if (!parent || !move) return 'some';
  const isValid = result.outcome.kind === 'valid';
  // Several matches, or one that the server did not spell out, call for the part that was left out.
  if ((leftOut && !doubtOf(result)) || (isValid && isVague(result))) return 'some';
  if (lostGround(result, parent, move)) return 'none';
  if (doubtOf(result) !== doubtOf(parent)) return 'some';
  if (move.alters) return isValid ? 'some' : 'none';
  // Sending less or more of the unit changed nothing, so what follows from it has been asked already.
  return (move.withhold ?? move.release) ? 'none' : 'little';
}

/** "Not found" may mean that a twin in another municipality matches too, so the listed one is then only a candidate. */
function toWholePlace({ outcome, attempt }: Result, listing: Listing, around: Surroundings): Move[] {
  if (outcome.kind !== 'invalid' || outcome.fields.includes('street')) return [];
  const toListed = { patch: wholePlaceOf(listing), cost: COST.first, isShown: true };
  if (outcome.elements.length) return [toListed];
  // A stale list may lack the twin, which is likeliest in the town that was typed.
  const twin = listing.address.A3 ? guessMunicipality(attempt.address, COST.first, around) : [];
  const isOther = ({ patch }: Move) => !sameValue('A3', patch?.A3, listing.address.A3);
  return [{ ...toListed, alters: 'city' }, ...twin.filter(isOther)];
}

/** A server that refuses the list's address may only file it another way. Nothing is guessed on top of the list. */
function afterListed(parent: Result, listing: Listing, around: Surroundings): Lead[] {
  const { outcome, attempt } = parent;
  const isDirect = attempt.move?.listing;
  if (outcome.kind === 'similar' || (!isDirect && progressOf(parent) !== 'some')) return [];
  // A list's unsplit street was read as typed text is, and has the same rivals.
  const { rivals, route } = readTyped({
    street: joinParts(streetParts(listing.address)),
    city: '',
    region: '',
    country: around.country.code,
  });
  const indoors = pick(attempt.address, INDOOR_ELEMENTS);
  const own = rivals
    .filter(({ address }) => !unitValueOf(address))
    .map((rival) => ({ ...rival, address: { ...rival.address, ...indoors } }));
  const plain = { ...parent, attempt: { ...attempt, blank: undefined, altered: [] } };
  const refilings = movesAfter(plain, { ...around, rivals: own, route }).filter(
    ({ alters, blank, cost }) => !alters && !blank && cost <= COST.possible,
  );
  // Where the list has no county, a wrong one is the likeliest cause. The rest can wait for the typed text's readings.
  const costOf = ({ patch, cost }: Move) => (patch?.A2 && !listing.address.A2 ? cost : cost + 1);
  return [...(isDirect ? toWholePlace(parent, listing, around) : []), ...refilings].map((move) => ({
    parent,
    move,
    cost: Math.max(attempt.cost, costOf(move)),
  }));
}

export function leadsFrom(parent: Result, around: Surroundings): Lead[] {
  const { listing, cost } = parent.attempt;
  if (listing) return afterListed(parent, listing, around);
  const progress = progressOf(parent);
  const spent = progress === 'little' ? cost : 0;
  return (progress === 'none' ? [] : movesAfter(parent, around))
    .map((move) => ({ parent, move, cost: spent + move.cost }))
    .filter((lead) => lead.cost <= COST.lastResort && alteredAfter(lead).length <= MOST_ALTERED_PARTS);
}

/** The leads to the list's buildings, from the first answer. */
export async function leadsToList(
  parent: Result,
  buildings: Building[],
  guesses: Lead[],
  around: Surroundings,
): Promise<Lead[]> {
  const { outcome, attempt } = parent;
  const suggested = outcome.kind === 'similar' ? outcome.candidates : [];
  function isWorthAsking({ address, isUnlisted, isFar, isOnTypedStreet }: Listing): boolean {
    if (isFar && !isOnTypedStreet && attempt.address.PC) return false;
    if (isUnlisted && outcome.kind === 'valid') return false;
    return !suggested.some((candidate) => isSameBuilding(address, candidate.address));
  }
  const all = (await movesTo(buildings, attempt, around))
    .filter(({ listing }) => isWorthAsking(listing))
    .slice(0, MOST_LISTED);
  const keyOf = (lead: Lead) => queryKey(follow(lead));
  const readings = new Map(guesses.filter(({ move }) => all.length && !move.alters).map((lead) => [keyOf(lead), lead]));
  // With the typed street in the list, a guess is seldom needed, so the list's buildings get a round to themselves.
  const hasTypedStreet = all.some(({ listing }) => listing.isOnTypedStreet && !listing.isFar && !listing.isUnlisted);
  const nearCost = hasTypedStreet ? COST.first : COST.likely;

  return all.flatMap((toBuilding): Lead[] => {
    const { listing } = toBuilding;
    const cost = listing.isFar ? COST.longShot : nearCost;
    const lead = { parent, move: { ...toBuilding, cost }, cost };
    if (keyOf(lead) === queryKey(attempt))
      return toWholePlace(parent, listing, around).map((move) => ({ ...lead, move: { ...move, listing } }));
    // Where the typed words can be read as this address, it is no near miss.
    const reading = readings.get(keyOf(lead));
    return [reading ? { ...lead, move: { ...reading.move, listing } } : lead];
  });
}
