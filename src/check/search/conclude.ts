// From all the answers of a search to its one outcome.
import { CITY_ELEMENTS, STREET_ELEMENTS, cityOf, unitValueOf, type CivicElement } from '../../civic/address.js';
import { halvesOf } from '../../civic/number-range.js';
import { buildingKey, keyOfElements } from '../../civic/same-building.js';
import { fieldsOf } from '../../entry/fields-of.js';
import type { PlaceHints } from '../../entry/places.js';
import type { Candidate, Invalid, Outcome, Similar } from '../outcome.js';
import type { QueryResult } from './query.js';
import {
  hasLongerRoad,
  hasSuggestions,
  hasTwinTown,
  isExact,
  isMatch,
  isNotCovered,
  isOnRecord,
  isOutage,
  isPlaceUnchecked,
  isReading,
  isUnitUnchecked,
  mayHaveTwin,
  restsOnTown,
  type MatchedResult,
} from './results.js';

const TOWN: CivicElement[] = ['A2', 'A3', 'A5'];

const streetKey = ({ outcome }: MatchedResult) => keyOfElements(outcome.address, [...STREET_ELEMENTS, 'A2']);

/** Each decides only where those before it tie. */
const MERITS: ((match: MatchedResult) => boolean | number)[] = [
  isOnRecord,
  isExact,
  isReading,
  ({ outcome }) => -outcome.unchecked.length,
];

const byMerit = (a: MatchedResult, b: MatchedResult) =>
  MERITS.map((merit) => Number(merit(b)) - Number(merit(a))).find(Boolean) ?? 0;

/** The best match for each building, the best first. */
function distinct(matches: MatchedResult[]): MatchedResult[] {
  const best = new Map<string, MatchedResult>();
  for (const match of [...matches].sort(byMerit)) {
    const { address } = match.outcome;
    // Only in a whole record does no A3 mean no municipality.
    const isWhole = match.isCompleted || match.query.blank?.includes('A3');
    const key = buildingKey(isWhole ? address : { A3: cityOf(address), ...address }, TOWN);
    if (!best.has(key)) best.set(key, match);
  }
  return [...best.values()];
}

/** A range match of the same words is a weaker answer about the same house, unless it was read as another street. */
function isOtherStreet(range: MatchedResult, onRecord: MatchedResult[]): boolean {
  const hasOtherUnit = (exact: MatchedResult) =>
    !unitValueOf(exact.query.address) !== !unitValueOf(range.query.address);
  return onRecord.every(
    (exact) => streetKey(exact) !== streetKey(range) && (!range.query.parent || hasOtherUnit(exact)),
  );
}

/** Once what was typed has matched, another address is worth showing only if it matches better. */
function isWorthShowing(match: MatchedResult, readings: MatchedResult[]): boolean {
  const onRecord = readings.filter(isOnRecord);
  if (!readings.length || readings.some(mayHaveTwin)) return match.outcome.precision !== 'area' || isReading(match);
  if (!onRecord.length) return isReading(match) || isOnRecord(match);
  if (readings.some((reading) => hasTwinTown(reading, match))) return true;
  // 157/161 is on record as 157-161, and number 161 has no unit 157.
  const takesUnitIntoNumber = halvesOf(match.outcome.address).some((half) =>
    onRecord.every((each) => isUnitUnchecked(each) && unitValueOf(each.outcome.address) === half),
  );
  if (takesUnitIntoNumber && isOnRecord(match) && !unitValueOf(match.outcome.address)) return true;
  if (!isReading(match)) return readings.every(isPlaceUnchecked) && isOnRecord(match) && !isPlaceUnchecked(match);
  if (isPlaceUnchecked(match) !== readings.every(isPlaceUnchecked)) return false;
  return isOnRecord(match) || isOtherStreet(match, onRecord);
}

function offersOf(results: QueryResult[]): { offers: MatchedResult[]; readings: MatchedResult[] } {
  // A building in another town is worth showing only if there is nothing nearer.
  const near = results.filter(isMatch).filter(({ query }) => !query.listed?.isFar);
  const matches = near.length ? near : results.filter(isMatch);
  const readings = matches.filter(isReading);
  return { offers: distinct(matches.filter((match) => isWorthShowing(match, readings))), readings };
}

/** That the server rejects another way of filing the city says nothing about the person's. */
const refilesCity = ({ outcome, query }: QueryResult) =>
  outcome.kind === 'invalid' &&
  outcome.elements.some((element) => CITY_ELEMENTS.includes(element) && query.guess?.patch?.[element]);

