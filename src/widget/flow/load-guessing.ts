import { lazy } from '../lazy.js';
import type { State } from './state.js';

const load = lazy(() => import('../guessing.js'));

type GuessingCode = Awaited<ReturnType<typeof load>>;

let loaded: GuessingCode | undefined;

export const loadGuessing = async (): Promise<GuessingCode> => (loaded = await load());

/** For drawing. The code is always there by the time that a check has any outcome but a valid pick or an outage. */
export const guessingIfLoaded = (): GuessingCode | undefined => loaded;

/** Starts the download as soon as the visit looks like more than a pick and a Confirm, so that no check waits for it. */
export function foresee({ typed, picked }: State, hasList: boolean): void {
  const isLikely = picked
    ? typed.unit || picked.units.length
    : !hasList || (typed.street && (typed.city || typed.street.includes(',')));
  // A check that needs it tries again, and reports the failure.
  if (isLikely && !loaded) loadGuessing().catch(() => {});
}
