// When a street is renamed or renumbered, the house stays where it was. But a list's points also shift by some metres
// from one edition to the next, and in a row of narrow houses that must not make a neighbour of every subscriber.
import { ON_THE_STREET, type CivicAddress } from '../../civic/address.js';
import { diffAddresses } from '../../civic/diff.js';
import { metresBetween, type Position } from '../../civic/position.js';
import { pick } from '../../civic/subsets.js';
import { numberSpelling } from '../../civic/whole-number.js';
import type { Building } from '../../lookup/building.js';

export const METRES = {
  /** A point that has moved no further is where it was. */
  unmoved: 3,
  /** A building with another number must be this near to be taken for the one that was there. */
  samePlot: 15,
  /** Between editions, a point may go from the drive to the roof. */
  shift: 30,
  /** No shift explains this, even on a farm. */
  elsewhere: 75,
};
/** Within a shift, another building must be this many times nearer to the stored point than the address itself is. */
const TIMES_NEARER = 4;

export const isOnSameLine = (a: CivicAddress, b: CivicAddress): boolean =>
  !diffAddresses(pick(a, ON_THE_STREET), pick(b, ON_THE_STREET)).length;

export const metresFrom = (stored: Position, now: Position | undefined): number =>
  now ? metresBetween(stored, now) : Infinity;

/**
 * The buildings among those `around` the stored point that may be the one which had `address`, the nearest first.
 * `moved` is how far from that point the address lies today, and is infinite if it is no longer valid or listed.
 */
export function buildingsAtPoint(
  address: CivicAddress,
  point: Position,
  moved: number,
  around: Building[],
): Building[] {
  const metresTo = (building: Building) => metresFrom(point, building.point);
  const isFarNearer = (building: Building) =>
    moved > METRES.shift ? metresTo(building) < moved / 2 : METRES.unmoved + TIMES_NEARER * metresTo(building) < moved;
  const near = around.filter((building) => metresTo(building) <= METRES.shift && isFarNearer(building));
  const [nearest] = near;
  if (!nearest) return [];
  // Points that are about as near as the nearest cannot be told from it.
  const tied = near.filter((building) => metresTo(building) <= METRES.unmoved + TIMES_NEARER * metresTo(nearest));
  // A renamed street and an annexed house keep their numbers.
  const keepingNumber = tied.filter((building) => numberSpelling(building.address) === numberSpelling(address));
  return keepingNumber.length ? keepingNumber : tied.filter((building) => metresTo(building) <= METRES.samePlot);
}
