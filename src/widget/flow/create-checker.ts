import { checkPicked, type Picked } from '../../check/check-picked.js';
import type { Choice } from '../../check/check-typed.js';
import type { WatchedOptions } from '../../check/options.js';
import type { Candidate, Outcome } from '../../check/outcome.js';
import type { AddressRecord } from '../../check/record.js';
import type { TypedAddress } from '../../entry/typed.js';
import { loadGuessing } from './load-guessing.js';
import { createQueryClient } from './query-client.js';

/** A form, a suggestion that was chosen, a form that a pick has filled, a building with a new unit, or a record. */
export type Subject =
  | TypedAddress
  | Choice
  | { typed: TypedAddress; picked: Picked }
  | { typed: TypedAddress; building: Candidate }
  | { record: AddressRecord };

async function checkAny(subject: Subject, options: WatchedOptions): Promise<Outcome> {
  if ('picked' in subject) {
    const { typed, picked } = subject;
    // The next screen may ask about the unit, or replace it.
    const questions = (typed.unit || picked.units.length > 0) && loadGuessing();
    return (await Promise.all([checkPicked(typed, picked, options, loadGuessing), questions]))[0];
  }
  return (await loadGuessing()).checkUnpicked(subject, options);
}

/** Only a valid answer is reused, and no longer than the server allows. */
function lifetime(outcome: Outcome | undefined, answeredAt: number): number {
  if (outcome?.kind !== 'valid') return 0;
  const until = outcome.expires === 'NO-EXPIRATION' ? Infinity : Date.parse(outcome.expires ?? '') || 0;
  return Math.max(0, Math.min(until, Date.parse(outcome.revalidateAfter ?? '') || Infinity) - answeredAt);
}

export function createChecker() {
  const client = createQueryClient();
  return {
    /** Rejects only when cancelled. */
    check(subject: Subject, options: WatchedOptions): Promise<Outcome> {
      const { endpoint, service, dialect, additionalLocation, lang, maxExtraQueries, lookup, asOf, near } = options;
      return client.fetchQuery<Outcome>({
        queryKey: [
          subject,
          endpoint,
          service,
          dialect,
          additionalLocation,
          lang,
          maxExtraQueries,
          Boolean(lookup),
          asOf,
          near,
        ],
        queryFn: ({ signal }) => checkAny(subject, { ...options, signal }),
        staleTime: ({ state }) => lifetime(state.data, state.dataUpdatedAt),
      });
    },
    cancel: () => void client.cancelQueries(undefined, { revert: false }),
  };
}
