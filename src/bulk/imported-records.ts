// A sheet's valid rows as records.
import { createReadStream, existsSync } from 'node:fs';
import { buildRecord } from '../check/record/build-record.js';
import type { Outcome } from '../check/outcome.js';
import type { AddressRecord } from '../check/record/record.js';
import type { TypedAddress } from '../entry/typed.js';
import { linesOf } from '../tables/files/lines.js';
import { ListError } from '../tables/files/table.js';
import type { RowResult } from './result.js';
import type { Subscriber } from './subscriber.js';

/** A record may lie in an array or in a portal's own JSON. In a CSV of results, its quotes are doubled. */
const HAS_A_RECORD = /(?<!")"confirmedAt\\?"\s*:/;
const IS_IMPORTED = /"isImported\\?"\s*:\s*true/;

/** What the rows with this address share. A match that the results call `similar` is nobody's record. */
export function importedRecord(
  typed: TypedAddress,
  outcome: Outcome,
  { result }: RowResult,
): AddressRecord | undefined {
  if (outcome.kind !== 'valid' || result !== 'valid') return undefined;
  const now = new Date().toISOString();
  return buildRecord(outcome, { typed, confirmedAt: now, verifiedAt: now, isImported: true });
}

/** A column with no name, or with an earlier one's, is told apart by its number. */
function cellsByColumn({ columns, cells }: Subscriber): Record<string, string> {
  const named = columns.map((name, at) => {
    const isOwnName = name && columns.indexOf(name) === at;
    return [isOwnName ? name : `${name} (column ${at + 1})`.trim(), cells[at] ?? ''] as const;
  });
  return Object.fromEntries(named);
}

export const importedLine = (subscriber: Subscriber, record: AddressRecord | undefined): string =>
  record ? `${JSON.stringify({ ...record, row: cellsByColumn(subscriber) })}\n` : '';

/** What subscribers have confirmed cannot be made again from a sheet, as an earlier import can. */
export async function expectNoConfirmedRecords(flag: string, path: string): Promise<void> {
  if (!existsSync(path)) return;
  for await (const lines of linesOf(createReadStream(path, 'latin1'))) {
    // Without the zeros, UTF-16 reads as ASCII does.
    const texts = lines.map((line) => line.replaceAll('\0', ''));
    if (texts.some((text) => HAS_A_RECORD.test(text) && !IS_IMPORTED.test(text)))
      throw new ListError(`${flag} ${path} holds addresses that subscribers have confirmed. Name another file.`);
  }
}
