import { confirmedIn } from '../check/check-confirmed.js';
import { readRecord, type AddressRecord } from '../check/record.js';
import { linesOf } from '../tables/files/lines.js';
import { ListError } from '../tables/files/table.js';
import type { CheckJob } from './flags.js';
import { badRow, oneLine, type RowResult } from './result.js';
import type { SubscriberQuestion, Subscriber } from './subscriber.js';

/** The record's other plain members follow these, and among them any id that the provider has added. */
const FIRST_COLUMNS = ['line in file', 'address', 'record'];

function taskFor(record: AddressRecord, { dueBy }: CheckJob): SubscriberQuestion | RowResult {
  const { status, revalidateAfter } = record;
  const isDue = !dueBy || status === 'unverified' || Date.parse(revalidateAfter ?? '') <= dueBy;
  if (isDue) return { confirmed: confirmedIn(record) };
  const cause = revalidateAfter ? `It is not due until ${revalidateAfter}.` : 'It has no date on which it falls due.';
  return { result: 'skipped', cause };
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
        yield { columns, cells: [String(line), '', json], task: badRow(record.message) };
        continue;
      }
      hasRecord = true;
      const cells = [String(line), oneLine(record.address), json];
      for (const [name, value] of Object.entries(record).filter(([, each]) => typeof each !== 'object')) {
        if (!columns.includes(name, FIRST_COLUMNS.length)) columns.push(name);
        cells[columns.lastIndexOf(name)] = String(value);
      }
      yield { columns, cells, task: taskFor(record, job) };
    }
  }
  if (!hasRecord) throw new ListError(`${job.file} must hold one stored record on each line. ${firstFault}`);
}
