// A unit, floor or note belongs to its building, so it never follows a move unasked.
import type { CivicAddress } from '../../civic/address.js';
import { isSameBuilding } from '../../civic/same-building.js';
import { plainWords } from '../../civic/street/key.js';
import { omit } from '../../civic/subsets.js';
import { indoorWordsInStreet, joinPhrases } from '../../entry/indoors.js';
import { withIndoorWords, wordsInStreetOf } from './settling.js';
import { entryOf, fill, type Entry, type State } from './state.js';

type Moving = Entry & Pick<State, 'lastRecord'>;

/** The words in each field that were confirmed for another building than this one. */
function carriedWords(state: Moving, address: CivicAddress): { inStreet: string; inField: string } {
  const { typed, inherited, lastRecord } = state;
  const before = lastRecord && omit(lastRecord.address);
  if (!before || isSameBuilding(before, address)) return { inStreet: '', inField: '' };
  const old = fill(lastRecord.typed);
  const oldWords = plainWords(indoorWordsInStreet(old, before));
  const inStreet = oldWords.length ? wordsInStreetOf(state, address) : '';
  return {
    inStreet: plainWords(inStreet).every((word) => oldWords.includes(word)) ? inStreet : '',
    inField: inherited.includes('unit') && typed.unit === old.unit ? typed.unit.trim() : '',
  };
}

export function carriedUnitOf(state: Moving, address: CivicAddress): string | undefined {
  const { inStreet, inField } = carriedWords(state, address);
  return joinPhrases(inStreet, inField) || undefined;
}

export function withoutCarriedUnit(state: Moving, address: CivicAddress): Entry {
  const { inStreet, inField } = carriedWords(state, address);
  if (!inStreet && !inField) return entryOf(state);
  return withIndoorWords(state, address, (own) => joinPhrases(inStreet ? '' : own, inField ? '' : state.typed.unit));
}
