import type { Meaning } from '../tables/column-names.js';
import { Column } from '../tables/column-profile.js';
import { MOST } from '../tables/column-scores.js';
import { findColumns, type ColumnFinding, type Role } from '../tables/columns.js';
import type { ColumnChoices } from '../tables/command/flags.js';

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

/** Finds the columns as the index command does, but keeps those whose values are wrong, since these are to be reported. */
export function findSheetColumns(
  names: string[],
  sample: string[][],
  { chosen, defaults }: ColumnChoices,
): ColumnFinding {
  const first = findColumns(names, sample, chosen, defaults);
  const taken = Object.values(first.positions);
  const free = names
    .map((name, position) => new Column(name, position, sample))
    .filter(({ position }) => !taken.includes(position));
  const isLacking = (role: Role) => (role === 'street' ? !first.hasAddresses : !(role in first.positions));
  const named = KNOWN_BY_NAME.filter(([role]) => isLacking(role)).flatMap(([role, meaning]) => {
    const column = free.find(
      (each) => each.nameScore(meaning) >= LEAST_NAME_SCORE && each.fit(meaning) < MOST && !each.says('mail', 'id'),
    );
    return column ? [[role, column.name] as const] : [];
  });
  const found = named.length
    ? findColumns(names, sample, { ...Object.fromEntries(named), ...chosen }, defaults)
    : first;
  const positions = Object.entries(found.positions).filter(([role]) => !NOT_OF_THE_ADDRESS.includes(role));
  return { ...found, positions: Object.fromEntries(positions) };
}
