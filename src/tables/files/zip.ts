// Reads the members of a .zip archive as streams, and refuses those that are damaged or cannot be unpacked.
import { crc32 } from 'node:zlib';
import yauzl, { type Entry } from 'yauzl';
import { nameBeside, type Source } from './source.js';
import { ListError } from './table.js';

const READABLE_METHODS = new Set([0, 8]);
const METHOD_NAMES: Record<number, string> = { 9: 'Deflate64', 12: 'bzip2', 14: 'LZMA', 93: 'Zstandard', 95: 'XZ' };
const UNPACK = 'Unpack the archive, and name the files in it.';

function refuseUnreadable(name: string, entry: Entry): void {
  if (entry.isEncrypted()) throw new ListError(`${name} has a password. ${UNPACK}`);
  const method = entry.compressionMethod;
  if (READABLE_METHODS.has(method)) return;
  const methodName = METHOD_NAMES[method] ?? `method ${method}`;
  throw new ListError(`${name} is compressed with ${methodName}, which cannot be read. ${UNPACK}`);
}

type Member = [fileName: string, member: Source, memberAt: (fileName: string) => Source | undefined];

/** Yields each member of an archive. Every member that the caller opens is checked against its CRC. */
export async function* membersOf(name: string, path: string): AsyncGenerator<Member> {
  const archive = await yauzl.openPromise(path, { autoClose: false });
  const entries: Entry[] = [];
  const unchecked = new Map<Entry, AsyncGenerator<Buffer>>();

  async function* bytesOf(entry: Entry): AsyncGenerator<Buffer> {
    const member = `${name}:${entry.fileName}`;
    const damaged = (why: string) => new ListError(`${member} is damaged (${why}). Download the archive again.`);
    refuseUnreadable(member, entry);
    let crc = 0;
    try {
      for await (const chunk of await archive.openReadStreamPromise(entry)) {
        crc = crc32(chunk as Buffer, crc);
        yield chunk;
      }
    } catch (error) {
      throw damaged((error as Error).message);
    }
    if (crc !== entry.crc32) throw damaged('its CRC does not match');
    unchecked.delete(entry);
  }

  function open(entry: Entry): AsyncGenerator<Buffer> {
    const bytes = bytesOf(entry);
    unchecked.set(entry, bytes);
    return bytes;
  }

  /**
   * A caller stops reading a member that seems to have no address columns, but the real cause may be a damaged header.
   * A CRC can be checked only at the member's end, so this reads each unfinished member again in full.
   */
  async function checkTheRest(): Promise<void> {
    for (const [entry, left] of unchecked) {
      await left.return(undefined);
      for (const bytes = bytesOf(entry); !(await bytes.next()).done;);
    }
  }

  const sourceOf = (entry: Entry): Source => ({
    name: `${name}:${entry.fileName}`,
    size: entry.uncompressedSize,
    packedSize: entry.compressedSize,
    bytes: { [Symbol.asyncIterator]: () => open(entry) },
    beside(ending, how) {
      const names = entries.map(({ fileName }) => fileName);
      return memberAt(nameBeside(names, entry.fileName, ending, how));
    },
  });

  function memberAt(wanted: string | undefined): Source | undefined {
    const found =
      entries.find(({ fileName }) => fileName === wanted) ??
      // The names of a workbook's parts are not case-sensitive.
      entries.find(({ fileName }) => fileName.toLowerCase() === wanted?.toLowerCase());
    return found && sourceOf(found);
  }

  try {
    for await (const entry of archive.eachEntry()) entries.push(entry);
    for (const entry of entries) {
      yield [entry.fileName, sourceOf(entry), memberAt];
      await checkTheRest();
    }
  } finally {
    for (const left of unchecked.values()) await left.return(undefined);
    archive.close();
  }
}
