// The checking code: a chunk of its own, fetched when the form is first touched.
import { incomplete } from '../check/check-address.js';
import type { Candidate } from '../check/outcome.js';
import type { AddressRecord } from '../check/record.js';
import { diffAddresses } from '../civic/diff.js';
import { countiesOf, withCounty } from '../entry/counties.js';
import { readTyped } from '../entry/read-typed.js';
import type { TypedAddress } from '../entry/typed.js';
import type { Finding } from './reducer.js';

export { spreadWholeAddress } from '../entry/read-typed.js';
export { createChecker } from './create-checker.js';
export { rehearse } from './rehearse.js';
export { readPastedAddress } from '../entry/whole-address.js';

export const countiesFor = (typed: TypedAddress) => countiesOf(readTyped(typed).address);

/** The likeliest reading, for a person who keeps an address unverified. It must still be a whole address. */
export async function readUnverified(typed: TypedAddress): Promise<Finding> {
  const { address, problems } = readTyped(typed);
  return problems.length ? incomplete(problems) : { kind: 'unverified', address: (await withCounty(address)).address };
}

export const candidateFrom = ({ typed, address }: AddressRecord): Candidate => ({
  address,
  changes: diffAddresses(readTyped(typed).address, address),
});
