// Works out what a check is given: the building and door if the building is already known, and otherwise the text.
import { incomplete, type Incomplete } from '../../../check/outcome.js';
import type { Settled } from '../../../check/settled/settled.js';
import type { CivicAddress } from '../../../civic/address.js';
import { omit } from '../../../civic/subsets.js';
import { withCounty } from '../../../entry/places.js';
import { readTyped } from '../../../entry/read-typed.js';
import type { Problem, TypedAddress } from '../../../entry/typed.js';
import { knownDoorOf, readDoor } from '../door/read-door.js';
import type { Form, SettledBuilding } from '../state/form.js';
import type { CheckResult } from '../state/step.js';

/** Text whose building has yet to be found, with the door if that is known. */
interface Unsettled {
  typed: TypedAddress;
  door?: CivicAddress;
}

export type Subject = Settled | Unsettled;

/** The building and the door as one address. */
export function settledOf(form: Form, building: SettledBuilding): Settled | Incomplete {
  const { address, changes, units, point, mayBeFiledOtherwise, refusesAdditions } = building;
  const door = form.door ?? readDoor(form, address);
  if (door.problem) return incomplete([{ field: 'unit', code: door.problem }]);
  return {
    address: omit({ ...address, ...door.address }),
    changes: [...changes, ...door.changes],
    fresh: door.fresh,
    ...{ units, point, mayBeFiledOtherwise, refusesAdditions },
  };
}

export const subjectOf = (form: Form): Subject | Incomplete =>
  form.building ? settledOf(form, form.building) : { typed: form.typed, door: knownDoorOf(form) };

function readForm(form: Form) {
  const subject = subjectOf(form);
  return { address: {}, problems: [], ...('typed' in subject ? readTyped(subject.typed, subject.door) : subject) };
}

export const problemsOf = (form: Form): Problem[] => readForm(form).problems;

/**
 * Parses the form without asking the server, for a person who keeps an address unverified. The result is `incomplete`
 * if the text has a problem, such as a missing street.
 */
export async function readUnverified(form: Form): Promise<CheckResult> {
  const { address, problems } = readForm(form);
  return problems.length ? incomplete(problems) : { kind: 'unverified', address: (await withCounty(address)).address };
}
