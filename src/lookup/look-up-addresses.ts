import type { CivicAddress } from '../civic/address.js';
import { lookUpBuildings, type LookUpOptions, type PartlyTyped } from './client.js';

/**
 * The listed addresses that a person may be typing, the likeliest first. None of them has been validated.
 * Rejects if the look-up fails, with an error whose `reason` is that of an `unavailable` outcome.
 */
export async function lookUpAddresses(typed: PartlyTyped, options: LookUpOptions): Promise<CivicAddress[]> {
  return (await lookUpBuildings(typed, options)).map(({ address }) => address);
}
