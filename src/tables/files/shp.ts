// Reads the geometry of a shapefile from its .shp file, with the .shx index if there is one.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import type { GeometryPart, XY } from './centre.js';

const WINDOW_BYTES = 65_536;
const FILE_HEADER_BYTES = 100;
/** The layout shared by a .shp record's header and a .shx entry: two integers, the second being the record's length. */
const PAIR = { bytes: 8, lengthAt: 4 };
/** A shapefile counts its offsets and lengths in 16-bit words. */
const WORD_BYTES = 2;
const INTEGER_BYTES = 4;
const POINT = { bytes: 16, yAt: 8 };
/** Where a record's counts of parts and points begin, after its type and its bounding box. */
const COUNTS_AT = 36;
const NULL_SHAPE = 0;
/** A type code is 10 higher for a shape with heights (Z), and 20 higher with measures (M). Only X and Y are read. */
const TYPE_STEP = 10;
const LAST_TYPE = 28;
const KINDS: Record<number, GeometryPart['kind'] | 'point'> = { 1: 'point', 3: 'line', 5: 'ring', 8: 'points' };

function partsOfRecord(record: Buffer): GeometryPart[] {
  const type = record.readUInt32LE(0);
  if (type === NULL_SHAPE) return [];
  const kind = type <= LAST_TYPE && KINDS[type % TYPE_STEP];
  if (!kind) throw new RangeError(`Unknown shape type ${type}`);
  function pointsAt(start: number, count: number): XY[] {
    const points: XY[] = [];
    for (let at = start; points.length < count; at += POINT.bytes)
      points.push([record.readDoubleLE(at), record.readDoubleLE(at + POINT.yAt)]);
    return points;
  }
  if (kind === 'point') return [{ kind: 'points', points: pointsAt(INTEGER_BYTES, 1) }];
  const offsetOf = (nth: number) => COUNTS_AT + nth * INTEGER_BYTES;
  const integer = (nth: number) => record.readUInt32LE(offsetOf(nth));
  if (kind === 'points') return [{ kind, points: pointsAt(offsetOf(1), integer(0)) }];
  const partCount = integer(0);
  const points = pointsAt(offsetOf(2 + partCount), integer(1));
  const starts: number[] = [];
  while (starts.length < partCount) starts.push(integer(2 + starts.length));
  return starts.map((start, at) => ({ kind, points: points.slice(start, starts[at + 1]) }));
}

/** Opens a file for reads at any offset. A window of it is buffered, so that reads in order are cheap. */
function openFile(path: string) {
  const file = openSync(path, 'r');
  const { size } = fstatSync(file);
  let window = Buffer.alloc(0);
  let windowAt = 0;
  function read(at: number, length: number): Buffer {
    if (at + length > size) throw new RangeError('The file is cut off');
    if (at < windowAt || at + length > windowAt + window.length) {
      window = Buffer.alloc(Math.max(length, WINDOW_BYTES));
      windowAt = at;
      readSync(file, window, 0, window.length, at);
    }
    return window.subarray(at - windowAt, at - windowAt + length);
  }
  return { size, read, close: () => closeSync(file) };
}

export interface ShpShapes {
  /** The number of shapes. Known only if there is a .shx file. */
  count?: number;
  /** The geometry of one record. Records are numbered from 1, and must be asked for in order. A damaged one throws. */
  partsOf(number: number): GeometryPart[];
  close(): void;
}

/**
 * An editing program may append a changed shape to the .shp and leave the old one in place.
 * Only the .shx says which is current, so it is used if there is one. Otherwise the records are walked in order.
 */
export function openShapes(shpPath: string, shxPath?: string): ShpShapes {
  const shp = openFile(shpPath);
  const shx = shxPath ? openFile(shxPath) : undefined;
  const lengthAt = (at: number) => shp.read(at, PAIR.bytes).readUInt32BE(PAIR.lengthAt) * WORD_BYTES;
  const walked = { number: 1, at: FILE_HEADER_BYTES };

  function offsetOf(number: number): number {
    if (shx) return shx.read(FILE_HEADER_BYTES + (number - 1) * PAIR.bytes, PAIR.bytes).readUInt32BE() * WORD_BYTES;
    for (; walked.number < number; walked.number++) walked.at += PAIR.bytes + lengthAt(walked.at);
    if (shp.read(walked.at, PAIR.bytes).readUInt32BE() !== number) throw new RangeError('The shape is out of order');
    return walked.at;
  }

  return {
    count: shx && (shx.size - FILE_HEADER_BYTES) / PAIR.bytes,
    partsOf(number) {
      const at = offsetOf(number);
      return partsOfRecord(shp.read(at + PAIR.bytes, lengthAt(at)));
    },
    close: () => [shp, shx].forEach((file) => file?.close()),
  };
}
