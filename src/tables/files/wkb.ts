// Decodes the geometry of a GeoPackage's row, which is stored as well-known binary (WKB).
import type { GeometryPart, XY } from './centre.js';

const DOUBLE_BYTES = 8;
const HEADER = { flagsAt: 3, bytes: 8, isEmpty: 0x10 };
/** The size of the bounding box that follows the header, indexed by the three `ENVELOPE_BITS` of the header's flags. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const ENVELOPE_BITS = 0b1110;
const TYPE = { point: 1, line: 2, polygon: 3, multiPoint: 4 };
const CURVED = { arcs: 8, compound: 9, polygon: 10, multiSurface: 12 };
/**
 * A geometry with extra axes has another type code. ISO adds 1000 for Z, 2000 for M, and 3000 for both.
 * Older programs set the code's top bits instead.
 */
const ISO_STEP = 1000;
const ISO_AXES = [2, 3, 3, 4];
const OLD = { z: 0x80000000, m: 0x40000000, type: 0x3fffffff };

/** Decodes well-known binary, and throws if it is cut off. An arc is treated as straight lines through its points. */
function partsOfWkb(bytes: Buffer): GeometryPart[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  function geometry(): GeometryPart[] {
    const isLittle = view.getUint8(at++) === 1;
    function integer() {
      at += Uint32Array.BYTES_PER_ELEMENT;
      return view.getUint32(at - Uint32Array.BYTES_PER_ELEMENT, isLittle);
    }
    function several<T>(read: () => T): T[] {
      const all: T[] = [];
      for (let left = integer(); left; left--) all.push(read());
      return all;
    }
    const code = integer();
    const type = (code & OLD.type) % ISO_STEP;
    const isoAxes = ISO_AXES[Math.floor((code & OLD.type) / ISO_STEP)];
    if (!isoAxes) throw new RangeError(`Unknown geometry type ${code}`);
    const axes = isoAxes + (code & OLD.z ? 1 : 0) + (code & OLD.m ? 1 : 0);
    function point(): XY {
      const xy: XY = [view.getFloat64(at, isLittle), view.getFloat64(at + DOUBLE_BYTES, isLittle)];
      at += axes * DOUBLE_BYTES;
      return xy;
    }
    const joined = () => several(geometry).flatMap((parts) => parts.flatMap((part) => part.points));

    if (type === TYPE.point) {
      const xy = point();
      return xy.every(Number.isNaN) ? [] : [{ kind: 'points', points: [xy] }];
    }
    if (type === TYPE.line || type === CURVED.arcs) return [{ kind: 'line', points: several(point) }];
    if (type === TYPE.polygon) return several(() => ({ kind: 'ring', points: several(point) }));
    if (type === CURVED.compound) return [{ kind: 'line', points: joined() }];
    if (type < TYPE.multiPoint || type > CURVED.multiSurface) throw new RangeError(`Unknown geometry type ${code}`);
    const parts = several(geometry).flat();
    return type === CURVED.polygon ? parts.map(({ points }) => ({ kind: 'ring', points })) : parts;
  }
  return geometry();
}

/** Decodes a GeoPackage's geometry, which is a header, an optional bounding box, and then well-known binary. */
export function partsOfBlob(blob: Buffer): GeometryPart[] {
  if (!blob.length) return [];
  const flags = blob.readUInt8(HEADER.flagsAt);
  const envelope = ENVELOPE_BYTES[(flags & ENVELOPE_BITS) >> 1];
  if (blob.toString('latin1', 0, 2) !== 'GP' || envelope === undefined) throw new RangeError('Not a geometry');
  return flags & HEADER.isEmpty ? [] : partsOfWkb(blob.subarray(HEADER.bytes + envelope));
}
