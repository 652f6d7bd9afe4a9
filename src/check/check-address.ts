import { undoChanges } from '../civic/diff.js';
import { NO_HINTS, withCounty } from '../entry/places.js';
import { countryOf } from '../entry/country.js';
import { readTyped } from '../entry/read-typed.js';
import type { Problem, TypedAddress } from '../entry/typed.js';
import type { LostFailure } from '../lost/failure.js';
import { consultList } from './search/consult-list.js';
import type { Candidate, Outcome } from './outcome.js';
import { search, type CheckOptions } from './search/search.js';

export const incomplete = (problems: Problem[]): Outcome => ({
  kind: 'incomplete',
  fields: problems.map(({ field }) => field),
  problems,
});

/** What the widget hears of while a check runs. */
export interface WatchedOptions extends CheckOptions {
  onLooking?: () => void;
  onLookUpFailure?: (failure: LostFailure) => void;
}

export async function checkTyped(typed: TypedAddress, options: WatchedOptions): Promise<Outcome> {
  options.signal?.throwIfAborted();
  const { address: read, rivals, shorter, route, problems } = readTyped(typed);
  if (problems.length) return incomplete(problems);
  const list = options.lookup ? consultList(typed, options, options.onLookUpFailure) : undefined;
  try {
    const { address, hints } = await withCounty(read);
    // A county that the person did not type is shown to them as added.
    const baseline = read.A2 ? address : read;
    const country = countryOf(address.country ?? '');
    return await search(
      { address, baseline, hints, rivals, shorter, route, country, list, onLooking: options.onLooking },
      options,
    );
  } finally {
    list?.cancel();
  }
}

/** What a person typed: read it, validate it, and look for what they meant. */
export const checkAddress = (typed: TypedAddress, options: CheckOptions): Promise<Outcome> =>
  checkTyped(typed, options);

/** Validates a suggestion in its own right. Changes are still measured from what was typed. */
export async function checkChoice({ address, changes, units }: Candidate, options: CheckOptions): Promise<Outcome> {
  const baseline = undoChanges(address, changes);
  const outcome = await search(
    { address, baseline, hints: NO_HINTS, rivals: [], country: countryOf(address.country ?? ''), isChosen: true },
    options,
  );
  return outcome.kind === 'valid' && units ? { ...outcome, units } : outcome;
}
