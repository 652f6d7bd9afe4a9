// Which of a search's matches the person gets to see.
import {
  NUMBER_ELEMENTS,
  STREET_ELEMENTS,
  cityOf,
  unitValueOf,
  type CivicAddress,
  type CivicElement,
} from '../../civic/address.js';
import { valueKey } from '../../civic/compare.js';
import type { Result } from './attempt.js';
import {
  hasTwinTown,
  isExact,
  isMatch,
  isOnRecord,
  isPlaceUnchecked,
  isReading,
  mayHaveTwin,
  type Match,
} from './results.js';

const keyOf = (address: CivicAddress, elements: CivicElement[]) =>
  elements.map((element) => valueKey(element, address[element] ?? '')).join('|');

const streetKey = ({ outcome }: Match) => keyOf(outcome.address, [...STREET_ELEMENTS, 'A2']);

/** Equal for two records of one building. Only in a whole record does no A3 mean no municipality. */
export const buildingKey = (address: CivicAddress, isWhole = true): string =>
  keyOf({ ...address, A3: address.A3 ?? (isWhole ? '' : cityOf(address)) }, [
    ...NUMBER_ELEMENTS,
    ...STREET_ELEMENTS,
    'A2',
    'A3',
  ]);

/** Each decides only where those before it tie. */
const MERITS: ((match: Match) => boolean | number)[] = [
  isOnRecord,
  isExact,
  isReading,
  ({ outcome }) => -outcome.unchecked.length,
];

const byMerit = (a: Match, b: Match) => MERITS.map((merit) => Number(merit(b)) - Number(merit(a))).find(Boolean) ?? 0;

/** The best match for each building, the best first. */
function distinct(matches: Match[]): Match[] {
  const best = new Map<string, Match>();
  for (const match of [...matches].sort(byMerit)) {
    const key = buildingKey(match.outcome.address, Boolean(match.isCompleted || match.attempt.blank?.includes('A3')));
    if (!best.has(key)) best.set(key, match);
  }
  return [...best.values()];
}

/** A range match of the same words is a weaker answer about the same house, unless it was read as another street. */
function isOtherStreet(range: Match, onRecord: Match[]): boolean {
  const hasOtherUnit = (exact: Match) => !unitValueOf(exact.attempt.address) !== !unitValueOf(range.attempt.address);
  return onRecord.every(
    (exact) => streetKey(exact) !== streetKey(range) && (!range.attempt.parent || hasOtherUnit(exact)),
  );
}

/** Once what was typed has matched, another address is worth showing only if it matches better. */
function isWorthShowing(match: Match, readings: Match[]): boolean {
  const onRecord = readings.filter(isOnRecord);
  if (!readings.length || readings.some(mayHaveTwin)) return match.outcome.precision !== 'area' || isReading(match);
  if (!onRecord.length) return isReading(match) || isOnRecord(match);
  if (readings.some((reading) => hasTwinTown(reading, match))) return true;
  if (!isReading(match)) return readings.every(isPlaceUnchecked) && isOnRecord(match) && !isPlaceUnchecked(match);
  if (isPlaceUnchecked(match) !== readings.every(isPlaceUnchecked)) return false;
  return isOnRecord(match) || isOtherStreet(match, onRecord);
}

export function offersOf(results: Result[]): { offers: Match[]; readings: Match[] } {
  // A building in another town is worth showing only if there is nothing nearer.
  const near = results.filter(isMatch).filter(({ attempt }) => !attempt.listing?.isFar);
  const matches = near.length ? near : results.filter(isMatch);
  const readings = matches.filter(isReading);
  return { offers: distinct(matches.filter((match) => isWorthShowing(match, readings))), readings };
}
