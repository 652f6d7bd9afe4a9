// The record that a portal stores, and the check of its format.
import type { CivicAddress } from '../../civic/address.js';
import { isPosition, type Position } from '../../civic/position.js';
import { FIELDS, type TypedAddress } from '../../entry/typed.js';
import type { Mapping, Precision } from '../outcome.js';

export const UNVERIFIED_REASONS = ['not-found', 'not-covered', 'unavailable'] as const;
export const REVIEW_REASONS = ['changed', 'not-found'] as const;

/** What a portal stores. Treat it as a file format: every later release must be able to read all of a stored record. */
export interface AddressRecord {
  version: 1;
  status: 'validated' | 'unverified';
  address: CivicAddress;
  typed: TypedAddress;
  /** Absent when unverified. */
  precision?: Precision;
  /**
   * Set if the building has known units, and the address names no unit (`missing`) or the server did not confirm the
   * person's door (`unconfirmed`).
   */
  unitDoubt?: 'missing' | 'unconfirmed';
  mapping?: Mapping;
  /** Where the address list has this building. It is never the device's position. */
  point?: Position;
  /** Who validated the address: the LoST answer's source, or the name of the provider's validator. */
  source?: string;
  revalidateAfter?: string;
  confirmedAt: string;
  /** The provider's notice, if there was one to accept. */
  notice?: { id: string; text: string; acceptedAt: string };
  /** When the provider's own server last validated the address. */
  verifiedAt?: string;
  /** Why the record is unverified. Only `not-found` suggests that the local authority's address records have a gap. */
  unverifiedBecause?: (typeof UNVERIFIED_REASONS)[number];
  /** The official record of this address has changed or is gone. Cleared when the person confirms the address again. */
  needsReview?: { reason: (typeof REVIEW_REASONS)[number]; since: string };
  /** The record was imported from a spreadsheet, and the person has not confirmed it. */
  isImported?: boolean;
  /** For an imported record: the cells of its spreadsheet row, by column name. */
  row?: Record<string, string>;
}

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isTime: Check = (value) => isText(value) && !Number.isNaN(Date.parse(value as string));
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
// Some databases and serialisers write null for an absent member.
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || value === null || check(value);
const oneOf =
  (...allowed: unknown[]): Check =>
  (value) =>
    allowed.includes(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const shape =
  (members: Record<string, Check>): Check =>
  (value) =>
    isObject(value) && Object.entries(members).every(([name, check]) => check(value[name]));

const isExtensions = listOf(shape({ namespace: isText, name: isText, value: isText }));
const isAddress: Check = (value) =>
  isObject(value) &&
  Object.values(value).filter(isText).length > 1 &&
  Object.entries(value).every(([name, each]) => optional(name === 'extensions' ? isExtensions : isText)(each));

const MEMBERS: Record<Exclude<keyof AddressRecord, 'version'>, Check> = {
  status: oneOf('validated', 'unverified'),
  address: isAddress,
  typed: shape({
    ...Object.fromEntries(FIELDS.map((field) => [field, optional(isText)])),
    street: isText,
    country: isText,
  }),
  precision: optional(oneOf('address', 'street', 'area')),
  unitDoubt: optional(isText),
  mapping: optional(shape({ displayName: optional(isText), serviceNumber: optional(isText), uris: listOf(isText) })),
  point: optional(isPosition),
  source: optional(isText),
  revalidateAfter: optional(isTime),
  confirmedAt: isTime,
  notice: optional(shape({ id: isText, text: isText, acceptedAt: isTime })),
  verifiedAt: optional(isTime),
  unverifiedBecause: optional(isText),
  needsReview: optional(shape({ reason: isText, since: isTime })),
  isImported: optional(oneOf(true, false)),
  row: optional((value) => isObject(value) && Object.values(value).every(optional(isText))),
};

/**
 * A stored or submitted record, from its JSON text or the parsed object. Throws a `TypeError` that names what is wrong.
 * It checks the form of the record, not the truth of it: the proxy's `verify` does that.
 */
export function readRecord(stored: unknown): AddressRecord {
  const damaged = (fault: string) => new TypeError(`The address record cannot be opened: ${fault}.`);
  let record = stored;
  try {
    if (typeof stored === 'string') record = JSON.parse(stored);
  } catch {
    throw damaged('it is not JSON');
  }
  if (!isObject(record)) throw damaged('it is not an object');
  const { version, status, precision } = record;
  if (typeof version !== 'number') throw damaged('it has no version number');
  if (version !== 1) throw damaged(`it has version ${version}, and this release knows version 1`);
  for (const [name, check] of Object.entries(MEMBERS)) {
    const isLacking = name === 'precision' && status === 'validated' && !precision;
    if (isLacking || !check(record[name])) throw damaged(`"${name}" is missing or damaged`);
  }
  return record as unknown as AddressRecord;
}
