import { CITY_ELEMENTS, INDOOR_ELEMENTS, cityOf, type CivicAddress, type CivicElement } from '../civic/address.js';
import type { Position } from '../civic/position.js';
import { pick } from '../civic/subsets.js';
import { withCounty } from '../entry/places.js';
import { countryOf } from '../entry/country.js';
import { readTyped } from '../entry/read-typed.js';
import type { TypedAddress } from '../entry/typed.js';
import type * as Guessing from './guessing.js';
import { withChanges } from './last-check/last-check.js';
import { extraQueriesOf, type WatchedOptions } from './options.js';
import { listedFacts, mapCandidates, type Outcome } from './outcome.js';
import { pickedChanges } from './picked-changes.js';
import { begin, searchForChosen } from './search/ask.js';
import { lackingParts } from './search/exact.js';
import type { QueryResult } from './search/query.js';

/** A building that the person chose from the list while typing. */
export interface Picked {
  address: CivicAddress;
  units: CivicAddress[];
  point?: Position;
  /** The parts that it lacks and a twin has. */
  blank: CivicElement[];
  /** The form as it stood at the moment of the pick. */
  before?: TypedAddress;
}

type LoadGuessing = () => Promise<typeof Guessing>;

/** Enough to try the person's unit in a few ways. */
const MOST_EXTRA_FOR_THE_RECORD = 3;

/** The server has this very number in this place, or is out of reach. No other query can add to that. */
const isConclusive = ({ outcome, accepted, isDoubted }: QueryResult) =>
  (outcome.kind === 'unavailable' && !outcome.isNotCovered) ||
  (outcome.kind === 'valid' &&
    outcome.precision === 'address' &&
    !isDoubted &&
    accepted.some((element) => element === 'PC' || CITY_ELEMENTS.includes(element)));

/** If the server files the building otherwise than the list, the form is checked as typed. */
async function checkBuilding(
  typed: TypedAddress,
  { address: listed, units, blank, point }: Picked,
  options: WatchedOptions,
  loadGuessing: LoadGuessing,
): Promise<Outcome> {
  const { address: read, problems } = readTyped(typed);
  if (problems.length) return (await loadGuessing()).checkTyped(typed, options);
  const country = countryOf(typed.country);
  const lacking = cityOf(listed) ? [] : country.cityElements;
  const { address } = await withCounty({
    country: country.code,
    ...pick(read, ['A1', 'PC', 'PCE', ...lacking, ...INDOOR_ELEMENTS]),
    ...listed,
  });
  const chosen = { address, baseline: address, blank: blank.length ? blank : undefined };
  const begun = await begin(searchForChosen({ ...chosen, lacking: lackingParts(address) }, typed.unit ?? ''), options);
  const asListed = (outcome: Outcome) =>
    mapCandidates(outcome, (found) => listedFacts(found, [{ address, units, point }]));
  if (isConclusive(begun.first)) return asListed(begun.first.outcome);

  const { search, checkTyped } = await loadGuessing();
  const allowed = extraQueriesOf(options);
  const outcome = await search(begun, { ...options, maxExtraQueries: Math.min(allowed, MOST_EXTRA_FOR_THE_RECORD) });
  // A candidate with a precision is this building, validated, with a unit that the last check doubts.
  if (outcome.kind === 'valid' || (outcome.kind === 'similar' && outcome.candidates[0]?.precision))
    return asListed(outcome);
  const left = allowed - MOST_EXTRA_FOR_THE_RECORD - 1;
  const isOutage = outcome.kind === 'unavailable' && !outcome.isNotCovered;
  // A validator would only be asked the same again.
  if (isOutage || begun.first.isFromValidator || left < 0) return outcome;
  return checkTyped(typed, { ...options, maxExtraQueries: left });
}

/** Validates that very record, with the form's unit. Whatever the pick contradicted is marked, and not asked about again. */
export async function checkPicked(
  typed: TypedAddress,
  picked: Picked,
  options: WatchedOptions,
  loadGuessing: LoadGuessing,
): Promise<Outcome> {
  const { before } = picked;
  return mapCandidates(await checkBuilding(typed, picked, options, loadGuessing), ({ address, changes }) => ({
    changes: before ? withChanges(pickedChanges(before, address), changes) : changes,
  }));
}
