import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { buildIndex } from '../build.js';
import { readIndexJob } from '../flags.js';
import { openReadOnly } from '../../tables/sqlite.js';

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'address-list-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Every address in an index, whole. */
export function addressesInIndex(path) {
  const rows = openReadOnly(path)
    .prepare(
      `SELECT places.address, names.address, houses.address, number FROM houses JOIN streets ON streets.id = street
      JOIN names ON names.id = name JOIN places ON places.id = place ORDER BY number, 3`,
    )
    .raw()
    .all([]);
  return rows.map(([place, name, house, HNO]) =>
    Object.assign({ HNO }, ...[place, name, house || '{}'].map((json) => JSON.parse(json))),
  );
}

/** Runs the index command's work on files given by name and content. */
export async function index(files, flags = [], folder = scratch()) {
  for (const [name, content] of Object.entries(files)) if (content !== null) writeFileSync(join(folder, name), content);
  const out = join(folder, 'addresses.db');
  const job = readIndexJob([...Object.keys(files).map((name) => join(folder, name)), '--out', out, ...flags]);
  const notices = [];
  const tally = await buildIndex(job, scratch(), { notice: (text) => notices.push(text), progress() {}, finish() {} });
  return {
    out,
    folder,
    notices,
    summary: tally.describe().replaceAll(`${folder}/`, ''),
    addresses: addressesInIndex(out),
  };
}

export function csvOf(addresses) {
  const columns = [...new Set(addresses.flatMap(Object.keys))];
  return [columns, ...addresses.map((each) => columns.map((column) => each[column] ?? ''))].join('\n');
}

/** An archive of stored files. With `isZip64`, its directory is in that form, as it is in one over 4 GB. */
export function zipOf(files, isZip64 = false) {
  const numbers = (...fields) =>
    Buffer.concat(
      fields.map(([size, value]) =>
        Buffer.from(
          BigInt(value)
            .toString(16)
            .padStart(size * 2, '0'),
          'hex',
        ).reverse(),
      ),
    );
  const [members, directory] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), Buffer.from(content)];
    const extra = isZip64 ? numbers([2, 1], [2, 16], [8, data.length], [8, data.length]) : Buffer.alloc(0);
    const size = isZip64 ? 0xffffffff : data.length;
    const shared = numbers(
      [2, 45],
      [8, 0],
      [4, crc32(data)],
      [4, size],
      [4, size],
      [2, name.length],
      [2, extra.length],
    );
    members.push(Buffer.concat([numbers([4, 0x04034b50]), shared, name, extra, data]));
    directory.push(
      Buffer.concat([numbers([4, 0x02014b50], [2, 45]), shared, numbers([10, 0], [4, offset]), name, extra]),
    );
    offset += members.at(-1).length;
  }
  const [count, length] = [directory.length, Buffer.concat(directory).length];
  const end = isZip64
    ? [
        numbers([4, 0x06064b50], [8, 44], [2, 45], [2, 45], [8, 0], [8, count], [8, count], [8, length], [8, offset]),
        numbers([4, 0x07064b50], [4, 0], [8, offset + length], [4, 1]),
        numbers([4, 0x06054b50], [4, 0], [4, 0xffffffff], [4, 0xffffffff], [4, 0xffffffff], [2, 0]),
      ]
    : [numbers([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, length], [4, offset], [2, 0])];
  return Buffer.concat([...members, ...directory, ...end]);
}
