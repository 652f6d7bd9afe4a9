// What an entry gives a check to work on.
import { incomplete, type Incomplete } from '../../../check/outcome.js';
import type { Settled } from '../../../check/settled/settled.js';
import type { CivicAddress } from '../../../civic/address.js';
import { omit } from '../../../civic/subsets.js';
import { withCounty } from '../../../entry/places.js';
import { readTyped } from '../../../entry/read-typed.js';
import type { Problem, TypedAddress } from '../../../entry/typed.js';
import { knownDoorOf, readDoor } from '../door/read-door.js';
import type { Entry, SettledBuilding } from '../state/state.js';
import type { CheckResult } from '../state/step.js';

/** Text whose building has yet to be found, with the door if that is known. */
interface Unsettled {
  typed: TypedAddress;
  door?: CivicAddress;
}

export type Subject = Settled | Unsettled;

/** The building and the door as one address. */
export function settledOf(entry: Entry, building: SettledBuilding): Settled | Incomplete {
  const { address, changes, units, point, mayBeFiledOtherwise, refusesAdditions } = building;
  const door = entry.door ?? readDoor(entry, address);
  if (door.problem) return incomplete([{ field: 'unit', code: door.problem }]);
  return {
    address: omit({ ...address, ...door.address }),
    changes: [...changes, ...door.changes],
    fresh: door.fresh,
    ...{ units, point, mayBeFiledOtherwise, refusesAdditions },
  };
}

export const subjectOf = (entry: Entry): Subject | Incomplete =>
  entry.building ? settledOf(entry, entry.building) : { typed: entry.typed, door: knownDoorOf(entry) };

function readEntry(entry: Entry) {
  const subject = subjectOf(entry);
  return { address: {}, problems: [], ...('typed' in subject ? readTyped(subject.typed, subject.door) : subject) };
}

export const problemsOf = (entry: Entry): Problem[] => readEntry(entry).problems;

/** For a person who keeps an address unverified. It must still be a whole address. */
export async function readUnverified(entry: Entry): Promise<CheckResult> {
  const { address, problems } = readEntry(entry);
  return problems.length ? incomplete(problems) : { kind: 'unverified', address: (await withCounty(address)).address };
}
