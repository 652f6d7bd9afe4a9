import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import type { GeometryPart, XY } from './centre.js';

const WINDOW_BYTES = 65_536;
const FILE_HEADER_BYTES = 100;
/** A record's header, and an entry of the .shx: two integers, of which the second is a length. */
const PAIR = { bytes: 8, lengthAt: 4 };
/** Offsets and lengths are in 16-bit words. */
const WORD_BYTES = 2;
const INTEGER_BYTES = 4;
const POINT = { bytes: 16, yAt: 8 };
/** After the type and a bounding box. */
const COUNTS_AT = 36;
const NULL_SHAPE = 0;
/** A type is 10 more with Z, and 20 more with M. Both come after the values that are read here. */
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

/** Reads any part of a file, through a window that makes reading in order cheap. */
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
  /** Known only from a .shx. */
  count?: number;
  /** Records are numbered from 1, and are asked for in order. Throws for one that is damaged. */
  partsOf(number: number): GeometryPart[];
  close(): void;
}

/** An editor may move a shape to the file's end and leave the old one behind, and only the .shx tells of that. */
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
