import type { CivicAddress } from '../civic/address.js';
import { plainAddress } from '../civic/subsets.js';
import { unambiguous } from '../civic/unambiguous.js';
import { LostClient } from '../lost/client.js';
import type { Options } from '../lost/options.js';
import { checkConfirmed } from './settled/check-confirmed.js';
import type { Outcome } from './outcome.js';
import { getVerdict } from './verdict/verdict.js';

export interface ValidateOptions extends Options {
  /**
   * Set this for an address from a stored record, to query it as the widget did: the query omits details that servers
   * seldom hold, and states which parts the address lacks. This may take a few queries, but never searches for another
   * address. The server's own additions and corrections are in `changes`. Default: false.
   */
  asConfirmed?: boolean;
}

/**
 * Validates one civic address as it is. A portal's server calls this to check what a browser sent, or to revalidate.
 */
export async function validateAddress(address: CivicAddress, options: ValidateOptions): Promise<Outcome> {
  if (options.asConfirmed) return checkConfirmed({ address }, { ...options, lookup: false });
  const given = plainAddress(address);
  return (await getVerdict(new LostClient(options), { address: unambiguous(given), baseline: given })).outcome;
}
