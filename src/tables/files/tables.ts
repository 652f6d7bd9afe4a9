import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable, pipeline as connect } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import yauzl from 'yauzl';
import { readDelimited } from './delimited.js';
import { readGeoJson } from './geojson.js';
import { readGeoPackage } from './geopackage.js';
import { peek } from './peek.js';
import { ListError, type Reading, type Table } from './table.js';
import { readText } from './text.js';

const SIGNATURE_BYTES = 16;
const SAMPLE_CHARACTERS = 256;
const CONVERT = 'Convert it first: ogr2ogr -f GPKG addresses.gpkg';
const NEEDS_CONVERTING = /\.(shp|dbf|gdb|gdbtable)\/?$/i;
const SPREADSHEET = /\.(xlsx?|ods)$/i;
const MAY_HOLD_ADDRESSES = /(\.(csv|tsv|tab|psv|txt|dat|(geo|nd)?json[ls]?|geojsonseq|gpkg|gz|zip)|(^|\/)[^./]+)$/i;
const HIDDEN = /(^|\/)(__MACOSX\/|\.)/;

/** `path` is set for a file that is on the disk as it is. */
interface Source {
  name: string;
  bytes: AsyncIterable<Buffer>;
  path?: string;
}

/** Archives and databases are not read from front to back, so one inside another is unpacked first. */
async function* fromDisk(
  source: Source,
  { scratchFolder }: Reading,
  read: (path: string) => AsyncIterable<Table> | Iterable<Table>,
): AsyncGenerator<Table> {
  if (source.path) return yield* read(source.path);
  const path = join(scratchFolder, randomUUID());
  await pipeline(source.bytes, createWriteStream(path));
  yield* read(path);
  // Windows refuses while the driver holds it. The whole folder goes at the end.
  await rm(path).catch(() => {});
}

async function* readZip(name: string, path: string, reading: Reading): AsyncGenerator<Table> {
  const archive = await yauzl.openPromise(path);
  let unconverted: string | undefined;
  let hasData = false;
  for await (const entry of archive.eachEntry()) {
    const { fileName } = entry;
    if (NEEDS_CONVERTING.test(fileName)) unconverted ??= fileName;
    if (HIDDEN.test(fileName) || !MAY_HOLD_ADDRESSES.test(fileName) || fileName.includes('.gdb/')) continue;
    hasData = true;
    const bytes = await archive.openReadStreamPromise(entry);
    yield* readSource({ name: `${name}:${fileName}`, bytes }, reading);
    bytes.destroy();
  }
  if (!unconverted) return;
  const advice = `${name} holds a shapefile or geodatabase. ${CONVERT} /vsizip/${name}`;
  if (!hasData) throw new ListError(advice);
  reading.notice(advice);
}

/** A file is known by its content, since downloads are often misnamed. */
async function* readSource(given: Source, reading: Reading): AsyncGenerator<Table> {
  const { name } = given;
  const [head, bytes] = await peek(given.bytes, SIGNATURE_BYTES);
  const source = { ...given, bytes };
  const signature = Buffer.concat(head).toString('latin1', 0, SIGNATURE_BYTES);
  if (signature.startsWith('\x1f\x8b')) {
    yield* readSource({ name, bytes: connect(Readable.from(bytes), createGunzip(), () => {}) }, reading);
  } else if (signature.startsWith('PK\x03\x04') || signature.startsWith('PK\x05\x06')) {
    yield* fromDisk(source, reading, (path) => readZip(name, path, reading));
  } else if (signature.startsWith('SQLite format 3')) {
    yield* fromDisk(source, reading, (path) => readGeoPackage(name, path));
  } else {
    const [start, text] = await peek(readText(name, bytes, reading), SAMPLE_CHARACTERS);
    // RFC 8142 puts a record separator before each feature.
    const isJson = /^(\[\s*)?\{/.test(start.join('').replace('\x1e', '').trimStart());
    yield { name, batches: isJson ? readGeoJson(name, text) : readDelimited(name, text, reading) };
  }
}

/** Every table in a file. Each must be read, or left, before the next is asked for. */
export async function* tablesOf(path: string, reading: Reading): AsyncGenerator<Table> {
  if (NEEDS_CONVERTING.test(path)) throw new ListError(`${path} is a shapefile or geodatabase. ${CONVERT} ${path}`);
  if (SPREADSHEET.test(path)) throw new ListError(`${path} is a spreadsheet. Save it as CSV.`);
  const bytes = createReadStream(path);
  try {
    yield* readSource({ name: path, path, bytes }, reading);
  } finally {
    bytes.destroy();
  }
}
