// A match may confirm the street or the building, but not the person's house number or unit. These steps send further
// queries to confirm those.
import { isSameBuilding } from '../../civic/same-building.js';
import { withUnitWords } from '../../civic/unit-label.js';
import { listedFacts } from '../outcome.js';
import { ask } from './ask.js';
import { confirmsDoor, doorGuesses, queryForDoor, type DoorGuess } from './doors.js';
import { blanksAfterRangeMatch } from './exact.js';
import { markAsked, queriesLeft, type Progress } from './progress.js';
import type { QueryResult, SearchQuery } from './query.js';
import { isExact, isMatch, isOutage } from './results.js';

/** If the result is valid, adds the units and the coordinates that the list has for its building. */
const withListedFacts = (result: QueryResult, { buildings }: Progress): QueryResult =>
  result.outcome.kind === 'valid'
    ? { ...result, outcome: { ...result.outcome, ...listedFacts(result.outcome, buildings) } }
    : result;

const askWithListedFacts = async (query: SearchQuery, progress: Progress) =>
  withListedFacts(await ask(progress.client, query, progress.task), progress);

/**
 * Asks about a guessed door. Returns the result if it confirms the door or is an outage, and otherwise undefined. In
 * some countries a server stores "Unit 2" where the list has just "2", so a listed door is tried both ways.
 */
async function askAboutDoor(
  query: SearchQuery,
  guess: DoorGuess,
  progress: Progress,
): Promise<QueryResult | undefined> {
  const worded = guess.isListed ? withUnitWords({ ...query.address, ...guess.patch }) : [];
  for (const word of [{}, ...worded]) {
    const toDoor = queryForDoor(query, { ...guess, patch: { ...guess.patch, ...word } }, progress.first.query);
    if (queriesLeft(progress) <= 0 || !markAsked(progress, toDoor)) continue;
    const found = await askWithListedFacts(toDoor, progress);
    if (isOutage(found) || confirmsDoor(found, guess)) return found;
  }
  return undefined;
}

/**
 * Looks for the typed unit among the server's doors. If the server has it in another spelling (4-B for 4B), returns
 * that match in place of `result`. A door that is only similar (Upper for Upstairs) is added to `progress.doors`, to be
 * offered as a choice.
 */
async function withDoorOnRecord(result: QueryResult, progress: Progress): Promise<QueryResult> {
  const { query } = result;
  const { doors, task, unitsOfChosen } = progress;
  if (!isMatch(result) || result.isFromValidator || (query.guess?.isAboutUnit && query.guess.patch)) return result;
  if (doors.some(({ beside }) => isSameBuilding(beside, result.outcome.address))) return result;
  let best = result;
  for (const guess of doorGuesses(result, task, unitsOfChosen ?? result.outcome.units)) {
    const found = await askAboutDoor(query, guess, progress);
    if (found && isOutage(found)) break;
    if (!found || !isMatch(found)) continue;
    if (guess.isSame) best = found;
    else doors.push({ door: found.outcome, beside: result.outcome.address });
  }
  return best;
}

/**
 * A query for house 12 also fits 12A, so the server may confirm only the street. This asks again with the missing
 * suffix or unit sent blank, which rules 12A out, and returns the new answer if it confirms the house number.
 */
async function withBlanksRetried(result: QueryResult, progress: Progress): Promise<QueryResult> {
  const knownBlank = progress.task.isChosen ? [] : blanksAfterRangeMatch(result, progress.buildings);
  if (!knownBlank.length || queriesLeft(progress) <= 0) return result;
  const exact = await askWithListedFacts({ ...result.query, knownBlank }, progress);
  return isMatch(exact) && isExact(exact) ? { ...exact, query: result.query } : result;
}

export const refine = async (result: QueryResult, progress: Progress): Promise<QueryResult> =>
  withBlanksRetried(await withDoorOnRecord(withListedFacts(result, progress), progress), progress);
