// One query of a search.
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
  /** The text that the last check holds every match to. An address that was given as elements has none. */
  typed?: TypedAddress;
  /** The part of the door that is settled. No text need say it, and no other door is offered for it. */
  knownDoor?: CivicAddress;
  /** Differences from the text that the person has chosen. */
  accepted?: Change[];
  /** For an address that the person has already chosen: only how its unit is sent may change. */
  isChosen?: boolean;
  onCutShort?: WatchedOptions['onCutShort'];
}

/** What the person has just given of a door, and the words that it was read from, if it was read. */
export interface FreshDoor {
  address: CivicAddress;
  words?: string;
}

/** For an address that the person has chosen. Only a door that is `fresh` can still raise a question. */
export function searchForChosen(chosen: AddressQuestion, fresh: FreshDoor = { address: {} }): SearchTask {
  const knownDoor = withoutDoorPart(doorOf(chosen.address), fresh.address);
  const country = countryOf(chosen.address.country ?? '');
  const task = { ...chosen, knownDoor, country, hints: NO_HINTS, isChosen: true };
  if (!fresh.words) return task;
  // The last check wants a whole form. What it doubts in the building's own line is no news.
  const typed = { ...toPostalAddress(chosen.address), unit: fresh.words };
  const doubts = lastCheck(typed, withoutDoorPart(chosen.address, knownDoor));
  return { ...task, typed, accepted: doubts.filter(({ element }) => !INDOOR_ELEMENTS.includes(element)) };
}

function openingOf({ address, baseline, blank, knownBlank, hints }: SearchTask): SearchQuery {
  // Servers seldom hold these as people give them, and any detail that a record lacks spoils an exact match.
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

const isSameDoubt = (a: Change, b: Change) => a.element === b.element && a.from === b.from;

/** A listed building is told from its twin by empty elements. A server that refuses those may still know it without. */
async function verdictOn(client: LostClient, query: SearchQuery): Promise<Verdict> {
  const verdict = await askInServersSpelling(client, query);
  const mayAskAgain = verdict.mayBeRefusal && query.listed && query.blank?.length;
  const hasRoom = client.requests <= extraQueriesOf(client.options);
  return mayAskAgain && hasRoom ? askInServersSpelling(client, { ...query, blank: undefined }) : verdict;
}

/** Every answer passes through here, so no match is valid that the last check doubts. */
export async function ask(
  client: LostClient,
  query: SearchQuery,
  { typed, knownDoor = {}, accepted = [], onCutShort }: SearchTask,
): Promise<QueryResult> {
  const result = { ...(await verdictOn(client, query)), query };
  const { outcome } = result;
  if (outcome.kind === 'unavailable' && !outcome.isNotCovered) onCutShort?.(outcome);
  if (outcome.kind !== 'valid') return result;
  client.hasSeenCompletion ||= result.isCompleted;
  // A near miss is a question already, and all that it changes is marked.
  const [asked, found] = [withoutDoorPart(query.address, knownDoor), withoutDoorPart(outcome.address, knownDoor)];
  const corrections = query.altered.length ? [] : diffAddresses(asked, found);
  const isNew = (doubt: Change) => !accepted.some((each) => isSameDoubt(each, doubt));
  const doubts = typed ? lastCheck(typed, found, corrections).filter(isNew) : [];
  const changes = withChanges(outcome.changes, doubts);
  return {
    ...result,
    outcome: { ...outcome, changes },
    // A carrier ignores the county, so it cannot settle that the house is in another one.
    isDoubted: doubts.length > 0 || (result.isFromValidator && query.guess?.isOtherCounty),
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
  const query = openingOf(task);
  return { task, client, first: { ...(await ask(client, { ...query, isGuess }, task)), query } };
}
