// Reads an Excel workbook (.xlsx), with the help of the xlsx-*.ts files beside this one.
import { ListError, type ReadOptions, type Table } from './table.js';
import { readCellTables } from './xlsx-cells.js';
import { MOST_MEGABYTES, relationsOf, valueOf, withinLimit, type MemberAt, type Relation } from './xlsx-parts.js';
import { readSheetPart } from './xlsx-sheet.js';
import { allTags, type Tag } from './xlsx-xml.js';

const nameKey = (name: string) => name.trim().toLowerCase();

/** The sheet that the user has named, or else those that are visible. */
function sheetsToRead(name: string, sheets: Tag[], { sheet: wanted, notice }: ReadOptions): Tag[] {
  const names = sheets.map((sheet) => valueOf(sheet, 'name'));
  if (wanted !== undefined) {
    const chosen = sheets[names.map(nameKey).indexOf(nameKey(wanted))];
    if (!chosen) throw new ListError(`${name} has no sheet ${wanted}. Its sheets are: ${names.join(', ')}`);
    return [chosen];
  }
  const hidden = sheets.filter((sheet) => /hidden/i.test(valueOf(sheet, 'state')));
  for (const sheet of hidden) notice(`${name}:${valueOf(sheet, 'name')}: left out, as the sheet is hidden`);
  return sheets.filter((sheet) => !hidden.includes(sheet));
}

/** Yields each sheet as a table. `path` is the workbook's main file in the archive, usually xl/workbook.xml. */
export async function* readWorkbook(
  name: string,
  path: string,
  memberAt: MemberAt,
  readOptions: ReadOptions,
): AsyncGenerator<Table> {
  const workbook = withinLimit(memberAt(path));
  const sheets = await allTags(workbook, 'sheet');
  if (!sheets.length)
    throw new ListError(`${name} is an Office document, but no .xlsx workbook. Save it as one, or as CSV.`);
  const relations = await relationsOf(path, memberAt);
  function partWhere(holds: (relation: Relation) => boolean, megabytes?: number) {
    const relation = relations.find(holds);
    return withinLimit(relation && memberAt(relation.path), megabytes);
  }
  const [properties] = await allTags(workbook, 'workbookPr');
  const tables = await readCellTables(
    partWhere(({ type }) => type === 'sharedStrings', MOST_MEGABYTES.texts),
    partWhere(({ type }) => type === 'styles'),
    ['1', 'true'].includes(valueOf(properties, 'date1904')),
  );
  let isEmpty = true;
  for (const sheet of sheetsToRead(name, sheets, readOptions)) {
    const title = `${name}:${valueOf(sheet, 'name')}`;
    const part = partWhere(({ id }) => id === valueOf(sheet, 'id'), MOST_MEGABYTES.sheet);
    if (!part) throw new ListError(`${title} is missing from the file. Save the workbook again.`);
    const table = await readSheetPart(title, part, tables, readOptions);
    if (!table) continue;
    isEmpty = false;
    yield { ...table, sheet: valueOf(sheet, 'name') };
  }
  if (isEmpty) throw new ListError(`${[name, readOptions.sheet].filter(Boolean).join(':')} is empty.`);
}
