import { checkChoice, checkTyped, type Choice } from '../../check/check-typed.js';
import type { WatchedOptions } from '../../check/options.js';
import { incomplete, type Candidate, type Outcome } from '../../check/outcome.js';
import type { AddressRecord } from '../../check/record.js';
import { INDOOR_ELEMENTS } from '../../civic/address.js';
import { omit, pick } from '../../civic/subsets.js';
import { diffAddresses } from '../../civic/diff.js';
import { withCounty } from '../../entry/places.js';
import { readTyped } from '../../entry/read-typed.js';
import type { Problem, TypedAddress } from '../../entry/typed.js';
import type { Subject } from './create-checker.js';
import type { Finding } from './state.js';

// Every way to an outcome but a pick. They load with the guessing, which they or their next screen need.

export const problemsOf = (typed: TypedAddress): Problem[] => readTyped(typed).problems;

/** The likeliest reading, for a person who keeps an address unverified. It must still be a whole address. */
export async function readUnverified(typed: TypedAddress): Promise<Finding> {
  const { address, problems } = readTyped(typed);
  return problems.length ? incomplete(problems) : { kind: 'unverified', address: (await withCounty(address)).address };
}

const candidateFrom = ({ typed, address, point }: AddressRecord): Candidate => ({
  address,
  // Some databases write null for an absent member.
  point: point ?? undefined,
  changes: diffAddresses(readTyped(typed).address, address),
});

/** The same building, with the unit that the form now has. A form with a problem is left for a check to refuse. */
function withUnit({ address, changes, units, point }: Candidate, typed: TypedAddress): Choice | TypedAddress {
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

export function checkUnpicked(
  subject: Exclude<Subject, { picked: unknown }>,
  options: WatchedOptions,
): Promise<Outcome> {
  if ('record' in subject) return checkChoice(candidateFrom(subject.record), options);
  const wanted = 'building' in subject ? withUnit(subject.building, subject.typed) : subject;
  return 'address' in wanted ? checkChoice(wanted, options) : checkTyped(wanted, options);
}
