// Converts Esri's JSON, in which an ArcGIS server answers a query, to GeoJSON.

interface EsriFeature {
  attributes: Record<string, unknown>;
  geometry?: { x?: unknown; y?: unknown; points?: unknown[]; paths?: unknown[]; rings?: unknown[] } | null;
}

export const isEsriFeature = (object: object): object is EsriFeature =>
  'attributes' in object && !('properties' in object);

/**
 * Esri's coordinate system as a GeoJSON `crs`. `wkid` may be a code of Esri's own, such as 102100,
 * so `latestWkid` is preferred, which has the EPSG code (3857).
 */
export function crsOfEsri(holder: unknown) {
  const { spatialReference } = Object(holder) as { spatialReference?: { wkid?: number; latestWkid?: number } | null };
  const code = spatialReference?.latestWkid ?? spatialReference?.wkid;
  return spatialReference ? { properties: { code } } : undefined;
}

export function fromEsri({ attributes, geometry }: EsriFeature) {
  const { x, y, points, paths, rings } = geometry ?? {};
  const shapes = {
    Point: typeof x === 'number' ? [x, y] : undefined,
    MultiPoint: points,
    MultiLineString: paths,
    Polygon: rings,
  };
  const [type, coordinates] = Object.entries(shapes).find(([, each]) => each) ?? [];
  return {
    properties: attributes,
    geometry: type && coordinates ? { type, coordinates, crs: crsOfEsri(geometry) } : null,
  };
}

export const onlyOnePage = (name: string): string =>
  `Warning: ${name} says that its server had more rows than it sent. Download the whole layer.`;
