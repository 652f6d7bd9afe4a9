// Reads the cells of a workbook's sheet as the text that Excel would show.
import { getFormatFromId } from 'numfmt';
import type { Source } from './source.js';
import { ListError } from './table.js';
import { cellFormat, type CellFormat } from './xlsx-formats.js';
import { allTags, attributeNamed, streamTags, tagsNamed, unescaped, type Tag } from './xlsx-xml.js';

/** The workbook's shared texts and number formats, which cells refer to by index. */
export interface CellTables {
  strings: string[];
  formats: CellFormat[];
}

const LETTERS = 26;
const LETTER_RADIX = 36;
const DIGITS = 10;
const MOST = { rows: 1_048_576, columns: 16_384 };
/** An rPh element holds a guide to pronunciation, which is no part of the cell's text. */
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

/** A cell's text. Text in several fonts is stored in pieces, which are joined here. */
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
  // A string sliced from the XML would keep all that XML in memory, so `structuredClone` copies the strings.
  if (sharedStrings)
    for await (const tags of streamTags(sharedStrings, 'si')) strings.push(...structuredClone(tags.map(textOf)));
  const within = async (list: string, name: string) =>
    (await allTags(styles, list)).flatMap(({ content }) => tagsNamed(name)(content));
  const codeOf = attributeNamed('formatCode');
  const codes = new Map((await within('numFmts', 'numFmt')).map((tag) => [formatIdOf(tag), codeOf(tag)]));
  const formats = (await within('cellXfs', 'xf'))
    .map((style) => formatIdOf(style) ?? '')
    .map((id) => cellFormat(codes.get(id) ?? getFormatFromId(Number(id)) ?? '', isFrom1904));
  return { strings, formats };
}

const UNFORMATTED = cellFormat('', false);

/** The text that a cell shows. Undefined if the file lacks the value, as for a formula that was never calculated. */
function shownIn(cell: Tag, { strings, formats }: CellTables): string | undefined {
  const type = typeOf(cell) ?? 'n';
  const show = formats[Number(styleOf(cell) ?? 0)] ?? UNFORMATTED;
  const showText = (text: string | undefined) => text && show(text);
  if (type === 'inlineStr') return showText(textOf(cell));
  const value = valuesIn(cell.content)[0]?.content;
  if (!value) return type !== 'str' && formulasIn(cell.content).length ? undefined : '';
  if (type === 's') return showText(strings[Number(value)]);
  if (type === 'str') return showText(decoded(value));
  if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
  return type === 'n' && Number.isFinite(Number(value)) ? show(Number(value)) : decoded(value);
}

/** The column's number in a cell reference: 3 for C7. */
function columnOf(reference: string | undefined): number | undefined {
  const letters = reference?.match(/[A-Z]/gi);
  return letters?.reduce((column, letter) => column * LETTERS + parseInt(letter, LETTER_RADIX) - DIGITS + 1, 0);
}

export interface ShownRow {
  line: number;
  /** The text of each cell that is not blank, by its column's number. */
  cells: Map<number, string>;
  /** The first column whose value the file does not hold, as when a formula was never calculated. */
  lacking?: number;
}

/** Yields a sheet's rows in batches, leaving out the blank ones. */
export async function* shownRows(name: string, sheet: Source, tables: CellTables): AsyncGenerator<ShownRow[]> {
  let line = 0;
  function read(tag: Tag): ShownRow {
    line = Number(referenceOf(tag)) || line + 1;
    const row: ShownRow = { line, cells: new Map() };
    let column = 0;
    for (const cell of cellsIn(tag.content)) {
      column = columnOf(referenceOf(cell)) ?? column + 1;
      if (column > MOST.columns || line > MOST.rows)
        throw new ListError(`${name}, row ${line}: a cell lies outside any sheet. Save the workbook again.`);
      const shown = shownIn(cell, tables);
      if (shown === undefined) row.lacking ??= column;
      else if (shown.trim()) row.cells.set(column, shown);
    }
    return row;
  }
  for await (const tags of streamTags(sheet, 'row'))
    yield tags.map(read).filter(({ cells, lacking }) => cells.size || lacking);
}

/** A range of cells that were merged into one. Only the top left cell holds the value. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export async function mergesIn(sheet: Source): Promise<Merge[]> {
  const rangeOf = attributeNamed('ref');
  const rowOf = (reference: string) => Number(reference.replace(/\D/g, ''));
  return (await allTags(sheet, 'mergeCell')).map((tag) => {
    const [first = '', last = first] = (rangeOf(tag) ?? '').split(':');
    return { top: rowOf(first), bottom: rowOf(last), left: columnOf(first) ?? 0, right: columnOf(last) ?? 0 };
  });
}
