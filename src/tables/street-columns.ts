// Settles which columns give the house number and the street: separate parts (12, N, Elm, St) or one unsplit column.
// A wrong choice gives a wrong address that looks right, so the parts are checked against any unsplit column.
import { countryOf } from '../entry/country.js';
import { readRegion } from '../entry/region.js';
import type { Column } from './column-profile.js';
import { CLEAR_NAME, HALF, NEARLY_ALL, isFree, type ColumnSearch } from './column-scores.js';
import { hasType, isType } from './column-values.js';
import type { StreetColumns } from './ambiguities.js';
import type { Role } from './roles.js';
import { NUMBER_PARTS, STREET_PARTS, agreement, shareSpelled, shareWithin, type Assignment } from './spelling.js';

const PARTS = [...NUMBER_PARTS, ...STREET_PARTS];
/** Two sets of columns tie if the shares of rows in which they match the unsplit address differ by less than this. */
const SPELLING_MARGIN = 0.02;
const OFTEN = 0.3;
/** A column can take these roles whatever its name, if its values look right and appear in the unsplit address. */
const KNOWN_BY_VALUE: Role[] = ['HNO', 'RD', 'STS', 'PRD', 'POD', 'STP', 'HNS'];

const without = (found: Assignment, isDropped: (role: Role, column: Column) => boolean): Assignment =>
  Object.fromEntries(Object.entries(found).filter(([role, column]) => !isDropped(role as Role, column)));

function bestOf<T>(items: T[], measure: (item: T) => number): T | undefined {
  return items.map((item) => ({ item, points: measure(item) })).sort((a, b) => b.points - a.points)[0]?.item;
}

/** The columns that hold a house number and a street together, such as "12 Elm St". The likeliest comes first. */
export function linesIn({ columns, score }: ColumnSearch): Column[] {
  const isUnnamedLine = (column: Column) =>
    !column.isForeign && column.fit('line') >= NEARLY_ALL && column.share(hasType) > HALF;
  return columns
    .filter((column) => column.filled.length && (score(column, 'line') || isUnnamedLine(column)))
    .sort((a, b) => score(b, 'line') - score(a, 'line'));
}

/**
 * Names can mislead: a column called PreDir may hold the direction that follows the street.
 * This reassigns one role at a time, for as long as the parts then match the unsplit column `whole` better.
 */
