// Decides when a search can stop.
import { namingElements } from '../../civic/door.js';
import type { SearchTask } from './ask.js';
import { readUnitAsRoad } from './guesses.js';
import { QUERY_COST, type QueryResult } from './query.js';
import {
  asksOtherTown,
  isExact,
  isMatch,
  isOnRecord,
  isOutage,
  isPlaceUnchecked,
  isTypedOrReworded,
  isUnitUnchecked,
  mayHaveTwin,
  sendsCityAsMunicipality,
  type MatchedResult,
} from './results.js';

/** The match is the building that was typed, and no twin or other town remains to be ruled out. */
export function isTypedBuilding(match: MatchedResult, results: QueryResult[]): boolean {
  if (!isTypedOrReworded(match) || mayHaveTwin(match) || isPlaceUnchecked(match)) return false;
  return (
    !sendsCityAsMunicipality(match) ||
    Boolean(match.query.listed) ||
    results.some((other) => asksOtherTown(match, other))
  );
}

/** Whether the search should stop: no further query could change the outcome, or the server is down. */
export function isFinalAnswer(result: QueryResult, task: SearchTask, results: QueryResult[] = []): boolean {
  const { outcome, query } = result;
  if (isOutage(result) || (result.isFromValidator && outcome.kind === 'valid' && !query.parent)) return true;
  if (!isMatch(result) || !isTypedBuilding(result, results)) return false;
  // In "County Road 12 A", the A was parsed as a unit but may be part of the road's name. If the server did not confirm
  // the unit, the search goes on to try that reading.
  const mayBeLongerRoad =
    !query.parent && isUnitUnchecked(result) && readUnitAsRoad(query.address, QUERY_COST.first, task).length;
  return !mayBeLongerRoad && (isExact(result) || (isOnRecord(result) && !namingElements(query.address).length));
}

export const hasFinalAnswer = (results: QueryResult[], task: SearchTask): boolean =>
  results.some((result) => isFinalAnswer(result, task, results));
