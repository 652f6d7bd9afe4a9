// A unit's label: which spellings are the same, and which may only mean the same door.
import { unitValueOf, type CivicAddress } from './address.js';
import { fold } from './fold.js';
import { glossary, variantsOf } from './vocabulary/glossary.js';
import { readCardinal } from './vocabulary/ordinals.js';
import { GENERAL_UNIT_TYPES, UNIT_NAMES, unitName, unitType } from './vocabulary/words.js';

const shortForm = glossary(`N north,S south,E east,W west,F front frnt,R rear back,Upper uppr upstairs up,
Lower lowr downstairs down,Bsmt basement,PH penthouse,Garden gdn grdn`);
const PARTS = /\d+(?:[./]\d+)?|\p{L}+/gu;

/** Equal for 4B, 4-B and 4 b. A gap between two digits counts, since 1-2 is not 12, and so does the dot of 1.2. */
export const unitKey = (label: string): string =>
  fold((unitName(label) ?? label).replace(/(\d)\.(?=\d)/g, '$1,')).replace(/(\D) | (?=\D)/g, '$1');

/** "2" for "Unit 2". In UNIT, some records hold a unit's word and others do not. */
function withoutGeneralWord(label: string): string {
  const [, word, rest = ''] = /^(\p{L}+)\.? +(.+)/u.exec(label) ?? [];
  return GENERAL_UNIT_TYPES.test(unitType(word) ?? '') ? rest : label;
}

/** 2 is the same as Unit 2, but a building may have both a Suite 2 and an Apartment 2. */
export const isSameLabel = (a: string, b: string): boolean =>
  unitKey(withoutGeneralWord(a)) === unitKey(b) ||
  unitKey(a) === unitKey(withoutGeneralWord(b)) ||
  unitKey(a) === unitKey(b);

/** "Shop 2" may be on record as Unit 2. A lone "Office" is the label itself, and PH is short for a penthouse. */
const isTypeOf = (word: string, words: string[]) =>
  GENERAL_UNIT_TYPES.test(unitType(word) ?? '') || (unitType(word) && !shortForm(word) && words.length > 1);

/** Equal for labels that are offered as each other: 7 and 07, 3 South and 3S, Upstairs and Upper, 3-312 and 3312. */
export const looseUnitKey = (...labels: (string | undefined)[]): string =>
  (labels.join(' ').match(PARTS) ?? [])
    .filter((word, _, words) => !isTypeOf(word, words))
    .map((word) => String(shortForm(word) ?? readCardinal(word) ?? word).replace(/^0+/, ''))
    .join('')
    .toUpperCase();

/** A patch that gives the address this label, in the element that its own is in. */
export const relabelled = ({ country, UNIT, UNIT_VALUE }: CivicAddress, label: string): CivicAddress =>
  UNIT || (!UNIT_VALUE && country !== 'US') ? { UNIT: label } : { UNIT_VALUE: label };

/** Patches that write the same unit in another way: A-204, A204, or 204 in building A; BSMT; a room filed as a unit. */
export function unitSpellings(address: CivicAddress): CivicAddress[] {
  const { country, BLD = '', ROOM } = address;
  const unit = unitValueOf(address);
  if (!unit) return ROOM && country === 'US' ? [{ ROOM: '', UNIT_PRETYPE: 'Room', UNIT_VALUE: ROOM }] : [];
  const parts = unit.match(PARTS) ?? [];
  const labels = [...['', '-', ' '].map((gap) => parts.join(gap)), ...variantsOf(UNIT_NAMES, unit)]
    .filter((label) => label.toLowerCase() !== unit.toLowerCase() && unitKey(label) === unitKey(unit))
    .map((label) => relabelled(address, label.toUpperCase()));
  const hasLetteredBuilding = BLD.length === 1 && /^[a-z]\d/i.test(BLD + unit);
  return hasLetteredBuilding ? [...labels, { BLD: '', ...relabelled(address, BLD + unit) }] : labels;
}

/** The words that records outside the US may hold in UNIT, the commonest first. */
const WORDS_IN_UNIT: Partial<Record<string, string[]>> = {
  AU: ['Unit', 'Flat', 'Apartment', 'Suite'],
  CA: ['Unit', 'Apt', 'Suite', 'App'],
};

/** Patches that give a bare label its word, as in "Unit 2" for the 2 of 2/167. People and lists leave it out. */
export const withUnitWords = ({ country = '', UNIT }: CivicAddress): CivicAddress[] =>
  UNIT && !/\p{L}{3}/u.test(UNIT) ? (WORDS_IN_UNIT[country] ?? []).map((word) => ({ UNIT: `${word} ${UNIT}` })) : [];
