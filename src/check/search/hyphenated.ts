import { halvesOf, rangeEndsOf } from '../../civic/number-range.js';
import type { CivicAddress } from '../../civic/address.js';
import type { Guess } from './query.js';

/**
 * Tries other ways in which a hyphenated house number may be stored: the range 1550-54 as 1550, and 43-7 as 43-07. The
 * range's last number, 1554, is not guessed here. It is offered only if the list has it.
 */
export function rereadHyphen(address: CivicAddress, cost: number): Guess[] {
  const [first, second] = halvesOf(address);
  const padded = address.HNP && second?.length === 1 ? [`${first}-0${second}`] : [];
  return [...rangeEndsOf(address).slice(0, 1), ...padded].map((HNO) => ({
    patch: { HNP: '', HNC: '', HNO },
    cost,
    alters: 'number',
  }));
}
