import { posix } from 'node:path';
import { readDelimited } from './delimited.js';
import type { Source } from './source.js';
import { quoteCell } from './stray-quotes.js';
import { ListError, type ReadOptions, type Table } from './table.js';
import { readCellTables, shownRows } from './xlsx-cells.js';
import { allTags, attributeNamed, type Tag } from './xlsx-xml.js';

export const WORKBOOK_PART = 'xl/workbook.xml';
const RELATIONS_PART = 'xl/_rels/workbook.xml.rels';
/** No header stands lower than this. */
const LAST_HEADER_ROW = 50;

type Rows = ReturnType<typeof shownRows>;

const valueOf = (tag: Tag | undefined, name: string) => (tag && attributeNamed(name)(tag)) ?? '';

/** The size that a sheet states may be missing, or count cells that only have a colour. */
async function widthOf(batches: Rows): Promise<number> {
  let width = 0;
  for await (const rows of batches) for (const { cells } of rows) width = Math.max(width, cells.length);
  return width;
}

/** The sheet as Excel would save it, so that titles and headers are found as in any other file. */
async function* asCsv(batches: Rows, width: number, reading: ReadOptions): AsyncGenerator<string> {
  let last = 0;
  let isBody = false;
  for await (const rows of batches) {
    const lines = rows.map(({ line, cells }) => {
      const gap = '\n'.repeat(Math.max(0, line - last - 1));
      last = line;
      let texts = Array.from({ length: width }, (_, at) => cells[at] ?? '');
      if (!isBody && line <= LAST_HEADER_ROW) {
        // Headings are often wrapped by hand.
        texts = texts.map((text) => text.replaceAll('\n', ' '));
        isBody = cells.filter(Boolean).length > width / 2 && reading.isHeader(texts);
      }
      return `${gap}${texts.map(quoteCell).join()}\n`;
    });
    yield lines.join('');
  }
}

/** Each visible sheet of an Excel workbook is a table. */
export async function* readWorkbook(
  name: string,
  partAt: (path: string) => Source | undefined,
  reading: ReadOptions,
): AsyncGenerator<Table> {
  const workbook = partAt(WORKBOOK_PART);
  const relations = await allTags(partAt(RELATIONS_PART), 'Relationship');
  const partOf = (relation?: Tag) => partAt(posix.resolve('/xl', valueOf(relation, 'Target')).slice(1));
  const partOfType = (type: string) => partOf(relations.find((each) => valueOf(each, 'Type').endsWith(`/${type}`)));
  const [properties] = await allTags(workbook, 'workbookPr');
  const isFrom1904 = ['1', 'true'].includes(valueOf(properties, 'date1904'));
  const tables = await readCellTables(partOfType('sharedStrings'), partOfType('styles'), isFrom1904);
  let isEmpty = true;
  for (const sheet of await allTags(workbook, 'sheet')) {
    const title = `${name}:${valueOf(sheet, 'name')}`;
    if (/hidden/i.test(valueOf(sheet, 'state'))) {
      reading.notice(`${title}: left out, as the sheet is hidden`);
      continue;
    }
    const part = partOf(relations.find((each) => valueOf(each, 'Id') === valueOf(sheet, 'id')));
    if (!part) throw new ListError(`${title} is missing from the file. Save the workbook again.`);
    const width = await widthOf(shownRows(title, part, tables));
    if (!width) continue;
    isEmpty = false;
    const text = asCsv(shownRows(title, part, tables), width, reading);
    // These quotes are all sound, so none is to be mended.
    yield { name: title, batches: readDelimited(title, text, { ...reading, keepsBadRows: false }) };
  }
  if (isEmpty) throw new ListError(`${name} is empty.`);
}
