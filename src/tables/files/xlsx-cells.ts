import type { Source } from './source.js';
import { ListError } from './table.js';
import { BUILT_IN_FORMATS, numberFormat } from './xlsx-formats.js';
import { allTags, attributeNamed, streamTags, tagsNamed, unescaped, type Tag } from './xlsx-xml.js';

/** What the cells of all sheets refer to by number. */
export interface CellTables {
  strings: string[];
  formats: ((value: number) => string)[];
}

const LETTERS = 26;
const LETTER_RADIX = 36;
const DIGITS = 10;
const MOST = { rows: 1_048_576, columns: 16_384 };
/** A guide to pronunciation, which the sheet does not show. */
const PHONETIC = /<(\w+:)?rPh\b[^]*?<\/(\w+:)?rPh>/g;

const cellsIn = tagsNamed('c');
const textsIn = tagsNamed('t');
const valuesIn = tagsNamed('v');
const formulasIn = tagsNamed('f');
const referenceOf = attributeNamed('r');
const typeOf = attributeNamed('t');
const styleOf = attributeNamed('s');
const formatIdOf = attributeNamed('numFmtId');

const decoded = (xml: string) =>
  unescaped(xml)
    .replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(Number(`0x${code}`)))
    .replace(/\r+\n?/g, '\n');

/** Text in several fonts is stored in pieces. */
const textOf = ({ content }: Tag) =>
  textsIn(content.replace(PHONETIC, ''))
    .map((piece) => decoded(piece.content))
    .join('');

export async function readCellTables(
  sharedStrings: Source | undefined,
  styles: Source | undefined,
  isFrom1904: boolean,
): Promise<CellTables> {
  const strings: string[] = [];
  // A string that was cut from the XML would keep all of it in memory, and its copy does not.
  if (sharedStrings)
    for await (const tags of streamTags(sharedStrings, 'si')) strings.push(...structuredClone(tags.map(textOf)));
  const within = async (list: string, name: string) =>
    (await allTags(styles, list)).flatMap(({ content }) => tagsNamed(name)(content));
  const codeOf = attributeNamed('formatCode');
  const codes = new Map((await within('numFmts', 'numFmt')).map((tag) => [formatIdOf(tag), codeOf(tag)]));
  const formats = (await within('cellXfs', 'xf'))
    .map((style) => formatIdOf(style) ?? '')
    .map((id) => numberFormat(codes.get(id) ?? BUILT_IN_FORMATS[id] ?? '', isFrom1904));
  return { strings, formats };
}

const UNFORMATTED = numberFormat('', false);

/** Undefined if the file does not hold the cell's value. */
function shownIn(cell: Tag, { strings, formats }: CellTables): string | undefined {
  const type = typeOf(cell) ?? 'n';
  if (type === 'inlineStr') return textOf(cell);
  const value = valuesIn(cell.content)[0]?.content;
  if (!value) return type !== 'str' && formulasIn(cell.content).length ? undefined : '';
  if (type === 's') return strings[Number(value)];
  if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
  if (type !== 'n' || !Number.isFinite(Number(value))) return decoded(value);
  return (formats[Number(styleOf(cell) ?? 0)] ?? UNFORMATTED)(Number(value));
}

function columnOf(cell: Tag): number | undefined {
  const letters = referenceOf(cell)?.match(/[A-Z]/gi);
  return letters?.reduce((column, letter) => column * LETTERS + parseInt(letter, LETTER_RADIX) - DIGITS + 1, 0);
}

/** The rows that show anything, with their numbers. The file leaves out empty cells, which are holes here. */
export async function* shownRows(
  name: string,
  sheet: Source,
  tables: CellTables,
): AsyncGenerator<{ line: number; cells: (string | undefined)[] }[]> {
  let line = 0;
  function read(row: Tag) {
    line = Number(referenceOf(row)) || line + 1;
    const cells: string[] = [];
    let column = 0;
    for (const cell of cellsIn(row.content)) {
      column = columnOf(cell) ?? column + 1;
      const shown = shownIn(cell, tables);
      if (shown === undefined || column > MOST.columns || line > MOST.rows)
        throw new ListError(
          `${name}, row ${line}: the file lacks the value in column ${column}. Open the workbook, and save it again.`,
        );
      if (shown) cells[column - 1] = shown;
    }
    return { line, cells };
  }
  for await (const rows of streamTags(sheet, 'row')) yield rows.map(read).filter(({ cells }) => cells.length);
}
