import { omit, type CivicAddress } from '../civic/address.js';
import { LostClient } from '../lost/client.js';
import type { Options } from '../lost/options.js';
import type { Outcome } from './outcome.js';
import { getVerdict } from './verdict.js';

/** One civic address, sent as it is. A portal's server calls this to distrust the browser, or to revalidate. */
export async function validateAddress(address: CivicAddress, options: Options): Promise<Outcome> {
  const filled = omit(address);
  return (await getVerdict(new LostClient(options), { address: filled, baseline: filled })).outcome;
}
