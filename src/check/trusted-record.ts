import { UNIT_DOUBTS, doubtOf } from './doubt.js';
import type { Valid } from './outcome.js';
import type { AddressRecord } from './record.js';

/** What no server can tell: who gave the address, in what words, and when. */
export type Provenance = Pick<AddressRecord, 'typed' | 'confirmedAt' | 'notice' | 'isImported' | 'row'>;

/** The record of what the provider's own check has just found valid. */
export function trustedRecord(outcome: Valid, provenance: Provenance): AddressRecord {
  const { address, precision, mapping, point, source, revalidateAfter } = outcome;
  const { typed, confirmedAt, notice, isImported, row } = provenance;
  const record: AddressRecord = {
    version: 1,
    status: 'validated',
    address,
    typed,
    precision,
    unitDoubt: UNIT_DOUBTS[doubtOf(outcome)],
    mapping,
    point,
    source,
    revalidateAfter,
    confirmedAt,
    notice,
    verifiedAt: new Date().toISOString(),
    isImported,
    row,
  };
  // A record has no undefined members, so that it is the same once it has been stored.
  return JSON.parse(JSON.stringify(record)) as AddressRecord;
}
