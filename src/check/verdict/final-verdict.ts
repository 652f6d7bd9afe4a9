// The last step of every check: typed text, a pick, a saved place, `verify` and the check command. Because they share
// it, `verify` arrives at the same address, precision and doubt that the Confirm screen showed.
import { INDOOR_ELEMENTS, type Change, type CivicElement } from '../../civic/address.js';
import { sameValue } from '../../civic/compare.js';
import { changeOf } from '../../civic/diff.js';
import { omit, pick } from '../../civic/subsets.js';
import type { Inquiry } from '../settled/inquiry.js';
import { listedFacts, mapCandidates, type Candidate, type Outcome, type Valid } from '../outcome.js';
import { withNumberProved } from '../settled/prove-number.js';
import { LIST_PATIENCE_MS } from '../search/listed.js';
import { isFound, type Settled } from '../settled/settled.js';

/** The elements that can differ between two doors at one house number, such as the unit, the suffix and the ZIP+4. */
const OF_A_DOOR: CivicElement[] = [...INDOOR_ELEMENTS, 'HNS', 'HNC', 'PCE'];

/**
 * A server that ignores blank elements may turn 110 into 110½, or add a building's only unit, even after the person has
 * refused that. This removes the addition, and marks the house number as unconfirmed.
 */
function withoutAdditions({ address: own }: Settled, outcome: Valid): Valid {
  const added = outcome.changes.filter(({ kind }) => kind === 'added').map(({ element }) => element);
  const isOtherHouse = added.includes('HNS');
  if (!isOtherHouse && !added.includes('UNIT') && !added.includes('UNIT_VALUE')) return outcome;
  const { address, mapping, point, changes, ...rest } = outcome;
  return {
    ...rest,
    address: omit({ ...omit(address, OF_A_DOOR), ...pick(own, OF_A_DOOR) }),
    changes: changes.filter(({ element }) => !OF_A_DOOR.includes(element)),
    precision: outcome.precision === 'area' ? 'area' : 'street',
    ...(!isOtherHouse && { mapping, point }),
  };
}

/**
 * Merges the changes found before this check with the new ones. If an element has changed twice, its `from` stays the
 * value that the person first gave.
 */
function carriedChanges({ address, changes }: Settled, found: Candidate): Change[] {
  const carried = changes.flatMap((change) => {
    const { element, from } = change;
    const to = found.address[element];
    if (to === address[element]) return change;
    return sameValue(element, from, to) ? [] : changeOf(element, from, to);
  });
  const isFresh = ({ element }: Change) => carried.every((change) => change.element !== element);
  return [...carried, ...found.changes.filter(isFresh)];
}

/** Adds the building's units and position. Those that the settled building already has win over the look-up's. */
async function withListedFacts(inquiry: Inquiry, outcome: Outcome): Promise<Outcome> {
  const { address, units, point } = inquiry.settled;
  const isExact = outcome.kind === 'valid' && outcome.precision === 'address';
  const listed = await inquiry.listed(isExact ? LIST_PATIENCE_MS.afterAMatch : LIST_PATIENCE_MS.forBuildings);
  // The list may have the same street address both inside and outside a municipality (A3), and `listedFacts` takes the
  // first that it finds. So the buildings whose municipality matches this address go first.
  const inTown = listed.filter((each) => !each.isUnlisted && sameValue('A3', each.address.A3, address.A3));
  return mapCandidates(outcome, (found) => ({
    ...listedFacts(found, [...inTown, ...listed]),
    ...listedFacts(found, [{ address, units, point }]),
  }));
}

/** Turns the server's `answer` about the inquiry's address into the outcome that the check returns. */
export async function finalVerdict(inquiry: Inquiry, answer: Outcome): Promise<Outcome> {
  const { settled } = inquiry;
  const own = answer.kind === 'valid' && settled.refusesAdditions ? withoutAdditions(settled, answer) : answer;
  const marked = mapCandidates(own, (found) => ({ changes: carriedChanges(settled, found) }));
  if (!isFound(marked)) return mapCandidates(marked, (found) => listedFacts(found, [settled]));
  const informed = await withListedFacts(inquiry, marked);
  return informed.kind === 'valid' ? withNumberProved(inquiry, informed) : informed;
}
