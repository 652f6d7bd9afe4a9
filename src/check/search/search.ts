// A search asks the LoST server about what was typed, and then about whatever its answers call for.
//
// A *guess* is a change to a query, and a *result* is a query with its answer. A guess is a *reading* if it says what was
// typed in another way, and a *near miss* if it alters it. Only a reading can be valid without the person's choice.
// *Rivals* are the reader's less likely readings of the street field. A *twin* is another building that the typed words
// fit just as well, such as 40 West Ferry Road for 40 Ferry Road. A *listed* building comes from the address list.
import { unitValueOf, type CivicAddress } from '../../civic/address.js';
import { sameValue } from '../../civic/compare.js';
import { namingElements } from '../../civic/door.js';
import { isSameBuilding } from '../../civic/same-building.js';
import { withUnitWords } from '../../civic/unit-label.js';
import type { Building } from '../../lookup/building.js';
import { extraQueriesOf, type WatchedOptions } from '../options.js';
import { listedFacts, mapCandidates, type Outcome } from '../outcome.js';
import { ask, type Begun, type SearchTask } from './ask.js';
import { conclude } from './conclude.js';
import { confirmsDoor, doorGuesses, queryForDoor, withDoors, type DoorGuess, type FoundDoor } from './doors.js';
import { lackingAfter } from './exact.js';
import { readUnitAsRoad } from './guesses.js';
import { LIST_PATIENCE_MS, type Consultation } from './listed.js';
import { queriesAfter, queriesFromList } from './next-queries.js';
import { QUERY_COST, queryKey, type SearchQuery, type NextQuery, type QueryResult } from './query.js';
import {
  asksOtherTown,
  hasSuggestions,
  restsOnTown,
  isExact,
  isFruitless,
  isMatch,
  isNotCovered,
  isOnRecord,
  isOutage,
  isPlaceUnchecked,
  isReading,
  isUnitRespelt,
  isUnitUnchecked,
  mayHaveTwin,
  type MatchedResult,
} from './results.js';
import { mayWantShortForms } from './spelling.js';

const AT_A_TIME = 4;
const MOST_VALIDATOR_CALLS = 2;

/** It is the building that was typed, and no other is left to look for. */
function isTypedBuilding(match: MatchedResult, results: QueryResult[]): boolean {
  if (!isReading(match) || mayHaveTwin(match) || isPlaceUnchecked(match)) return false;
  return !restsOnTown(match) || Boolean(match.query.listed) || results.some((other) => asksOtherTown(match, other));
}

function endsTheMatter(result: QueryResult, task: SearchTask, results: QueryResult[] = []): boolean {
  const { outcome, query } = result;
  if (isOutage(result) || (result.isFromValidator && outcome.kind === 'valid' && !query.parent)) return true;
  if (!isMatch(result) || !isTypedBuilding(result, results)) return false;
  const mayBeLongerRoad =
    !query.parent && isUnitUnchecked(result) && readUnitAsRoad(query.address, QUERY_COST.first, task).length;
  return !mayBeLongerRoad && (isExact(result) || (isOnRecord(result) && !namingElements(query.address).length));
}

async function awaitList({ task, first }: Begun, list?: Consultation): Promise<Building[]> {
  if (!list || first.outcome.kind === 'unavailable') return [];
  return list.within(endsTheMatter(first, task) ? LIST_PATIENCE_MS.afterAMatch : LIST_PATIENCE_MS.forBuildings);
}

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
    countyIsCovered: guess.doubtsCoverage && results.some(({ accepted }) => accepted.includes('A2')),
  };
  return Object.values(reasons).some(Boolean);
}

