// The result of a check: incomplete, valid, similar, invalid or unavailable.
import type { Change, CivicAddress, CivicElement } from '../civic/address.js';
import type { Position } from '../civic/position.js';
import { isSameBuilding } from '../civic/same-building.js';
import type { Field, Problem } from '../entry/typed.js';
import type { Exception } from '../lost/answer.js';
import type { UnavailableReason } from '../lost/failure.js';

/**
 * What the server confirmed: the house number (`address`), the street but no exact house (`street`), or less (`area`).
 */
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
  /** With the `lookup` option: the doors (units, rooms, floors or blocks) that the list has for this building. */
  units?: CivicAddress[];
  /** With `lookup`: where the list has this building. It is never the device's position. */
  point?: Position;
  /**
   * Set only when a stored record is checked again. It marks a different address that the list now has at the record's
   * stored position, so it may be the new address of the same house.
   */
  isAtStoredPoint?: true;
}

/** The form has a missing or unusable field, so no query was sent. */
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
  /**
   * The door as the server has it. Set only if the server puts this unit or room on another floor or in another block.
   */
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
  /** The server has at least this many more suggestions, which it did not send. */
  omitted: number;
  fields: Field[];
}

export interface Invalid {
  kind: 'invalid';
  fields: Field[];
  /** The elements that the server rejected or required. If it named none, this is empty and `fields` is a guess. */
  elements: CivicElement[];
  /** The server cannot tell the chosen address from another, so asking again would not help. */
  isAmbiguous?: true;
}

export interface Unavailable {
  kind: 'unavailable';
  reason: UnavailableReason;
  /** None of the proxy's servers covers this area, so the address may well be right. `reason` is then `no-verdict`. */
  isNotCovered?: boolean;
  /** The HTTP status, such as 401 when a sign-in has lapsed. A browser gives 0 for a redirect. */
  status?: number;
  /** A sentence for the developer. It holds no part of the address. */
  detail: string;
  /** A copy of the underlying error, if there was one, with every word of the address removed. */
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

/** Copies the outcome, merging what `patchFor` returns into a valid outcome or into each candidate of a similar one. */
export function mapCandidates(outcome: Outcome, patchFor: (found: Candidate) => Partial<Candidate>): Outcome {
  if (outcome.kind === 'valid') return { ...outcome, ...patchFor(outcome) };
  if (outcome.kind !== 'similar') return outcome;
  return { ...outcome, candidates: outcome.candidates.map((found) => ({ ...found, ...patchFor(found) })) };
}

/** Finds the candidate's building among `buildings`, and returns its units and position. Empty if it is not there. */
export function listedFacts(found: Candidate, buildings: Omit<Candidate, 'changes'>[]): Partial<Candidate> {
  const { units, point } = buildings.find(({ address }) => isSameBuilding(address, found.address)) ?? {};
  return { ...(units?.length && { units }), ...(point && { point }) };
}
