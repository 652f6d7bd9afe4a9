// One query of a search.
import { INDOOR_ELEMENTS, unitValueOf, type Change, type CivicElement } from '../../civic/address.js';
import { diffAddresses } from '../../civic/diff.js';
import { toPostalAddress } from '../../civic/postal.js';
import { GENERAL_UNIT_TYPES } from '../../civic/vocabulary/words.js';
import { countryOf } from '../../entry/country.js';
import { NO_HINTS } from '../../entry/places.js';
import type { TypedAddress } from '../../entry/typed.js';
import { LostClient } from '../../lost/client.js';
import { lastCheck, withChanges } from '../last-check/last-check.js';
import type { WatchedOptions } from '../options.js';
import { getVerdict, type AddressQuestion } from '../verdict.js';
import type { SearchQuery, QueryResult, SearchContext } from './query.js';

export interface SearchTask extends SearchContext, Omit<AddressQuestion, 'withheld'> {
  /** The text that every match is held to. */
  typed: TypedAddress;
  /** Differences from it that the person has chosen. */
  accepted?: Change[];
  /** For an address that the person has already chosen: only how its unit is sent may change. */
  isChosen?: boolean;
  onCutShort?: WatchedOptions['onCutShort'];
}

/** For an address that the person has chosen. Only a difference from their `indoorWords` is news, unless it is `marked` already. */
export function searchForChosen(chosen: AddressQuestion, indoorWords?: string, marked: Change[] = []): SearchTask {
  const postal = toPostalAddress(chosen.address);
  const typed = { ...postal, unit: indoorWords ?? postal.unit };
  const isSeen = ({ element }: Change) => indoorWords === undefined || !INDOOR_ELEMENTS.includes(element);
  const accepted = [...lastCheck(typed, chosen.address).filter(isSeen), ...marked.filter(({ leftOver }) => leftOver)];
  const country = countryOf(chosen.address.country ?? '');
  return { ...chosen, typed, accepted, country, hints: NO_HINTS, isChosen: true };
}

function openingOf({ address, baseline, blank, lacking, hints }: SearchTask): SearchQuery {
  // Servers seldom hold these as people give them, and any detail that a record lacks spoils an exact match.
  const withheld: CivicElement[] = ['PCE', 'HNC', 'LOC'];
  if (unitValueOf(address)) withheld.push('FLR');
  if (GENERAL_UNIT_TYPES.test(address.UNIT_PRETYPE ?? '')) withheld.push('UNIT_PRETYPE');
  return {
    address,
    baseline,
    blank,
    lacking,
    withheld,
    cost: 0,
    altered: [],
    doubtsZip: hints.ofCity && hints.doubtsZip,
  };
}

const isSameDoubt = (a: Change, b: Change) =>
  a.element === b.element && (a.leftOver || b.leftOver ? a.to === b.to : a.from === b.from);

/** Every answer passes through here, so no match is valid that the last check doubts. */
export async function ask(
  client: LostClient,
  query: SearchQuery,
  { typed, accepted = [], hints, onCutShort }: SearchTask,
): Promise<QueryResult> {
  const result = { ...(await getVerdict(client, query)), query };
  const { outcome } = result;
  if (outcome.kind === 'unavailable' && !outcome.isNotCovered) onCutShort?.(outcome);
  if (outcome.kind !== 'valid') return result;
  // A near miss is a question already, and all that it changes is marked.
  const corrections = query.altered.length ? [] : diffAddresses(query.address, outcome.address);
  const isNew = (doubt: Change) => !accepted.some((each) => isSameDoubt(each, doubt));
  const doubts = lastCheck(typed, outcome.address, corrections, hints.isTown).filter(isNew);
  const changes = withChanges(outcome.changes, doubts);
  return {
    ...result,
    outcome: { ...outcome, changes },
    // A carrier ignores the county, so it cannot settle that the house is in another one.
    isDoubted: doubts.length > 0 || (result.isFromValidator && query.guess?.isOtherCounty),
  };
}

/** A search that has had its first answer. */
export interface Begun {
  task: SearchTask;
  client: LostClient;
  first: QueryResult;
}

export async function begin(given: SearchTask, options: WatchedOptions, { isGuess = false } = {}): Promise<Begun> {
  const task = { ...given, onCutShort: options.onCutShort };
  const client = new LostClient(options);
  const query = openingOf(task);
  return { task, client, first: { ...(await ask(client, { ...query, isGuess }, task)), query } };
}
