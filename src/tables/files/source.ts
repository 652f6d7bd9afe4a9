// Lets the readers treat a file on disk and a member of an archive alike, and find companions such as a .dbf.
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
  /** Where the file is on disk. Absent if the bytes come out of an archive. */
  path?: string;
  /** The size in bytes, unpacked. Known only for a member of an archive, and for a file that `beside` found. */
  size?: number;
  /** The compressed size in bytes, for a member of an archive. */
  packedSize?: number;
  /**
   * Finds a companion file. `ending` normally replaces this file's extension: '.dbf' beside a.shp finds a.dbf.
   * With 'added', it is appended: '-wal' beside a.gpkg finds a.gpkg-wal.
   */
  beside?(ending: string, how?: 'added'): Source | undefined;
}

/** Finds a companion file's name in any letter case, since Windows lets `POINTS.SHP` belong with `points.dbf`. */
export function nameBeside(names: string[], own: string, ending: string, how?: 'added'): string | undefined {
  const stem = how ? own : own.replace(/\.\w+$/, '');
  const alike = names.filter((name) => name.toLowerCase() === (stem + ending).toLowerCase());
  return alike.find((name) => name.startsWith(stem)) ?? alike[0];
}

function pathBeside(path: string, ending: string, how?: 'added'): string | undefined {
  // 'added' is used only for SQLite's journals. If `path` is a symbolic link, SQLite keeps them beside its target.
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

/**
 * Archives, databases and .shp files need random access, which a stream does not give.
 * This calls `read` with a path, after copying the source to a temporary file if it is not on disk.
 */
export async function* onDisk<T>(
  source: Source,
  { scratchFolder }: ReadOptions,
  read: (path: string) => AsyncIterable<T>,
): AsyncGenerator<T> {
  if (source.path) return yield* read(source.path);
  const path = join(scratchFolder, randomUUID());
  await unpack(source, path);
  yield* read(path);
  // Windows cannot delete a file that SQLite still has open. That is harmless: the scratch folder is removed later.
  await rm(path).catch(() => {});
}
