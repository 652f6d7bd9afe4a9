import {
  CITY_ELEMENTS,
  NUMBER_ELEMENTS,
  STREET_ELEMENTS,
  cityOf,
  type CivicAddress,
  type CivicElement,
} from '../civic/address.js';
import { valueKey } from '../civic/compare.js';
import { fieldsOf } from '../entry/typed.js';
import type { Result } from './attempt.js';
import type { Candidate, Invalid, Outcome, Similar, Valid } from './outcome.js';
import { isPlaceUnchecked, isVague } from './steering.js';

export type Match = Result & { outcome: Valid };

export const isMatch = (result: Result): result is Match => result.outcome.kind === 'valid' && !isVague(result);
export const isExact = ({ outcome }: Match): boolean => outcome.precision === 'address';

/** A server matches only the range for a building with several units. The list tells it from an unknown number. */
export const isOnRecord = (match: Match): boolean => isExact(match) || Boolean(match.outcome.units);

/** It matched only once some part was said to be absent. 12A is no twin of 12, since a suffix is seldom left out. */
export const mayHaveTwin = ({ attempt: { blank = [] } }: Result): boolean =>
  blank.some((element) => !NUMBER_ELEMENTS.includes(element));

/** What a server suggests for the list's address is no answer to what was typed. */
export const hasSuggestions = (result: Result): result is Result & { outcome: Similar } =>
  result.outcome.kind === 'similar' && !result.attempt.listing;

export function isReading(match: Match): boolean {
  const namesOtherTown = match.outcome.changes.some(({ element }) => CITY_ELEMENTS.includes(element));
  return !match.attempt.altered.length && !(isPlaceUnchecked(match) && namesOtherTown);
}

const keyOf = (address: CivicAddress, elements: CivicElement[]) =>
  elements.map((element) => valueKey(element, address[element] ?? '')).join('|');

const streetKey = ({ outcome }: Match) => keyOf(outcome.address, [...STREET_ELEMENTS, 'A2']);

/** Equal for two records of one building. Only in a whole record does no A3 mean no municipality. */
const placeKey = (address: CivicAddress, isWhole = true) =>
  keyOf({ ...address, A3: address.A3 ?? (isWhole ? '' : cityOf(address)) }, [
    ...NUMBER_ELEMENTS,
    ...STREET_ELEMENTS,
    'A2',
    'A3',
  ]);

const isOtherStreet = (range: Match, readings: Match[]) =>
  readings.filter(isOnRecord).every((exact) => streetKey(exact) !== streetKey(range));

/** The best match for each place: exact before range, a reading before a near miss, more checked before less. */
function distinct(matches: Match[]): Match[] {
  const rank = (match: Match) =>
    Number(isOnRecord(match)) * 1000 +
    Number(isExact(match)) * 200 +
    Number(isReading(match)) * 100 -
    match.outcome.unchecked.length;
  const best = new Map<string, Match>();
  for (const match of [...matches].sort((a, b) => rank(b) - rank(a))) {
    const key = placeKey(match.outcome.address, Boolean(match.isCompleted || match.attempt.blank?.includes('A3')));
    if (!best.has(key)) best.set(key, match);
  }
  return [...best.values()];
}

/** The refusal of the reading that got furthest says best what to correct. */
function refusal(results: Result[]): Invalid {
  // That the server rejects another way of filing the city says nothing about the person's.
  const refilesCity = ({ outcome, attempt }: Result) =>
    outcome.kind === 'invalid' &&
    outcome.elements.some((element) => CITY_ELEMENTS.includes(element) && attempt.move?.patch?.[element]);
  const readings = results.filter(
    (result) =>
      !result.attempt.altered.length && !result.attempt.blank && !result.attempt.listing && !refilesCity(result),
  );
  const progress = ({ outcome, accepted }: Result) =>
    outcome.kind === 'invalid' && outcome.elements.length
      ? accepted.filter((element) => !CITY_ELEMENTS.includes(element)).length
      : -1;
  const furthest = readings.reduce((best, each) => (progress(each) > progress(best) ? each : best));
  if (furthest.outcome.kind === 'invalid' && furthest.outcome.fields.length) return furthest.outcome;
  const isCovered = results.some(({ accepted, attempt }) => accepted.length && !attempt.listing);
  const { A2, PC } = furthest.attempt.address;
  const suspects = isCovered ? ['RD', PC ? '' : 'PC'] : ['RD', 'PCN', PC ? 'PC' : '', A2 ? 'A2' : ''];
  return { kind: 'invalid', fields: fieldsOf(suspects), elements: [] };
}

/** A guessed municipality has the typed city's name, so it must be pointed out or it would look like no choice at all. */
function toCandidate({ outcome: { address, changes }, attempt }: Match): Candidate {
  const isGuessed = attempt.altered.includes('city') && attempt.address.A3;
  return { address, changes: isGuessed ? [...changes, { element: 'A3', kind: 'added', to: address.A3 }] : changes };
}

/** One outcome from all the answers of a search. */
export function conclude(results: Result[]): Outcome {
  const near = results.filter(isMatch).filter(({ attempt }) => !attempt.listing?.isFar);
  const all = near.length ? near : results.filter(isMatch);
  const readings = all.filter(isReading);
  const outage = results.find(({ outcome }) => outcome.kind === 'unavailable')?.outcome;
  const isAmbiguous = readings.some(mayHaveTwin);
  const hasExactReading = readings.some(isOnRecord);

  // Once what was typed has matched, another address is worth showing only if it matches better.
  const matches = distinct(
    all.filter((match) => {
      if (isAmbiguous || !readings.length) return match.outcome.precision !== 'area' || isReading(match);
      if (!hasExactReading) return isReading(match) || isOnRecord(match);
      if (!isReading(match) || isPlaceUnchecked(match) !== readings.every(isPlaceUnchecked)) return false;
      // A range match of the same words is a weaker answer about the same house, unless its street is another.
      return isOnRecord(match) || (!match.attempt.parent && isOtherStreet(match, readings));
    }),
  );
  const suggested = readings.length ? [] : results.filter(hasSuggestions).map(({ outcome }) => outcome);

  const [only] = matches;
  if (only && matches.length === 1 && isReading(only)) {
    // The search for its twin was cut short.
    if (outage && isAmbiguous) return outage;
    return outage ? { ...only.outcome, expires: 'NO-CACHE' } : only.outcome;
  }
  if (suggested[0] && !only) return suggested[0];
  if (!only) return outage ?? refusal(results);

  const found = matches.map(toCandidate);
  const known = new Set(found.map(({ address }) => placeKey(address)));
  const others = suggested[0]?.candidates.filter(({ address }) => !known.has(placeKey(address))) ?? [];
  const changed = found.flatMap(({ changes }) =>
    changes.filter(
      ({ kind, element }) => kind !== 'added' || (element === 'A3' && only.attempt.altered.includes('city')),
    ),
  );
  const doubted = refusal(results);
  return {
    kind: 'similar',
    candidates: [...found, ...others],
    omitted: suggested[0]?.omitted ?? 0,
    fields:
      doubted.elements.length || !changed.length ? doubted.fields : fieldsOf(changed.map(({ element }) => element)),
  };
}
