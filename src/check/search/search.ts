// The search: follows up the LoST server's first answer with more queries, until the address is found or none are left.
//
// A *guess* is a change to a query, and a *result* is a query with its answer. A guess is a *rewording* if it gives the
// same address in another form (Saint for St), and a *near miss* if it alters the address (Court for Street). A
// rewording can be valid at once, but the person must choose a near miss.
//
// *Rivals* are the reader's less likely readings of the street field. A *twin* is another building that the typed words
// fit just as well, such as 40 West Ferry Road for 40 Ferry Road. A *listed* building comes from the address list.
import type { CivicAddress } from '../../civic/address.js';
import type { Building } from '../../lookup/building.js';
import type { WatchedOptions } from '../options.js';
import { listedFacts, mapCandidates, type Outcome } from '../outcome.js';
import { ask, type FirstAnswer } from './ask.js';
import { conclude } from './conclude.js';
import { withDoors } from './doors.js';
import { hasFinalAnswer, isFinalAnswer } from './final-answer.js';
import { LIST_PATIENCE_MS, type Consultation } from './listed.js';
import { startProgress, type Progress } from './progress.js';
import type { QueryResult, SearchQuery } from './query.js';
import { refine } from './refine.js';
import { isFailedOlderUnit, isNotCovered } from './results.js';
import { isCutShort, planAfter, takeRound } from './rounds.js';

async function awaitList({ task, first }: FirstAnswer, list?: Consultation): Promise<Building[]> {
  if (!list || first.outcome.kind === 'unavailable') return [];
  return list.within(isFinalAnswer(first, task) ? LIST_PATIENCE_MS.afterAMatch : LIST_PATIENCE_MS.forBuildings);
}

async function askRound(round: SearchQuery[], progress: Progress): Promise<QueryResult[]> {
  const answers = await Promise.all(round.map((query) => ask(progress.client, query, progress.task)));
  const useful = answers.filter((result) => !isFailedOlderUnit(result) && !isNotCovered(result));
  return Promise.all(useful.map((result) => refine(result, progress)));
}

/** Sends follow-up queries in rounds, the likeliest first, and turns all their answers into one outcome. */
export async function search(
  answered: FirstAnswer,
  options: WatchedOptions,
  list?: Consultation,
  unitsOfChosen?: CivicAddress[],
): Promise<Outcome> {
  const buildings = await awaitList(answered, list);
  const progress = startProgress(answered, { options, buildings, unitsOfChosen });
  const { task, first, results, doors } = progress;

  let answers = [await refine(first, progress)];
  for (let isFirstAnswer = true; ; isFirstAnswer = false) {
    results.push(...answers);
    if (hasFinalAnswer(results, task)) break;
    await planAfter(answers, progress, isFirstAnswer);
    const round = takeRound(progress);
    if (!round.length) break;
    if (isFirstAnswer) options.onLooking?.();
    answers = await askRound(round, progress);
  }
  const outcome = withDoors(conclude(results, task.hints, isCutShort(progress)), doors);
  return mapCandidates(outcome, (candidate) => listedFacts(candidate, buildings));
}
