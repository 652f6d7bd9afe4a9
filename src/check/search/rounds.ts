// Which queries a search makes next.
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

/** Whether the answers so far leave a waiting query without a point. */
function isPointless({ parent, guess, cost, listed }: NextQuery, results: QueryResult[], task: SearchTask): boolean {
  const matches = results.filter(isMatch);
  const near = matches.filter(({ query }) => !query.listed?.isFar);
  const fromList = near.filter(({ query }) => query.listed);
  const onRecord = near.find(isOnRecord);
  const isOwnGuess = !listed && !guess.isAboutUnit;
  const isLikelyReading = !guess.alters && cost <= QUERY_COST.possible && !parent.query.parent;
  const reasons = {
    altersAChoice: task.isChosen && !guess.isAboutUnit && !guess.abbreviates,
    withholdsARespeltUnit: guess.withhold?.includes('UNIT') && isUnitRespelt(parent.query),
    // A building with units matches only its range for a floor or a room, so that is no reason to doubt the street.
    listExplainsTheRange:
      !guess.isAboutUnit &&
      !unitValueOf(task.address) &&
      near.some((match) => isTypedBuilding(match, results) && isOnRecord(match)),
    isInAnotherTown: listed?.isFar && matches.length,
    // Once a range has matched, suggestions answer only our own guesses.
    serverHasSuggested: !listed && results.some(hasSuggestions) && near.length === fromList.length,
    listHasTheStreet: isOwnGuess && fromList.some((match) => match.query.listed?.isOnTypedStreet && isOnRecord(match)),
    listMendsTheName:
      !listed &&
      !isLikelyReading &&
      !parent.accepted.includes('RD') &&
      fromList.some(({ query }) => !sameValue('RD', query.address.RD, task.address.RD)),
    // Queries as likely as a match are still made, so that the picker lacks no rival.
    isLessLikelyThanAMatch:
      onRecord &&
      cost > Math.max(QUERY_COST.possible, onRecord.query.cost) &&
      !(guess.isAboutUnit && !isExact(onRecord)),
    countyIsCovered: guess.isPointlessOnceCountyAccepted && results.some(({ accepted }) => accepted.includes('A2')),
  };
  return Object.values(reasons).some(Boolean);
}

/** Puts the queries that these answers call for among the waiting ones. The first answer also brings in the list's buildings. */
export async function planAfter(answers: QueryResult[], progress: Progress, isFirstAnswer: boolean): Promise<void> {
  const { task, first, buildings } = progress;
  const guessed = answers.flatMap((result) => queriesAfter(result, task));
  const listed = isFirstAnswer ? await queriesFromList(first, buildings, guessed, task) : [];
  progress.waiting = [...listed, ...progress.waiting, ...guessed].sort((a, b) => a.cost - b.cost);
}

/** The proxy keeps guesses from a validator. The typed address in its ZIP's other county is let through as no guess. */
function forValidatorToo(query: NextQuery, progress: Progress): SearchQuery {
  const isAsTyped = query.guess.isOtherCounty && query.parent.query === progress.first.query;
  if (!isAsTyped || progress.validatorCallsLeft <= 0) return query;
  progress.validatorCallsLeft -= 1;
  return { ...query, isGuess: false };
}

/** Takes the cheapest waiting queries, all of one cost. One that is skipped is dropped for good, since later answers can only rule more out. */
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

/** An outage, or the limit on queries, left a question unanswered that could have found another building. */
export function isCutShort({ results, waiting, asked, task }: Progress): boolean {
  const failed = results.filter(isOutage);
  if (failed.some(({ query }) => !query.guess?.isAboutUnit) && !task.isChosen) return true;
  if (!failed.length && hasFinalAnswer(results, task)) return false;
  return waiting.some(
    (each) => each.guess.seeksTwin && !isPointless(each, results, task) && !asked.has(queryKey(each)),
  );
}
