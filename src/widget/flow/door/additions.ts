// A server may turn a typed 110 into 110½, or add the only unit that it knows in a building. Either may be a
// neighbour's home, so the person can refuse the addition.
import type { Valid } from '../../../check/outcome.js';
import type { Change, CivicElement } from '../../../civic/address.js';
import { undoChanges } from '../../../civic/diff.js';
import type { SettledBuilding } from '../state/form.js';

/**
 * What the server added that the person may refuse: a house number's suffix, such as the ½ of 110½, or a unit.
 * `isPicked` is true if they picked the address from suggestions, in which case the suffix was their own choice.
 */
export function refusableAddition({ changes }: Valid, isPicked: boolean): 'suffix' | 'unit' | undefined {
  const isAdded = (element: CivicElement) => changes.some((each) => each.element === element && each.kind === 'added');
  if (isAdded('HNS') && !isPicked) return 'suffix';
  return isAdded('UNIT') || isAdded('UNIT_VALUE') ? 'unit' : undefined;
}

/** Turns 110½ back into 110. That is another house, so the units and the point of 110½ are dropped too. */
export function withoutSuffix(building: SettledBuilding): SettledBuilding {
  const isOfSuffix = ({ element, kind }: Change) =>
    element === 'HNS' || element === 'HNC' || (element === 'PCE' && kind === 'added');
  return {
    ...building,
    address: undoChanges(building.address, building.changes.filter(isOfSuffix)),
    changes: building.changes.filter((change) => !isOfSuffix(change)),
    units: undefined,
    point: undefined,
    refusesAdditions: true,
  };
}
