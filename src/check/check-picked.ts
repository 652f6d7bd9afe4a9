import { INDOOR_ELEMENTS, cityOf, type CivicAddress, type CivicElement } from '../civic/address.js';
import { pick } from '../civic/subsets.js';
import { withCounty } from '../entry/places.js';
import { countryOf } from '../entry/country.js';
import { readTyped } from '../entry/read-typed.js';
import type { TypedAddress } from '../entry/typed.js';
import { checkTyped, searchChosen, type WatchedOptions } from './check-address.js';
import { withChanges } from './last-check/last-check.js';
import { mapCandidates, type Outcome } from './outcome.js';
import { pickedChanges } from './picked-changes.js';
import { MAX_EXTRA_QUERIES } from './search/search.js';

/** A building that the person chose from the list while typing. */
export interface Picked {
  address: CivicAddress;
  units: CivicAddress[];
  /** The parts that it lacks and a twin has. */
  blank: CivicElement[];
  /** The form as it stood at the moment of the pick. */
  before?: TypedAddress;
}

/** Enough to try the person's unit in a few ways. */
const MOST_EXTRA_FOR_THE_RECORD = 3;

/** If the server files the building otherwise than the list, the form is checked as typed. */
async function checkBuilding(
  typed: TypedAddress,
  { address: listed, units, blank }: Picked,
  options: WatchedOptions,
): Promise<Outcome> {
  const { address: read, problems } = readTyped(typed);
  if (problems.length) return checkTyped(typed, options);
  const country = countryOf(typed.country);
  const lacking = cityOf(listed) ? [] : country.cityElements;
  const { address } = await withCounty({
    country: country.code,
    ...pick(read, ['A1', 'PC', 'PCE', ...lacking, ...INDOOR_ELEMENTS]),
    ...listed,
  });
  const allowed = Math.min(options.maxExtraQueries ?? MAX_EXTRA_QUERIES, MAX_EXTRA_QUERIES);
  const chosen = { address, baseline: address, blank: blank.length ? blank : undefined };
  const maxExtraQueries = Math.min(allowed, MOST_EXTRA_FOR_THE_RECORD);
  const outcome = await searchChosen(chosen, typed, { ...options, maxExtraQueries });
  // A candidate with a precision is this building, validated, with a unit that the last check doubts.
  const isFound = outcome.kind === 'valid' || (outcome.kind === 'similar' && outcome.candidates[0]?.precision);
  if (isFound) return mapCandidates(outcome, () => (units.length ? { units } : {}));
  const left = allowed - MOST_EXTRA_FOR_THE_RECORD - 1;
  if (outcome.kind === 'unavailable' || left < 0) return outcome;
  return checkTyped(typed, { ...options, maxExtraQueries: left });
}

/** Validates that very record, with the form's unit. Whatever the pick contradicted is marked, and not asked about again. */
export async function checkPicked(typed: TypedAddress, picked: Picked, options: WatchedOptions): Promise<Outcome> {
  const { before } = picked;
  return mapCandidates(await checkBuilding(typed, picked, options), ({ address, changes }) => ({
    changes: before ? withChanges(pickedChanges(before, address), changes) : changes,
  }));
}
