import type { Meaning } from '../tables/column-names.js';
import { Column } from '../tables/column-profile.js';
import { HALF } from '../tables/column-scores.js';
import { findColumns, plainName, type ByRole, type Ambiguity, type Role } from '../tables/columns.js';
import type { ColumnChoices } from '../tables/command/flags.js';
import type { Ambiguities } from '../tables/ambiguities.js';
import { createSpellingCheck } from '../tables/misspelt-rows.js';
import { moreUnitsIn, type UnitColumn } from './unit-columns.js';

/** Where one address stands in a row. */
export interface AddressColumns {
  positions: ByRole<number>;
  /** Further columns that hold part of its unit. */
  moreUnits: UnitColumn[];
}

export interface FoundAddress extends AddressColumns, Ambiguities {
  hasAddresses: boolean;
  /** Whether a row's parts differ from a column that holds the line or the street whole. */
  isMisspelt?: (cells: string[]) => boolean;
}

export interface Sheet {
  header: string[];
  /** Each under the name by which it is best understood. */
  columns: Column[];
  sample: string[][];
}

/** What a subscriber's sheet calls its status or its dates is about the account, and no coordinates are sent. */
const NOT_OF_THE_ADDRESS = ['effective', 'expires', 'status', 'latitude', 'longitude', 'coordinates'];
/** A unit, a ZIP or a whole sheet may be written so badly that only the column's name shows what was meant. */
const KNOWN_BY_NAME: [Role, Meaning][] = [
  ['street', 'line'],
  ['UNIT', 'UNIT'],
  ['city', 'city'],
  ['A1', 'A1'],
  ['PC', 'PC'],
];
/** What "Address Line 2" scores. */
const LEAST_NAME_SCORE = 3;

/** Finds an address in some of the columns as the index command does, but keeps wrong values, since these are to be reported. */
export function findAddressAmong(shown: Column[], sheet: Sheet, { chosen, defaults }: ColumnChoices): FoundAddress {
  const names = shown.map(({ name }) => name);
  const sample = sheet.sample.map((cells) => shown.map(({ position }) => cells[position] ?? ''));
  const first = findColumns(names, sample, chosen, defaults);
  // An empty "Address" may have been taken for a number that has no street.
  const taken = Object.values({ ...first.positions, ...(!first.hasAddresses && { HNO: undefined }) });
  const free = shown.filter((_, at) => !taken.includes(at));
  const isLacking = (role: Role) => (role === 'street' ? !first.hasAddresses : !(role in first.positions));
  const named = KNOWN_BY_NAME.filter(([role]) => isLacking(role)).flatMap(([role, meaning]) => {
    const column = free.find(
      (each) => each.nameScore(meaning) >= LEAST_NAME_SCORE && each.fit(meaning) < HALF && !each.says('mail', 'id'),
    );
    return column ? [[role, column.name] as const] : [];
  });
  const found = named.length
    ? findColumns(names, sample, { ...Object.fromEntries(named), ...chosen }, defaults)
    : first;
  const read = Object.entries(found.positions).filter(([role]) => !NOT_OF_THE_ADDRESS.includes(role));
  const positions: ByRole<number> = Object.fromEntries(read.map(([role, at]) => [role, shown[at]?.position]));
  const inHeader = (name: string) =>
    sheet.header[shown.find((each) => plainName(each.name) === plainName(name))?.position ?? -1]?.trim() ?? name;
  const asInHeader = ({ question, answers }: Ambiguity): Ambiguity => ({
    question,
    answers: answers.map(([role, name]) => [role, name && inHeader(name)]),
  });
  const whole = chosen.HNO || chosen.RD || chosen.street ? undefined : shown[found.wholeAt ?? -1];
  const moreUnits = moreUnitsIn(shown, positions, chosen);
  const joined = moreUnits.map(({ position }) => sheet.header[position]?.trim());
  const isUnread = ({ answers }: Ambiguity) => !answers.some(([, name]) => joined.includes(name));
  return {
    positions,
    moreUnits,
    hasAddresses: found.hasAddresses,
    isMisspelt: whole && createSpellingCheck(positions, whole.position, whole.fit('line') > HALF),
    ambiguities: found.ambiguities.map(asInHeader),
    lesserAmbiguities: found.lesserAmbiguities.map(asInHeader).filter(isUnread),
  };
}

export const sheetNamed = (header: string[], names: string[], sample: string[][]): Sheet => ({
  header,
  sample,
  columns: names.map((name, position) => new Column(name, position, sample)),
});
