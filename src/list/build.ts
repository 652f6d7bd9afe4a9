import { SAMPLE_ROWS, couldBeHeader } from '../tables/columns.js';
import { checkChosenColumns, noAddresses, noWorkbook, unreadable } from '../tables/command/account.js';
import { counted } from '../tables/command/counted.js';
import { readOptionsFor, type ColumnChoices } from '../tables/command/flags.js';
import { moveIntoPlace } from '../tables/command/move-into-place.js';
import { withSample } from '../tables/command/sample.js';
import type { Listener } from '../tables/command/terminal.js';
import { ListError, type ReadOptions, type Table } from '../tables/files/table.js';
import { tablesOf } from '../tables/files/tables.js';
import type { Point } from '../tables/rows.js';
import { countAddressesIn } from './old-index.js';
import { tableReaderFor } from './table-reader.js';
import { Tally } from './tally.js';
import { createWriter } from './writer.js';

export interface IndexJob extends ColumnChoices {
  files: string[];
  out: string;
  /** With fewer addresses than this, no index is written. */
  atLeast: number;
}

function checkSize(addresses: number, { out, atLeast }: IndexJob, notice: Listener['notice']): void {
  const has = counted(addresses, 'address', 'addresses');
  if (addresses < atLeast)
    throw new ListError(`The files hold ${has}, and --at-least asks for ${atLeast}. ${out} was not written.`);
  const before = countAddressesIn(out);
  if (addresses * 2 < before)
    notice(
      `Warning: the new index has ${has}, under half of the ${before.toLocaleString('en')} in the old one. To refuse such an index, add --at-least.`,
    );
}

/** Builds the index in `scratchFolder`, which must be on the disk of `out`, and moves it there once it is whole. */
export async function buildIndex(job: IndexJob, scratchFolder: string, listener: Listener): Promise<Tally> {
  const { chosen, sheet } = job;
  const { notice } = listener;
  const readOptions: ReadOptions = {
    isHeader: (columns) => couldBeHeader(columns, chosen),
    ...readOptionsFor(job),
    scratchFolder,
    notice,
  };
  const tally = new Tally();
  const writer = createWriter(scratchFolder);
  const seenColumns = new Set<string>();
  let hasWorkbook = false;

  /** Resolves to its columns if they are not those of addresses. */
  async function addTable({ name, batches, fault }: Table): Promise<string[] | undefined> {
    let reader: ReturnType<typeof tableReaderFor>;
    const originOf = tally.startTable(name);
    for await (const { columns, rows } of withSample(batches)) {
      if (reader?.width !== columns.length) {
        // A column that GeoJSON adds late is filled only in the new rows.
        const newRows = [...rows].sort((a, b) => (reader ? b.cells.length - a.cells.length : 0));
        const sample = [...(reader?.sample.slice(0, SAMPLE_ROWS) ?? []), ...newRows.slice(0, SAMPLE_ROWS)];
        reader = tableReaderFor(name, columns, sample, job, notice) ?? reader;
        if (reader) for (const column of columns) seenColumns.add(column.trim());
      }
      if (!reader) return columns;
      if (fault) throw new ListError(fault);
      const points: [Point, number][] = [];
      for (const row of rows) {
        const { line, cells } = row;
        // An unquoted separator has moved the cells after it under the wrong columns.
        const isShifted = cells.length > columns.length && cells.slice(columns.length).some((cell) => cell.trim());
        const point = row.fault ?? (isShifted ? 'more cells than the header has' : reader.read(row));
        if (typeof point === 'string') tally.skip(point, originOf(line));
        else {
          points.push([point, originOf(line)]);
          reader.watch(row, point);
        }
      }
      writer.add(points);
      tally.taken += points.length;
      listener.progress(`${tally.taken.toLocaleString('en')} rows read`);
    }
    reader?.warn();
    return undefined;
  }

  async function addFile(path: string): Promise<void> {
    const others: [name: string, columns: string[]][] = [];
    let hasAddresses = false;
    let fault: string | undefined;
    for await (const table of tablesOf(path, readOptions)) {
      hasWorkbook ||= table.sheet !== undefined;
      fault ??= table.fault;
      const columns = await addTable(table);
      if (columns) others.push([table.name, columns]);
      else hasAddresses = true;
    }
    if (hasAddresses)
      return others.forEach(([name]) => notice(`${name}: left out, as it has no number and street columns`));
    throw fault ? new ListError(fault) : noAddresses(path, others);
  }

  try {
    for (const path of job.files) {
      await addFile(path).catch((cause: NodeJS.ErrnoException) => {
        throw unreadable(path, cause);
      });
    }
    if (sheet !== undefined && !hasWorkbook) throw noWorkbook(sheet);
    checkChosenColumns(chosen, [...seenColumns]);
    if (!tally.taken) throw new ListError(`No row holds an address.\n${tally.describe()}`);

    listener.progress(`Sorting ${tally.taken.toLocaleString('en')} rows`, true);
    const { path, addresses, withoutPosition, firstDuplicate } = await writer.finish();
    if (withoutPosition)
      notice(
        `${withoutPosition.toLocaleString('en')} rows were kept without their point, which is in an unknown system or far outside their state.`,
      );
    if (firstDuplicate !== undefined) tally.skip('duplicate', firstDuplicate, tally.taken - addresses);
    tally.taken = addresses;
    checkSize(addresses, job, notice);
    await moveIntoPlace(path, job.out);
    return tally;
  } finally {
    writer.close();
  }
}
