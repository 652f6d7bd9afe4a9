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
    // A missing A3 means "no municipality" only if the server sent its record or A3 was sent blank. Otherwise the
    // municipality is unknown, and the city is used in its place.
    const isWhole = match.isCompleted || match.query.blank?.includes('A3');
    const key = buildingKey(isWhole ? address : { A3: cityOf(address), ...address }, TOWN);
    if (!best.has(key)) best.set(key, match);
  }
  return [...best.values()];
}

/**
 * A match of only a street's range is usually a weaker answer about a house that also matched in `onRecord`. This is
 * true if it is instead about another street that the typed words can mean.
 */
function isOtherStreet(range: MatchedResult, onRecord: MatchedResult[]): boolean {
  const hasOtherUnit = (exact: MatchedResult) =>
    !unitValueOf(exact.query.address) !== !unitValueOf(range.query.address);
  return onRecord.every(
    (exact) => streetKey(exact) !== streetKey(range) && (!range.query.parent || hasOtherUnit(exact)),
  );
}

/** Once what was typed has matched, another address is worth showing only if it matches better. */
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

/** The server rejected the city only where a guess had put it, such as in A3. The typed city may still be right. */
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
 * The outcome for a suspect ZIP. The county came from that ZIP, so rejections there may only follow from the wrong ZIP.
 * This points at the ZIP, and at whatever was rejected in the typed city's own counties.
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
  // Several municipalities have this very address, and none of them has the typed city's name.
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

/** A guessed municipality has the typed city's name, so the candidate would look unchanged. It is marked as added. */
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

/** `isCutShort` says that the search could not rule out another building, so no match is returned as valid. */
export function conclude(results: QueryResult[], hints: PlaceHints, isCutShort: boolean): Outcome {
  const { offers, typedMatches } = offersOf(results);
  const outage = results.find(isOutage)?.outcome;
  const suggested = typedMatches.length ? undefined : results.find(hasSuggestions)?.outcome;
  const [best] = offers;
  const isDisputed = (match: MatchedResult) =>
    results.some((other) => hasLongerRoad(match, other) || hasTwinTown(match, other));
  const isSettled = best && offers.length === 1 && isTypedOrReworded(best) && !isDisputed(best) && !isCutShort;
  const asTyped = isSettled ? best.outcome : undefined;

  /** The first case that has an outcome decides. */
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
