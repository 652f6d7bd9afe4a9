import type { CivicAddress, CivicElement } from '../civic/address.js';
import { GENERAL_UNIT_TYPES } from '../entry/indoors.js';
import { LostClient } from '../lost/client.js';
import type { Options } from '../lost/options.js';
import { follow, queryKey, type Attempt, type Lead, type Result } from './attempt.js';
import { conclude, isExact, isMatch, isReading } from './conclude.js';
import type { Outcome } from './outcome.js';
import { isPlaceUnchecked, leadsFrom, type Surroundings } from './steering.js';
import { getVerdict } from './verdict.js';

const MAX_EXTRA_QUERIES = 12;
const AT_A_TIME = 4;
/** After an exact near miss, attempts of its own cost or up to this one are still made, so the picker lacks no rival. */
const LIKELY = 2;

export interface CheckOptions extends Options {
  /** Queries after the first, from 0 (no search) to 12. Default: 12. */
  maxExtraQueries?: number;
}

export interface Search extends Surroundings {
  address: CivicAddress;
  baseline: CivicAddress;
  /** For an address that the person has already chosen: only its unit and floor may be left out of a query. */
  isChosen?: boolean;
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

function endsTheMatter(result: Result, results: Result[]): boolean {
  const { outcome, attempt } = result;
  if (outcome.kind === 'unavailable') return true;
  // Once a range has matched, suggestions answer only our own guesses.
  if (outcome.kind === 'similar') return !results.some(isMatch);
  return isMatch(result) && isExact(result) && isReading(result) && !attempt.blank && !isPlaceUnchecked(result);
}

/** Asks the likeliest reading, then whatever the answers call for, the cheapest first. */
export async function search(task: Search, options: CheckOptions): Promise<Outcome> {
  const { address, baseline, isChosen } = task;
  const budget = 1 + Math.min(options.maxExtraQueries ?? MAX_EXTRA_QUERIES, MAX_EXTRA_QUERIES);
  const client = new LostClient(options);
  const results: Result[] = [];
  const asked = new Set<string>();
  let waiting: Lead[] = [];

  function isWorthFollowing({ move, cost }: Lead): boolean {
    if (isChosen && move.patch) return false;
    const exact = results.find((result) => isMatch(result) && isExact(result));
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

  let round: Attempt[] = [{ address, baseline, withheld: withheldAtFirst(address), cost: 0, altered: [] }];
  asked.add(queryKey(round[0] as Attempt));
  while (round.length) {
    const answers = await Promise.all(
      round.map(async (attempt) => ({ ...(await getVerdict(client, attempt)), attempt })),
    );
    results.push(...answers);
    if (client.requests >= budget || answers.some((result) => endsTheMatter(result, results))) break;

    waiting = [...waiting, ...answers.flatMap((result) => leadsFrom(result, task))].sort((a, b) => a.cost - b.cost);
    round = takeRound();
    if (round.length && results.length === 1) task.onLooking?.();
  }
  return conclude(results);
}