const acceptedCount = ({ outcome, accepted }: QueryResult) =>
  outcome.kind === 'invalid' && outcome.elements.length
    ? accepted.filter((element) => !CITY_ELEMENTS.includes(element)).length
    : -1;

const furthestOf = (results: QueryResult[]) =>
  results.reduce((best, each) => (acceptedCount(each) > acceptedCount(best) ? each : best));

/** The ZIP chose the county, so what the server says in that county may only follow from a wrong ZIP. */
function blameZip(results: QueryResult[], { ofCity }: PlaceHints): Invalid {
  const inCity = results.filter(({ query }) => !ofCity || ofCity.counties.includes(query.address.A2 ?? ''));
  const outcome = inCity.length ? furthestOf(inCity).outcome : undefined;
  const elements = outcome?.kind === 'invalid' ? outcome.elements.filter((element) => element !== 'A2') : [];
  return { kind: 'invalid', fields: fieldsOf([...elements, 'PC']), elements };
}

/** What to correct. The refusal of the reading that got furthest says it best. */
function refusal(results: QueryResult[], hints: PlaceHints): Invalid {
  const typed = results.filter(({ query }) => !query.listed && !query.blank);
  const plain = typed.filter((result) => !refilesCity(result));
  if (hints.isZipSuspect && !plain.some(({ accepted, query }) => accepted.includes('PC') && !query.altered.length)) {
    return blameZip(
      plain.filter(({ query }) => query.altered.every((part) => part === 'postalCode')),
      hints,
    );
  }
  // Several municipalities have this very address, and none of them has the typed city's name.
  const needsTown = results.some(
    ({ query, outcome }) =>
      query.blank?.includes('A3') && outcome.kind === 'invalid' && outcome.elements.includes('A3'),
  );
  if (needsTown) return { kind: 'invalid', fields: ['city'], elements: [] };
  const readings = plain.filter(({ query }) => !query.altered.length);
  const { outcome, query, isFromValidator } = furthestOf(readings.length ? readings : results);
  if (outcome.kind === 'invalid' && outcome.fields.length) return outcome;
  const isCovered = results.some(({ accepted, query }) => accepted.length && !query.listed);
  const { A2, PC } = query.address;
  const suspects = isCovered ? ['RD', !PC && 'PC'] : ['RD', 'PCN', PC && 'PC', A2 && !isFromValidator && 'A2'];
  return { kind: 'invalid', fields: fieldsOf(suspects.map(String)), elements: [] };
}

const isTownInDoubt = (match: MatchedResult) =>
  Boolean(match.query.address.A3) && (match.query.altered.includes('city') || (isReading(match) && restsOnTown(match)));

/** A guessed municipality has the typed city's name, so it must be pointed out or it would look like no choice at all. */
function toCandidate(match: MatchedResult): Candidate {
  const { address, changes, precision } = match.outcome;
  const isPointedOut = isTownInDoubt(match) && !changes.some(({ element }) => element === 'A3');
  return {
    address,
    precision,
    changes: isPointedOut ? [...changes, { element: 'A3', kind: 'added', to: address.A3 }] : changes,
  };
}

/** What the search found, and then what the server suggested besides. */
function picker(offers: MatchedResult[], suggested: Similar | undefined, refused: Invalid): Similar {
  const found = offers.map(toCandidate);
  const known = new Set(found.map(({ address }) => buildingKey(address, TOWN)));
  const guessesCity = offers.some(isTownInDoubt);
  const changed = found
    .flatMap(({ changes }) => changes)
    .filter(({ kind, element }) => kind !== 'added' || (element === 'A3' && guessesCity));
  return {
    kind: 'similar',
    candidates: [
      ...found,
      ...(suggested?.candidates.filter(({ address }) => !known.has(buildingKey(address, TOWN))) ?? []),
    ],
    omitted: suggested?.omitted ?? 0,
    fields:
      refused.elements.length || !changed.length ? refused.fields : fieldsOf(changed.map(({ element }) => element)),
  };
}

/** One outcome from all the answers of a search. */
export function conclude(results: QueryResult[], hints: PlaceHints, isCutShort: boolean): Outcome {
  const { offers, readings } = offersOf(results);
  const outage = results.find(isOutage)?.outcome;
  const suggested = readings.length ? undefined : results.find(hasSuggestions)?.outcome;
  const [best] = offers;
  const isDisputed = (match: MatchedResult) =>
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
    notCovered: results.find(isNotCovered)?.outcome,
  };
  return Object.values(cases).find(Boolean) || refusal(results, hints);
}
