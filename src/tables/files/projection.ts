import { createRequire } from 'node:module';
import type Proj4 from 'proj4';
import { isPosition } from '../../civic/position.js';
import { centreOf, type GeometryPart, type XY } from './centre.js';
import type { Row } from './table.js';

/** Gives longitude and latitude in WGS 84. */
export type Projection = (point: XY) => XY;

export const AS_DEGREES: Projection = (point) => point;

const WGS_84 = /^(EPSG:(4326|4979)|.*\bCRS:?84h?|GEOGCS\["?(GCS_)?WGS[ _](19)?84"?,.*)$/is;
const EPSG_CODE = /^(?:urn:|https?:|EPSG|ESRI)[^[]*?(\d+)$/i;

/** proj4 and the table of codes are large, and most files need neither. */
const load = (name: 'proj4' | 'proj4-list'): unknown => createRequire(import.meta.url)(name);

/** Australia's present datum is newer than the table. Its zones are UTM's, and it is within 2 m of WGS 84. */
const GDA_2020 = { degrees: 7844, zoneZero: 7800, firstZone: 46, lastZone: 59 };
/** proj4 lacks the grids that shift this datum, and without them a point would land on a neighbour's house. */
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

/** From the first that is understood of a system's descriptions: well-known text, or a name with an EPSG code. */
export function projectionOf(...descriptions: (string | null | undefined)[]): Projection | undefined {
  for (const description of descriptions) {
    const projection = description?.trim() && converterOf(description.trim());
    if (projection) return projection;
  }
  return undefined;
}

export const unknownSystem = (name: string): string =>
  `${name} names no coordinate system that can be converted, so its geometry is not used.`;

/** `readParts` throws if the geometry is damaged. */
export function positionOf(readParts: () => GeometryPart[], projection: Projection | undefined): Row['position'] {
  try {
    const centre = centreOf(readParts());
    if (!centre) return undefined;
    if (!projection || !centre.every(Number.isFinite)) return 'unusable';
    // Exports write the origin for a point that was never placed.
    if (!centre[0] && !centre[1]) return 'unusable';
    const [longitude, latitude] = projection(centre);
    const position = { latitude, longitude };
    return isPosition(position) ? position : 'unusable';
  } catch {
    return 'unusable';
  }
}
