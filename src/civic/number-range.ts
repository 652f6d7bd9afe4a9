import type { CivicAddress } from './address.js';
import { houseNumber } from './format.js';

/** How far apart the ends of one building's range may be. */
export const WIDEST_RANGE = 20;

/** The two halves of a number such as 1550-54, or nothing. */
export const halvesOf = (address: CivicAddress): string[] => /^(\d+)-(\d+)$/.exec(houseNumber(address))?.slice(1) ?? [];

/** 1550 and 1554 for 1550-54. Empty unless both are on one side of the street. The 4 of 100-4 is likelier a unit. */
export function rangeEndsOf(address: CivicAddress): string[] {
  const [first = '', rest = ''] = halvesOf(address);
  const last = rest.length > 1 ? first.slice(0, -rest.length) + rest : rest;
  const width = Number(last) - Number(first);
  return width > 0 && width <= WIDEST_RANGE && width % 2 === 0 ? [first, last] : [];
}
