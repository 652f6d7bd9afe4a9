// Chooses the queries for a search's next round, and skips those that earlier answers have made pointless.
import { unitValueOf } from '../../civic/address.js';
import { sameValue } from '../../civic/compare.js';
import type { SearchTask } from './ask.js';
import { hasFinalAnswer, isTypedBuilding } from './final-answer.js';
import { queriesAfter, queriesFromList } from './next-queries.js';
import { markAsked, queriesLeft, type Progress } from './progress.js';
import { QUERY_COST, queryKey, type NextQuery, type QueryResult, type SearchQuery } from './query.js';
import { hasSuggestions, isExact, isMatch, isOnRecord, isOutage, isUnitRespelt } from './results.js';
import { mayWantShortForms } from './spelling.js';

const AT_A_TIME = 4;

/** Whether the answers so far have made a waiting query pointless. */
function isPointless({ parent, guess, cost, listed }: NextQuery, results: QueryResult[], task: SearchTask): boolean {
  const matches = results.filter(isMatch);
  const near = matches.filter(({ query }) => !query.listed?.isFar);
  const fromList = near.filter(({ query }) => query.listed);
  const onRecord = near.find(isOnRecord);
  const isOwnGuess = !listed && !guess.isAboutUnit;
  const isLikelyRewording = !guess.alters && cost <= QUERY_COST.possible && !parent.query.parent;
  const reasons = {
    altersAChoice: task.isChosen && !guess.isAboutUnit && !guess.abbreviates,
    withholdsARespeltUnit: guess.withhold?.includes('UNIT') && isUnitRespelt(parent.query),
    // If an address has a floor or a room but no unit, and the building has units, the server confirms only the street.
    // Once the typed building is known to exist, the street is right, so only guesses about the unit help.
    listExplainsTheRange:
      !guess.isAboutUnit &&
      !unitValueOf(task.address) &&
      near.some((match) => isTypedBuilding(match, results) && isOnRecord(match)),
    isInAnotherTown: listed?.isFar && matches.length,
    // Once the server has suggested addresses, our own guesses are skipped. The exception is when the typed address or
    // one of our guesses has matched: the suggestions are then about some other guess, and not about that match.
    serverHasSuggested: !listed && results.some(hasSuggestions) && near.length === fromList.length,
    listHasTheStreet: isOwnGuess && fromList.some((match) => match.query.listed?.isOnTypedStreet && isOnRecord(match)),
    listMendsTheName:
      !listed &&
      !isLikelyRewording &&
      !parent.accepted.includes('RD') &&
      fromList.some(({ query }) => !sameValue('RD', query.address.RD, task.address.RD)),
    // Once a building is known to exist, long shots that cost more than its query are skipped. Queries of the same cost
    // are still sent, because they may find a second candidate.
    isLessLikelyThanAMatch:
      onRecord &&
      cost > Math.max(QUERY_COST.possible, onRecord.query.cost) &&
      !(guess.isAboutUnit && !isExact(onRecord)),
    countyIsCovered: guess.isPointlessOnceCountyAccepted && results.some(({ accepted }) => accepted.includes('A2')),
  };
  return Object.values(reasons).some(Boolean);
}

/** Queues the follow-up queries for these answers. After the first answer, queues the list's buildings too. */
export async function planAfter(answers: QueryResult[], progress: Progress, isFirstAnswer: boolean): Promise<void> {
  const { task, first, buildings } = progress;
  const guessed = answers.flatMap((result) => queriesAfter(result, task));
  const listed = isFirstAnswer ? await queriesFromList(first, buildings, guessed, task) : [];
  progress.waiting = [...listed, ...progress.waiting, ...guessed].sort((a, b) => a.cost - b.cost);
}

/**
 * The proxy never sends a query that is marked as a guess to a validator. But the typed address in another of the ZIP's
 * counties should reach one, so this removes the mark from such a query while `validatorCallsLeft` allows.
 */
function forValidatorToo(query: NextQuery, progress: Progress): SearchQuery {
  const isAsTyped = query.guess.isOtherCounty && query.parent.query === progress.first.query;
  if (!isAsTyped || progress.validatorCallsLeft <= 0) return query;
  progress.validatorCallsLeft -= 1;
  return { ...query, isGuess: false };
}

/**
 * Removes the next round from the queue and returns it: the cheapest waiting queries, all of the same cost. Pointless
 * queries are discarded for good, because no later answer can make them useful again.
 */
export function takeRound(progress: Progress): SearchQuery[] {
  const { waiting, results, task, options } = progress;
  const round: SearchQuery[] = [];
  const room = Math.min(AT_A_TIME, queriesLeft(progress));
  while (waiting[0] && round.length < room && waiting[0].cost <= (round[0]?.cost ?? Infinity)) {
    const query = waiting.shift() as NextQuery;
    if (isPointless(query, results, task)) continue;
    if (query.guess.abbreviates && !mayWantShortForms(query.address, options)) continue;
    if (markAsked(progress, query)) round.push(forValidatorToo(query, progress));
  }
  return round;
}

/** True if an outage, or the limit on queries, kept the search from ruling out another building. */
export function isCutShort({ results, waiting, asked, task }: Progress): boolean {
  const failed = results.filter(isOutage);
  if (failed.some(({ query }) => !query.guess?.isAboutUnit) && !task.isChosen) return true;
  if (!failed.length && hasFinalAnswer(results, task)) return false;
  return waiting.some(
    (each) => each.guess.seeksTwin && !isPointless(each, results, task) && !asked.has(queryKey(each)),
  );
}
