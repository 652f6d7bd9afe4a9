import { INDOOR_ELEMENTS, hasFloorOrRoom, unitValueOf } from '../civic/address.js';
import { isSameBuilding } from '../civic/same-building.js';
import { omit } from '../civic/subsets.js';
import { LostClient } from '../lost/client.js';
import type { WatchedOptions } from './options.js';
import type { Outcome } from './outcome.js';
import { lackingParts } from './search/exact.js';
import { getVerdict } from './verdict.js';

/**
 * A server that has only a building's suites does not confirm its number for "Floor 3, Room 312". Asking about one of
 * the listed suites shows whether it has the number. Nothing else of that answer is used.
 */
export async function withNumberProved(outcome: Outcome, options: WatchedOptions): Promise<Outcome> {
  if (outcome.kind !== 'valid' || outcome.precision !== 'street') return outcome;
  const { address, units: [unit] = [] } = outcome;
  if (!unit || unitValueOf(address) || !hasFloorOrRoom(address)) return outcome;
  const suite = omit({ ...omit(address, INDOOR_ELEMENTS), ...unit }, ['PCE', 'HNC']);
  const question = { address: suite, baseline: suite, lacking: lackingParts(suite), isGuess: true };
  const { outcome: found } = await getVerdict(new LostClient(options), question);
  if (found.kind === 'unavailable' && !found.isNotCovered) options.onCutShort?.(found);
  if (found.kind !== 'valid' || found.precision !== 'address' || !isSameBuilding(found.address, address))
    return outcome;
  return { ...outcome, precision: 'address', unchecked: outcome.unchecked.filter((element) => element !== 'HNO') };
}
