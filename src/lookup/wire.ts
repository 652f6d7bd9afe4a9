import { isPosition, pointMemberOf } from '../civic/position.js';
import { civicPartOf } from '../civic/subsets.js';
import { MAX_FIELD_LENGTH } from '../entry/typed.js';
import type { Building } from './building.js';
import { readNear, type Near } from './near.js';

// A look-up and its answer are JSON, which is how the proxy tells them from LoST queries.

export const LOOK_UP_MEDIA_TYPE = 'application/json';
export const LOOK_UP_FIELDS = ['street', 'city', 'region', 'postalCode', 'country'] as const;
export const NO_LIST = {
  status: 501,
  message: 'The proxy has no address list, or answers no position. See its options addresses and locate.',
};

export type LookUpRequest = Record<(typeof LOOK_UP_FIELDS)[number], string> & {
  /** The person has finished typing, so the start of a name is not enough. */
  isFinished?: boolean;
  near?: Near;
};

/** A whole address with its unit and a note has fewer. */
const MOST_WORDS_IN_A_FIELD = 32;

/** Words, numbers and signs, as the reader would meet them. */
export const countWords = (text: string): number =>
  text.normalize('NFKC').match(/\p{L}+|\p{N}+|[^\s,.]/gu)?.length ?? 0;

/** False for text that is no address, and that would take long to read as one. */
export const isWorthLookingUp = (request: LookUpRequest): boolean =>
  LOOK_UP_FIELDS.map((field) => request[field]).every(
    (text) => text.normalize('NFKC').length <= MAX_FIELD_LENGTH && countWords(text) <= MOST_WORDS_IN_A_FIELD,
  );

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function parse(json: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(json);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Throws a `TypeError` that quotes nothing of the request. */
export function readLookUpRequest(json: string): LookUpRequest {
  const given = parse(json);
  if (!given?.country) throw new TypeError('A look-up must be a JSON object with a street and a country.');
  const entries = LOOK_UP_FIELDS.map((field) => {
    const text = given[field] ?? '';
    if (typeof text === 'string' && text.length <= MAX_FIELD_LENGTH) return [field, text];
    throw new TypeError(`A look-up's ${field} must be text of ${MAX_FIELD_LENGTH} characters at most.`);
  });
  const near = readNear(given.near);
  const { accuracy = 0 } = Object(near) as { accuracy?: unknown };
  if (((given.near ?? undefined) !== undefined && !near) || typeof accuracy !== 'number' || accuracy < 0)
    throw new TypeError("A look-up's near must be a postalCode, or a latitude, longitude and accuracy in range.");
  return { ...Object.fromEntries(entries), near, isFinished: given.isFinished === true } as LookUpRequest;
}

/** It has no street, and asks for the buildings around its position. */
export const isByPosition = ({ street, near }: LookUpRequest): boolean =>
  !street.trim() && isPosition(near) && near.accuracy !== undefined;

export const writeLookUpAnswer = (buildings: Building[]): string => JSON.stringify({ buildings });

/** Undefined if the text is no look-up's answer. */
export function readLookUpAnswer(json: string): Building[] | undefined {
  const buildings = parse(json)?.buildings;
  if (!Array.isArray(buildings)) return undefined;
  return buildings.filter(isObject).map(({ address, units, isUnlisted, point }) => ({
    ...pointMemberOf({ point }),
    address: civicPartOf(address),
    units: Array.isArray(units) ? units.map(civicPartOf) : [],
    isUnlisted: isUnlisted === true,
  }));
}
