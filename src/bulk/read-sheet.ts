import { hasType, isLine } from '../tables/column-values.js';
import { SAMPLE_ROWS } from '../tables/columns.js';
import {
  checkChosenColumns,
  describeColumns,
  describeDoubts,
  describeLesserDoubt,
  noAddresses,
} from '../tables/command/account.js';
import { withSample } from '../tables/command/sample.js';
import { ListError, type ReadOptions, type Row, type Table } from '../tables/files/table.js';
import { tablesOf } from '../tables/files/tables.js';
import { isEmergencyName } from './emergency-names.js';
import type { CheckJob } from './flags.js';
import { badRow } from './result.js';
import { findSheetColumns, type SheetLayout } from './sheet-columns.js';
import type { Subscriber } from './subscriber.js';
import { formIn, positionsRead, taskOfRow } from './task-of-row.js';

const EXAMPLES = 3;

const hasText = (cells: string[]) => cells.some((cell) => cell.trim());

/** A street line, a box or a ZIP, which no column is named. */
const isValue = (name: string) =>
  (isLine(name) && hasType(name) && !isEmergencyName(name)) || /^(\d{5}(-\d{4})?|p\W*o\W*box \d+)$/i.test(name);

function describeLayout(name: string, columns: string[], layout: SheetLayout, job: CheckJob, sample: string[][]) {
  const { positions, moreUnits, other } = layout;
  const examples = sample.slice(0, EXAMPLES).map((cells) =>
    Object.values(formIn(cells, layout, job.defaults))
      .filter(Boolean)
      .join(' | '),
  );
  const joins = moreUnits.map(({ position }) => position);
  const stands = other ? positionsRead(other) : [];
  const namesAt = (places: number[]) => columns.filter((_, at) => places.includes(at)).join(', ');
  const isToldBelow = (at: number) => [...joins, ...stands].includes(at) && !Object.values(positions).includes(at);
  const rest = columns.map((column, at) => (isToldBelow(at) ? '' : column));
  return [
    describeColumns(name, rest, positions, job.chosen, examples),
    joins.length && `  The unit also takes ${namesAt(joins)}, unless you name its column with --column.`,
    other && `  Where that address ${other.fillsBlanks ? 'is empty or ' : ''}says "same", it reads ${namesAt(stands)}.`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** Undefined if these are not the columns of addresses. */
function layoutOf(name: string, columns: string[], rows: Row[], job: CheckJob, { notice }: ReadOptions) {
  const value = columns.find((column) => isValue(column.trim()));
  if (value)
    throw new ListError(
      `${name} has no header: "${value}" is no column's name. Add a first line such as Account,Address,City,State,ZIP.`,
    );
  const sample = rows.slice(0, SAMPLE_ROWS).flatMap(({ cells, fault }) => (!fault && hasText(cells) ? [cells] : []));
  const layout = findSheetColumns(columns, sample, job);
  if (!layout.hasAddresses) return undefined;
  checkChosenColumns(job.chosen, columns);
  if (layout.doubts.length) throw new ListError(describeDoubts(name, layout.doubts));
  notice(describeLayout(name, columns, layout, job, sample));
  for (const doubt of layout.lesserDoubts) notice(describeLesserDoubt(name, doubt));
  return layout;
}

function taskIn({ cells, fault }: Row, columns: string[], layout: SheetLayout, { defaults }: CheckJob) {
  if (fault) return badRow(`The row cannot be read, since it has ${fault}.`);
  return hasText(cells.slice(columns.length))
    ? badRow('The row has more cells than the header. A cell that holds the separator needs quotes around it.')
    : taskOfRow(cells, layout, defaults);
}

/** The rows of the file's one table of addresses, without its blank lines. */
export async function* readSheet(job: CheckJob, reading: ReadOptions): AsyncGenerator<Subscriber> {
  const others: [name: string, columns: string[]][] = [];
  let sheet: Table | undefined;
  for await (const table of tablesOf(job.file, reading)) {
    let layout: SheetLayout | undefined;
    for await (const { columns, rows } of withSample(table.batches)) {
      layout ??= layoutOf(table.name, columns, rows, job, reading);
      if (!layout) {
        others.push([table.name, columns]);
        break;
      }
      sheet ??= table;
      if (sheet !== table)
        throw new ListError(`${sheet.name} and ${table.name} both hold addresses. Check one at a time.`);
      for (const row of rows)
        if (row.fault || hasText(row.cells))
          yield { columns, cells: row.cells, task: await taskIn(row, columns, layout, job) };
    }
  }
  if (!sheet) throw noAddresses(job.file, others);
}
