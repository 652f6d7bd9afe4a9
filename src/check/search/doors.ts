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
  /**
   * True if this door is the typed unit in another spelling (4-B for 4B), so it can replace the unit without asking.
   * Otherwise the door is only offered as a choice.
   */
  isSame?: boolean;
  /** The list has this door, so the server need only confirm the house number and not the unit. */
  isListed?: boolean;
}

/**
 * Typed words that may name a door, such as "Upstairs". `key` is their normalised form, for comparing with listed
 * doors. `patch` removes the words from the note, room or block into which they were parsed.
 */
interface Label {
  key: string;
  patch: CivicAddress;
}

const NO_UNIT = cleared(UNIT_ELEMENTS);

/**
 * Finds the words in the unit, the note and the room that may name a door. Door details that are already settled are
 * skipped. The room is used only if the address has no unit and came from typed text.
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

/**
 * If the typed words in `key` name the `listed` door, returns the patch that puts that door in the address. They may
 * give its label alone ("17"), with its type ("Pad 17"), or with its block ("A4" for unit 4 of block A).
 */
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
 * Guesses a door without help from the list. "12 Alder St, Unit B" may be house 12B. Unit 7 may be stored as 07, but
 * such labels are guessed only if the list has no units for the building (`hasList` is false).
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
  // A typed "2" may fit both Suite 2 and Unit 2 in the list. Only the person can tell which, so both are offered.
  const spellings = [...new Map(same.map((guess) => [JSON.stringify(guess.patch), guess])).values()];
  const isAmbiguous = new Set(spellings.map(({ patch }) => unitKey(labelOf(patch)))).size > 1 && !address.BLD;
  const ofUnit = isAmbiguous ? spellings.map((guess) => ({ ...guess, isSame: false })) : spellings.slice(0, 1);
  const all = [...(isUnmatched ? ofUnit : []), ...near, ...guessed];
  return [...new Map(all.map((guess) => [JSON.stringify(guess.patch), guess])).values()].slice(0, MOST_DOORS);
}

/**
 * Returns a copy of `query` that asks about the guessed door. The copy withholds the floor and whatever the search's
 * first query (`opening`) withheld. Anything else that `query` withheld, such as the unit, is sent again.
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

/** A guessed door that the server confirmed. `beside` is the matched address next to which the door is offered. */
export interface FoundDoor {
  door: Candidate;
  beside: CivicAddress;
}

/**
 * Adds each found door to the outcome's candidates, just before the matched address of its building. That address, with
 * the unit as typed, stays a candidate too, because the list may lack the person's unit.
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
