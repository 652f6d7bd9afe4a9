// A server may complete 110 to 110½, or a building to its only unit. Either may be the neighbour's door.
import type { Valid } from '../../check/outcome.js';
import { INDOOR_ELEMENTS, type Change, type CivicElement } from '../../civic/address.js';
import { undoChanges } from '../../civic/diff.js';
import { omit, pick } from '../../civic/subsets.js';

/** What comes with the record of one door. */
const OF_THE_DOOR: CivicElement[] = [...INDOOR_ELEMENTS, 'PCE'];

/** The outcome without the suffix or unit that the server added, if it added one. The number is then not confirmed. */
export function withoutAddition(outcome: Valid, isPicked: boolean): Valid | undefined {
  const { address, changes } = outcome;
  const added = changes.filter(({ kind }) => kind === 'added').map(({ element }) => element);
  // A picked suffix is the person's own choice.
  const isOtherHouse = added.includes('HNS') && !isPicked;
  if (!isOtherHouse && !added.includes('UNIT') && !added.includes('UNIT_VALUE')) return undefined;
  const isRefused = ({ element, kind }: Change) =>
    (kind === 'added' && OF_THE_DOOR.includes(element)) || (isOtherHouse && (element === 'HNS' || element === 'HNC'));
  return {
    ...outcome,
    address: omit(undoChanges(address, changes.filter(isRefused))),
    changes: changes.filter((change) => !isRefused(change)),
    precision: outcome.precision === 'area' ? 'area' : 'street',
    mapping: isOtherHouse ? undefined : outcome.mapping,
    point: isOtherHouse ? undefined : outcome.point,
    units: isOtherHouse
      ? undefined
      : (outcome.units ?? [
          pick(
            address,
            added.filter((each) => INDOOR_ELEMENTS.includes(each)),
          ),
        ]),
  };
}
