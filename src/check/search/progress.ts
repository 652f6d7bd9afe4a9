// The state of a running search.
import type { CivicAddress } from '../../civic/address.js';
import type { Building } from '../../lookup/building.js';
import { extraQueriesOf, type WatchedOptions } from '../options.js';
import type { FirstAnswer } from './ask.js';
import type { FoundDoor } from './doors.js';
import { queryKey, type NextQuery, type QueryResult, type SearchQuery } from './query.js';

/** Carriers limit request rates, so a search lets at most this many queries about other counties reach a validator. */
const MOST_VALIDATOR_CALLS = 2;

/** All that a search has learnt so far. It is the only state that the search's steps share. */
export interface Progress extends FirstAnswer {
  options: WatchedOptions;
  /** What the address list proposes for the typed text. */
  buildings: Building[];
  /** The listed units of the building, if the person has already chosen one. */
  unitsOfChosen?: CivicAddress[];
  results: QueryResult[];
  /** The queries that may still be made, the cheapest first. */
  waiting: NextQuery[];
  /** The keys of the queries that have been made. */
  asked: Set<string>;
  /** Doors on record that the typed unit may mean, such as Upper for Upstairs. They are offered beside the match. */
  doors: FoundDoor[];
  validatorCallsLeft: number;
}

export function startProgress(
  answered: FirstAnswer,
  known: Pick<Progress, 'options' | 'buildings' | 'unitsOfChosen'>,
): Progress {
  const { query, isFromValidator, accepted } = answered.first;
  // A validator is asked about other counties only if the first answer did not come from one, and did not accept the
  // street's name.
  const validatorCallsLeft = isFromValidator || accepted.includes('RD') ? 0 : MOST_VALIDATOR_CALLS;
  return {
    ...answered,
    ...known,
    results: [],
    waiting: [],
    asked: new Set([queryKey(query)]),
    doors: [],
    validatorCallsLeft,
  };
}

export const queriesLeft = ({ options, client }: Progress): number => 1 + extraQueriesOf(options) - client.requests;

/** Adds the query to those already asked. Returns true if it is new, and false if it was asked before. */
export function markAsked({ asked }: Progress, query: SearchQuery): boolean {
  const key = queryKey(query);
  return !asked.has(key) && Boolean(asked.add(key));
}
