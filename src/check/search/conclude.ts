// Turns all the answers of a search into its one outcome.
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
  isTypedOrReworded,
  isUnitUnchecked,
  mayHaveTwin,
  sendsCityAsMunicipality,
  type MatchedResult,
} from './results.js';

const TOWN: CivicElement[] = ['A2', 'A3', 'A5'];

const streetKey = ({ outcome }: MatchedResult) => keyOfElements(outcome.address, [...STREET_ELEMENTS, 'A2']);

/** What makes one match better than another, the most important first. A later test only breaks a tie. */
const MERITS: ((match: MatchedResult) => boolean | number)[] = [
  isOnRecord,
  isExact,
  isTypedOrReworded,
  ({ outcome }) => -outcome.unchecked.length,
];

const byMerit = (a: MatchedResult, b: MatchedResult) =>
  MERITS.map((merit) => Number(merit(b)) - Number(merit(a))).find(Boolean) ?? 0;

/** The best match for each building, the best first. */
function distinct(matches: MatchedResult[]): MatchedResult[] {
  const best = new Map<string, MatchedResult>();
  for (const match of [...matches].sort(byMerit)) {
    const { address } = match.outcome;
    // Matches in different municipalities (A3) count as different buildings. A match without A3 truly has none only if
    // the server returned its own full address, or the query sent A3 blank. Otherwise A3 is just unknown, so the
    // match's city name (such as its postal city) stands in for A3 in the key.
    const isWhole = match.isCompleted || match.query.blank?.includes('A3');
    const key = buildingKey(isWhole ? address : { A3: cityOf(address), ...address }, TOWN);
    if (!best.has(key)) best.set(key, match);
  }
  return [...best.values()];
}

/**
 * In `range`, the server confirmed the street but not the house number. Usually that is just a weaker answer about a
 * house that is already in `onRecord`. Returns true if `range` is instead on another street that the typed text can
 * mean, and so is a separate choice.
 */
function isOtherStreet(range: MatchedResult, onRecord: MatchedResult[]): boolean {
  const hasOtherUnit = (exact: MatchedResult) =>
    !unitValueOf(exact.query.address) !== !unitValueOf(range.query.address);
  return onRecord.every(
    (exact) => streetKey(exact) !== streetKey(range) && (!range.query.parent || hasOtherUnit(exact)),
  );
}

/**
 * Whether to offer `match` to the person. `typedMatches` are the matches of the typed address and its rewordings. If
 * there are any, a near miss is usually offered only when the server or the list confirms it better.
 */
function isWorthShowing(match: MatchedResult, typedMatches: MatchedResult[]): boolean {
  const onRecord = typedMatches.filter(isOnRecord);
  if (!typedMatches.length || typedMatches.some(mayHaveTwin))
    return match.outcome.precision !== 'area' || isTypedOrReworded(match);
  if (!onRecord.length) return isTypedOrReworded(match) || isOnRecord(match);
  if (typedMatches.some((each) => hasTwinTown(each, match))) return true;
  // "157/161" is read as unit 157 of number 161. If no such unit is confirmed, a building 157-161 is offered too.
  const takesUnitIntoNumber = halvesOf(match.outcome.address).some((half) =>
    onRecord.every((each) => isUnitUnchecked(each) && unitValueOf(each.outcome.address) === half),
  );
  if (takesUnitIntoNumber && isOnRecord(match) && !unitValueOf(match.outcome.address)) return true;
  if (!isTypedOrReworded(match))
    return typedMatches.every(isPlaceUnchecked) && isOnRecord(match) && !isPlaceUnchecked(match);
  if (isPlaceUnchecked(match) !== typedMatches.every(isPlaceUnchecked)) return false;
  return isOnRecord(match) || isOtherStreet(match, onRecord);
}

function offersOf(results: QueryResult[]): { offers: MatchedResult[]; typedMatches: MatchedResult[] } {
  // A building in another town is worth showing only if there is nothing nearer.
  const near = results.filter(isMatch).filter(({ query }) => !query.listed?.isFar);
  const matches = near.length ? near : results.filter(isMatch);
  const typedMatches = matches.filter(isTypedOrReworded);
  return { offers: distinct(matches.filter((match) => isWorthShowing(match, typedMatches))), typedMatches };
}

/**
 * True if the server rejected a city element that a guess had set, as when the guess moved the city from PCN to A3.
 * Such a rejection does not show that the typed city is wrong.
 */
const refilesCity = ({ outcome, query }: QueryResult) =>
  outcome.kind === 'invalid' &&
  outcome.elements.some((element) => CITY_ELEMENTS.includes(element) && query.guess?.patch?.[element]);

const acceptedCount = ({ outcome, accepted }: QueryResult) =>
  outcome.kind === 'invalid' && outcome.elements.length
    ? accepted.filter((element) => !CITY_ELEMENTS.includes(element)).length
    : -1;

const furthestOf = (results: QueryResult[]) =>
  results.reduce((best, each) => (acceptedCount(each) > acceptedCount(best) ? each : best));

