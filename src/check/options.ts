import type { LookUpOptions } from '../lookup/client.js';
import type { LostFailure } from '../lost/failure.js';
import type { Unavailable } from './outcome.js';

const MAX_EXTRA_QUERIES = 12;

export interface CheckOptions extends LookUpOptions {
  /** Queries after the first, from 0 (no search) to 12. Default: 12. */
  maxExtraQueries?: number;
}

/** By county, since each may have a server of its own: whether that shortens each kind of word, as far as it has shown. */
export type Spellings = Map<string, Partial<Record<string, boolean>>>;

/** What the widget and the commands share with a check while it runs. */
export interface WatchedOptions extends CheckOptions {
  /** Called before the first extra query, and perhaps before later ones. */
  onLooking?: () => void;
  /** A query got no answer, so the outcome may be worse than the address deserves. */
  onCutShort?: (failure: Unavailable) => void;
  /** Called with the name that each answer about an address gives for its server. */
  onSource?: (source: string) => void;
  /** What servers have shown of their spelling. A visit keeps it from one check to the next. */
  spellings?: Spellings;
  onLookUpFailure?: (failure: LostFailure) => void;
}

export const extraQueriesOf = ({ maxExtraQueries }: CheckOptions): number =>
  Math.min(maxExtraQueries ?? MAX_EXTRA_QUERIES, MAX_EXTRA_QUERIES);

/** Even one check may ask in several steps, and each should know what the last has learnt. */
export const withSpellings = (options: WatchedOptions): WatchedOptions => ({ spellings: new Map(), ...options });
