/** Degrees in WGS 84. */
export interface Position {
  latitude: number;
  longitude: number;
}

const MOST_LATITUDE = 90;
const MOST_LONGITUDE = 180;

export function isPosition(given: unknown): given is Position {
  const { latitude, longitude } = Object(given) as Partial<Record<keyof Position, unknown>>;
  const isWithin = (degrees: unknown, most: number) => typeof degrees === 'number' && Math.abs(degrees) <= most;
  return isWithin(latitude, MOST_LATITUDE) && isWithin(longitude, MOST_LONGITUDE);
}

/** The `point` of something that came from outside, to spread into an object. Empty if it has none. */
export function pointMemberOf(given: unknown): { point?: Position } {
  const { point } = Object(given) as { point?: unknown };
  return isPosition(point) ? { point: { latitude: point.latitude, longitude: point.longitude } } : {};
}

export const METRES_A_DEGREE = 111_195;

/** How much shorter a degree of longitude is than one of latitude. */
export const narrowingAt = ({ latitude }: Position): number => Math.cos((latitude * Math.PI) / 180);

/** On a flat map, which is exact enough within a town, and to rank by. */
export const metresBetween = (a: Position, b: Position): number =>
  Math.hypot(a.latitude - b.latitude, (a.longitude - b.longitude) * narrowingAt(a)) * METRES_A_DEGREE;
