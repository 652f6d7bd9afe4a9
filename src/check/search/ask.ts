// Sends a search's queries to the LoST server, one per call, and compares each matched address with the typed text.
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
  /**
   * The door details that are already settled, such as a unit that the person accepted earlier. The last check does not
   * look for them in `typed`, and the search offers no other door in their place.
   */
  knownDoor?: CivicAddress;
  /** Mismatches that the last check should not report, because the person has already chosen this building. */
  ignoredMismatches?: Change[];
  /** The person has already chosen this address, so the search may change only how its unit is sent. */
  isChosen?: boolean;
  onCutShort?: WatchedOptions['onCutShort'];
}

/** The door details, such as a unit, that the person has just given. If they were typed, `words` is the typed text. */
export interface FreshDoor {
  address: CivicAddress;
  words?: string;
}

/**
 * Makes the search task for an address that the person has already chosen. The search may offer alternatives to the
 * door details in `fresh`, which were just given, but it treats the rest of the door as settled.
 */
export function searchForChosen(chosen: AddressQuestion, fresh: FreshDoor = { address: {} }): SearchTask {
  const knownDoor = withoutDoorPart(doorOf(chosen.address), fresh.address);
  const country = countryOf(chosen.address.country ?? '');
  const task = { ...chosen, knownDoor, country, hints: NO_HINTS, isChosen: true };
  if (!fresh.words) return task;
  // Only the typed door needs checking, but the last check takes a whole form. So the other fields are filled in from
  // the chosen address, and any mismatches outside the door are recorded here for `ask` to ignore.
  const typed = { ...toPostalAddress(chosen.address), unit: fresh.words };
  const mismatches = lastCheck(typed, withoutDoorPart(chosen.address, knownDoor));
  return { ...task, typed, ignoredMismatches: mismatches.filter(({ element }) => !INDOOR_ELEMENTS.includes(element)) };
}

function firstQueryOf({ address, baseline, blank, knownBlank, hints }: SearchTask): SearchQuery {
  // A query gets no exact match if it has a detail that the server's data lacks. Servers seldom hold the ZIP+4 (PCE),
  // the complete house number (HNC) or the note (LOC) as they were typed, so these are withheld.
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
 * Gets the verdict on a query. A query for a building from the list may send elements blank, to rule out a twin. Some
 * servers refuse blank elements, so if such a query fails in a way that may be a refusal, it is repeated without them.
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
  // The last check normally trusts the changes that the server made to the query, and does not report them. For a near
  // miss it reports those too, because the person must choose the address and should see every difference.
  const [asked, found] = [withoutDoorPart(query.address, knownDoor), withoutDoorPart(outcome.address, knownDoor)];
  const corrections = query.altered.length ? [] : diffAddresses(asked, found);
  const isNew = (mismatch: Change) => !ignoredMismatches.some((each) => isSameMismatch(each, mismatch));
  const mismatches = typed ? lastCheck(typed, found, corrections).filter(isNew) : [];
  const changes = withChanges(outcome.changes, mismatches);
  return {
    ...result,
    outcome: { ...outcome, changes },
    // A validator ignores the county. If we guessed the county, its "valid" does not prove that the house is there.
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
