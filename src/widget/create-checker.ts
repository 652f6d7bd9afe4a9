import { QueryClient } from '@tanstack/query-core';
import { checkChoice, checkTyped } from '../check/check-address.js';
import type { Candidate, Outcome } from '../check/outcome.js';
import type { CheckOptions } from '../check/search.js';
import type { TypedAddress } from '../entry/typed.js';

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
