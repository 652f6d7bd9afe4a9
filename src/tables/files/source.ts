import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { ReadOptions } from './table.js';

/** A file, or a member of an archive. It is opened when its bytes are first asked for. */
export interface Source {
  name: string;
  bytes: AsyncIterable<Buffer>;
  /** For a file that is on the disk as it is. */
  path?: string;
  /** For a file that was found beside another. */
  size?: number;
  /** For a member of an archive. */
  packedSize?: number;
  /** The file whose name has this ending, in place of this one's or added to it. */
  beside?(ending: string, how?: 'added'): Source | undefined;
}

/** Windows made most of these files, so `POINTS.SHP` belongs with `points.dbf`. */
export function nameBeside(names: string[], own: string, ending: string, how?: 'added'): string | undefined {
  const stem = how ? own : own.replace(/\.\w+$/, '');
  const alike = names.filter((name) => name.toLowerCase() === (stem + ending).toLowerCase());
  return alike.find((name) => name.startsWith(stem)) ?? alike[0];
}

function pathBeside(path: string, ending: string, how?: 'added'): string | undefined {
  // SQLite keeps its journals beside the file that a link leads to.
  if (how) return [realpathSync(path) + ending].find(existsSync);
  const found = nameBeside(readdirSync(dirname(path)), basename(path), ending);
  return found && join(dirname(path), found);
}

export function fileAt(path: string): Source {
  return {
    name: path,
    path,
    bytes: { [Symbol.asyncIterator]: () => createReadStream(path)[Symbol.asyncIterator]() },
    beside(ending, how) {
      const found = pathBeside(path, ending, how);
      return found ? { ...fileAt(found), size: statSync(found).size } : undefined;
    },
  };
}

export const unpack = ({ bytes }: Source, path: string): Promise<void> => pipeline(bytes, createWriteStream(path));

/** Archives, databases and shapes are not read from front to back, so one inside an archive is unpacked first. */
export async function* onDisk<T>(
  source: Source,
  { scratchFolder }: ReadOptions,
  read: (path: string) => AsyncIterable<T>,
): AsyncGenerator<T> {
  if (source.path) return yield* read(source.path);
  const path = join(scratchFolder, randomUUID());
  await unpack(source, path);
  yield* read(path);
  // Windows refuses while the driver holds it. The whole folder goes at the end.
  await rm(path).catch(() => {});
}
