// The options of a check.
import type { LookUpOptions } from '../lookup/client.js';
import type { LostFailure } from '../lost/failure.js';
import type { Unavailable } from './outcome.js';

const MAX_EXTRA_QUERIES = 12;

export interface CheckOptions extends LookUpOptions {
  /** Queries after the first, from 0 (no search) to 12. Default: 12. */
  maxExtraQueries?: number;
}

/**
 * What each county's server has shown about its spelling. For each kind of word, such as direction or street type, true
 * means that the server abbreviates it (NW, AVE).
 */
export type Spellings = Map<string, Partial<Record<string, boolean>>>;

/** The options of a check, plus callbacks and state that only the widget and the commands use. */
export interface WatchedOptions extends CheckOptions {
  /** Called before the first extra query, and perhaps before later ones. */
  onLooking?: () => void;
  /** Called when a query gets no answer. The check may then miss a match that it would otherwise have found. */
  onCutShort?: (failure: Unavailable) => void;
  /** Called with the server's name (the LoST `source`) for each answer about an address. */
  onSource?: (source: string) => void;
  /** Which servers abbreviate words. Pass the same map to later checks, so that they need not find out again. */
  spellings?: Spellings;
  onLookUpFailure?: (failure: LostFailure) => void;
}

export const extraQueriesOf = ({ maxExtraQueries }: CheckOptions): number =>
  Math.min(maxExtraQueries ?? MAX_EXTRA_QUERIES, MAX_EXTRA_QUERIES);

/** Adds a `spellings` map if there is none, so that all steps of one check share what they learn about a server. */
export const withSpellings = (options: WatchedOptions): WatchedOptions => ({ spellings: new Map(), ...options });
