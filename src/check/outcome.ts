import type { Change, CivicAddress, CivicElement } from '../civic/address.js';
import type { Position } from '../civic/position.js';
import { isSameBuilding } from '../civic/same-building.js';
import type { Field, Problem } from '../entry/typed.js';
import type { Exception } from '../lost/answer.js';
import type { UnavailableReason } from '../lost/failure.js';

/** `address`: the number is on record. `street`: only the street or its range is. `area`: less than that. */
export type Precision = 'address' | 'street' | 'area';

/** The dispatch centre that serves an address. */
export interface Mapping {
  displayName?: string;
  serviceNumber?: string;
  uris: string[];
}

export interface Candidate {
  address: CivicAddress;
  changes: Change[];
  /** Absent for a server's own suggestion, which has yet to be validated. */
  precision?: Precision;
  /** With `lookup`: the indoor elements of each unit, room, floor or block that the list has in this building. */
  units?: CivicAddress[];
  /** With `lookup`: where the list has this building. It is never the device's position. */
  point?: Position;
  /** While a record with `needsReview` is checked: the list now has this building where that address was. */
  isAtStoredPoint?: true;
}

/** Refused before any request. */
export interface Incomplete {
  kind: 'incomplete';
  fields: Field[];
  problems: Problem[];
}

export const incomplete = (problems: Problem[]): Incomplete => ({
  kind: 'incomplete',
  fields: problems.map(({ field }) => field),
  problems,
});

export interface Valid extends Candidate {
  kind: 'valid';
  precision: Precision;
  /** The elements of `address` that the server neither validated nor supplied. */
  unchecked: CivicElement[];
  /** The unit or room as the server has it, if that is on another floor or in another block than the address says. */
  recordedDoor?: CivicAddress;
  warnings: Exception[];
  mapping?: Mapping;
  /** Who validated it: the LoST answer's source, or the name of the provider's validator. */
  source?: string;
  /** How long this answer may be reused: a time, `NO-CACHE` or `NO-EXPIRATION`. */
  expires?: string;
  /** When the address should be validated again. */
  revalidateAfter?: string;
}

export interface Similar {
  kind: 'similar';
  candidates: Candidate[];
  /** The server left out at least this many more. */
  omitted: number;
  fields: Field[];
}

export interface Invalid {
  kind: 'invalid';
  fields: Field[];
  /** What the server rejected or required. Empty where it did not say, and `fields` is then a guess. */
  elements: CivicElement[];
  /** The server cannot tell the chosen address from another, so asking again would not help. */
  isAmbiguous?: true;
}

export interface Unavailable {
  kind: 'unavailable';
  reason: UnavailableReason;
  /** No upstream takes this area, so the address may well be right. The reason is then `no-verdict`. */
  isNotCovered?: boolean;
  /** What the endpoint answered, such as 401 when a sign-in has lapsed. A browser gives 0 for a redirect. */
  status?: number;
  /** A sentence for the developer. It holds no part of the address. */
  detail: string;
  /** The error behind it, if there was one, copied without any word of the address. */
  cause?: Error;
}

export type Outcome = Incomplete | Valid | Similar | Invalid | Unavailable;

export const asCandidate = ({ address, changes, precision, units, point }: Valid): Candidate => ({
  address,
  changes,
  precision,
  ...(units && { units }),
  ...(point && { point }),
});

/** The outcome with a patch on its valid address, or on each of its candidates. */
export function mapCandidates(outcome: Outcome, patchFor: (found: Candidate) => Partial<Candidate>): Outcome {
  if (outcome.kind === 'valid') return { ...outcome, ...patchFor(outcome) };
  if (outcome.kind !== 'similar') return outcome;
  return { ...outcome, candidates: outcome.candidates.map((found) => ({ ...found, ...patchFor(found) })) };
}

/** What the list knows of the candidate's building, if that is among these. */
export function listedFacts(found: Candidate, buildings: Omit<Candidate, 'changes'>[]): Partial<Candidate> {
  const { units, point } = buildings.find(({ address }) => isSameBuilding(address, found.address)) ?? {};
  return { ...(units?.length && { units }), ...(point && { point }) };
}
