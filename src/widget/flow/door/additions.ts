// A server may complete 110 to 110½, or a building to its only unit. Either may be the neighbour's door.
import type { Valid } from '../../../check/outcome.js';
import type { Change, CivicElement } from '../../../civic/address.js';
import { undoChanges } from '../../../civic/diff.js';
import type { SettledBuilding } from '../state/form.js';

/**
 * Which addition of the server's the person may refuse, if any. A suffix that they picked from the list is no addition.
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
