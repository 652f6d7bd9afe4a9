// What has happened to a stored record's address, as a row of the results.
import { weightOf } from '../check/verdict/differences.js';
import { doorDoubtOf } from '../check/verdict/doubt.js';
import type { Candidate, Mapping, Outcome, Valid } from '../check/outcome.js';
import type { Rechecked } from '../check/recheck/recheck.js';
import {
  FIRST_LINE,
  NUMBER_ELEMENTS,
  STREET_ELEMENTS,
  elementsOf,
  hasFloorOrRoom,
  unitValueOf,
  type Change,
  type CivicElement,
} from '../civic/address.js';
import { omit } from '../civic/subsets.js';
import { fieldsOf } from '../entry/fields-of.js';
import { FIELD_WORDS } from './causes.js';
import type { Finding } from './finding.js';
import { resultOf, type RowResult } from './result.js';
import type { StoredQuestion } from './subscriber.js';

const AREA_WORDS: Partial<Record<CivicElement, string>> = { A2: 'county', A3: 'municipality', A4: 'community' };

const sentences = (...all: (string | false | undefined)[]) => all.filter(Boolean).join(' ');

/** A county or town that the record lacked only completes it. */
const makesAnother = (change: Change, { address }: Candidate) =>
  weightOf(change, address).alters === 'door' || (weightOf(change, address).alters && change.kind !== 'added');

function kindOfChange(candidate: Candidate): Finding {
  const changed = candidate.changes.filter((change) => makesAnother(change, candidate));
  const cases: [holds: (change: Change) => boolean, finding: Finding][] = [
    [({ element }) => STREET_ELEMENTS.includes(element), 'other street'],
    [({ element }) => NUMBER_ELEMENTS.includes(element), 'other number'],
    [(change) => weightOf(change, candidate.address).alters === 'place', 'other town'],
  ];
  return cases.find(([holds]) => changed.some(holds))?.[1] ?? 'other unit';
}

/** The part of the address that the server rejected, if it named one. */
function refusedPart(outcome: Outcome): string | undefined {
  if (outcome.kind !== 'invalid' && outcome.kind !== 'similar') return undefined;
  const elements =
    outcome.kind === 'invalid' ? outcome.elements : outcome.candidates[0]?.changes.map(({ element }) => element);
  const words = (elements ?? []).flatMap((element) => {
    if (NUMBER_ELEMENTS.includes(element)) return 'house number';
    if (STREET_ELEMENTS.includes(element)) return 'street';
    return AREA_WORDS[element] ?? fieldsOf([element]).map((field) => FIELD_WORDS[field]);
  });
  return [...new Set(words)].join(', ') || 'whole address';
}

function describeCentre(before: Mapping | undefined, now: Mapping | undefined): string | undefined {
  if (!before || !now) return undefined;
  const [name, formerName] = [now, before].map(({ displayName, uris }) => displayName ?? uris.join(', '));
  if (name !== formerName) return `The dispatch centre "${formerName}" became "${name}".`;
  const [uris, formerUris] = [now, before].map((each) => [...each.uris].sort().join(', '));
  return uris === formerUris ? undefined : `The dispatch centre "${name}" is now reached at ${uris}.`;
}

/** The part that the server confirmed before, and no longer does. It confirms no number beside a door that it lacks. */
function lostPart({ precision, address }: StoredQuestion, outcome: Valid, hasList: boolean): string | undefined {
  // A server that never checks a suffix lowers the precision too.
  const [unchecked = 'HNO'] = ['HNO' as const, ...FIRST_LINE].filter((element) => outcome.unchecked.includes(element));
  // Beside a floor or a room alone, the number may have been confirmed only with the list's help.
  const needsList = !hasList && !unitValueOf(address) && hasFloorOrRoom(address);
  if (precision !== 'address' || outcome.precision === 'address' || unchecked !== 'HNO' || needsList) return undefined;
  if (doorDoubtOf(outcome)) return 'unit';
  return unitValueOf(address) && !hasList ? 'house number or unit' : 'house number';
}

function ofChanged(candidates: Candidate[], omitted = 0): RowResult {
  const fields = fieldsOf(
    candidates.flatMap((each) =>
      each.changes.filter((change) => makesAnother(change, each)).map(({ element }) => element),
    ),
  );
  const row = resultOf({ kind: 'similar', candidates, omitted, fields });
  const [first] = candidates;
  const where = first?.isAtStoredPoint && 'The list has another address at the stored point.';
  return { ...row, cause: sentences(where, row.cause), finding: first && kindOfChange(first) };
}

function ofStillValid(stored: StoredQuestion, outcome: Valid): RowResult {
  const row = resultOf(outcome);
  // A municipality that has the postal city's name is not among the outcome's changes, and is news all the same.
  const areas = elementsOf(omit(outcome.address, elementsOf(stored.address))).flatMap((element) =>
    AREA_WORDS[element] ? `The ${AREA_WORDS[element]} "${outcome.address[element]}" was added.` : [],
  );
  const centre = describeCentre(stored.mapping, outcome.mapping);
  const cases: [isSo: unknown, finding: Finding][] = [
    [!stored.precision, 'now on record'],
    [centre, 'other dispatch centre'],
    [areas.length, 'area added'],
  ];
  const finding = cases.find(([isSo]) => isSo)?.[1] ?? 'unchanged';
  return { ...row, changes: sentences(row.changes, ...areas, centre), finding };
}

function ofOutcome(stored: StoredQuestion, { outcome, metresAway }: Rechecked, hasList: boolean): RowResult {
  if (outcome.kind === 'invalid') return { ...resultOf(outcome), finding: 'gone' };
  if (outcome.kind === 'similar') {
    const atPoint = outcome.candidates.filter(({ isAtStoredPoint }) => isAtStoredPoint);
    return ofChanged(atPoint.length ? atPoint : outcome.candidates, outcome.omitted);
  }
  if (outcome.kind !== 'valid') return resultOf(outcome);
  if (outcome.changes.some((change) => makesAnother(change, outcome))) return ofChanged([outcome]);
  if (metresAway) {
    const cause = `The list now has this address ${Math.round(metresAway)} m from the stored point. Ask the subscriber.`;
    return { ...ofChanged([outcome]), cause, finding: 'lies elsewhere' };
  }
  const refused = lostPart(stored, outcome, hasList);
  const cause = `The server still knows the street, but no longer confirms the ${refused}.`;
  return refused ? { result: 'invalid', cause, refused, finding: 'gone' } : ofStillValid(stored, outcome);
}

/** `source` is the first server that answered. */
export function resultOfRecord(
  stored: StoredQuestion,
  rechecked: Rechecked,
  hasList: boolean,
  source?: string,
): RowResult {
  const row = ofOutcome(stored, rechecked, hasList);
  if (!row.finding) return row;
  const isStillUnverified = !stored.precision && row.result !== 'valid';
  return {
    ...row,
    source: row.source ?? source,
    finding: isStillUnverified ? 'not on record' : row.finding,
    refused: row.refused ?? (row.result === 'valid' ? undefined : refusedPart(rechecked.asStored)),
    checkedAt: new Date().toISOString(),
  };
}
