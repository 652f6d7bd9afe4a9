import type { LookUpOptions } from '../lookup/client.js';
import type { LostFailure } from '../lost/failure.js';
import type { Unavailable } from './outcome.js';

const MAX_EXTRA_QUERIES = 12;

export interface CheckOptions extends LookUpOptions {
  /** Queries after the first, from 0 (no search) to 12. Default: 12. */
  maxExtraQueries?: number;
}

/** What the widget hears of while a check runs. */
export interface WatchedOptions extends CheckOptions {
  /** Called before the first extra query. */
  onLooking?: () => void;
  /** A query got no answer, so the outcome may be worse than the address deserves. */
  onCutShort?: (failure: Unavailable) => void;
  onLookUpFailure?: (failure: LostFailure) => void;
}

export const extraQueriesOf = ({ maxExtraQueries }: CheckOptions): number =>
  Math.min(maxExtraQueries ?? MAX_EXTRA_QUERIES, MAX_EXTRA_QUERIES);
