// Sends one query of a search, and puts any match through the last check. `begin` sends the first query.
import {
  INDOOR_ELEMENTS,
  unitValueOf,
  type Change,
  type CivicAddress,
  type CivicElement,
} from '../../civic/address.js';
import { diffAddresses } from '../../civic/diff.js';
import { doorOf, withoutDoorPart } from '../../civic/door.js';
import { toPostalAddress } from '../../civic/postal.js';
import { GENERAL_UNIT_TYPES } from '../../civic/vocabulary/words.js';
import { countryOf } from '../../entry/country.js';
import { NO_HINTS } from '../../entry/places.js';
import type { TypedAddress } from '../../entry/typed.js';
import { LostClient } from '../../lost/client.js';
import { lastCheck, withChanges } from '../last-check/last-check.js';
import { extraQueriesOf, type WatchedOptions } from '../options.js';
import type { AddressQuestion, Verdict } from '../verdict/verdict.js';
import type { SearchQuery, QueryResult, SearchContext } from './query.js';
import { askInServersSpelling } from './spelling.js';

export interface SearchTask extends SearchContext, Omit<AddressQuestion, 'withheld'> {
  /** The text that the last check compares every match with. Absent if the address was given as elements. */
  typed?: TypedAddress;
  /** The part of the door that is already settled. It need not appear in `typed`, and no alternative is offered. */
  knownDoor?: CivicAddress;
  /** Mismatches that the last check should not report, because the person has already chosen this building. */
  ignoredMismatches?: Change[];
  /** The person has already chosen this address, so the search may change only how its unit is sent. */
  isChosen?: boolean;
  onCutShort?: WatchedOptions['onCutShort'];
}

/** The door elements that the person has just given. `words` is the text that they were read from, if any. */
export interface FreshDoor {
  address: CivicAddress;
  words?: string;
}

/** The search task for an address that the person has chosen. Only a `fresh` door can still be questioned. */
export function searchForChosen(chosen: AddressQuestion, fresh: FreshDoor = { address: {} }): SearchTask {
  const knownDoor = withoutDoorPart(doorOf(chosen.address), fresh.address);
  const country = countryOf(chosen.address.country ?? '');
  const task = { ...chosen, knownDoor, country, hints: NO_HINTS, isChosen: true };
  if (!fresh.words) return task;
  // The last check needs a whole form, so one is made from the chosen address and the typed door. Only mismatches in
  // the door matter. Any others are noted here, so that `ask` ignores them.
  const typed = { ...toPostalAddress(chosen.address), unit: fresh.words };
  const mismatches = lastCheck(typed, withoutDoorPart(chosen.address, knownDoor));
  return { ...task, typed, ignoredMismatches: mismatches.filter(({ element }) => !INDOOR_ELEMENTS.includes(element)) };
}

function firstQueryOf({ address, baseline, blank, knownBlank, hints }: SearchTask): SearchQuery {
  // Any detail that a record lacks spoils an exact match. Servers seldom hold these as typed, so they are withheld.
  const withheld: CivicElement[] = ['PCE', 'HNC', 'LOC'];
  if (unitValueOf(address) || address.ROOM) withheld.push('FLR');
  if (GENERAL_UNIT_TYPES.test(address.UNIT_PRETYPE ?? '')) withheld.push('UNIT_PRETYPE');
  return {
    address,
    baseline,
    blank,
    knownBlank,
    withheld,
    cost: 0,
    altered: [],
    isZipSuspect: hints.ofCity && hints.isZipSuspect,
  };
}

const isSameMismatch = (a: Change, b: Change) => a.element === b.element && a.from === b.from;

/**
 * A query for a listed building may have blanks, to exclude its twin. If the server refuses those, ask without them.
 */
async function verdictOn(client: LostClient, query: SearchQuery): Promise<Verdict> {
  const verdict = await askInServersSpelling(client, query);
  const mayAskAgain = verdict.mayBeRefusal && query.listed && query.blank?.length;
  const hasRoom = client.requests <= extraQueriesOf(client.options);
  return mayAskAgain && hasRoom ? askInServersSpelling(client, { ...query, blank: undefined }) : verdict;
}

/**
 * Sends a query and runs the last check on any match. All of a search's queries go through here, so no match skips it.
 */
export async function ask(
  client: LostClient,
  query: SearchQuery,
  { typed, knownDoor = {}, ignoredMismatches = [], onCutShort }: SearchTask,
): Promise<QueryResult> {
  const result = { ...(await verdictOn(client, query)), query };
  const { outcome } = result;
  if (outcome.kind === 'unavailable' && !outcome.isNotCovered) onCutShort?.(outcome);
  if (outcome.kind !== 'valid') return result;
  client.hasSeenCompletion ||= result.isCompleted;
  // The last check excuses the server's own corrections. For a near miss none are excused: the person must choose it
  // anyway, and should see every difference.
  const [asked, found] = [withoutDoorPart(query.address, knownDoor), withoutDoorPart(outcome.address, knownDoor)];
  const corrections = query.altered.length ? [] : diffAddresses(asked, found);
  const isNew = (mismatch: Change) => !ignoredMismatches.some((each) => isSameMismatch(each, mismatch));
  const mismatches = typed ? lastCheck(typed, found, corrections).filter(isNew) : [];
  const changes = withChanges(outcome.changes, mismatches);
  return {
    ...result,
    outcome: { ...outcome, changes },
    // A carrier's validator ignores the county, so its pass does not prove that the house is in the guessed one.
    hasMismatch: mismatches.length > 0 || (result.isFromValidator && query.guess?.isOtherCounty),
  };
}

/** A search that has had its first answer. */
export interface FirstAnswer {
  task: SearchTask;
  client: LostClient;
  first: QueryResult;
}

export async function begin(
  given: SearchTask,
  options: WatchedOptions,
  { isGuess = false } = {},
): Promise<FirstAnswer> {
  const task = { ...given, onCutShort: options.onCutShort };
  const client = new LostClient(options);
  const query = firstQueryOf(task);
  return { task, client, first: { ...(await ask(client, { ...query, isGuess }, task)), query } };
}
