// Builds the record that a portal stores.
import type { CivicAddress } from '../../civic/address.js';
import { unitDoubtOf } from '../verdict/doubt.js';
import type { Valid } from '../outcome.js';
import type { AddressRecord } from './record.js';

/** The members of a record that do not come from the LoST server, such as what was typed and when it was confirmed. */
export type Provenance = Pick<
  AddressRecord,
  'typed' | 'confirmedAt' | 'notice' | 'verifiedAt' | 'unverifiedBecause' | 'needsReview' | 'isImported'
>;

/** The record of a valid outcome, or of a bare address, which is then unverified. */
export function buildRecord(found: Valid | { address: CivicAddress }, provenance: Provenance): AddressRecord {
  const outcome = 'kind' in found ? found : undefined;
  const { precision, mapping, point, source, revalidateAfter } = outcome ?? {};
  const { typed, confirmedAt, notice, verifiedAt, unverifiedBecause, needsReview, isImported } = provenance;
  const record: AddressRecord = {
    version: 1,
    status: outcome ? 'validated' : 'unverified',
    address: found.address,
    typed,
    precision,
    unitDoubt: outcome && unitDoubtOf(outcome),
    mapping,
    point,
    source,
    revalidateAfter,
    confirmedAt,
    notice,
    verifiedAt,
    unverifiedBecause: outcome ? undefined : unverifiedBecause,
    needsReview,
    isImported,
  };
  // The trip through JSON removes undefined members, so that the record equals its stored copy.
  return JSON.parse(JSON.stringify(record)) as AddressRecord;
}
