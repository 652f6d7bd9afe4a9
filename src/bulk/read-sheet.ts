import { hasType, isLine } from '../tables/column-values.js';
import { SAMPLE_ROWS } from '../tables/columns.js';
import {
  checkChosenColumns,
  describeColumns,
  describeAmbiguities,
  describeLesserAmbiguity,
  noAddresses,
  noWorkbook,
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

/** A street line or a box, which no column is named. */
const isAddress = (name: string) =>
  (isLine(name) && hasType(name) && !isEmergencyName(name)) || /^p\W*o\W*box \d+$/i.test(name);
const isZip = (name: string) => /^\d{5}(-\d{4})?$/.test(name);

const lacksHeader = (name: string, value: string) =>
  `${name} has no header: "${value}" is no column's name. Add a first line such as Account,Address,City,State,ZIP.`;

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
  const address = columns.find((column) => isAddress(column.trim()));
  if (address) throw new ListError(lacksHeader(name, address));
  // A sheet that only lists ZIPs is no reason to stop.
  if (columns.some((column) => isZip(column.trim()))) return undefined;
  const sample = rows.slice(0, SAMPLE_ROWS).flatMap(({ cells, fault }) => (!fault && hasText(cells) ? [cells] : []));
  const layout = findSheetColumns(columns, sample, job);
  if (!layout.hasAddresses) return undefined;
  checkChosenColumns(job.chosen, columns);
  if (layout.ambiguities.length) throw new ListError(describeAmbiguities(name, layout.ambiguities));
  notice(describeLayout(name, columns, layout, job, sample));
  for (const ambiguity of layout.lesserAmbiguities) notice(describeLesserAmbiguity(name, ambiguity));
  return layout;
}

function taskIn({ cells, fault }: Row, columns: string[], layout: SheetLayout, { defaults }: CheckJob) {
  if (fault) return badRow(`The row cannot be read, since it has ${fault}.`);
  return hasText(cells.slice(columns.length))
    ? badRow('The row has more cells than the header. A cell that holds the separator needs quotes around it.')
    : taskOfRow(cells, layout, defaults);
}

function twoTables(first: Table, second: Table): ListError {
  const flags = [first, second].map(({ sheet }) => `--sheet ${JSON.stringify(sheet)}`);
  const advice = first.sheet === undefined ? 'Check one at a time.' : `Choose one with ${flags.join(' or ')}.`;
  return new ListError(`${first.name} and ${second.name} both hold addresses. ${advice}`);
}

/** The rows of the file's one table of addresses, without its blank lines. */
export async function* readSheet(job: CheckJob, readOptions: ReadOptions): AsyncGenerator<Subscriber> {
  const others: [name: string, columns: string[]][] = [];
  let sheet: Table | undefined;
  /** Why a table that was left out may have held addresses after all. */
  let fault: string | undefined;
  for await (const table of tablesOf(job.file, readOptions)) {
    if (job.sheet !== undefined && table.sheet === undefined) throw noWorkbook(job.sheet);
    let layout: SheetLayout | undefined;
    for await (const { columns, rows } of withSample(table.batches)) {
      layout ??= layoutOf(table.name, columns, rows, job, readOptions);
      if (!layout) {
        const zip = columns.find((column) => isZip(column.trim()));
        fault ??= table.fault ?? (zip && lacksHeader(table.name, zip));
        others.push([table.name, columns]);
        break;
      }
      sheet ??= table;
      if (sheet !== table) throw twoTables(sheet, table);
      if (table.fault) throw new ListError(table.fault);
      for (const row of rows)
        if (row.fault || hasText(row.cells))
          yield { columns, cells: row.cells, task: await taskIn(row, columns, layout, job) };
    }
  }
  if (!sheet) throw fault ? new ListError(fault) : noAddresses(job.file, others);
  for (const [name] of others) readOptions.notice(`${name}: left out, as it has no columns of addresses`);
}
