import { unitValueOf, type CivicAddress, type CivicElement } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { GENERAL_UNIT_TYPES } from '../entry/indoors.js';
import type { Building } from '../lookup/building.js';
import type { LookUpOptions } from '../lookup/client.js';
import { LostClient } from '../lost/client.js';
import { follow, queryKey, type Attempt, type Lead, type Result } from './attempt.js';
import { conclude, hasSuggestions, isExact, isMatch, isOnRecord, isReading, mayHaveTwin } from './conclude.js';
import type { Consultation } from './consult-list.js';
import { withUnits } from './listed.js';
import type { Outcome } from './outcome.js';
import { isPlaceUnchecked, leadsFrom, leadsToList, type Surroundings } from './steering.js';
import { getVerdict } from './verdict.js';

export const MAX_EXTRA_QUERIES = 12;
const AT_A_TIME = 4;
/** After an exact near miss, attempts of its own cost or up to this one are still made, so the picker lacks no rival. */
const LIKELY = 2;
/** How long the list may lag behind the first answer. After an exact match it can only add the building's units. */
const PATIENCE_MS = { forBuildings: 1500, forUnits: 200 };

export interface CheckOptions extends LookUpOptions {
  /** Queries after the first, from 0 (no search) to 12. Default: 12. */
  maxExtraQueries?: number;
}

export interface Search extends Surroundings {
  address: CivicAddress;
  baseline: CivicAddress;
  blank?: CivicElement[];
  /** For an address that the person has already chosen: only its unit and floor may be left out of a query. */
  isChosen?: boolean;
  list?: Consultation;
  /** Called before the first extra query. */
  onLooking?: () => void;
}

/** Servers seldom hold these as people give them, and any detail that a record lacks spoils an exact match. */
function withheldAtFirst({ UNIT, UNIT_VALUE, UNIT_PRETYPE = '' }: CivicAddress): CivicElement[] {
  const withheld: CivicElement[] = ['PCE', 'HNC', 'LOC'];
  if (UNIT || UNIT_VALUE) withheld.push('FLR');
  // People say "Apt" for any unit, but Penthouse 2 is not Apartment 2.
  if (GENERAL_UNIT_TYPES.test(UNIT_PRETYPE)) withheld.push('UNIT_PRETYPE');
  return withheld;
}

function endsTheMatter(result: Result): boolean {
  const { outcome, attempt } = result;
  if (outcome.kind === 'unavailable') return true;
  if (!isMatch(result) || !isReading(result) || mayHaveTwin(result) || isPlaceUnchecked(result)) return false;
  return isExact(result) || (isOnRecord(result) && !unitValueOf(attempt.address));
}

async function awaitList(list: Consultation | undefined, first: Result): Promise<Building[]> {
  if (!list || first.outcome.kind === 'unavailable') return [];
  if (!endsTheMatter(first)) return list.within(PATIENCE_MS.forBuildings);
  return unitValueOf(first.attempt.address) ? [] : list.within(PATIENCE_MS.forUnits);
}

/** Asks the likeliest reading, then whatever the answers call for, the cheapest first. */
export async function search(task: Search, options: CheckOptions): Promise<Outcome> {
  const { address, baseline, blank, isChosen } = task;
  const budget = 1 + Math.min(options.maxExtraQueries ?? MAX_EXTRA_QUERIES, MAX_EXTRA_QUERIES);
  const client = new LostClient(options);
  const results: Result[] = [];
  const asked = new Set<string>();
  let waiting: Lead[] = [];

  function isWorthFollowing({ parent, move, cost }: Lead): boolean {
    if (isChosen && move.patch) return false;
    const listing = move.listing ?? parent.attempt.listing;
    const matches = results.filter(isMatch);
    if (listing?.isFar && matches.length) return false;
    const near = matches.filter(({ attempt }) => !attempt.listing?.isFar);
    // Once a range has matched, suggestions answer only our own guesses.
    if (!listing && results.some(hasSuggestions) && !near.some((match) => !match.attempt.listing)) return false;
    if (!listing && near.some((match) => match.attempt.listing?.isOnTypedStreet && isOnRecord(match))) return false;
    const mendsName = near.some(({ attempt }) => attempt.listing && !sameValue('RD', attempt.address.RD, address.RD));
    const isLikelyReading = !move.alters && cost <= LIKELY && !parent.attempt.parent;
    if (!listing && mendsName && !parent.accepted.includes('RD') && !isLikelyReading) return false;
    const exact = near.find(isOnRecord);
    if (exact && cost > Math.max(LIKELY, exact.attempt.cost)) return false;
    return !move.doubtsCoverage || !results.some(({ accepted }) => accepted.includes('A2'));
  }

  /** The cheapest attempts not yet made, all of one cost. A lead that is passed over can never become worth following. */
  function takeRound(): Attempt[] {
    const round: Attempt[] = [];
    const room = Math.min(AT_A_TIME, budget - client.requests);
    while (waiting[0] && round.length < room && waiting[0].cost <= (round[0]?.cost ?? Infinity)) {
      const lead = waiting.shift() as Lead;
      if (!isWorthFollowing(lead)) continue;
      const attempt = follow(lead);
      const key = queryKey(attempt);
      if (!asked.has(key)) round.push(attempt);
      asked.add(key);
    }
    return round;
  }

  const ask = async (attempt: Attempt): Promise<Result> => ({ ...(await getVerdict(client, attempt)), attempt });
  const opening: Attempt = { address, baseline, blank, withheld: withheldAtFirst(address), cost: 0, altered: [] };
  asked.add(queryKey(opening));
  const first = await ask(opening);
  const buildings = await awaitList(task.list, first);
  const informed = (result: Result): Result =>
    result.outcome.kind === 'valid' ? { ...result, outcome: withUnits(result.outcome, buildings) } : result;

  for (let answers = [informed(first)]; answers.length;) {
    results.push(...answers);
    if (client.requests >= budget || answers.some(endsTheMatter)) break;

    const guesses = answers.flatMap((result) => leadsFrom(result, task));
    const isSecondRound = results.length === 1;
    const listed = isSecondRound ? await leadsToList(first, buildings, guesses) : [];
    waiting = [...listed, ...waiting, ...guesses].sort((a, b) => a.cost - b.cost);
    const round = takeRound();
    if (round.length && isSecondRound) task.onLooking?.();
    answers = (await Promise.all(round.map(ask))).map(informed);
  }
  const outcome = conclude(results);
  if (outcome.kind !== 'similar') return outcome;
  return { ...outcome, candidates: outcome.candidates.map((candidate) => withUnits(candidate, buildings)) };
}
