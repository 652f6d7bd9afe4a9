import type { CivicAddress } from '../civic/address.js';
import { diffAddresses } from '../civic/diff.js';
import { plainAddress } from '../civic/subsets.js';
import { unambiguous } from '../civic/unambiguous.js';
import { LostClient } from '../lost/client.js';
import type { Options } from '../lost/options.js';
import { checkSettled } from './check-settled.js';
import type { Outcome } from './outcome.js';
import { getVerdict } from './verdict.js';

export interface ValidateOptions extends Options {
  /**
   * The address is from a record, so ask as the widget did: without details that the server does not hold, and saying
   * which parts it lacks. That may take a few queries, but no other address is guessed at.
   * What the server itself adds or corrects is in `changes`. Default: false.
   */
  asConfirmed?: boolean;
}

/** One civic address, sent as it is. A portal's server calls this to distrust the browser, or to revalidate. */
export async function validateAddress(address: CivicAddress, options: ValidateOptions): Promise<Outcome> {
  const given = plainAddress(address);
  const filled = unambiguous(given);
  if (!options.asConfirmed)
    return (await getVerdict(new LostClient(options), { address: filled, baseline: given })).outcome;
  const outcome = await checkSettled(
    { address: filled, changes: diffAddresses(given, filled) },
    { ...options, lookup: false },
  );
  // The server did not put this address forward, so "not found" may mean just that.
  if (outcome.kind === 'invalid') delete outcome.isAmbiguous;
  return outcome;
}
