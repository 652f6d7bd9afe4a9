import { SAMPLE_ROWS, couldBeHeader, findColumns } from '../tables/columns.js';
import {
  checkChosenColumns,
  describeColumns,
  describeDoubts,
  noAddresses,
  unreadable,
} from '../tables/command/account.js';
import type { ColumnChoices } from '../tables/command/flags.js';
import { moveIntoPlace } from '../tables/command/move-into-place.js';
import { withSample } from '../tables/command/sample.js';
import type { Listener } from '../tables/command/terminal.js';
import { ListError, type ReadOptions, type Table } from '../tables/files/table.js';
import { tablesOf } from '../tables/files/tables.js';
import { createRowReader, type Point } from '../tables/rows.js';
import { describeExamples } from './examples.js';
import { watchForMissedColumns } from './missed-columns.js';
import { Tally } from './tally.js';
import { createWriter } from './writer.js';

export interface IndexJob extends ColumnChoices {
  files: string[];
  out: string;
}

/** Builds the index in `scratchFolder`, which must be on the disk of `out`, and moves it there once it is whole. */
export async function buildIndex(job: IndexJob, scratchFolder: string, listener: Listener): Promise<Tally> {
  const { chosen, defaults, encoding } = job;
  const { notice } = listener;
  const reading: ReadOptions = {
    isHeader: (columns) => couldBeHeader(columns, chosen),
    encoding,
    scratchFolder,
    notice,
  };
  const tally = new Tally();
  const writer = createWriter(scratchFolder);
  const seenColumns = new Set<string>();

  /** Undefined if these are not the columns of addresses. */
  function readerFor(name: string, columns: string[], sample: string[][]) {
    const { positions, hasAddresses, doubts, notDegrees } = findColumns(columns, sample, chosen, defaults);
    if (!hasAddresses) return undefined;
    if (doubts.length) throw new ListError(describeDoubts(name, doubts));
    const read = createRowReader(positions, defaults, sample);
    const points = sample.map((cells) => read({ cells })).filter((point) => typeof point !== 'string');
    notice(describeColumns(name, columns, positions, chosen, describeExamples(points)));
    if (notDegrees.length) notice(`${name}: ${notDegrees.join(' and ')} were left out, as they do not hold degrees.`);
    for (const column of columns) seenColumns.add(column.trim());
    return { read, sample, width: columns.length, missed: watchForMissedColumns(columns, positions, sample) };
  }

  /** Resolves to its columns if they are not those of addresses. */
  async function addTable({ name, batches }: Table): Promise<string[] | undefined> {
    let reader: ReturnType<typeof readerFor>;
    let stateless = 0;
    const originOf = tally.startTable(name);
    for await (const { columns, rows } of withSample(batches)) {
      if (reader?.width !== columns.length) {
        // A column that GeoJSON adds late is filled only in the new rows.
        const newRows = rows.map(({ cells }) => cells).sort((a, b) => (reader ? b.length - a.length : 0));
        const sample = [...(reader?.sample.slice(0, SAMPLE_ROWS) ?? []), ...newRows.slice(0, SAMPLE_ROWS)];
        reader = readerFor(name, columns, sample) ?? reader;
      }
      if (!reader) return columns;
      const points: [Point, number][] = [];
      for (const row of rows) {
        const { line, cells } = row;
        // An unquoted separator has moved the cells after it under the wrong columns.
        const isShifted = cells.length > columns.length && cells.slice(columns.length).some((cell) => cell.trim());
        const point = row.fault ?? (isShifted ? 'more cells than the header has' : reader.read(row));
        if (typeof point === 'string') tally.skip(point, originOf(line));
        else {
          points.push([point, originOf(line)]);
          reader.missed.add(cells);
          if (!point.place.A1) stateless++;
        }
      }
      writer.add(points);
      tally.taken += points.length;
      listener.progress(`${tally.taken.toLocaleString('en')} rows read`);
    }
    const missed = reader?.missed.warning();
    if (missed) notice(`Warning: in ${name}, ${missed}`);
    if (stateless)
      notice(
        `Warning: ${name} gives no state or province for ${stateless.toLocaleString('en')} of its rows. Give it with --set, such as --set A1=VT.`,
      );
    return undefined;
  }

  async function addFile(path: string): Promise<void> {
    const others: [name: string, columns: string[]][] = [];
    let hasAddresses = false;
    for await (const table of tablesOf(path, reading)) {
      const columns = await addTable(table);
      if (columns) others.push([table.name, columns]);
      else hasAddresses = true;
    }
    if (hasAddresses)
      return others.forEach(([name]) => notice(`${name}: left out, as it has no number and street columns`));
    throw noAddresses(path, others);
  }

  try {
    for (const path of job.files) {
      await addFile(path).catch((cause: NodeJS.ErrnoException) => {
        throw unreadable(path, cause);
      });
    }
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
    await moveIntoPlace(path, job.out);
    return tally;
  } finally {
    writer.close();
  }
}
