// Stored records, written back after a check. Only the subscriber changes a confirmed number, street or unit.
import { buildRecord } from '../check/record/build-record.js';
import { isUnitUnconfirmed } from '../check/verdict/doubt.js';
import type { Outcome } from '../check/outcome.js';
import type { AddressRecord } from '../check/record/record.js';
import { unitValueOf } from '../civic/address.js';
import { withMembers } from './json-members.js';
import type { RowResult } from './result.js';
import type { StoredQuestion, Subscriber } from './subscriber.js';

/** What the server now says, for all the records that share this question. */
export function freshRecord(
  stored: StoredQuestion,
  outcome: Outcome,
  { result }: RowResult,
): AddressRecord | undefined {
  if (outcome.kind !== 'valid' || result !== 'valid') return undefined;
  const now = new Date().toISOString();
  const typed = { street: '', city: '', region: '', country: '' };
  const fresh = buildRecord(outcome, { typed, confirmedAt: now, verifiedAt: now });
  // Only a list raises most doubts about a unit, so a run without one must not end them.
  const isDoubtSettled = outcome.units ?? (unitValueOf(outcome.address) && !isUnitUnconfirmed(outcome));
  return isDoubtSettled ? fresh : { ...fresh, unitDoubt: fresh.unitDoubt ?? stored.unitDoubt };
}

function renewal(record: AddressRecord, fresh: AddressRecord): Partial<AddressRecord> {
  const { status, address, precision, unitDoubt, mapping, source, revalidateAfter, verifiedAt } = fresh;
  // An address that was gone may come back. A renumbered house's old number is valid all along, so that review stays.
  const needsReview = record.needsReview?.reason === 'not-found' ? undefined : (record.needsReview ?? undefined);
  return {
    ...{ status, address, precision, unitDoubt, mapping, source, revalidateAfter, verifiedAt, needsReview },
    // The stored point is the evidence of where the house is, so a new edition of the list never moves it.
    point: record.point ?? fresh.point,
    unverifiedBecause: undefined,
  };
}

function patchFor(
  record: AddressRecord,
  { result, checkedAt }: RowResult,
  fresh?: AddressRecord,
): Partial<AddressRecord> {
  if (fresh) return renewal(record, fresh);
  if (!checkedAt) return {};
  if (record.status === 'unverified') return { unverifiedBecause: 'not-found' };
  const { reason: earlier, since = checkedAt } = record.needsReview ?? {};
  return { needsReview: { reason: result === 'similar' || earlier === 'changed' ? 'changed' : 'not-found', since } };
}

/** A line that got no verdict, or is no record, comes back as it was. */
export function renewedLine(
  { json, record }: NonNullable<Subscriber['stored']>,
  result: RowResult,
  fresh?: AddressRecord,
): string {
  const patch = record ? patchFor(record, result, fresh) : {};
  return `${Object.keys(patch).length ? withMembers(json, patch) : json}\n`;
}
