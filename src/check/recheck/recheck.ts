// Finds out what has become of a stored address: is it still valid, and what does the list now have at its position?
import { INDOOR_ELEMENTS, type CivicAddress } from '../../civic/address.js';
import { diffAddresses } from '../../civic/diff.js';
import { doorOf } from '../../civic/door.js';
import type { Position } from '../../civic/position.js';
import { omit, pick } from '../../civic/subsets.js';
import type { Building } from '../../lookup/building.js';
import { lookUpBuildings } from '../../lookup/client.js';
import { checkConfirmed, type Confirmed } from '../settled/check-confirmed.js';
import { checkSettled } from '../settled/check-settled.js';
import { withSpellings, type WatchedOptions } from '../options.js';
import { asCandidate, type Candidate, type Outcome, type Unavailable, type Valid } from '../outcome.js';
import { METRES, buildingsAtPoint, isOnSameLine, metresFrom } from './at-point.js';

export interface Stored extends Confirmed {
  point?: Position;
}

export interface Rechecked {
  outcome: Outcome;
  /** What the server said of the address as it is stored. */
  asStored: Outcome;
  /**
   * How many metres the address's listed position now is from the stored one. Set only if more than `METRES.elsewhere`.
   */
  metresAway?: number;
}

/** Returns the listed buildings near a point, or an empty array if the list does not support look-ups by position. */
export type AskAround = (point: Position, country: string) => Promise<Building[]>;

/**
 * Looks up the buildings near a point. Throws a `LostFailure` if that fails, with the reason `bad-options` if the proxy
 * does not allow look-ups by position.
 */
export const lookUpAround = (point: Position, country: string, options: WatchedOptions): Promise<Building[]> =>
  lookUpBuildings({ street: '', country }, { ...options, near: { ...point, accuracy: 0 } });

/**
 * Checks a listed building together with the stored address's door. Returns the outcome in an array if it is `valid` or
 * `unavailable`, and otherwise an empty array.
 */
async function validated(building: Building, stored: CivicAddress, options: WatchedOptions) {
  const address = omit({ ...pick(stored, ['country', 'A1']), ...building.address, ...doorOf(stored) });
  const outcome = await checkSettled({ ...building, address, changes: [], mayBeFiledOtherwise: true }, options);
  return outcome.kind === 'valid' || outcome.kind === 'unavailable' ? [outcome] : [];
}

/**
 * Finds valid addresses at the stored position that may be the house's new address. `own` is the outcome for the stored
 * address, if that address is still valid.
 */
async function successorsOf(
  { address, point }: Required<Pick<Stored, 'address' | 'point'>>,
  own: Valid | undefined,
  askAround: AskAround,
  options: WatchedOptions,
): Promise<Candidate[] | Unavailable> {
  if (metresFrom(point, own?.point) <= METRES.unmoved) return [];
  const around = await askAround(point, address.country ?? '');
  const isOwn = (building: Building) => Boolean(own) && isOnSameLine(building.address, address);
  const moved = Math.min(...[own, ...around.filter(isOwn)].map((each) => metresFrom(point, each?.point)));
  const others = buildingsAtPoint(
    address,
    point,
    moved,
    around.filter((building) => !isOwn(building)),
  );
  const outcomes = (await Promise.all(others.map((building) => validated(building, address, options)))).flat();
  const failure = outcomes.find((each): each is Unavailable => each.kind === 'unavailable' && !each.isNotCovered);
  const outdoors = (each: CivicAddress) => omit(each, INDOOR_ELEMENTS);
  return (
    failure ??
    outcomes.flatMap((found) => {
      if (found.kind !== 'valid') return [];
      const changes = diffAddresses(outdoors(address), outdoors(found.address));
      return changes.length ? { ...asCandidate(found), changes, isAtStoredPoint: true as const } : [];
    })
  );
}

export async function recheck(stored: Stored, askAround: AskAround, given: WatchedOptions): Promise<Rechecked> {
  const options = withSpellings(given);
  const { address, point, refusesAdditions } = stored;
  const asStored = await checkConfirmed(stored, options);
  if (asStored.kind === 'unavailable' || asStored.kind === 'incomplete') return { outcome: asStored, asStored };
  const own = asStored.kind === 'valid' ? asStored : undefined;
  const metres = point && own?.point ? metresFrom(point, own.point) : 0;
  const found = { asStored, ...(metres > METRES.elsewhere && { metresAway: metres }) };

  const successors = point ? await successorsOf({ address, point }, own, askAround, options) : [];
  if (!Array.isArray(successors)) return { ...found, outcome: successors };
  if (successors.length) {
    // A list can be wrong, so an address that is still valid stays among the choices.
    const candidates = [...successors, ...(own ? [asCandidate(own)] : [])];
    return { ...found, outcome: { kind: 'similar', candidates, omitted: 0, fields: ['street'] } };
  }
  if (own || asStored.kind === 'similar') return { ...found, outcome: asStored };
  // The stored point led to no other address. A search may still find the house, as when a town has annexed it.
  const searched = await checkSettled({ address, changes: [], refusesAdditions, mayBeFiledOtherwise: true }, options);
  return { ...found, outcome: searched.kind === 'invalid' || searched.kind === 'incomplete' ? asStored : searched };
}
