import { countryOf } from '../entry/country.js';
import { readRegion } from '../entry/region.js';
import type { Column } from './column-profile.js';
import { CLEAR_NAME, MOST, NEARLY_ALL, isFree, type ColumnSearch } from './column-scores.js';
import { hasType, isType } from './column-values.js';
import type { StreetColumns } from './ambiguities.js';
import type { Role } from './roles.js';
import { NUMBER_PARTS, STREET_PARTS, agreement, shareSpelled, shareWithin, type Assignment } from './spelling.js';

// Settles the number and the street, where a wrong column gives a wrong address that looks right.

const PARTS = [...NUMBER_PARTS, ...STREET_PARTS];
/** The share of rows that a whole street must spell better than the parts do, to be read in their place. */
const BETTER = 0.02;
const OFTEN = 0.3;
/** These can be recognised under any name, once a whole line confirms them. */
const KNOWN_BY_VALUE: Role[] = ['HNO', 'RD', 'STS', 'PRD', 'POD', 'STP', 'HNS'];

const without = (found: Assignment, isDropped: (role: Role, column: Column) => boolean): Assignment =>
  Object.fromEntries(Object.entries(found).filter(([role, column]) => !isDropped(role as Role, column)));

function bestOf<T>(items: T[], measure: (item: T) => number): T | undefined {
  return items.map((item) => ({ item, points: measure(item) })).sort((a, b) => b.points - a.points)[0]?.item;
}

/** The columns that hold a number and a street, the best named first. */
export function linesIn({ columns, score }: ColumnSearch): Column[] {
  const isUnnamedLine = (column: Column) =>
    !column.isForeign && column.fit('line') >= NEARLY_ALL && column.share(hasType) > MOST;
  return columns
    .filter((column) => column.filled.length && (score(column, 'line') || isUnnamedLine(column)))
    .sort((a, b) => score(b, 'line') - score(a, 'line'));
}

/** Changes one part at a time, for as long as that spells the whole better. */
function improve(start: Assignment, whole: Column, roles: Role[], { columns, score, open }: ColumnSearch): Assignment {
  const candidatesFor = (role: Role) =>
    columns.filter((column) => {
      if (column === whole || !column.filled.length || shareWithin(column, whole) < MOST) return false;
      // "12 E Elm St" is spelled as well by a suffix E, but a column of nothing but directions is no suffix.
      if (role === 'HNS' && !score(column, role) && column.fit('PRD') >= NEARLY_ALL) return false;
      if ((role === 'STP' || role === 'STS') && !score(column, role) && column.share(isType) < MOST) return false;
      const fits = KNOWN_BY_VALUE.includes(role) && !column.isForeign && column.fit(role) >= NEARLY_ALL;
      // A name, or a number with its suffix, would otherwise give way to a column with more of the line in it.
      const known = role === 'RD' || (role === 'HNO' && start.HNS) ? start[role] : undefined;
      if (known && shareWithin(known, whole) > MOST) return false;
      return score(column, role) || (fits && column.fit('line') < MOST);
    });
  const moves = roles
    .filter((role) => open.includes(role))
    .flatMap((role) => candidatesFor(role).map((column) => ({ role, column })));
  for (let found = start; ;) {
    const now = found;
    const isMovable = (column: Column) =>
      Object.entries(now).every(
        ([role, each]) => each !== column || (roles.includes(role as Role) && open.includes(role as Role)),
      );
    const tries = moves
      .filter(({ column }) => isMovable(column))
      .map(({ role, column }) => ({ ...without(now, (_, each) => each === column), [role]: column }));
    const best = bestOf(tries, (each) => agreement(each, whole));
    if (!best || agreement(best, whole) <= agreement(now, whole)) return now;
    found = best;
  }
}

/** With no type beside it, or with that type in it, a street's "name" is the whole street. */
function unsplitIfWhole(found: Assignment, { open }: ColumnSearch): Assignment {
  const { RD, ...others } = found;
  if (!RD || !open.includes('RD') || !open.includes('street') || /^rd$/i.test(RD.name)) return found;
  const types = [found.STS, found.STP].flatMap((column) => column ?? []);
  const hasOwnType = types.some(({ filled }) => filled.length)
    ? types.some((column) => shareWithin(column, RD) > OFTEN)
    : !types.length || RD.share(hasType) > MOST;
  return hasOwnType ? { ...others, street: RD.filled.length ? RD : (found.street ?? RD) } : found;
}

/** A part that the whole street already holds must not be added to it again. */
function dropRepeats(found: Assignment, { open }: ColumnSearch): Assignment {
  const { street, RD } = found;
  if (RD || !street) return found;
  const isRepeat = (role: Role, column: Column) =>
    column.filled.length ? shareWithin(column, street) > MOST : column.nameScore(role) < CLEAR_NAME;
  return without(found, (role, column) => STREET_PARTS.includes(role) && open.includes(role) && isRepeat(role, column));
}

