import type { Choice } from '../../check/check-typed.js';
import { incomplete, type Candidate } from '../../check/outcome.js';
import type { AddressRecord } from '../../check/record.js';
import { INDOOR_ELEMENTS } from '../../civic/address.js';
import { omit, pick } from '../../civic/subsets.js';
import { diffAddresses } from '../../civic/diff.js';
import { hintsFor, withCounty } from '../../entry/places.js';
import { readTyped } from '../../entry/read-typed.js';
import type { Problem, TypedAddress } from '../../entry/typed.js';
import { loadGuessing } from './load-guessing.js';
import type { Finding } from './state.js';

// What the flow learns from the form's text without a query.

export const countiesFor = (typed: TypedAddress) => hintsFor(readTyped(typed).address);

export const problemsOf = (typed: TypedAddress): Problem[] => readTyped(typed).problems;

/** The likeliest reading, for a person who keeps an address unverified. It must still be a whole address. */
export async function readUnverified(typed: TypedAddress): Promise<Finding> {
  const { address, problems } = readTyped(typed);
  // The next screen may name a problem, or ask about the unit.
  await loadGuessing();
  return problems.length ? incomplete(problems) : { kind: 'unverified', address: (await withCounty(address)).address };
}

export const candidateFrom = ({ typed, address, point }: AddressRecord): Candidate => ({
  address,
  // Some databases write null for an absent member.
  point: point ?? undefined,
  changes: diffAddresses(readTyped(typed).address, address),
});

/** The same building, with the unit that the form now has. A form with a problem is left for a check to refuse. */
export function withUnit({ address, changes, units, point }: Candidate, typed: TypedAddress): Choice | TypedAddress {
  const read = readTyped(typed);
  if (read.problems.length) return typed;
  return {
    address: { ...omit(address, INDOOR_ELEMENTS), ...pick(read.address, INDOOR_ELEMENTS) },
    changes: changes.filter(({ element }) => !INDOOR_ELEMENTS.includes(element)),
    units,
    point,
    typed,
  };
}
