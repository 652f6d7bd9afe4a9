// What an entry gives a check to work on.
import type { Settled } from '../../check/check-settled.js';
import { incomplete, type Incomplete } from '../../check/outcome.js';
import { omit } from '../../civic/subsets.js';
import { joinPhrases, readIndoors } from '../../entry/indoors.js';
import { withCounty } from '../../entry/places.js';
import { readTyped } from '../../entry/read-typed.js';
import type { Problem } from '../../entry/typed.js';
import type { Entry, SettledBuilding } from './state.js';
import type { CheckResult } from './step.js';

/** The building and the indoors as one address. */
export function settledOf({ typed, indoors }: Entry, building: SettledBuilding): Settled | Incomplete {
  const { address, changes, units, point, mayBeFiledOtherwise, wordsInStreet } = building;
  const facts = { units, point, mayBeFiledOtherwise };
  if (indoors)
    return { ...facts, address: omit({ ...address, ...indoors.address }), changes: [...changes, ...indoors.changes] };
  const { elements, problems } = readIndoors(typed, wordsInStreet, address);
  if (problems.length) return incomplete(problems);
  return {
    ...facts,
    address: omit({ ...address, ...elements }),
    changes: changes.filter(({ leftOver, to = '' }) => !leftOver || elements.LOC?.includes(to)),
    indoorWords: joinPhrases(wordsInStreet, typed.unit),
  };
}

function readEntry(entry: Entry) {
  const read = entry.building ? settledOf(entry, entry.building) : readTyped(entry.typed);
  return { address: {}, problems: [], ...read };
}

export const problemsOf = (entry: Entry): Problem[] => readEntry(entry).problems;

/** For a person who keeps an address unverified. It must still be a whole address. */
export async function readUnverified(entry: Entry): Promise<CheckResult> {
  const { address, problems } = readEntry(entry);
  return problems.length ? incomplete(problems) : { kind: 'unverified', address: (await withCounty(address)).address };
}
