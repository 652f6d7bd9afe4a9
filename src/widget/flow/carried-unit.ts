import type { CivicAddress } from '../../civic/address.js';
import { isSameBuilding } from '../../civic/same-building.js';
import type { State } from './state.js';

/** The unit field still holds what was confirmed for another building than this one. */
export const isUnitCarried = ({ typed, unitSource }: State, building: CivicAddress): boolean =>
  Boolean(typed.unit.trim()) && typed.unit === unitSource?.typed.unit && !isSameBuilding(unitSource.address, building);
