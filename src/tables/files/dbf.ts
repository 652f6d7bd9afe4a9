// Reads a dBASE table (.dbf), which is where a shapefile keeps its columns and rows.
import { isAscii } from 'node:buffer';
import iconv from 'iconv-lite';
import { peek } from './peek.js';
import type { Source } from './source.js';
import { ListError, type Batch, type ReadOptions, type Row } from './table.js';
import { guessingDecoder } from './text.js';

const HEADER = { countAt: 4, lengthAt: 8, recordLengthAt: 10, languageAt: 29, bytes: 32, mostBytes: 65_535, end: 0x0d };
const FIELD = { nameBytes: 11, typeAt: 11, lengthAt: 16, bytes: 32 };
const DELETED = 0x2a;
const END_OF_FILE = 0x1a;
/**
 * The DOS code page for each value of the header's language byte. The values for Windows code pages are left out,
 * because programs write those values even when the text is in another encoding.
 */
const DOS_CODE_PAGES: Record<number, string> = { 0x01: '437', 0x02: '850', 0x1b: '437', 0x1c: '863', 0x37: '850' };

type Decode = (bytes: Buffer) => string;

/** dBASE pads numbers with decimals ("12.000000"), and fills a missing number with asterisks. */
function plainNumber(text: string): string {
  if (text.startsWith('*')) return '';
  return /[.e]/i.test(text) && Number.isFinite(Number(text)) ? String(Number(text)) : text;
}

const isoDate = (text: string) => (Number(text) === 0 ? '' : text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'));
const asWritten = (text: string) => text;

/** A reader for each type of field. Other types are binary or point into another file, and are skipped. */
const READERS: Record<string, (text: string) => string> = {
  C: asWritten,
  L: asWritten,
  N: plainNumber,
  F: plainNumber,
  D: isoDate,
};

const unpadded = (text: string) => (text.includes('\0') ? text.slice(0, text.indexOf('\0')) : text).trim();

function decoderOf(name: string, codePage: string | undefined, readOptions: ReadOptions): Decode {
  if (readOptions.encoding) {
    const decoder = new TextDecoder(readOptions.encoding);
    // Node 20 wrongly decodes Windows-1252 as ISO-8859-1 unless `stream` is set.
    return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
  }
  const label = codePage?.replace(/^(ANSI|OEM)\s*(?=\d)/i, '').replace(/^(ISO)?[-_ ]?8859[-_ ]?/i, 'iso-8859-');
  if (!label || /^(utf-?8|65001|(us-)?ascii)$/i.test(label)) return guessingDecoder(name, readOptions);
  const encoding = label === 'iso-8859-1' ? 'windows-1252' : label;
  if (iconv.encodingExists(encoding)) return (bytes) => iconv.decode(bytes, encoding);
  readOptions.notice(`${name}: its .cpg file names an encoding that is not known. --encoding names another.`);
  return guessingDecoder(name, readOptions);
}

function layoutOf(name: string, head: Buffer) {
  const damaged = new ListError(`${name} is damaged, or is no dBASE table.`);
  if (head.length < HEADER.bytes) throw damaged;
  const headerLength = head.readUInt16LE(HEADER.lengthAt);
  const recordLength = head.readUInt16LE(HEADER.recordLengthAt);
  if (headerLength <= HEADER.bytes || head.length < headerLength) throw damaged;
  const fields = [];
  // A record's first byte says whether it is deleted.
  let end = 1;
  for (let at = HEADER.bytes; at + FIELD.bytes <= headerLength && head[at] !== HEADER.end; at += FIELD.bytes) {
    const start = end;
    end += head.readUInt8(at + FIELD.lengthAt);
    const read = READERS[String.fromCharCode(head.readUInt8(at + FIELD.typeAt))];
    if (read) fields.push({ name: head.subarray(at, at + FIELD.nameBytes), start, end, read });
  }
  if (end > recordLength) throw damaged;
  return { headerLength, recordLength, fields, count: head.readUInt32LE(HEADER.countAt) };
}

/**
 * Yields the records that are not deleted. Deleted records are still counted in a row's `line` and in the total
 * `count`, so that both match the numbering of the shapes in the .shp file.
 */
export async function* readDbf(
  source: Source,
  codePage: string | undefined,
  readOptions: ReadOptions,
): AsyncGenerator<Batch & { count: number }> {
  const [chunks, bytes] = await peek(source.bytes, HEADER.mostBytes);
  const head = Buffer.concat(chunks);
  const { headerLength, recordLength, fields, count } = layoutOf(source.name, head);
  const decode = decoderOf(source.name, codePage || DOS_CODE_PAGES[head.readUInt8(HEADER.languageAt)], readOptions);
  const columns = fields.map(({ name }) => unpadded(decode(name)));

  function cellsOf(record: Buffer): string[] {
    const ascii = isAscii(record) ? record.toString('latin1') : undefined;
    return fields.map(({ start, end, read }) =>
      read(unpadded(ascii?.slice(start, end) ?? decode(record.subarray(start, end)))),
    );
  }

  let held: Buffer = Buffer.alloc(0);
  let at = headerLength;
  let line = 0;
  for await (const chunk of bytes) {
    if (line === count && at === 0) continue;
    held = Buffer.concat([held, chunk]);
    const rows: Row[] = [];
    for (; line < count && at + recordLength <= held.length && held[at] !== END_OF_FILE; at += recordLength) {
      line += 1;
      if (held[at] !== DELETED) rows.push({ line, cells: cellsOf(held.subarray(at, at + recordLength)) });
    }
    yield { columns, rows, count };
    if (line < count && held[at] === END_OF_FILE) break;
    if (at <= held.length) [held, at] = [held.subarray(at), 0];
  }
  if (line < count) throw new ListError(`${source.name} is cut off after ${line} of its ${count} records.`);
}
