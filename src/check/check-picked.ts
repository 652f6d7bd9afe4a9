import { INDOOR_ELEMENTS, cityOf, type CivicAddress, type CivicElement } from '../civic/address.js';
import { pick } from '../civic/subsets.js';
import { NO_HINTS, withCounty } from '../entry/places.js';
import { countryOf } from '../entry/country.js';
import { readTyped } from '../entry/read-typed.js';
import type { TypedAddress } from '../entry/typed.js';
import { checkTyped, type WatchedOptions } from './check-address.js';
import type { Outcome } from './outcome.js';
import { MAX_EXTRA_QUERIES, search } from './search/search.js';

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

/** Validates that very record, with the form's unit. If the server files it otherwise, the form is checked as typed. */
export async function checkPicked(
  typed: TypedAddress,
  { address: listed, units, blank }: Picked,
  options: WatchedOptions,
): Promise<Outcome> {
  const { address: read, problems } = readTyped(typed);
  if (problems.length) return checkTyped(typed, options);
  const country = countryOf(typed.country);
  const lacking = cityOf(listed) ? [] : country.cityElements;
  const { address } = await withCounty({
    ...pick(read, ['A1', 'PC', 'PCE', ...lacking, ...INDOOR_ELEMENTS]),
    ...listed,
  });
  const allowed = Math.min(options.maxExtraQueries ?? MAX_EXTRA_QUERIES, MAX_EXTRA_QUERIES);
  const outcome = await search(
    {
      address,
      baseline: address,
      blank: blank.length ? blank : undefined,
      hints: NO_HINTS,
      rivals: [],
      country,
      isChosen: true,
    },
    { ...options, maxExtraQueries: Math.min(allowed, MOST_EXTRA_FOR_THE_RECORD) },
  );
  if (outcome.kind === 'valid') return units.length ? { ...outcome, units } : outcome;
  const left = allowed - MOST_EXTRA_FOR_THE_RECORD - 1;
  if (outcome.kind === 'unavailable' || left < 0) return outcome;
  return checkTyped(typed, { ...options, maxExtraQueries: left });
}
