// Once a building has matched: which of its doors the person's words may mean.
import { INDOOR_ELEMENTS, unitValueOf, type CivicAddress } from '../../civic/address.js';
import { buildingKey, isSameBuilding } from '../../civic/same-building.js';
import { looseUnitKey, relabelled, unitKey, unitSpellings } from '../../civic/unit-label.js';
import type { Candidate, Outcome } from '../outcome.js';
import { isExact, isUnitUnchecked, type MatchedResult } from './results.js';

const MOST_DOORS = 2;

export interface Door {
  patch: CivicAddress;
  /** It is the typed label in another spelling. Any other door is a question. */
  isSame?: boolean;
  /** The list has it, so the server need not vouch for the label. */
  isListed?: boolean;
}

/** The typed words that may be a whole label, with the patch that takes them from where the reader put them. */
function labelsIn(address: CivicAddress): { key: string; patch: CivicAddress }[] {
  const { BLD, FLR, LOC } = address;
  const unit = unitValueOf(address);
  const phrases = LOC?.split(/, */) ?? [];
  const withNote = phrases.map((phrase) => ({
    key: looseUnitKey(phrase) && looseUnitKey(unit, phrase),
    patch: { LOC: phrases.filter((each) => each !== phrase).join(', ') },
  }));
  const withoutNote = [
    { key: looseUnitKey(unit), patch: {} },
    { key: looseUnitKey(BLD, unit), patch: { BLD: '' } },
    { key: looseUnitKey(FLR, unit), patch: {} },
  ];
  return [...withNote, ...(unit ? withoutNote : [])].filter(({ key }) => key);
}

/** The doors that are worth a query. `units` are those that the list has in the building. */
export function doorsOf(match: MatchedResult, units: CivicAddress[] = []): Door[] {
  const { address, withheld = [], altered } = match.query;
  const unit = unitValueOf(address);
  const isUnmatched = unit && (!isExact(match) || (isUnitUnchecked(match) && withheld.includes('UNIT')));
  const labelOf = (each: CivicAddress) => unitValueOf(each) ?? '';
  const same = (unit ? [relabelled(address, unit), ...unitSpellings(address)] : []).flatMap((spelling) =>
    units
      .filter((each) => unitKey(labelOf(each)) === unitKey(labelOf(spelling)))
      .map((each) => ({ patch: { ...spelling, ...relabelled(address, labelOf(each)) }, isSame: true, isListed: true })),
  );
  const isKnown = same.length || (unit && !isUnitUnchecked(match));
  const labels = labelsIn(address).filter(({ patch }) => !isKnown || 'LOC' in patch);
  const near = labels.flatMap(({ key, patch }) =>
    units.flatMap((each) => {
      const door = { ...patch, ...relabelled(address, labelOf(each)) };
      if (key === looseUnitKey(labelOf(each))) return { patch: door, isListed: true };
      const isInBuilding = !address.BLD && key === looseUnitKey(each.BLD, labelOf(each));
      return isInBuilding ? { patch: { ...door, BLD: each.BLD }, isListed: true } : [];
    }),
  );
  const guessed = (isUnmatched && !altered.length ? labels : []).slice(0, 1).flatMap(({ key, patch }): Door[] => {
    if (/^[A-Z]$/.test(key) && !address.HNS)
      return [{ patch: { ...patch, HNS: key, HNC: '', UNIT: '', UNIT_PRETYPE: '', UNIT_VALUE: '' } }];
    const label = /^\d$/.test(unit ?? '') && key === unit ? `0${key}` : key;
    const isNew = /^\d+[A-Z]?$/.test(label) && unitKey(label) !== unitKey(unit ?? '');
    return isNew && !units.length ? [{ patch: { ...patch, ...relabelled(address, label) } }] : [];
  });
  return [...(isUnmatched ? same.slice(0, 1) : []), ...near, ...guessed].slice(0, MOST_DOORS);
}

/** A door that the server has, and the address that led to it. */
export interface FoundDoor {
  door: Candidate;
  beside: CivicAddress;
}

/** Each door goes before the address as it was typed, which stays a choice since a list may lack a unit. */
export function withDoors(outcome: Outcome, doors: FoundDoor[]): Outcome {
  if (outcome.kind !== 'valid' && outcome.kind !== 'similar') return outcome;
  const found = outcome.kind === 'valid' ? [outcome] : outcome.candidates;
  // Two filings of one building lead to the same door.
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
