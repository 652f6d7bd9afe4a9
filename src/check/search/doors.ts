// Once a building has matched, finds which of its doors the typed unit may mean, such as 4-B for 4B.
import {
  INDOOR_ELEMENTS,
  UNIT_ELEMENTS,
  unitValueOf,
  type CivicAddress,
  type CivicElement,
} from '../../civic/address.js';
import { phrasesOfNote, withoutDoorPart } from '../../civic/door.js';
import { cleared, omit } from '../../civic/subsets.js';
import { buildingKey, isSameBuilding } from '../../civic/same-building.js';
import { isSameLabel, looseUnitKey, relabelled, unitKey, unitSpellings } from '../../civic/unit-label.js';
import type { Candidate, Outcome } from '../outcome.js';
import type { SearchTask } from './ask.js';
import type { QueryResult, SearchQuery } from './query.js';
import { isExact, isMatch, isUnitUnchecked, type MatchedResult } from './results.js';

const MOST_DOORS = 3;
/** What separates several units in one field, as in "3,4 & 6". */
const BETWEEN_UNITS = / *(?:[,&]| and ) */;

export interface DoorGuess {
  patch: CivicAddress;
  /** The door is the typed unit in another spelling (4-B for 4B). Any other door is only offered as a choice. */
  isSame?: boolean;
  /** The list has this door, so the server need only confirm the house number and not the unit. */
  isListed?: boolean;
}

/** Typed words that may be a door's label. `patch` removes them from the note, room or block that they were read as. */
interface Label {
  key: string;
  patch: CivicAddress;
}

const NO_UNIT = cleared(UNIT_ELEMENTS);

/**
 * The words of the unit, the note and the room that may be a door's label. Parts of the door that are already settled
 * are skipped, and a room counts only if it was read from typed text.
 */
function labelsIn(address: CivicAddress, { knownDoor = {}, typed }: SearchTask): Label[] {
  const open = withoutDoorPart(address, knownDoor);
  const unit = unitValueOf(address);
  if (unit && !unitValueOf(open)) return [];
  const withNote = phrasesOfNote(open).map((phrase) => ({
    key: looseUnitKey(phrase) && looseUnitKey(unit, phrase),
    patch: { LOC: withoutDoorPart(address, { LOC: phrase }).LOC ?? '' },
  }));
  const ofUnit = [
    { key: looseUnitKey(unit), patch: {} },
    { key: looseUnitKey(address.BLD, unit), patch: { BLD: '' } },
    { key: looseUnitKey(address.FLR, unit), patch: {} },
    ...(unit?.split(BETWEEN_UNITS) ?? []).map((each) => ({ key: looseUnitKey(each), patch: {} })),
  ];
  const ofRoom = typed ? [{ key: looseUnitKey(open.ROOM), patch: { ROOM: '' } }] : [];
  return [...withNote, ...(unit ? ofUnit : ofRoom)].filter(({ key }) => key);
}

/** The patch that gives a listed door, if `key` may be its label: "17", "Pad 17", or "A4" for unit 4 of block A. */
function patchToListed(address: CivicAddress, key: string, listed: CivicAddress): CivicAddress | undefined {
  const { BLD, ROOM, UNIT_PRETYPE } = listed;
  const label = unitValueOf(listed);
  if (!label) return !address.ROOM && key === looseUnitKey(ROOM) ? { ...NO_UNIT, ROOM } : undefined;
  const cases: [isSo: boolean, more: CivicAddress][] = [
    [key === looseUnitKey(label), {}],
    [key === looseUnitKey(UNIT_PRETYPE, label), { UNIT_PRETYPE }],
    [!address.BLD && key === looseUnitKey(BLD, label), { BLD }],
  ];
  const [, more] = cases.find(([isSo]) => isSo) ?? [];
  return more && { ...relabelled(address, label), ...more };
}

/**
 * Doors to try that the list does not name. Unit B of 12 may be house 12B. With no listed units, 7 may be filed as 07.
 */
function unlistedGuess(address: CivicAddress, { key, patch }: Label, hasList: boolean): DoorGuess[] {
  const unit = unitValueOf(address) ?? '';
  if (/^[A-Z]$/.test(key) && !address.HNS) return [{ patch: { ...patch, ...NO_UNIT, HNS: key, HNC: '' } }];
  const label = /^\d$/.test(unit) && key === unit ? `0${key}` : key;
  const isNew = /^\d+[A-Z]?$/.test(label) && unitKey(label) !== unitKey(unit);
  return isNew && !hasList ? [{ patch: { ...patch, ...relabelled(address, label) } }] : [];
}

