import { SAMPLE_ROWS, type ByRole } from '../tables/columns.js';
import { checkChosenColumns, describeColumns, describeDoubts, noAddresses } from '../tables/command/account.js';
import { withSample } from '../tables/command/sample.js';
import { ListError, type ReadOptions, type Row, type Table } from '../tables/files/table.js';
import { tablesOf } from '../tables/files/tables.js';
import type { CheckJob } from './flags.js';
import { formOfRow } from './form-of-row.js';
import { badRow } from './result.js';
import { findSheetColumns } from './sheet-columns.js';
import type { Subscriber } from './subscriber.js';

const EXAMPLES = 3;

const hasText = (cells: string[]) => cells.some((cell) => cell.trim());

/** Undefined if these are not the columns of addresses. */
function positionsIn(name: string, columns: string[], rows: Row[], job: CheckJob, { notice }: ReadOptions) {
  const sample = rows.slice(0, SAMPLE_ROWS).flatMap(({ cells, fault }) => (!fault && hasText(cells) ? [cells] : []));
  const { positions, hasAddresses, doubts } = findSheetColumns(columns, sample, job);
  if (!hasAddresses) return undefined;
  checkChosenColumns(job.chosen, columns);
  if (doubts.length) throw new ListError(describeDoubts(name, doubts));
  const examples = sample.slice(0, EXAMPLES).map((cells) =>
    Object.values(formOfRow(cells, positions, job.defaults))
      .filter(Boolean)
      .join(' | '),
  );
  notice(describeColumns(name, columns, positions, job.chosen, examples));
  return positions;
}

function subscriberIn({ cells, fault }: Row, columns: string[], positions: ByRole<number>, job: CheckJob): Subscriber {
  if (fault) return { columns, cells, task: badRow(`The row cannot be read, since it has ${fault}.`) };
  const task = hasText(cells.slice(columns.length))
    ? badRow('The row has more cells than the header. A cell that holds the separator needs quotes around it.')
    : { typed: formOfRow(cells, positions, job.defaults) };
  return { columns, cells, task };
}

/** The rows of the file's one table of addresses, without its blank lines. */
export async function* readSheet(job: CheckJob, reading: ReadOptions): AsyncGenerator<Subscriber> {
  const others: [name: string, columns: string[]][] = [];
  let sheet: Table | undefined;
  for await (const table of tablesOf(job.file, reading)) {
    let positions: ByRole<number> | undefined;
    for await (const { columns, rows } of withSample(table.batches)) {
      positions ??= positionsIn(table.name, columns, rows, job, reading);
      if (!positions) {
        others.push([table.name, columns]);
        break;
      }
      sheet ??= table;
      if (sheet !== table)
        throw new ListError(`${sheet.name} and ${table.name} both hold addresses. Check one at a time.`);
      for (const row of rows) if (row.fault || hasText(row.cells)) yield subscriberIn(row, columns, positions, job);
    }
  }
  if (!sheet) throw noAddresses(job.file, others);
}
