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
