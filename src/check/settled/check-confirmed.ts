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
 * Takes from a record what is needed to check it again. If the person confirmed an address whose house number was
 * unconfirmed or whose unit was missing, the server must not now turn 110 into 110½, or add a unit.
 */
export const confirmedIn = ({ address, status, precision, unitDoubt }: AddressRecord): Confirmed => ({
  address: plainAddress(address),
  refusesAdditions: status === 'validated' && (precision !== 'address' || unitDoubt === 'missing'),
});

/**
 * Checks a record's address as the widget did before the person confirmed it. It does not search for other addresses.
 */
export async function checkConfirmed(
  { address, refusesAdditions }: Confirmed,
  options: WatchedOptions,
): Promise<Outcome> {
  const given = plainAddress(address);
  const asked = unambiguous(given);
  const settled = { address: asked, changes: diffAddresses(given, asked), refusesAdditions };
  const outcome = await checkSettled(settled, options);
  // `checkSettled` assumes that the address exists, so it reports "not found" as ambiguous. A record's address may
  // really not exist, so the flag is removed.
  if (outcome.kind === 'invalid') delete outcome.isAmbiguous;
  return outcome;
}
