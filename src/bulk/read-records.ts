import { confirmedIn } from '../check/settled/check-confirmed.js';
import { readRecord, type AddressRecord } from '../check/record/record.js';
import { linesOf } from '../tables/files/lines.js';
import { ListError } from '../tables/files/table.js';
import type { CheckJob } from './flags.js';
import { membersOf } from './json-members.js';
import { badRow, oneLine, type RowResult } from './result.js';
import type { SubscriberQuestion, Subscriber } from './subscriber.js';

/** The record's other plain members follow these, and among them any id that the provider has added. */
const FIRST_COLUMNS = ['line in file', 'address', 'record'];

/** Why the record is not due, if it is not. */
function whyNotDue(record: AddressRecord, { dueBy, checkedBefore }: CheckJob): string | undefined {
  const { status, needsReview, revalidateAfter, verifiedAt, confirmedAt } = record;
  if (!dueBy || status === 'unverified' || needsReview || Date.parse(revalidateAfter ?? '') <= dueBy) return undefined;
  if (checkedBefore === undefined)
    return revalidateAfter ? `It is not due until ${revalidateAfter}.` : 'It has no date on which it falls due.';
  // A device's clock may be years ahead.
  const times = [verifiedAt ?? '', confirmedAt].map(Date.parse).filter((time) => time <= dueBy);
  const last = Math.max(0, ...times);
  return last < checkedBefore ? undefined : `It was last checked at ${new Date(last).toISOString()}.`;
}

function taskFor(record: AddressRecord, job: CheckJob): SubscriberQuestion | RowResult {
  const cause = whyNotDue(record, job);
  if (cause) return { result: 'skipped', cause };
  const { precision, unitDoubt, mapping, point } = record;
  const known = record.status === 'validated' ? { precision, unitDoubt, mapping, point } : {};
  // Some databases write null for an absent member.
  const present = Object.entries(known).filter(([, value]) => value);
  return { stored: { ...confirmedIn(record), ...Object.fromEntries(present) } };
}

function open(json: string): AddressRecord | Error {
  try {
    return readRecord(json);
  } catch (error) {
    return error as Error;
  }
}

/** Stored records, one on each line. */
export async function* readRecords(text: AsyncIterable<string>, job: CheckJob): AsyncGenerator<Subscriber> {
  const columns = [...FIRST_COLUMNS];
  let line = 0;
  let hasRecord = false;
  let firstFault = '';
  for await (const lines of linesOf(text)) {
    for (const json of lines) {
      line += 1;
      if (!json.trim()) continue;
      const record = open(json);
      if (record instanceof Error) {
        firstFault ||= `Line ${line}: ${record.message}`;
        yield { columns, cells: [String(line), '', json], task: badRow(record.message), stored: { json } };
        continue;
      }
      hasRecord = true;
      const cells = [String(line), oneLine(record.address), json];
      const written = membersOf(json);
      for (const [name, value] of Object.entries(record).filter(([, each]) => typeof each !== 'object')) {
        if (!columns.includes(name, FIRST_COLUMNS.length)) columns.push(name);
        cells[columns.lastIndexOf(name)] = typeof value === 'number' ? (written.get(name) ?? '') : String(value);
      }
      yield { columns, cells, task: taskFor(record, job), stored: { json, record } };
    }
  }
  if (!hasRecord) throw new ListError(`${job.file} must hold one stored record on each line. ${firstFault}`);
}
