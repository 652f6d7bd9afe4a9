import { buildRecord } from '../check/build-record.js';
import type { Outcome } from '../check/outcome.js';
import type { AddressRecord } from '../check/record.js';
import type { CheckJob } from './flags.js';
import type { Journal } from './journal.js';
import { readInput } from './read-input.js';
import type { RowResult } from './result.js';
import { keyOfQuestion, type Subscriber, type SubscriberQuestion } from './subscriber.js';

/** What the rows with this address share. A match that the results call `similar` is nobody's record. */
export function importedRecord(
  question: SubscriberQuestion,
  outcome: Outcome,
  { result }: RowResult,
): AddressRecord | undefined {
  if (outcome.kind !== 'valid' || result !== 'valid' || !('typed' in question)) return undefined;
  const now = new Date().toISOString();
  return buildRecord(outcome, { typed: question.typed, confirmedAt: now, verifiedAt: now, isImported: true });
}

/** A column with no name, or with an earlier one's, is told apart by its number. */
function cellsByColumn({ columns, cells }: Subscriber): Record<string, string> {
  const named = columns.map((name, at) => {
    const isOwnName = name && columns.indexOf(name) === at;
    return [isOwnName ? name : `${name} (column ${at + 1})`.trim(), cells[at] ?? ''] as const;
  });
  return Object.fromEntries(named);
}

/** One line for each valid row, in the sheet's order. */
export async function* recordLines(job: CheckJob, journal: Journal): AsyncGenerator<string> {
  for await (const subscriber of readInput(job, () => {})) {
    const { task } = subscriber;
    if (!('typed' in task)) continue;
    const record = journal.recordOf(keyOfQuestion(task));
    if (record) yield `${JSON.stringify({ ...record, typed: task.typed, row: cellsByColumn(subscriber) })}\n`;
  }
}
