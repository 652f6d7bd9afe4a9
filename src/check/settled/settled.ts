// A settled building is one that a check has found, or that the person has picked, chosen or stored.
import type { CivicAddress, CivicElement } from '../../civic/address.js';
import { diffAddresses } from '../../civic/diff.js';
import { toPostalAddress } from '../../civic/postal.js';
import type { TypedAddress } from '../../entry/typed.js';
import type { Candidate, Outcome } from '../outcome.js';
import type { FreshDoor } from '../search/ask.js';

/**
 * `address` includes the door. `changes` are differences from the typed text that were found earlier. They are carried
 * into the outcome of the next check.
 */
export interface Settled extends Candidate {
  /** The part of the door that the person has not yet seen on the Confirm screen. */
  fresh?: FreshDoor;
  /** True if the address is from the list or a stored record, so that the server may spell or split it differently. */
  mayBeFiledOtherwise?: boolean;
  /** True if the person has refused the server's addition of a unit or a number suffix, such as 110½ for 110. */
  refusesAdditions?: boolean;
}

/** The server's suggestion still counts as the address that we sent if it merely leaves out some of these elements. */
const OFTEN_MISSING: CivicElement[] = ['A2', 'PCE', 'HNC'];

/**
 * Whether the server validated the building. This is also true of a `similar` outcome whose first candidate was
 * validated (it has a `precision`) but still needs the person's approval, for example because of a mismatch.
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
