// Decodes a file's bytes as text, working out the encoding if the user gave none.
import { isUtf8 } from 'node:buffer';
import { peek } from './peek.js';
import { ListError, type ReadOptions } from './table.js';

const SAMPLE_BYTES = 512;
const LAST_ASCII = 0x7f;
/** Non-ASCII bytes at a chunk's end may be half a character, so they are held for the next chunk, up to this limit. */
const MOST_HELD_BYTES = 65_536;

/** Recognises UTF-16 by its byte-order mark or, without one, by the zero byte that each ASCII character has. */
export function utf16Of(head: Buffer): string | undefined {
  const mark = head.toString('hex', 0, 2);
  const isMostlyZero = (offset: number) =>
    head.filter((byte, at) => at % 2 === offset && !byte).length > head.length / 4;
  if (mark === 'feff' || isMostlyZero(0)) return 'utf-16be';
  return mark === 'fffe' || isMostlyZero(1) ? 'utf-16le' : undefined;
}

async function* decodeAs(encoding: string, bytes: AsyncIterable<Buffer>): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of bytes) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

/**
 * Makes a decoder for text of unknown encoding. A file's start cannot settle that, as the first accent may be a million
 * rows in. So each run of non-ASCII bytes is decoded by itself: as UTF-8 if valid, else as `encoding` or Windows-1252.
 */
export function guessingDecoder(name: string, { encoding, notice }: ReadOptions): (raw: Buffer) => string {
  const fallback = new TextDecoder(encoding ?? 'windows-1252');
  let skipsNotice = Boolean(encoding);
  const decodeRun = (run: string) => {
    const raw = Buffer.from(run, 'latin1');
    if (isUtf8(raw)) return raw.toString();
    if (!skipsNotice) notice(`${name} is not UTF-8, and was read as Windows-1252. --encoding names another.`);
    skipsNotice = true;
    // Node 20 wrongly decodes Windows-1252 as ISO-8859-1 unless `stream` is set.
    return fallback.decode(raw, { stream: true }) + fallback.decode();
  };
  return (raw) => (isUtf8(raw) ? raw.toString() : raw.toString('latin1').replace(/[\x80-\xff]+/g, decodeRun));
}

async function* decodeUnmarked(bytes: AsyncIterable<Buffer>, decode: (raw: Buffer) => string): AsyncGenerator<string> {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of bytes) {
    const all = held.length ? Buffer.concat([held, chunk]) : chunk;
    const end = held.length > MOST_HELD_BYTES ? all.length : 1 + all.findLastIndex((byte) => byte <= LAST_ASCII);
    held = all.subarray(end);
    yield decode(all.subarray(0, end));
  }
  yield decode(held);
}

/** The text of a file in any usual encoding, with `\n` for every line ending. */
export async function* readText(
  name: string,
  source: AsyncIterable<Buffer>,
  readOptions: ReadOptions,
): AsyncGenerator<string> {
  const [chunks, bytes] = await peek(source, SAMPLE_BYTES);
  const head = Buffer.concat(chunks).subarray(0, SAMPLE_BYTES);
  if (/^(fffe0000|0000feff)/.test(head.toString('hex'))) throw new ListError(`${name} is in UTF-32. Save it as UTF-8.`);
  const encoding = head.toString('hex', 0, 3) === 'efbbbf' ? 'utf-8' : (utf16Of(head) ?? readOptions.encoding);
  let endedInReturn = false;
  for await (const text of encoding
    ? decodeAs(encoding, bytes)
    : decodeUnmarked(bytes, guessingDecoder(name, readOptions))) {
    if (!text) continue;
    const rest = endedInReturn && text.startsWith('\n') ? text.slice(1) : text;
    endedInReturn = text.endsWith('\r');
    yield rest.replace(/\r\n?/g, '\n');
  }
}
