// A settled building is one that a check has found, or that the person has picked, chosen or stored.
import type { CivicAddress, CivicElement } from '../../civic/address.js';
import { diffAddresses } from '../../civic/diff.js';
import { toPostalAddress } from '../../civic/postal.js';
import type { TypedAddress } from '../../entry/typed.js';
import type { Candidate, Outcome } from '../outcome.js';
import type { FreshDoor } from '../search/ask.js';

/**
 * `address` is the building with its door. `changes` are earlier differences from the typed text, which stay marked.
 */
export interface Settled extends Candidate {
  /** The part of the door that the person has not yet seen on the Confirm screen. */
  fresh?: FreshDoor;
  /** The address comes from the list or a stored record, so the server may split or spell it differently. */
  mayBeFiledOtherwise?: boolean;
  /** The person has said that a suffix or a unit which the server adds is not theirs. */
  refusesAdditions?: boolean;
}

/** A suggestion that differs only by lacking these elements is still the same address. */
const OFTEN_MISSING: CivicElement[] = ['A2', 'PCE', 'HNC'];

/**
 * Whether the server validated the building. That includes a `similar` outcome whose first candidate has a precision:
 * it was validated too, but the person must still choose it, as after a mismatch.
 */
export const isFound = (outcome: Outcome): boolean =>
  outcome.kind === 'valid' || (outcome.kind === 'similar' && Boolean(outcome.candidates[0]?.precision));

const isSameAddress = (asked: CivicAddress, other: CivicAddress) =>
  diffAddresses(asked, other).every(({ kind, element }) => kind === 'removed' && OFTEN_MISSING.includes(element));

export const suggestsItself = (outcome: Outcome, asked: CivicAddress): boolean =>
  outcome.kind === 'similar' && outcome.candidates.some(({ address }) => isSameAddress(asked, address));

/** The form's fields as a person would fill them in for this building, without its door. */
export function formOfBuilding(address: CivicAddress): TypedAddress {
  const { street, city, region, postalCode, country } = toPostalAddress(address);
  return { street, city, region, postalCode, country, county: address.A2 };
}
