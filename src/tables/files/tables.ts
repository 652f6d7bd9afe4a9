// The entry point for files: works out a file's format, unpacks it, and passes it to that format's reader.
import { stat } from 'node:fs/promises';
import { Readable, pipeline as connect } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { refusingCutOff } from './cut-off.js';
import { readDelimited } from './delimited.js';
import { readGeoJson } from './geojson.js';
import { readGeoPackage } from './geopackage.js';
import { peek } from './peek.js';
import { readShapefile } from './shapefile.js';
import { fileAt, onDisk, type Source } from './source.js';
import { ListError, type ReadOptions, type Table } from './table.js';
import { readText } from './text.js';
import { mainPartOf } from './xlsx-parts.js';
import { readWorkbook } from './xlsx.js';
import { membersOf } from './zip.js';

const SIGNATURE_BYTES = 16;
const SAMPLE_CHARACTERS = 256;
const CONVERT = 'Convert it first: ogr2ogr -f GPKG addresses.gpkg';
const GEODATABASE = /\.(gdb(\/|$)|gdbtable$)/i;
const OTHER_SPREADSHEET = /\.(xls|xlsb|ods)$/i;
const WORKBOOK = /\.xlsx$/i;
const SAVE_AGAIN = 'Save it as .xlsx with no password, or as CSV.';
const SHAPES = /\.shp$/i;
const SHAPEFILE_PART = /\.(shp|shx|prj|cpg)$/i;
const DBF = /\.dbf$/i;
const MAY_HOLD_ADDRESSES = /(\.(csv|tsv|tab|psv|txt|dat|(geo|nd)?json[ls]?|geojsonseq|gpkg|dbf|gz|zip)|(^|\/)[^./]+)$/i;
const HIDDEN = /(^|\/)(__MACOSX\/|\.)/;

const lacksTable = (name: string) => `${name} has no .dbf file beside it, which is where a shapefile's addresses are.`;

async function* readZip(name: string, path: string, readOptions: ReadOptions): AsyncGenerator<Table> {
  let advice: string | undefined;
  let hasData = false;
  let isFirst = true;
  for await (const [fileName, member, memberAt] of membersOf(name, path)) {
    const mainPart = isFirst && (await mainPartOf(memberAt));
    if (mainPart) return yield* readWorkbook(name, mainPart, memberAt, readOptions);
    isFirst = false;
    if (HIDDEN.test(fileName)) continue;
    if (GEODATABASE.test(fileName)) advice ??= `${name} holds a geodatabase. ${CONVERT} /vsizip/${name}`;
    else if (WORKBOOK.test(fileName)) advice ??= `${member.name} is not read from an archive. Unpack it first.`;
    else if (SHAPES.test(fileName) && !member.beside?.('.dbf')) advice ??= lacksTable(member.name);
    else if (MAY_HOLD_ADDRESSES.test(fileName)) {
      hasData = true;
      yield* DBF.test(fileName) ? [shapefileOf(member, readOptions)] : readSource(member, readOptions);
    }
  }
  if (!advice) return;
  if (!hasData) throw new ListError(advice);
  readOptions.notice(advice);
}

const shapefileOf = (dbf: Source, readOptions: ReadOptions): Table => ({
  name: dbf.name,
  batches: readShapefile(dbf, readOptions),
});

/** Reads delimited text, and throws if the file stops in mid-row. With `keepsBadRows`, it yields that row instead. */
function readWholeDelimited(name: string, text: AsyncIterable<string>, readOptions: ReadOptions) {
  const read = (source: AsyncIterable<string>) => readDelimited(name, source, readOptions);
  return readOptions.keepsBadRows ? read(text) : refusingCutOff(name, text, read);
}

/** Picks the format by the file's first bytes and not by its name, since downloads are often misnamed. */
async function* readSource(given: Source, readOptions: ReadOptions): AsyncGenerator<Table> {
  const { name } = given;
  const opened = given.bytes[Symbol.asyncIterator]();
  try {
    const [head, bytes] = await peek({ [Symbol.asyncIterator]: () => opened }, SIGNATURE_BYTES);
    const source = { ...given, bytes };
    const signature = Buffer.concat(head).toString('latin1', 0, SIGNATURE_BYTES);
    if (signature.startsWith('\x1f\x8b')) {
      yield* readSource({ name, bytes: connect(Readable.from(bytes), createGunzip(), () => {}) }, readOptions);
    } else if (signature.startsWith('PK\x03\x04') || signature.startsWith('PK\x05\x06')) {
      yield* onDisk(source, readOptions, (path) => readZip(name, path, readOptions));
    } else if (signature.startsWith('\xd0\xcf\x11\xe0')) {
      throw new ListError(`${name} is in an old Office format, or has a password. ${SAVE_AGAIN}`);
    } else if (signature.startsWith('SQLite format 3')) {
      yield* readGeoPackage(source, readOptions);
    } else {
      const [start, text] = await peek(readText(name, bytes, readOptions), SAMPLE_CHARACTERS);
      // RFC 8142 puts a record separator before each feature.
      const isJson = /^(\[\s*)?\{/.test(start.join('').replace('\x1e', '').trimStart());
      yield {
        name,
        batches: isJson ? readGeoJson(name, text, readOptions) : readWholeDelimited(name, text, readOptions),
      };
    }
  } finally {
    await opened.return?.();
  }
}

/** Yields every table in a file. The caller must finish with each table before asking for the next. */
export async function* tablesOf(path: string, readOptions: ReadOptions): AsyncGenerator<Table> {
  if (/\.(gdb|gdbtable)\/?$/i.test(path)) throw new ListError(`${path} is a geodatabase. ${CONVERT} ${path}`);
  if (OTHER_SPREADSHEET.test(path))
    throw new ListError(`${path} is a spreadsheet of a kind that is not read. ${SAVE_AGAIN}`);
  const file = fileAt(path);
  if (!DBF.test(path) && !SHAPEFILE_PART.test(path)) return yield* readSource(file, readOptions);
  // Throws if the path itself is mistyped, which would otherwise be reported as a missing .dbf.
  await stat(path);
  const dbf = file.beside?.('.dbf');
  if (!dbf) throw new ListError(lacksTable(path));
  yield shapefileOf(dbf, readOptions);
}
