import { open, rename } from 'node:fs/promises';
import { SAMPLE_ROWS, couldBeHeader, findColumns, plainName, type ByRole } from '../tables/columns.js';
import { createRowReader, type Point } from '../tables/rows.js';
import { ListError, type Batch, type Reading, type Table } from '../tables/files/table.js';
import { tablesOf } from '../tables/files/tables.js';
import { describeColumns, describeDoubts } from './account.js';
import { watchForMissedColumns } from './missed-columns.js';
import { Tally } from './tally.js';
import { createWriter } from './writer.js';

export interface Job {
  files: string[];
  out: string;
  /** From `--column` and `--set`. */
  chosen: ByRole<string>;
  defaults: ByRole<string>;
  encoding?: string;
}

export interface Listener {
  notice(text: string): void;
  progress(text: string, isNewStage?: boolean): void;
}

const FLAGS_TO_ADD = `Name them, for example:
  --column HNO=<the number's column> --column street=<the whole street's column>
  --column city=<...> --column A2=<the county's> --column A1=<the state's> --column PC=<the ZIP's>
For a value that no column has: --set A1=VT. See --help for the other elements.`;

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder. Name the files in it',
  EACCES: 'permission is denied',
};

/** The first batch is made large enough to show how the table writes its values. */
async function* withSample(batches: Table['batches']): AsyncGenerator<Batch> {
  let sample: Batch['rows'] | undefined = [];
  let last: Batch | undefined;
  for await (last of batches) {
    if (!sample) yield last;
    else if (sample.push(...last.rows) >= SAMPLE_ROWS) {
      yield { ...last, rows: sample };
      sample = undefined;
    }
  }
  if (last && sample) yield { ...last, rows: sample };
}

/** Makes the rename survive a power cut with the data behind it. */
async function moveIntoPlace(from: string, to: string): Promise<void> {
  const file = await open(from, 'r+');
  await file.sync().finally(() => file.close());
  await rename(from, to);
}

/** Builds the index in `scratchFolder`, which must be on the disk of `out`, and moves it there once it is whole. */
export async function buildIndex(job: Job, scratchFolder: string, listener: Listener): Promise<Tally> {
  const { chosen, defaults, encoding } = job;
  const { notice } = listener;
  const reading: Reading = { isHeader: (columns) => couldBeHeader(columns, chosen), encoding, scratchFolder, notice };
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
    notice(describeColumns(name, columns, positions, chosen, points));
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
    const found = others.map(([name, columns]) => `${name} has the columns: ${columns.join(', ') || '(none)'}\n`);
    throw new ListError(
      `${path} has no house number and street columns that could be found.\n${found.join('')}${FLAGS_TO_ADD}`,
    );
  }

  try {
    for (const path of job.files) {
      await addFile(path).catch((cause: NodeJS.ErrnoException) => {
        if (cause instanceof ListError) throw cause;
        throw new ListError(`${path} cannot be read: ${FILE_FAULTS[cause.code ?? ''] ?? cause.message}.`, { cause });
      });
    }
    const seen = [...seenColumns];
    const absent = Object.values(chosen).find((column) => column && !seen.map(plainName).includes(plainName(column)));
    if (absent) throw new ListError(`No file has the column ${absent}. The columns are: ${seen.join(', ')}`);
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