/**
 * Makes the `invalid` outcome for when the ZIP is probably wrong. A wrong ZIP can send queries to the wrong county,
 * where rejections mean little. So this reports the ZIP, plus only what was rejected in the typed city's counties.
 */
function blameZip(results: QueryResult[], { ofCity }: PlaceHints): Invalid {
  const inCity = results.filter(({ query }) => !ofCity || ofCity.counties.includes(query.address.A2 ?? ''));
  const outcome = inCity.length ? furthestOf(inCity).outcome : undefined;
  const elements = outcome?.kind === 'invalid' ? outcome.elements.filter((element) => element !== 'A2') : [];
  return { kind: 'invalid', fields: fieldsOf([...elements, 'PC']), elements };
}

/** Says which fields to correct, going by the rejected query in which the server accepted the most elements. */
function invalidOutcome(results: QueryResult[], hints: PlaceHints): Invalid {
  const typed = results.filter(({ query }) => !query.listed && !query.blank);
  const plain = typed.filter((result) => !refilesCity(result));
  if (hints.isZipSuspect && !plain.some(({ accepted, query }) => accepted.includes('PC') && !query.altered.length)) {
    return blameZip(
      plain.filter(({ query }) => query.altered.every((part) => part === 'postalCode')),
      hints,
    );
  }
  // The municipality (A3) is sent blank when several towns may have the same address. If the server rejects the blank,
  // it needs a town's name, so the person is asked to correct the city.
  const needsTown = results.some(
    ({ query, outcome }) =>
      query.blank?.includes('A3') && outcome.kind === 'invalid' && outcome.elements.includes('A3'),
  );
  if (needsTown) return { kind: 'invalid', fields: ['city'], elements: [] };
  const unaltered = plain.filter(({ query }) => !query.altered.length);
  const { outcome, query, isFromValidator } = furthestOf(unaltered.length ? unaltered : results);
  if (outcome.kind === 'invalid' && outcome.fields.length) return outcome;
  const isCovered = results.some(({ accepted, query }) => accepted.length && !query.listed);
  const { A2, PC } = query.address;
  const suspects = isCovered ? ['RD', !PC && 'PC'] : ['RD', 'PCN', PC && 'PC', A2 && !isFromValidator && 'A2'];
  return { kind: 'invalid', fields: fieldsOf(suspects.map(String)), elements: [] };
}

const isMunicipalityGuessed = (match: MatchedResult) =>
  Boolean(match.query.address.A3) &&
  (match.query.altered.includes('city') || (isTypedOrReworded(match) && sendsCityAsMunicipality(match)));

/**
 * Turns a match into a candidate. If we guessed that the typed city is the municipality (A3), the candidate would look
 * the same as what was typed. So A3 is listed among its changes as "added", to show the person what was guessed.
 */
function toCandidate(match: MatchedResult): Candidate {
  const { address, changes, precision } = match.outcome;
  const isPointedOut = isMunicipalityGuessed(match) && !changes.some(({ element }) => element === 'A3');
  return {
    address,
    precision,
    changes: isPointedOut ? [...changes, { element: 'A3', kind: 'added', to: address.A3 }] : changes,
  };
}

/** The choices to offer: the search's own matches first, and then the server's other suggestions. */
function similarOutcome(offers: MatchedResult[], suggested: Similar | undefined, invalid: Invalid): Similar {
  const found = offers.map(toCandidate);
  const known = new Set(found.map(({ address }) => buildingKey(address, TOWN)));
  const guessesCity = offers.some(isMunicipalityGuessed);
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
      invalid.elements.length || !changed.length ? invalid.fields : fieldsOf(changed.map(({ element }) => element)),
  };
}

/**
 * Turns a search's results into its outcome. If `isCutShort` is true, the search stopped before it could rule out
 * another building, so a match is at most offered as a candidate, and is never returned as valid.
 */
export function conclude(results: QueryResult[], hints: PlaceHints, isCutShort: boolean): Outcome {
  const { offers, typedMatches } = offersOf(results);
  const outage = results.find(isOutage)?.outcome;
  const suggested = typedMatches.length ? undefined : results.find(hasSuggestions)?.outcome;
  const [best] = offers;
  const isDisputed = (match: MatchedResult) =>
    results.some((other) => hasLongerRoad(match, other) || hasTwinTown(match, other));
  const isSettled = best && offers.length === 1 && isTypedOrReworded(best) && !isDisputed(best) && !isCutShort;
  const asTyped = isSettled ? best.outcome : undefined;

  /** The possible outcomes, in order of priority. The first truthy one is returned. */
  const cases: Record<string, Outcome | false | undefined> = {
    searchForTwinFailed: offers.length === 1 && typedMatches.some(mayHaveTwin) && outage,
    foundBeforeOutage: asTyped && outage && { ...asTyped, expires: 'NO-CACHE' },
    foundAsTyped: asTyped,
    foundOthers: best && similarOutcome(offers, suggested, invalidOutcome(results, hints)),
    serverSuggests: suggested,
    outage,
    notCovered: results.find(isNotCovered)?.outcome,
  };
  return Object.values(cases).find(Boolean) || invalidOutcome(results, hints);
}