/** Asks whatever the first answer calls for, and then whatever those answers do, the cheapest first. */
export async function search(
  begun: Begun,
  options: WatchedOptions,
  list?: Consultation,
  unitsOfChosen?: CivicAddress[],
): Promise<Outcome> {
  const { task, client, first } = begun;
  const budget = 1 + extraQueriesOf(options);
  const results: QueryResult[] = [];
  const opening = first.query;
  const asked = new Set([queryKey(opening)]);
  let waiting: NextQuery[] = [];

  /** What was typed gets two calls at most, and only where the first county's server does not know the street. */
  let callsLeft = first.isFromValidator || first.accepted.includes('RD') ? 0 : MOST_VALIDATOR_CALLS;
  const mayAskValidator = ({ guess, parent }: NextQuery) =>
    guess.isOtherCounty && parent.query === opening && callsLeft-- > 0;

  /** The cheapest queries not yet made, all of one cost. One that is pointless stays so. */
  function takeRound(): SearchQuery[] {
    const round: SearchQuery[] = [];
    const room = Math.min(AT_A_TIME, budget - client.requests);
    while (waiting[0] && round.length < room && waiting[0].cost <= (round[0]?.cost ?? Infinity)) {
      const query = waiting.shift() as NextQuery;
      if (isPointless(query, results, task)) continue;
      if (query.guess.abbreviates && !mayWantShortForms(query.address, options)) continue;
      const key = queryKey(query);
      if (!asked.has(key)) round.push(mayAskValidator(query) ? { ...query, isGuess: false } : query);
      asked.add(key);
    }
    return round;
  }

  /** An outage or the budget left a question unanswered that could have found another building. */
  function isCutShort(): boolean {
    const failed = results.filter(isOutage);
    if (failed.some(({ query }) => !query.guess?.isAboutUnit) && !task.isChosen) return true;
    if (!failed.length && results.some((result) => endsTheMatter(result, task, results))) return false;
    return waiting.some(
      (each) => each.guess.seeksTwin && !isPointless(each, results, task) && !asked.has(queryKey(each)),
    );
  }

  const buildings = await awaitList(begun, list);
  const informed = (result: QueryResult): QueryResult =>
    result.outcome.kind === 'valid'
      ? { ...result, outcome: { ...result.outcome, ...listedFacts(result.outcome, buildings) } }
      : result;

  /** 12 matches only the range while 12A fits the query too, and so does a building's own record beside its units. */
  async function sharpened(result: QueryResult): Promise<QueryResult> {
    const lacking = task.isChosen ? [] : lackingAfter(result, buildings);
    if (!lacking.length || client.requests >= budget) return result;
    const exact = informed(await ask(client, { ...result.query, lacking }, task));
    return isMatch(exact) && isExact(exact) ? { ...exact, query: result.query } : result;
  }

  const doors: FoundDoor[] = [];
  /** The match of the typed unit as the list spells it, or else `result`. A door that only may be meant is set aside. */
  async function atTheDoor(result: QueryResult): Promise<QueryResult> {
    const { query } = result;
    if (!isMatch(result) || result.isFromValidator || (query.guess?.isAboutUnit && query.guess.patch)) return result;
    if (doors.some(({ beside }) => isSameBuilding(beside, result.outcome.address))) return result;
    let best = result;
    for (const guess of doorGuesses(result, task, unitsOfChosen ?? result.outcome.units)) {
      const found = await askAboutDoor(query, guess);
      if (found && isOutage(found)) break;
      if (!found || !isMatch(found)) continue;
      if (guess.isSame) best = found;
      else doors.push({ door: found.outcome, beside: result.outcome.address });
    }
    return best;
  }

  /** The answer that confirms the door, or an outage. A listed door is also tried with the words that lists leave out. */
  async function askAboutDoor(query: SearchQuery, guess: DoorGuess): Promise<QueryResult | undefined> {
    const worded = guess.isListed ? withUnitWords({ ...query.address, ...guess.patch }) : [];
    for (const word of [{}, ...worded]) {
      const toDoor = queryForDoor(query, { ...guess, patch: { ...guess.patch, ...word } }, opening);
      const key = queryKey(toDoor);
      if (asked.has(key) || client.requests >= budget) continue;
      asked.add(key);
      const found = informed(await ask(client, toDoor, task));
      if (isOutage(found) || confirmsDoor(found, guess)) return found;
    }
    return undefined;
  }
  const refined = async (result: QueryResult) => sharpened(await atTheDoor(informed(result)));

  let round = [opening];
  let answers = [await refined(first)];
  while (round.length) {
    results.push(...answers);
    if (results.some((result) => endsTheMatter(result, task, results))) break;

    const guessed = answers.flatMap((result) => queriesAfter(result, task));
    const isSecondRound = round[0] === opening;
    const listed = isSecondRound ? await queriesFromList(first, buildings, guessed, task) : [];
    waiting = [...listed, ...waiting, ...guessed].sort((a, b) => a.cost - b.cost);
    round = takeRound();
    if (round.length && isSecondRound) options.onLooking?.();
    answers = (await Promise.all(round.map((query) => ask(client, query, task)))).filter(
      (result) => !isFruitless(result) && !isNotCovered(result),
    );
    answers = await Promise.all(answers.map(refined));
  }
  const outcome = withDoors(conclude(results, task.hints, isCutShort()), doors);
  return mapCandidates(outcome, (candidate) => listedFacts(candidate, buildings));
}
