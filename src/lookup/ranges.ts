// One building may have a range of numbers. An index files 310-318 as 310318.
import type { CivicAddress } from '../civic/address.js';
import { houseNumber } from '../civic/format.js';
import { USUAL_RANGE, rangeEndsOf } from '../civic/number-range.js';

/** Numbers on one side of a street go up by two. */
const WIDTHS = Array.from({ length: USUAL_RANGE / 2 }, (_, step) => (step + 1) * 2);
const DIGITS_OF_A_SHORT_END = 2;

const plainNumberOf = (address: CivicAddress) => Number(/^[1-9]\d*$/.exec(houseNumber(address))?.[0]);

/** The keys of a typed range's ends, or of the usual ranges that begin at a typed number. */
export function rangeKeys(typed: CivicAddress): string[] {
  const number = plainNumberOf(typed);
  if (!number) return rangeEndsOf(typed);
  const lasts = WIDTHS.map((width) => String(number + width));
  return [...new Set(lasts.flatMap((last) => [number + last, number + last.slice(-DIGITS_OF_A_SHORT_END)]))];
}

function endsOf(address: CivicAddress): [first: number, last: number] {
  const [first = plainNumberOf(address), last = first] = rangeEndsOf(address).map(Number);
  return [first, last];
}

/** The two have a number in common, on the same side of the street. */
export function sharesRange(typed: CivicAddress, house: CivicAddress): boolean {
  const [[typedFirst, typedLast], [first, last]] = [endsOf(typed), endsOf(house)];
  const isSameSide = [typedFirst, typedLast].some((end) => (end - first) % 2 === 0 || end === last);
  return typedFirst <= last && first <= typedLast && isSameSide;
}
