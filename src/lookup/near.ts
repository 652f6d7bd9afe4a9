import { isPosition, type Position } from '../civic/position.js';

/** Where the person probably is. `accuracy` is in metres. */
export type Near = { postalCode: string } | (Position & { accuracy?: number });

/** A position that is less exact names no building. */
export const MOST_ACCURACY_M = 100;
const MOST_CODE_LENGTH = 20;

/** Only the members of a hint, or undefined if it is none. A browser's own `coords` will do. */
export function readNear(given: unknown): Near | undefined {
  const { postalCode, accuracy } = Object(given) as { postalCode?: unknown; accuracy?: number };
  if (isPosition(given))
    return { latitude: given.latitude, longitude: given.longitude, accuracy: accuracy ?? undefined };
  return typeof postalCode === 'string' && postalCode.length <= MOST_CODE_LENGTH ? { postalCode } : undefined;
}
