// One building may have a range of numbers. An index files 310-318 as 310318, so a look-up tries each range that could fit.
import type { CivicAddress } from '../civic/address.js';
import { houseNumber } from '../civic/format.js';
import { WIDEST_RANGE, rangeEndsOf } from '../civic/number-range.js';

/** Numbers on one side of a street go up by two. */
const STEPS = Array.from({ length: WIDEST_RANGE / 2 + 1 }, (_, step) => step * 2);
const DIGITS_OF_A_SHORT_END = 2;

const plainNumberOf = (address: CivicAddress) => Number(/^[1-9]\d*$/.exec(houseNumber(address))?.[0]);

/** The keys of a typed range's ends, or of the ranges that hold a typed number and begin at most `reach` below it. */
export function rangeKeys(typed: CivicAddress, reach = WIDEST_RANGE): string[] {
  const number = plainNumberOf(typed);
  if (!number) return rangeEndsOf(typed);
  const keys = STEPS.filter((below) => below <= reach && below < number).flatMap((below) =>
    STEPS.filter((width) => width > 0 && width >= below).flatMap((width) => {
      const [first, last] = [String(number - below), String(number - below + width)];
      return [first + last, first + last.slice(-DIGITS_OF_A_SHORT_END)];
    }),
  );
  return [...new Set(keys)];
}

/** The house is an end of the typed range, or is a range that holds the typed number. */
export function sharesRange(typed: CivicAddress, house: CivicAddress): boolean {
  const [first = NaN, last = NaN] = rangeEndsOf(house).map(Number);
  const number = plainNumberOf(typed);
  const isInside = number >= first && number <= last && (number - first) % 2 === 0;
  return isInside || rangeEndsOf(typed).includes(houseNumber(house));
}
