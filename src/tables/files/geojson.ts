// Reads GeoJSON as a table: each feature is a row, its properties are the cells, and its geometry is the position.
import type { GeometryPart, XY } from './centre.js';
import { crsOfEsri, fromEsri, isEsriFeature, onlyOnePage } from './esri-json.js';
import { MOST_MEGABYTES, objectsOf } from './json-objects.js';
import { AS_DEGREES, positionOf, projectionOf, unknownSystem, type Projection } from './projection.js';
import { ListError, type Batch, type ReadOptions, type Row } from './table.js';

/** A feature may leave out its empty properties, so this many are read before the list of columns is given. */
const FIRST_BATCH_ROWS = 1000;
const MOST_DEPTH = 3;
const CRS_TYPE = /^(name|link|epsg)$/i;

/** A coordinate system. The 2008 version of GeoJSON lets a collection, a feature or a geometry name one. */
interface Crs {
  properties?: { name?: unknown; code?: unknown } | null;
}

interface Geometry {
  type: string;
  coordinates: unknown[];
  geometries?: Geometry[];
  crs?: Crs | null;
}

interface Feature {
  type?: unknown;
  properties?: Record<string, unknown> | null;
  geometry?: Geometry | null;
  crs?: Crs | null;
}

const pointOf = (given: unknown): XY => {
  const [x, y] = given as unknown[];
  if (typeof x !== 'number' || typeof y !== 'number') throw new TypeError('Not a point');
  return [x, y];
};
const partOf = (kind: GeometryPart['kind']) => (points: unknown) => ({
  kind,
  points: (points as unknown[]).map(pointOf),
});

const PARTS: Record<string, (coordinates: unknown[]) => GeometryPart[]> = {
  point: (point) => (point.length ? [partOf('points')([point])] : []),
  multipoint: (points) => [partOf('points')(points)],
  linestring: (points) => [partOf('line')(points)],
  multilinestring: (lines) => lines.map(partOf('line')),
  polygon: (rings) => rings.map(partOf('ring')),
  multipolygon: (polygons) => polygons.flat().map(partOf('ring')),
};

function partsOf({ type, coordinates, geometries }: Geometry): GeometryPart[] {
  if (geometries) return geometries.flatMap(partsOf);
  const read = PARTS[type.toLowerCase()];
  if (!read) throw new TypeError(`Unknown geometry type ${type}`);
  return read(coordinates);
}

function parse(json: string): Feature | undefined {
  try {
    return JSON.parse(json) as Feature;
  } catch {
    return undefined;
  }
}

/** Turns nested properties into columns. Overture Maps nests the state, which becomes `address_levels.0.value`. */
function flatten(value: object, prefix = '', depth = 1): [string, unknown][] {
  return Object.entries(value).flatMap(([name, each]: [string, unknown]): [string, unknown][] => {
    if (typeof each !== 'object' || each === null) return [[prefix + name, each]];
    return depth < MOST_DEPTH ? flatten(each, `${prefix}${name}.`, depth + 1) : [];
  });
}

/** Reads a feature collection, or a file with one feature on each line, in GeoJSON or in Esri's JSON. */
export async function* readGeoJson(
  name: string,
  text: AsyncIterable<string>,
  readOptions: ReadOptions,
): AsyncGenerator<Batch> {
  const columnPositions = new Map<string, number>();
  const projections = new Map<string, Projection | undefined>();
  let sharedCrs: Crs | null | undefined;

  function projectionFor(crs: Crs | null | undefined): Projection | undefined {
    if (!crs) return AS_DEGREES;
    const system = typeof crs === 'string' ? crs : String(crs.properties?.name ?? `EPSG:${crs.properties?.code}`);
    if (!projections.has(system)) {
      projections.set(system, projectionOf(system));
      if (!projections.get(system)) readOptions.notice(unknownSystem(name));
    }
    return projections.get(system);
  }

  function rowOf(line: number, { properties, geometry, crs }: Feature): Row {
    const cells: string[] = [];
    for (const [column, value] of flatten(properties ?? {})) {
      if (!columnPositions.has(column)) columnPositions.set(column, columnPositions.size);
      if (value !== null) cells[columnPositions.get(column) as number] = String(value);
    }
    if (!geometry) return { line, cells };
    const projection = projectionFor(geometry.crs ?? crs ?? sharedCrs);
    return { line, cells, position: positionOf(() => partsOf(geometry), projection) };
  }

  let rows: Row[] = [];
  for await (const objects of objectsOf(name, text)) {
    for (const { line, json, isHead } of objects) {
      // The collection's opening text ends at "features", so it needs an ending to be valid JSON. "features" is
      // usually a key, which needs `:0}`, but it is a value in `{"name": "features"`, which needs only `}`.
      if (isHead) {
        const head = parse(`${json}:0}`) ?? parse(`${json}}`);
        sharedCrs = head?.crs ?? crsOfEsri(head);
        if (head && 'exceededTransferLimit' in head && head.exceededTransferLimit)
          readOptions.notice(onlyOnePage(name));
      } else if (!json) rows.push({ line, cells: [], fault: `feature over ${MOST_MEGABYTES} MB` });
      else {
        const object = parse(json);
        if (!object) throw new ListError(`${name}, line ${line}: the feature is not valid JSON.`);
        const type = String(object.type ?? 'Feature').normalize('NFKC');
        if (/feature/i.test(type)) rows.push(rowOf(line, isEsriFeature(object) ? fromEsri(object) : object));
        else if (CRS_TYPE.test(type)) {
          sharedCrs = object as Crs;
          if (columnPositions.size && projectionFor(sharedCrs) !== AS_DEGREES)
            readOptions.notice(`${name} names its "crs" after its features, too late to be used. Move it before them.`);
        }
      }
    }
    if (rows.length < FIRST_BATCH_ROWS) continue;
    yield { columns: [...columnPositions.keys()], rows };
    rows = [];
  }
  yield { columns: [...columnPositions.keys()], rows };
}
