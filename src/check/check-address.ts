import { omit, type CivicAddress } from '../civic/address.js';
import { undoChanges } from '../civic/diff.js';
import { censusName, countiesOf } from '../entry/counties.js';
import { countryOf } from '../entry/country.js';
import { readTyped } from '../entry/read-typed.js';
import type { Problem, TypedAddress } from '../entry/typed.js';
import type { Candidate, Outcome } from './outcome.js';
import { search, type CheckOptions } from './search.js';

export const incomplete = (problems: Problem[]): Outcome => ({
  kind: 'incomplete',
  fields: problems.map(({ field }) => field),
  problems,
});

/** The address with its county named as the Census does, or filled in from the ZIP. */
export async function withCounty(address: CivicAddress): Promise<{ address: CivicAddress; counties: string[] }> {
  const counties = await countiesOf(address);
  const A2 = address.A2 ? censusName(address.A2, counties) : counties.ofZip[0];
  return { address: omit({ ...address, A2 }), counties: counties.ofZip };
}

export async function checkTyped(typed: TypedAddress, options: CheckOptions, onLooking?: () => void): Promise<Outcome> {
  options.signal?.throwIfAborted();
  const { address: read, problems } = readTyped(typed);
  if (problems.length) return incomplete(problems);
  const { address, counties } = await withCounty(read);
  // A county that the person did not type is shown to them as added.
  const baseline = read.A2 ? address : read;
  return search({ address, baseline, counties, country: countryOf(address.country ?? ''), onLooking }, options);
}

/** What a person typed: read it, validate it, and look for what they meant. */
export const checkAddress = (typed: TypedAddress, options: CheckOptions): Promise<Outcome> =>
  checkTyped(typed, options);

/** Validates a suggestion in its own right. Changes are still measured from what was typed. */
export function checkChoice({ address, changes }: Candidate, options: CheckOptions): Promise<Outcome> {
  const baseline = undoChanges(address, changes);
  return search(
    { address, baseline, counties: [], country: countryOf(address.country ?? ''), isChosen: true },
    options,
  );
}
