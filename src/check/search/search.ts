// A search asks the LoST server about what was typed, and then about whatever its answers call for.
//
// A *guess* is a change to a query, and a *result* is a query with its answer. A guess is a *reading* if it says what was
// typed in another way, and a *near miss* if it alters it. Only a reading can be valid without the person's choice.
// *Rivals* are the reader's less likely readings of the street field. A *twin* is another building that the typed words
// fit just as well, such as 40 West Ferry Road for 40 Ferry Road. A *listed* building comes from the address list.
import { unitValueOf, type Change, type CivicElement } from '../../civic/address.js';
import { sameValue } from '../../civic/compare.js';
import { diffAddresses } from '../../civic/diff.js';
import { GENERAL_UNIT_TYPES } from '../../civic/vocabulary/words.js';
import type { TypedAddress } from '../../entry/typed.js';
import type { Building } from '../../lookup/building.js';
import type { LookUpOptions } from '../../lookup/client.js';
import { LostClient } from '../../lost/client.js';
import { lastCheck, withChanges } from '../last-check/last-check.js';
import { mapCandidates, type Outcome } from '../outcome.js';
import { getVerdict, type Question } from '../verdict.js';
import { conclude } from './conclude.js';
import { readUnitAsRoad } from './guesses.js';
import { withUnits, type Consultation } from './listed.js';
import { queriesAfter, queriesFromList } from './next-queries.js';
import { COST, queryKey, type Query, type NextQuery, type Result, type Surroundings } from './query.js';
import {
  asksOtherTown,
  hasSuggestions,
  restsOnTown,
  isExact,
  isFruitless,
  isMatch,
  isOnRecord,
  isPlaceUnchecked,
  isReading,
  isUnitUnchecked,
  mayHaveTwin,
} from './results.js';

export const MAX_EXTRA_QUERIES = 12;
const AT_A_TIME = 4;
/** How long the list may lag behind the first answer. After an exact match it can only add the building's units. */
const PATIENCE_MS = { forBuildings: 1500, forUnits: 200 };

export interface CheckOptions extends LookUpOptions {
  /** Queries after the first, from 0 (no search) to 12. Default: 12. */
  maxExtraQueries?: number;
}

export interface Search extends Surroundings, Omit<Question, 'withheld'> {
  /** The text that every match is held to. */
  typed: TypedAddress;
  /** Differences from it that the person has chosen. */
  accepted?: Change[];
  /** For an address that the person has already chosen: only how its unit is sent may change. */
  isChosen?: boolean;
  list?: Consultation;
  /** Called before the first extra query. */
  onLooking?: () => void;
}

function openingOf({ address, baseline, blank, hints }: Search): Query {
  // Servers seldom hold these as people give them, and any detail that a record lacks spoils an exact match.
  const withheld: CivicElement[] = ['PCE', 'HNC', 'LOC'];
  if (unitValueOf(address)) withheld.push('FLR');
  if (GENERAL_UNIT_TYPES.test(address.UNIT_PRETYPE ?? '')) withheld.push('UNIT_PRETYPE');
  return {
    address,
    baseline,
    blank,
    withheld,
    cost: COST.first,
    altered: [],
    doubtsZip: hints.ofCity && hints.doubtsZip,
  };
}

/** Every answer passes through here, so no match is valid that the last check doubts. */
function heldToText(result: Result, { typed, accepted = [] }: Search): Result {
  const { outcome, query } = result;
  if (outcome.kind !== 'valid') return result;
  // A near miss is a question already, and all that it changes is marked.
  const corrections = query.altered.length ? [] : diffAddresses(query.address, outcome.address);
  const isNew = ({ element, from }: Change) => !accepted.some((each) => each.element === element && each.from === from);
  const doubts = lastCheck(typed, outcome.address, corrections).filter(isNew);
  const changes = withChanges(outcome.changes, doubts);
  return { ...result, outcome: { ...outcome, changes }, isDoubted: doubts.length > 0 };
}

function endsTheMatter(result: Result, task: Search, results: Result[] = []): boolean {
  const { outcome, query } = result;
  if (outcome.kind === 'unavailable') return true;
  if (!isMatch(result) || !isReading(result) || mayHaveTwin(result) || isPlaceUnchecked(result)) return false;
  if (restsOnTown(result) && !query.listed && !results.some((other) => asksOtherTown(result, other))) return false;
  const mayBeLongerRoad =
    !query.parent && isUnitUnchecked(result) && readUnitAsRoad(query.address, COST.first, task).length;
  return !mayBeLongerRoad && (isExact(result) || (isOnRecord(result) && !unitValueOf(query.address)));
}

