// Converts a file's coordinates, which may be in feet or metres of a local system, to latitude and longitude.
import { createRequire } from 'node:module';
import type Proj4 from 'proj4';
import { isPosition } from '../../civic/position.js';
import { centreOf, type GeometryPart, type XY } from './centre.js';
import type { Row } from './table.js';

/** Converts a point of the file's coordinate system to longitude and latitude in WGS 84. */
export type Projection = (point: XY) => XY;

export const AS_DEGREES: Projection = (point) => point;

const WGS_84 = /^(EPSG:(4326|4979)|.*\bCRS:?84h?|GEOGCS\["?(GCS_)?WGS[ _](19)?84"?,.*)$/is;
const EPSG_CODE = /^(?:urn:|https?:|EPSG|ESRI)[^[]*?(\d+)$/i;

/** proj4 and its table of EPSG codes are large, and most files need neither, so they are loaded on first use. */
const load = (name: 'proj4' | 'proj4-list'): unknown => createRequire(import.meta.url)(name);

/**
 * The EPSG codes of Australia's datum GDA2020, which proj4-list is too old to have.
 * The datum is within 2 m of WGS 84, so its zones are treated as plain UTM zones.
 */
const GDA_2020 = { degrees: 7844, zoneZero: 7800, firstZone: 46, lastZone: 59 };
/** NAD27 is refused. proj4 lacks the grids that convert it, and without them a point could land on the wrong house. */
const NAD_27 = /NAD_?(19)?27|North.American.(Datum.)?1927/i;

function definitionOf(code: number): string | undefined {
  if (code === GDA_2020.degrees) return 'EPSG:4326';
  const zone = code - GDA_2020.zoneZero;
  if (zone >= GDA_2020.firstZone && zone <= GDA_2020.lastZone) return `+proj=utm +zone=${zone} +south +ellps=GRS80`;
  return (load('proj4-list') as Record<string, string[]>)[`EPSG:${code}`]?.[1];
}

function converterOf(system: string): Projection | undefined {
  const code = EPSG_CODE.exec(system)?.[1];
  const name = code ? `EPSG:${code}` : system;
  if (WGS_84.test(system) || WGS_84.test(name)) return AS_DEGREES;
  const proj4 = load('proj4') as typeof Proj4;
  const isListed = code && !proj4.defs(name);
  const definition = isListed ? definitionOf(Number(code)) : name;
  if (!definition || NAD_27.test(definition)) return undefined;
  try {
    const converter = proj4(definition, 'EPSG:4326');
    return (point) => converter.forward(point);
  } catch {
    return undefined;
  }
}

/**
 * Makes a projection from the first description of a coordinate system that is understood.
 * Each description is either well-known text, as in a .prj file, or a name with a code, such as EPSG:2263.
 */
export function projectionOf(...descriptions: (string | null | undefined)[]): Projection | undefined {
  for (const description of descriptions) {
    const projection = description?.trim() && converterOf(description.trim());
    if (projection) return projection;
  }
  return undefined;
}

export const unknownSystem = (name: string): string =>
  `${name} names no coordinate system that can be converted, so its geometry is not used.`;

/**
 * The latitude and longitude of a geometry's centre, or undefined if the geometry is empty.
 * Returns 'unusable' if `readParts` throws, `projection` is missing, or the centre is not a real position.
 */
export function positionOf(readParts: () => GeometryPart[], projection: Projection | undefined): Row['position'] {
  try {
    const centre = centreOf(readParts());
    if (!centre) return undefined;
    if (!projection || !centre.every(Number.isFinite)) return 'unusable';
    // Exports write 0,0 for a point that was never placed on the map.
    if (!centre[0] && !centre[1]) return 'unusable';
    const [longitude, latitude] = projection(centre);
    const position = { latitude, longitude };
    return isPosition(position) ? position : 'unusable';
  } catch {
    return 'unusable';
  }
}
