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
import { follow, queryKey, type Attempt, type Lead, type Result } from './attempt.js';
import { conclude } from './conclude.js';
import type { Consultation } from './consult-list.js';
import { COST } from './costs.js';
import { leadsFrom, leadsToList } from './leads.js';
import { withUnits } from './listed.js';
import { readUnitAsRoad } from './moves.js';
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
import type { Surroundings } from './surroundings.js';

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

function openingOf({ address, baseline, blank, hints }: Search): Attempt {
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
  const { outcome, attempt } = result;
  if (outcome.kind !== 'valid') return result;
  // A near miss is a question already, and all that it changes is marked.
  const corrections = attempt.altered.length ? [] : diffAddresses(attempt.address, outcome.address);
  const isNew = ({ element, from }: Change) => !accepted.some((each) => each.element === element && each.from === from);
  const doubts = lastCheck(typed, outcome.address, corrections).filter(isNew);
  const changes = withChanges(outcome.changes, doubts);
  return { ...result, outcome: { ...outcome, changes }, isDoubted: doubts.length > 0 };
}

function endsTheMatter(result: Result, task: Search, results: Result[] = []): boolean {
  const { outcome, attempt } = result;
  if (outcome.kind === 'unavailable') return true;
  if (!isMatch(result) || !isReading(result) || mayHaveTwin(result) || isPlaceUnchecked(result)) return false;
  if (restsOnTown(result) && !attempt.listing && !results.some((other) => asksOtherTown(result, other))) return false;
  const mayBeLongerRoad =
    !attempt.parent && isUnitUnchecked(result) && readUnitAsRoad(attempt.address, COST.first, task).length;
  return !mayBeLongerRoad && (isExact(result) || (isOnRecord(result) && !unitValueOf(attempt.address)));
}

async function awaitList(task: Search, first: Result): Promise<Building[]> {
  const { list } = task;
  if (!list || first.outcome.kind === 'unavailable') return [];
  if (!endsTheMatter(first, task)) return list.within(PATIENCE_MS.forBuildings);
  return unitValueOf(first.attempt.address) ? [] : list.within(PATIENCE_MS.forUnits);
}

/** Whether the answers so far leave a lead without a point. */
function isMoot({ parent, move, cost }: Lead, results: Result[], task: Search): boolean {
  const listing = move.listing ?? parent.attempt.listing;
  const matches = results.filter(isMatch);
  const near = matches.filter(({ attempt }) => !attempt.listing?.isFar);
  const listed = near.filter(({ attempt }) => attempt.listing);
  const onRecord = near.find(isOnRecord);
  const isGuess = !listing && !move.isAboutUnit;
  const isLikelyReading = !move.alters && cost <= COST.possible && !parent.attempt.parent;
  const reasons = {
    altersAChoice: task.isChosen && move.patch && !move.isAboutUnit,
    isInAnotherTown: listing?.isFar && matches.length,
    // Once a range has matched, suggestions answer only our own guesses.
    serverHasSuggested: !listing && results.some(hasSuggestions) && near.length === listed.length,
    listHasTheStreet: isGuess && listed.some((match) => match.attempt.listing?.isOnTypedStreet && isOnRecord(match)),
    listMendsTheName:
      !listing &&
      !isLikelyReading &&
      !parent.accepted.includes('RD') &&
      listed.some(({ attempt }) => !sameValue('RD', attempt.address.RD, task.address.RD)),
    // Attempts as likely as a match are still made, so that the picker lacks no rival.
    isLessLikelyThanAMatch:
      onRecord && cost > Math.max(COST.possible, onRecord.attempt.cost) && !(move.isAboutUnit && !isExact(onRecord)),
    countyIsCovered: move.doubtsCoverage && results.some(({ accepted }) => accepted.includes('A2')),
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
  let waiting: Lead[] = [];

  /** The cheapest attempts not yet made, all of one cost. A lead that is moot stays so. */
  function takeRound(): Attempt[] {
    const round: Attempt[] = [];
    const room = Math.min(AT_A_TIME, budget - client.requests);
    while (waiting[0] && round.length < room && waiting[0].cost <= (round[0]?.cost ?? Infinity)) {
      const lead = waiting.shift() as Lead;
      if (isMoot(lead, results, task)) continue;
      const attempt = follow(lead);
      const key = queryKey(attempt);
      if (!asked.has(key)) round.push(attempt);
      asked.add(key);
    }
    return round;
  }

  /** An outage or the budget left a question unanswered that could have found another building. */
  function isCutShort(): boolean {
    const failed = results.filter(({ outcome }) => outcome.kind === 'unavailable');
    if (failed.some(({ attempt }) => !attempt.move?.isAboutUnit) && !task.isChosen) return true;
    if (!failed.length && results.some((result) => endsTheMatter(result, task, results))) return false;
    return waiting.some(
      (lead) => lead.move.seeksTwin && !isMoot(lead, results, task) && !asked.has(queryKey(follow(lead))),
    );
  }

  const ask = async (attempt: Attempt): Promise<Result> =>
    heldToText({ ...(await getVerdict(client, attempt)), attempt }, task);
  const first = await ask(opening);
  const buildings = await awaitList(task, first);
  const informed = (result: Result): Result =>
    result.outcome.kind === 'valid' ? { ...result, outcome: withUnits(result.outcome, buildings) } : result;

  let round = [opening];
  let answers = [informed(first)];
  while (round.length) {
    results.push(...answers);
    if (results.some((result) => endsTheMatter(result, task, results))) break;

    const guesses = answers.flatMap((result) => leadsFrom(result, task));
    const isSecondRound = round[0] === opening;
    const listed = isSecondRound ? await leadsToList(first, buildings, guesses, task) : [];
    waiting = [...listed, ...waiting, ...guesses].sort((a, b) => a.cost - b.cost);
    round = takeRound();
    if (round.length && isSecondRound) task.onLooking?.();
    answers = (await Promise.all(round.map(ask))).filter((result) => !isFruitless(result)).map(informed);
  }
  const outcome = conclude(results, task.hints, isCutShort());
  return mapCandidates(outcome, (candidate) => withUnits(candidate, buildings));
}