const asLine = (found: Assignment, line: Column): Assignment => ({
  ...without(found, (role, column) => PARTS.includes(role) || column === line),
  street: line,
});

/** Places a direction whose name does not say whether it stands before the street or after it. */
function placeDirections(given: Assignment, search: ColumnSearch): Assignment {
  const { columns, open } = search;
  const sides: Role[] = ['PRD', 'POD'];
  const isLoose = (column: Column) => column.nameScore('PRD') === column.nameScore('POD');
  const found = without(given, (role, column) => sides.includes(role) && open.includes(role) && isLoose(column));
  const street = found.RD ?? found.street;
  const region = found.A1?.filled[0] ?? search.region ?? '';
  const isCanadian = found.A1?.says('province') || readRegion(region, countryOf('CA'));
  for (const column of columns) {
    if (!street || !isFree(found, column) || column.isForeign || !isLoose(column)) continue;
    if (!column.nameScore('PRD') || (column.filled.length && column.fit('PRD') < NEARLY_ALL)) continue;
    const free = sides.filter((role) => open.includes(role) && !found[role]);
    const isRead = [street, found.PRD, found.POD].some((each) => each && shareWithin(column, each) >= NEARLY_ALL);
    const isDeclined = sides.some((role) => !open.includes(role) && !found[role]);
    if (!free.length || isRead || isDeclined) continue;
    const clues: [unknown, Role | undefined][] = [
      [free.length === 1, free[0]],
      [column.position < street.position, 'PRD'],
      [isCanadian, 'POD'],
    ];
    const side = clues.find(([holds]) => holds)?.[1];
    if (side) found[side] = column;
  }
  return found;
}

/** Reads the parts if they spell the whole, and otherwise the whole street or the whole line. */
function settleBy(whole: Column, isLine: boolean, first: Assignment, search: ColumnSearch): Assignment {
  const { open, columns } = search;
  const parts = unsplitIfWhole(improve(first, whole, isLine ? PARTS : STREET_PARTS, search), search);
  let found = dropRepeats(parts, search);
  if (!open.includes('RD') || !open.includes('street')) return found;
  const streets = columns.filter((each) => !each.isForeign && each.share(hasType) > MOST && each.fit('line') < MOST);
  for (const street of isLine ? streets : [whole]) {
    const unsplit = { ...without(found, (role) => STREET_PARTS.includes(role) && open.includes(role)), street };
    // Parts under unclear names are often a processed copy, which has lost hyphens and accents.
    const isCopy = found.RD && found.RD.nameScore('RD') < CLEAR_NAME && street.says('street');
    if (shareSpelled(unsplit, whole) > shareSpelled(found, whole) + (isCopy ? -BETTER : BETTER)) found = unsplit;
  }
  const isSpelled = found.HNO && shareWithin(found.HNO, whole) > MOST && shareSpelled(found, whole) >= NEARLY_ALL;
  return isLine && !isSpelled && !found.STS?.isStandard('STS') ? asLine(found, whole) : found;
}

export function settleStreet(first: Assignment, search: ColumnSearch): StreetColumns {
  const { open } = search;
  const lines = linesIn(search);
  if (first.street && !open.includes('street') && open.includes('HNO') && first.street.fit('line') > MOST)
    return { found: without(first, (role) => PARTS.includes(role) && open.includes(role)) };

  const named = first.RD?.filled.length ? first.RD : first.street;
  const isOfParts = (line: Column) => [named, first.HNO].some((part) => part && shareWithin(part, line) > MOST);
  const witness = bestOf(lines.filter(isOfParts), (line) => agreement(first, line));
  if (witness && (named || lines.length === 1 || witness === lines[0])) {
    const found = settleBy(witness, true, first, search);
    // An owner who lives on the site has its number too, so a line that only some rows share settles nothing.
    if (!named || shareWithin(named, witness) >= NEARLY_ALL || found.street !== witness)
      return { found, whole: witness };
  }
  const [line] = lines;
  const isNamedWell = named && Math.max(named.nameScore('RD'), named.nameScore('street')) > 2;
  const hasParts = first.HNO && named && (isNamedWell || !open.includes('RD') || !open.includes('street'));
  if (line && !hasParts && open.includes('street')) return { found: asLine(first, line) };

  const { RD, street } = first;
  const isStreetWitness = RD && street?.filled.length && (!RD.filled.length || shareWithin(RD, street) > MOST);
  if (isStreetWitness) return { found: settleBy(street, false, first, search), whole: street };
  // A "full name" that does not hold the street's name is a person's or a place's.
  const own = without(
    first,
    (role, column) =>
      role === 'street' && open.includes(role) && Boolean(isNamedWell && RD?.filled.length && column.filled.length),
  );
  return { found: dropRepeats(unsplitIfWhole(placeDirections(own, search), search), search) };
}
