import type { PlaceHints } from '../../entry/places.js';
import { fieldsOf } from '../../entry/fields-of.js';
import type { Candidate, Invalid, Outcome, Similar } from '../outcome.js';
import type { Result } from './attempt.js';
import { buildingKey, offersOf } from './offers.js';
import { refusal } from './refusal.js';
import {
  hasLongerRoad,
  hasSuggestions,
  hasTwinTown,
  isReading,
  mayHaveTwin,
  restsOnTown,
  type Match,
} from './results.js';

const isTownInDoubt = (match: Match) =>
  Boolean(match.attempt.address.A3) &&
  (match.attempt.altered.includes('city') || (isReading(match) && restsOnTown(match)));

/** A guessed municipality has the typed city's name, so it must be pointed out or it would look like no choice at all. */
function toCandidate(match: Match): Candidate {
  const { address, changes, precision } = match.outcome;
  const isPointedOut = isTownInDoubt(match) && !changes.some(({ element }) => element === 'A3');
  return {
    address,
    precision,
    changes: isPointedOut ? [...changes, { element: 'A3', kind: 'added', to: address.A3 }] : changes,
  };
}

/** What the search found, and then what the server suggested besides. */
function picker(offers: Match[], suggested: Similar | undefined, refused: Invalid): Similar {
  const found = offers.map(toCandidate);
  const known = new Set(found.map(({ address }) => buildingKey(address)));
  const guessesCity = offers.some(isTownInDoubt);
  const changed = found
    .flatMap(({ changes }) => changes)
    .filter(({ kind, element }) => kind !== 'added' || (element === 'A3' && guessesCity));
  return {
    kind: 'similar',
    candidates: [...found, ...(suggested?.candidates.filter(({ address }) => !known.has(buildingKey(address))) ?? [])],
    omitted: suggested?.omitted ?? 0,
    fields:
      refused.elements.length || !changed.length ? refused.fields : fieldsOf(changed.map(({ element }) => element)),
  };
}

/** One outcome from all the answers of a search. */
export function conclude(results: Result[], hints: PlaceHints, isCutShort: boolean): Outcome {
  const { offers, readings } = offersOf(results);
  const outage = results.find(({ outcome }) => outcome.kind === 'unavailable')?.outcome;
  const suggested = readings.length ? undefined : results.find(hasSuggestions)?.outcome;
  const [best] = offers;
  const isDisputed = (match: Match) =>
    results.some((other) => hasLongerRoad(match, other) || hasTwinTown(match, other));
  const isSettled = best && offers.length === 1 && isReading(best) && !isDisputed(best) && !isCutShort;
  const asTyped = isSettled ? best.outcome : undefined;

  /** The first that holds decides. */
  const cases: Record<string, Outcome | false | undefined> = {
    searchForTwinFailed: offers.length === 1 && readings.some(mayHaveTwin) && outage,
    foundBeforeOutage: asTyped && outage && { ...asTyped, expires: 'NO-CACHE' },
    foundAsTyped: asTyped,
    foundOthers: best && picker(offers, suggested, refusal(results, hints)),
    serverSuggests: suggested,
    outage,
  };
  return Object.values(cases).find(Boolean) || refusal(results, hints);
}
