// Checks a stored record that has `needsReview`. After a street is renumbered, 12 Elm St may still be valid and yet be
// a neighbour's house. So the list is also asked which building now stands at the record's coordinates.
import type { WatchedOptions } from '../../../check/options.js';
import type { Outcome } from '../../../check/outcome.js';
import { lookUpAround, recheck, type AskAround } from '../../../check/recheck/recheck.js';
import type { AddressRecord } from '../../../check/record/record.js';
import type { Settled } from '../../../check/settled/settled.js';
import type { CivicAddress } from '../../../civic/address.js';
import { isSameBuilding } from '../../../civic/same-building.js';
import { omit } from '../../../civic/subsets.js';

export const isReviewOf = (record: AddressRecord | undefined, address: CivicAddress): record is AddressRecord =>
  Boolean(record?.needsReview && isSameBuilding(omit(record.address), address));

export async function review(
  { address, refusesAdditions }: Settled,
  { point }: AddressRecord,
  options: WatchedOptions & { locate?: boolean },
): Promise<Outcome> {
  // A look-up by coordinates is safe to send to the proxy, which at worst refuses it. A portal's own `lookup` function
  // may expect only text, so it gets coordinates only if the `locate` option is on.
  const takesPositions = options.lookup === true || (options.lookup && options.locate);
  // A failed look-up can be ignored, because the Confirm screen warns about a record with `needsReview` anyway.
  const askAround: AskAround = async (at, country) =>
    takesPositions ? lookUpAround(at, country, options).catch(() => []) : [];
  return (await recheck({ address, refusesAdditions, point: point ?? undefined }, askAround, options)).outcome;
}
