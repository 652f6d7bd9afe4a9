// Checks the address of a confirmed record again.
import { diffAddresses } from '../../civic/diff.js';
import { plainAddress } from '../../civic/subsets.js';
import { unambiguous } from '../../civic/unambiguous.js';
import { checkSettled } from './check-settled.js';
import type { WatchedOptions } from '../options.js';
import type { Outcome } from '../outcome.js';
import type { AddressRecord } from '../record/record.js';
import type { Settled } from './settled.js';

export type Confirmed = Pick<Settled, 'address' | 'refusesAdditions'>;

/**
 * What to check again from a record. If the person confirmed it with an unconfirmed number or a missing unit, the
 * server must not add a suffix or a unit now.
 */
export const confirmedIn = ({ address, status, precision, unitDoubt }: AddressRecord): Confirmed => ({
  address: plainAddress(address),
  refusesAdditions: status === 'validated' && (precision !== 'address' || unitDoubt === 'missing'),
});

/** Checks a record's address again, as the widget did before Confirm. No other address is guessed at. */
export async function checkConfirmed(
  { address, refusesAdditions }: Confirmed,
  options: WatchedOptions,
): Promise<Outcome> {
  const given = plainAddress(address);
  const asked = unambiguous(given);
  const settled = { address: asked, changes: diffAddresses(given, asked), refusesAdditions };
  const outcome = await checkSettled(settled, options);
  // `isAmbiguous` assumes an address that the server itself suggested. For a record, "not found" may mean just that.
  if (outcome.kind === 'invalid') delete outcome.isAmbiguous;
  return outcome;
}