async function awaitList(task: Search, first: Result): Promise<Building[]> {
  const { list } = task;
  if (!list || first.outcome.kind === 'unavailable') return [];
  if (!endsTheMatter(first, task)) return list.within(PATIENCE_MS.forBuildings);
  return unitValueOf(first.query.address) ? [] : list.within(PATIENCE_MS.forUnits);
}

/** Whether the answers so far leave a waiting query without a point. */
function isPointless({ parent, guess, cost, listed }: NextQuery, results: Result[], task: Search): boolean {
  const matches = results.filter(isMatch);
  const near = matches.filter(({ query }) => !query.listed?.isFar);
  const fromList = near.filter(({ query }) => query.listed);
  const onRecord = near.find(isOnRecord);
  const isOwnGuess = !listed && !guess.isAboutUnit;
  const isLikelyReading = !guess.alters && cost <= COST.possible && !parent.query.parent;
  const reasons = {
    altersAChoice: task.isChosen && guess.patch && !guess.isAboutUnit,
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
      onRecord && cost > Math.max(COST.possible, onRecord.query.cost) && !(guess.isAboutUnit && !isExact(onRecord)),
    countyIsCovered: guess.doubtsCoverage && results.some(({ accepted }) => accepted.includes('A2')),
  };
  return Object.values(reasons).some(Boolean);
}

/** Asks the likeliest reading, then whatever the answers call for, the cheapest first. */
export async function search(task: Search, options: CheckOptions): Promise<Outcome> {
  const budget = 1 + Math.min(options.maxExtraQueries ?? MAX_EXTRA_QUERIES, MAX_EXTRA_QUERIES);
  const client = new LostClient(options);
  const results: Result[] = [];
  const opening = openingOf(task);
  const asked = new Set([queryKey(opening)]);
  let waiting: NextQuery[] = [];

  /** The cheapest queries not yet made, all of one cost. One that is pointless stays so. */
  function takeRound(): Query[] {
    const round: Query[] = [];
    const room = Math.min(AT_A_TIME, budget - client.requests);
    while (waiting[0] && round.length < room && waiting[0].cost <= (round[0]?.cost ?? Infinity)) {
      const query = waiting.shift() as NextQuery;
      if (isPointless(query, results, task)) continue;
      const key = queryKey(query);
      if (!asked.has(key)) round.push(query);
      asked.add(key);
    }
    return round;
  }

  /** An outage or the budget left a question unanswered that could have found another building. */
  function isCutShort(): boolean {
    const failed = results.filter(({ outcome }) => outcome.kind === 'unavailable');
    if (failed.some(({ query }) => !query.guess?.isAboutUnit) && !task.isChosen) return true;
    if (!failed.length && results.some((result) => endsTheMatter(result, task, results))) return false;
    return waiting.some(
      (each) => each.guess.seeksTwin && !isPointless(each, results, task) && !asked.has(queryKey(each)),
    );
  }

  const ask = async (query: Query): Promise<Result> =>
    heldToText({ ...(await getVerdict(client, query)), query }, task);
  const first = await ask(opening);
  const buildings = await awaitList(task, first);
  const informed = (result: Result): Result =>
    result.outcome.kind === 'valid' ? { ...result, outcome: withUnits(result.outcome, buildings) } : result;

  let round = [opening];
  let answers = [informed(first)];
  while (round.length) {
    results.push(...answers);
    if (results.some((result) => endsTheMatter(result, task, results))) break;

    const guessed = answers.flatMap((result) => queriesAfter(result, task));
    const isSecondRound = round[0] === opening;
    const listed = isSecondRound ? await queriesFromList(first, buildings, guessed, task) : [];
    waiting = [...listed, ...waiting, ...guessed].sort((a, b) => a.cost - b.cost);
    round = takeRound();
    if (round.length && isSecondRound) task.onLooking?.();
    answers = (await Promise.all(round.map(ask))).filter((result) => !isFruitless(result)).map(informed);
  }
  const outcome = conclude(results, task.hints, isCutShort());
  return mapCandidates(outcome, (candidate) => withUnits(candidate, buildings));
}