function improveParts(
  start: Assignment,
  whole: Column,
  roles: Role[],
  { columns, score, open }: ColumnSearch,
): Assignment {
  const candidatesFor = (role: Role) =>
    columns.filter((column) => {
      if (column === whole || !column.filled.length || shareWithin(column, whole) < HALF) return false;
      // In "12 E Elm St", the E would match just as well if it were the house number's suffix (HNS).
      // So a column of directions may be the suffix only if it has a score of its own for that role.
      if (role === 'HNS' && !score(column, role) && column.fit('PRD') >= NEARLY_ALL) return false;
      if ((role === 'STP' || role === 'STS') && !score(column, role) && column.share(isType) < HALF) return false;
      const fits = KNOWN_BY_VALUE.includes(role) && !column.isForeign && column.fit(role) >= NEARLY_ALL;
      // A fuller column would win by matching more words: "Elm St" would beat "Elm", and "12 A" would beat "12".
      // So once the street name's column matches, it is kept. So is the number's, if the suffix has its own column.
      const known = role === 'RD' || (role === 'HNO' && start.HNS) ? start[role] : undefined;
      if (known && shareWithin(known, whole) > HALF) return false;
      return score(column, role) || (fits && column.fit('line') < HALF);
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

/**
 * The column chosen for the street's bare name ("Elm", role `RD`) may really hold the unsplit street ("Elm St").
 * This gives it the role `street` if the file has no column of street types, or if its cells often include the type.
 */
function unsplitIfWhole(found: Assignment, { open }: ColumnSearch): Assignment {
  const { RD, ...others } = found;
  if (!RD || !open.includes('RD') || !open.includes('street') || /^rd$/i.test(RD.name)) return found;
  const types = [found.STS, found.STP].flatMap((column) => column ?? []);
  const hasOwnType = types.some(({ filled }) => filled.length)
    ? types.some((column) => shareWithin(column, RD) > OFTEN)
    : !types.length || RD.share(hasType) > HALF;
  return hasOwnType ? { ...others, street: RD.filled.length ? RD : (found.street ?? RD) } : found;
}

/** Drops the columns of parts that the unsplit street already includes, such as a direction N beside "N Elm St". */
function dropRepeats(found: Assignment, { open }: ColumnSearch): Assignment {
  const { street, RD } = found;
  if (RD || !street) return found;
  const isRepeat = (role: Role, column: Column) =>
    column.filled.length ? shareWithin(column, street) > HALF : column.nameScore(role) < CLEAR_NAME;
  return without(found, (role, column) => STREET_PARTS.includes(role) && open.includes(role) && isRepeat(role, column));
}

/** Reads the house number and the street from the one column `line`, in place of all their separate parts. */
const asLine = (found: Assignment, line: Column): Assignment => ({
  ...without(found, (role, column) => PARTS.includes(role) || column === line),
  street: line,
});

/**
 * A column named DIR may hold the direction before the street (PRD) or after it (POD). If one of those roles is taken,
 * the column gets the other. Otherwise it is PRD if it stands left of the street's column, or else POD in a Canadian
 * file. With none of these clues, it stays unassigned.
 */
function placeDirections(given: Assignment, search: ColumnSearch): Assignment {
  const { columns, open } = search;
  const sides: Role[] = ['PRD', 'POD'];
  const namesNoSide = (column: Column) => column.nameScore('PRD') === column.nameScore('POD');
  const found = without(given, (role, column) => sides.includes(role) && open.includes(role) && namesNoSide(column));
  const street = found.RD ?? found.street;
  const region = found.A1?.filled[0] ?? search.region ?? '';
  const isCanadian = found.A1?.says('province') || readRegion(region, countryOf('CA'));
  for (const column of columns) {
    if (!street || !isFree(found, column) || column.isForeign || !namesNoSide(column)) continue;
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

/**
 * Chooses between reading the separate parts and reading an unsplit column, by which agrees better with `whole`.
 * `whole` is a column with the street unsplit, and `isLine` says that it holds the house number too.
 */
function choosePartsOrWhole(whole: Column, isLine: boolean, first: Assignment, search: ColumnSearch): Assignment {
  const { open, columns } = search;
  const parts = unsplitIfWhole(improveParts(first, whole, isLine ? PARTS : STREET_PARTS, search), search);
  let found = dropRepeats(parts, search);
  if (!open.includes('RD') || !open.includes('street')) return found;
  const streets = columns.filter((each) => !each.isForeign && each.share(hasType) > HALF && each.fit('line') < HALF);
  for (const street of isLine ? streets : [whole]) {
    const unsplit = { ...without(found, (role) => STREET_PARTS.includes(role) && open.includes(role)), street };
    // Separate parts with unclear column names, such as str_name_pcs, are often a processed copy of the street that has
    // lost its hyphens and accents. So if they match about as well as the unsplit street, the unsplit street is read.
    const isCopy = found.RD && found.RD.nameScore('RD') < CLEAR_NAME && street.says('street');
    if (shareSpelled(unsplit, whole) > shareSpelled(found, whole) + (isCopy ? -SPELLING_MARGIN : SPELLING_MARGIN))
      found = unsplit;
  }
  const isSpelled = found.HNO && shareWithin(found.HNO, whole) > HALF && shareSpelled(found, whole) >= NEARLY_ALL;
  return isLine && !isSpelled && !found.STS?.isStandard('STS') ? asLine(found, whole) : found;
}

/** Corrects the number and street columns of the first assignment, by comparing the columns with each other. */
export function settleStreet(first: Assignment, search: ColumnSearch): StreetColumns {
  const { open } = search;
  const lines = linesIn(search);
  // The user chose a street column that includes the house number, so no separate parts are needed.
  if (first.street && !open.includes('street') && open.includes('HNO') && first.street.fit('line') > HALF)
    return { found: without(first, (role) => PARTS.includes(role) && open.includes(role)) };

  const named = first.RD?.filled.length ? first.RD : first.street;
  const containsParts = (line: Column) => [named, first.HNO].some((part) => part && shareWithin(part, line) > HALF);
  const wholeLine = bestOf(lines.filter(containsParts), (line) => agreement(first, line));
  if (wholeLine && (named || lines.length === 1 || wholeLine === lines[0])) {
    const found = choosePartsOrWhole(wholeLine, true, first, search);
    // The unsplit column may be the owner's address, which matches the parts wherever the owner lives on the site.
    // So it is read in place of the parts only if it has the same street as they do in nearly every row.
    if (!named || shareWithin(named, wholeLine) >= NEARLY_ALL || found.street !== wholeLine)
      return { found, whole: wholeLine };
  }
  const [line] = lines;
  const isNamedWell = named && Math.max(named.nameScore('RD'), named.nameScore('street')) > 2;
  const hasParts = first.HNO && named && (isNamedWell || !open.includes('RD') || !open.includes('street'));
  if (line && !hasParts && open.includes('street')) return { found: asLine(first, line) };

  const { RD, street } = first;
  const hasWholeStreet = RD && street?.filled.length && (!RD.filled.length || shareWithin(RD, street) > HALF);
  if (hasWholeStreet) return { found: choosePartsOrWhole(street, false, first, search), whole: street };
  // A column such as "Full Name" may have been taken for the unsplit street. If its cells do not contain the street's
  // name from the `RD` column, it names a person or a place instead, and is dropped.
  const own = without(
    first,
    (role, column) =>
      role === 'street' && open.includes(role) && Boolean(isNamedWell && RD?.filled.length && column.filled.length),
  );
  return { found: dropRepeats(unsplitIfWhole(placeDirections(own, search), search), search) };
}
