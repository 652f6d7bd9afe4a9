// Checks a record with `needsReview`. After a street is renumbered, 12 Elm St may still be valid and yet be a
// neighbour's house, so the list is also asked what stands at the record's point.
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
  // The proxy can always be asked by position, since at worst it refuses. A portal's own `lookup` function may not
  // expect a position, unless the portal has switched `locate` on.
  const takesPositions = options.lookup === true || (options.lookup && options.locate);
  // If the list fails, Confirm still warns that the record has changed.
  const askAround: AskAround = async (at, country) =>
    takesPositions ? lookUpAround(at, country, options).catch(() => []) : [];
  return (await recheck({ address, refusesAdditions, point: point ?? undefined }, askAround, options)).outcome;
}
