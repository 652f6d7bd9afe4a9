// Finds the new address of a renamed or renumbered house by its stored position. A list's points shift by some metres
// between editions, so these rules keep a mere shift from making the neighbour's house look like the person's.
import { ON_THE_STREET, type CivicAddress } from '../../civic/address.js';
import { diffAddresses } from '../../civic/diff.js';
import { metresBetween, type Position } from '../../civic/position.js';
import { pick } from '../../civic/subsets.js';
import { numberSpelling } from '../../civic/whole-number.js';
import type { Building } from '../../lookup/building.js';

export const METRES = {
  /** A point that has moved no more than this counts as unmoved. */
  unmoved: 3,
  /** A building with another house number must be this near to the stored point to count as the same house. */
  samePlot: 15,
  /** How far a point may shift between editions of a list, as when it moves from the driveway to the roof. */
  shift: 30,
  /** Too far for a shift between editions of a list, even on a farm. */
  elsewhere: 75,
};
/**
 * When the stored address is still listed within `METRES.shift` of the stored point, the list may just have shifted it.
 * Another building is then considered only if it is this many times nearer to that point.
 */
const TIMES_NEARER = 4;

export const isOnSameLine = (a: CivicAddress, b: CivicAddress): boolean =>
  !diffAddresses(pick(a, ON_THE_STREET), pick(b, ON_THE_STREET)).length;

export const metresFrom = (stored: Position, now: Position | undefined): number =>
  now ? metresBetween(stored, now) : Infinity;

/**
 * Returns the buildings in `around` that may be the stored house under a new address, nearest first. `moved` is the
 * distance in metres from the stored `point` to where the list now has `address`, or Infinity if the address is no
 * longer valid or listed.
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
  // Points are imprecise, so buildings that are about as near as the nearest count as a tie.
  const tied = near.filter((building) => metresTo(building) <= METRES.unmoved + TIMES_NEARER * metresTo(nearest));
  // A house keeps its number when its street is renamed or a town annexes it, so prefer the same number.
  const keepingNumber = tied.filter((building) => numberSpelling(building.address) === numberSpelling(address));
  return keepingNumber.length ? keepingNumber : tied.filter((building) => metresTo(building) <= METRES.samePlot);
}
