import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { couldBeHeader } from '../tables/columns.js';
import { unreadable } from '../tables/command/account.js';
import { readOptionsFor } from '../tables/command/flags.js';
import { peek } from '../tables/files/peek.js';
import { fileAt } from '../tables/files/source.js';
import { ListError, type ReadOptions } from '../tables/files/table.js';
import { readText } from '../tables/files/text.js';
import { withoutMark } from './emergency-names.js';
import type { CheckJob } from './flags.js';
import { readRecords } from './read-records.js';
import { readSheet } from './read-sheet.js';
import type { Subscriber } from './subscriber.js';

const SAMPLE_CHARACTERS = 4096;
/** Any of the first lines will do, since the very first may be damaged. */
const STARTS_A_RECORD = /^[\s[]*\{\s*"/m;

async function holdsRecords({ file }: CheckJob, readOptions: ReadOptions): Promise<boolean> {
  const text = readText(file, fileAt(file).bytes, { ...readOptions, notice() {} });
  const [head] = await peek(text, SAMPLE_CHARACTERS).finally(() => text.return(undefined));
  return STARTS_A_RECORD.test(head.join('').slice(0, SAMPLE_CHARACTERS));
}

/** Every row of a sheet, or of a file of stored records. */
export async function* readInput(job: CheckJob, notice: ReadOptions['notice']): AsyncGenerator<Subscriber> {
  const { file, chosen } = job;
  const scratchFolder = mkdtempSync(join(tmpdir(), 'emergency-address-check-'));
  const isHeader = (columns: string[]) =>
    couldBeHeader(columns, chosen) || couldBeHeader(columns.map((name) => withoutMark(name, 'Address')));
  const readOptions: ReadOptions = { isHeader, ...readOptionsFor(job), keepsBadRows: true, scratchFolder, notice };
  try {
    if (!statSync(file).isFile()) throw new ListError(`${file} is a folder or a pipe. Name a file.`);
    if (await holdsRecords(job, readOptions)) yield* readRecords(readText(file, fileAt(file).bytes, readOptions), job);
    else if (job.dueBy) throw new ListError(`--due is for stored records, and ${file} is a sheet.`);
    else yield* readSheet(job, readOptions);
  } catch (cause) {
    throw unreadable(file, cause as Error);
  } finally {
    rmSync(scratchFolder, { recursive: true, force: true });
  }
}
