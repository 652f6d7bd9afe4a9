// The checking code: a chunk of its own, fetched when the form is first touched.
import { QueryClient } from '@tanstack/query-core';
import { checkChoice, checkTyped, incomplete, withCounty } from '../check/check-address.js';
import type { Candidate, Outcome } from '../check/outcome.js';
import type { AddressRecord } from '../check/record.js';
import type { CheckOptions } from '../check/search.js';
import { diffAddresses } from '../civic/diff.js';
import { countiesOf } from '../entry/counties.js';
import { readTyped } from '../entry/read-typed.js';
import type { TypedAddress } from '../entry/typed.js';
import type { Finding } from './reducer.js';

export { spreadWholeAddress } from '../entry/read-typed.js';
export { splitWholeAddress } from '../entry/whole-address.js';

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

/** Only a valid answer is reused, and no longer than the server allows. */
function lifetime(outcome: Outcome | undefined, answeredAt: number): number {
  if (outcome?.kind !== 'valid') return 0;
  const until = outcome.expires === 'NO-EXPIRATION' ? Infinity : Date.parse(outcome.expires ?? '') || 0;
  return Math.max(0, Math.min(until, Date.parse(outcome.revalidateAfter ?? '') || Infinity) - answeredAt);
}

export function createChecker() {
  // Never mounted, so it refetches neither on focus nor on reconnecting. The LoST client does its own one retry.
  const client = new QueryClient({ defaultOptions: { queries: { retry: false, networkMode: 'always' } } });
  return {
    /** Rejects only when cancelled. */
    check(subject: TypedAddress | Candidate, options: CheckOptions, onLooking: () => void): Promise<Outcome> {
      const { endpoint, service, dialect, additionalLocation, lang, maxExtraQueries } = options;
      return client.fetchQuery<Outcome>({
        queryKey: [subject, endpoint, service, dialect, additionalLocation, lang, maxExtraQueries],
        queryFn: ({ signal }) =>
          'address' in subject
            ? checkChoice(subject, { ...options, signal })
            : checkTyped(subject, { ...options, signal }, onLooking),
        staleTime: ({ state }) => lifetime(state.data, state.dataUpdatedAt),
      });
    },
    cancel: () => void client.cancelQueries(undefined, { revert: false }),
  };
}
