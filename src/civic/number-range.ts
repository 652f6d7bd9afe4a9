import type { CivicAddress } from './address.js';
import { houseNumber } from './format.js';

/** How far apart the ends of most buildings' ranges are. A shopping centre's may be much wider. */
export const USUAL_RANGE = 20;
const WIDEST_RANGE = 200;

/** The two halves of a number such as 1550-54, or nothing. */
export const halvesOf = (address: CivicAddress): string[] => /^(\d+)-(\d+)$/.exec(houseNumber(address))?.slice(1) ?? [];

/** 1550 and 1554 for 1550-54, or nothing if that is no range. The 4 of 100-4 is likelier a unit. */
export function rangeEndsOf(address: CivicAddress): string[] {
  const [first = '', rest = ''] = halvesOf(address);
  const last = rest.length > 1 ? first.slice(0, -rest.length) + rest : rest;
  const width = Number(last) - Number(first);
  // Only neighbours are numbered in a row on one side of a street, as in 25-26.
  const isOnOneSide = width % 2 === 0 || width === 1;
  return width > 0 && width <= WIDEST_RANGE && isOnOneSide ? [first, last] : [];
}
