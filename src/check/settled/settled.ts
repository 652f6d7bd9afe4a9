// A building that the person has settled on, with their door.
import type { CivicAddress, CivicElement } from '../../civic/address.js';
import { diffAddresses } from '../../civic/diff.js';
import { toPostalAddress } from '../../civic/postal.js';
import type { TypedAddress } from '../../entry/typed.js';
import type { Candidate, Outcome } from '../outcome.js';
import type { FreshDoor } from '../search/ask.js';

/** `address` is the building with its door, and `changes` are what stays marked. */
export interface Settled extends Candidate {
  /** The part of the door that the person has not yet seen on Confirm. */
  fresh?: FreshDoor;
  /** It comes from the list or a stored record, so the server may file it otherwise. */
  mayBeFiledOtherwise?: boolean;
  /** The person has said that a suffix or a unit which the server adds is not theirs. */
  refusesAdditions?: boolean;
}

/** A suggestion that only leaves these out is no other address. */
const OFTEN_LEFT_OUT: CivicElement[] = ['A2', 'PCE', 'HNC'];

/** A candidate with a precision is this building, validated, with something that the last check doubts. */
export const isFound = (outcome: Outcome): boolean =>
  outcome.kind === 'valid' || (outcome.kind === 'similar' && Boolean(outcome.candidates[0]?.precision));

const isSameAddress = (asked: CivicAddress, other: CivicAddress) =>
  diffAddresses(asked, other).every(({ kind, element }) => kind === 'removed' && OFTEN_LEFT_OUT.includes(element));

export const suggestsItself = (outcome: Outcome, asked: CivicAddress): boolean =>
  outcome.kind === 'similar' && outcome.candidates.some(({ address }) => isSameAddress(asked, address));

/** The form that would give this building. */
export function formOfBuilding(address: CivicAddress): TypedAddress {
  const { street, city, region, postalCode, country } = toPostalAddress(address);
  return { street, city, region, postalCode, country, county: address.A2 };
}
