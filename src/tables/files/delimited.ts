// Reads CSV and other delimited text into batches of rows.
import { CsvError, parse, type Options } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import { cellsOfLine, findHeader, type Header } from '../header.js';
import { withHeadings, withNamesakesNumbered } from '../headings.js';
import { plainName } from '../roles.js';
import { peek } from './peek.js';
import { withoutStrayQuotes } from './stray-quotes.js';
import { ListError, MAX_ROW_SIZE, rowTooLong, type Batch, type ReadOptions, type Row } from './table.js';

const HEAD_CHARACTERS = 65_536;
const LENIENT: Options = { relax_quotes: true, relax_column_count: true, record_delimiter: '\n' };

const splitLine = (line: string, delimiter: string) => parseAtOnce(line, { ...LENIENT, delimiter })[0];

async function* afterLines(count: number, text: AsyncIterable<string>): AsyncGenerator<string> {
  let left = count;
  for await (let chunk of text) {
    for (; left && chunk.includes('\n'); left--) chunk = chunk.slice(chunk.indexOf('\n') + 1);
    if (!left) yield chunk;
  }
}

function lineBreaksIn(cells: string[]): number {
  let count = 0;
  for (const cell of cells) if (cell.includes('\n')) count += cell.split('\n').length - 1;
  return count;
}

/** How many columns a group heading, such as "Billing", spans. Known only for a workbook's merged cells. */
type HeadingWidths = (line: number, position: number) => number | undefined;

function readHeader(head: string, { isHeader, chosenNames = [] }: ReadOptions, widths?: HeadingWidths): Header {
  const header = findHeader(head, splitLine, isHeader);
  const { index, separator, columns } = header;
  const lines = head.split('\n', index).map((line) => cellsOfLine(line, separator, splitLine));
  const above = lines.findLastIndex((cells) => cells.some((cell) => cell.trim()));
  const grouped = withHeadings(columns, lines[above] ?? [], widths && ((position) => widths(above + 1, position)));
  // A group heading may rename "City" to "Billing City", and a `--column` choice of "City" would then match nothing.
  // In that case all group headings are ignored.
  const isAmong = (names: string[], name: string) => names.map(plainName).includes(plainName(name));
  const namesBareColumn = chosenNames.some((name) => name && isAmong(columns, name) && !isAmong(grouped, name));
  return { ...header, columns: withNamesakesNumbered(namesBareColumn ? columns : grouped) };
}

/** Finds the header, skipping any title above it, and yields the rows below. The first batch has names but no rows. */
export async function* readDelimited(
  name: string,
  source: AsyncIterable<string>,
  readOptions: ReadOptions,
  widths?: HeadingWidths,
): AsyncGenerator<Batch> {
  const [head, text] = await peek(source, HEAD_CHARACTERS);
  const { index, separator, columns } = readHeader(head.join('').slice(0, HEAD_CHARACTERS), readOptions, widths);
  yield { columns, rows: [] };

  let line = index + 2;
  let rows: Row[] = [];
  const spoiled = new Set<number>();
  const body = afterLines(index + 1, text);
  const chunks = readOptions.keepsBadRows
    ? withoutStrayQuotes(body, { separator, width: columns.length }, line, spoiled)
    : body;
  const parser = parse({ ...LENIENT, delimiter: separator, max_record_size: MAX_ROW_SIZE });
  // An error must name the line on which the parser failed, even in the middle of a chunk.
  // So `push` is replaced, to collect each row and advance `line` as soon as the row is parsed.
  parser.push = (cells: string[] | null) => {
    if (!cells) return false;
    rows.push(spoiled.has(line) ? { line, cells, fault: 'a quote that is never closed' } : { line, cells });
    line += 1 + lineBreaksIn(cells);
    return true;
  };
  // An 'error' event with no listener would crash Node. The errors are handled in the callbacks of `write` and `end`.
  parser.on('error', () => {});
  const settled = (start: (done: (error?: Error | null) => void) => void) =>
    new Promise<void>((resolve, reject) => start((error) => (error ? reject(error) : resolve())));

  /**
   * Until the file's first quote, lines are simply split at the separator, and this holds the unfinished last line.
   * It becomes undefined once a quote is seen and the CSV parser takes over.
   */
  let unquoted: string | undefined = '';
  async function splitUntilAQuote(text: string) {
    const lines = text.includes('"') ? [] : text.split('\n');
    unquoted = lines.pop();
    for (const each of lines) parser.push(each.split(separator));
    if (unquoted === undefined) await settled((done) => parser.write(text, done));
  }

  try {
    let sinceLastRow = 0;
    for await (const chunk of chunks) {
      if (unquoted === undefined) await settled((done) => parser.write(chunk, done));
      else await splitUntilAQuote(unquoted + chunk);
      // The parser's size limit does not count separators, so it would miss an endless row of empty cells.
      sinceLastRow = rows.length ? 0 : sinceLastRow + chunk.length;
      if (sinceLastRow > MAX_ROW_SIZE) throw rowTooLong(name, line);
      yield { columns, rows };
      rows = [];
    }
    await settled((done) => parser.end(unquoted ?? '', done));
    yield { columns, rows };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === 'CSV_MAX_RECORD_SIZE') throw rowTooLong(name, line);
    throw new ListError(`${name}, line ${line}: a quote is never closed.`);
  }
}