/** The doors that are worth a query. `units` are those that the list has in the building. */
export function doorGuesses(match: MatchedResult, task: SearchTask, units: CivicAddress[] = []): DoorGuess[] {
  const { address, withheld = [], altered } = match.query;
  const unit = unitValueOf(address);
  const isUnmatched = unit && (!isExact(match) || (isUnitUnchecked(match) && withheld.includes('UNIT')));
  const labelOf = (each: CivicAddress) => unitValueOf(each) ?? '';
  const same = (unit ? [relabelled(address, unit), ...unitSpellings(address)] : []).flatMap((spelling) =>
    units
      .filter((each) => isSameLabel(labelOf(each), labelOf(spelling)))
      .map((each) => ({ patch: { ...spelling, ...relabelled(address, labelOf(each)) }, isSame: true, isListed: true })),
  );
  const isRoomKnown = !unit && !match.outcome.unchecked.includes('ROOM');
  const isKnown = same.length || (unit && !isUnitUnchecked(match)) || isRoomKnown;
  const labels = labelsIn(address, task).filter(({ patch }) => !isKnown || 'LOC' in patch);
  const near = labels.flatMap(({ key, patch }) =>
    units.flatMap((listed) => {
      const toListed = patchToListed(address, key, listed);
      return toListed ? { patch: { ...patch, ...toListed }, isListed: true } : [];
    }),
  );
  const [first] = labels;
  const guessed = first && isUnmatched && !altered.length ? unlistedGuess(address, first, units.length > 0) : [];
  // Where 2 fits both Suite 2 and Unit 2, only the person can tell which is theirs.
  const spellings = [...new Map(same.map((guess) => [JSON.stringify(guess.patch), guess])).values()];
  const isAmbiguous = new Set(spellings.map(({ patch }) => unitKey(labelOf(patch)))).size > 1 && !address.BLD;
  const ofUnit = isAmbiguous ? spellings.map((guess) => ({ ...guess, isSame: false })) : spellings.slice(0, 1);
  const all = [...(isUnmatched ? ofUnit : []), ...near, ...guessed];
  return [...new Map(all.map((guess) => [JSON.stringify(guess.patch), guess])).values()].slice(0, MOST_DOORS);
}

/**
 * `query` with a guessed door in place of its own. It withholds only the floor and what the `opening` query withheld.
 */
export function queryForDoor(query: SearchQuery, { patch, isSame }: DoorGuess, opening: SearchQuery): SearchQuery {
  const isUnpatched = (element: CivicElement) => !patch[element];
  return {
    ...query,
    address: omit({ ...query.address, ...patch }),
    ...(isSame ? { baseline: omit({ ...query.baseline, ...patch }) } : { altered: [...query.altered, 'unit'] }),
    withheld: [...(opening.withheld ?? []), 'FLR'],
    blank: query.blank?.filter(isUnpatched),
    knownBlank: query.knownBlank?.filter(isUnpatched),
    isGuess: true,
  };
}

export const confirmsDoor = (result: QueryResult, { isListed }: DoorGuess): boolean =>
  isMatch(result) &&
  isExact(result) &&
  Boolean(isListed || !(isUnitUnchecked(result) || result.outcome.unchecked.includes('HNS')));

/** A door that the server confirmed. It is offered `beside` the matched address that led to it. */
export interface FoundDoor {
  door: Candidate;
  beside: CivicAddress;
}

/**
 * Adds the found doors as choices, each before the address as it was typed. The typed address stays a choice, because a
 * list may lack the person's unit.
 */
export function withDoors(outcome: Outcome, doors: FoundDoor[]): Outcome {
  if (outcome.kind !== 'valid' && outcome.kind !== 'similar') return outcome;
  const found = outcome.kind === 'valid' ? [outcome] : outcome.candidates;
  // Two forms of one building's address can lead to the same door, which is offered only once.
  const left = new Set(
    new Map(doors.map((one) => [buildingKey(one.door.address, ['PC', ...INDOOR_ELEMENTS]), one])).values(),
  );
  const candidates = found
    .flatMap((each) => [
      ...doors.filter((one) => isSameBuilding(one.beside, each.address) && left.delete(one)).map(({ door }) => door),
      each,
    ])
    .map(({ address, changes, precision }) => ({ address, changes, ...(precision && { precision }) }));
  if (candidates.length === found.length) return outcome;
  return outcome.kind === 'valid'
    ? { kind: 'similar', candidates, omitted: 0, fields: ['unit'] }
    : { ...outcome, candidates };
}
