import { INDOOR_ELEMENTS, type Change } from '../civic/address.js';
import { undoChanges } from '../civic/diff.js';
import { toPostalAddress } from '../civic/postal.js';
import { NO_HINTS, withCounty } from '../entry/places.js';
import { countryOf } from '../entry/country.js';
import { readTyped } from '../entry/read-typed.js';
import type { Problem, TypedAddress } from '../entry/typed.js';
import type { LostFailure } from '../lost/failure.js';
import { lastCheck } from './last-check/last-check.js';
import { consultList } from './search/listed.js';
import { mapCandidates, type Candidate, type Outcome } from './outcome.js';
import { search, type CheckOptions } from './search/search.js';
import type { Question } from './verdict.js';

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
      { typed, address, baseline, hints, rivals, shorter, route, country, list, onLooking: options.onLooking },
      options,
    );
  } finally {
    list?.cancel();
  }
}

/** What a person typed: read it, validate it, and look for what they meant. */
export const checkAddress = (typed: TypedAddress, options: CheckOptions): Promise<Outcome> =>
  checkTyped(typed, options);

/** A suggestion that was chosen. With `typed`, the person has since added the unit that this form has. */
export type Choice = Candidate & { typed?: TypedAddress };

/** Searches for an address that the person has chosen. It is held to `form`, but only a difference indoors is news to them. */
export function searchChosen(
  chosen: Question,
  form: TypedAddress | undefined,
  options: CheckOptions,
): Promise<Outcome> {
  const typed = form ?? toPostalAddress(chosen.address);
  const isSeen = ({ element }: Change) => !form || !INDOOR_ELEMENTS.includes(element);
  const accepted = lastCheck(typed, chosen.address).filter(isSeen);
  const country = countryOf(chosen.address.country ?? '');
  return search({ ...chosen, typed, accepted, country, hints: NO_HINTS, isChosen: true }, options);
}

/** Validates a suggestion in its own right. What was marked on it stays marked. */
export async function checkChoice({ address, changes, units, typed }: Choice, options: CheckOptions): Promise<Outcome> {
  const outcome = await searchChosen({ address, baseline: undoChanges(address, changes) }, typed, options);
  return mapCandidates(outcome, (found) => {
    const kept = changes.filter(({ element }) => found.address[element] === address[element]);
    const fresh = found.changes.filter(({ element }) => kept.every((change) => change.element !== element));
    return { changes: [...kept, ...fresh], ...(units && { units }) };
  });
}
