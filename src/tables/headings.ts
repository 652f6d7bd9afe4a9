// Makes column names distinct. A heading over a group of columns is put before their names (City under Billing becomes
// "Billing City"), and a name that is repeated or missing gets its column's number.
import { plainName } from './roles.js';

/** How many columns a group heading, such as "Billing", spans. Known only for a workbook's merged cells. */
export type WidthOfHeading = (position: number) => number | undefined;

const WHOSE_ADDRESS =
  /\b(bill(ing)?|invoice|mail(ing)?|ship(ping)?|owner|e? ?-?9-?1-?1|emergency|dispatchable|service|site|situs|physical|property|old|previous|former)\b/i;
/** Words to drop from a heading before it joins a column's name: City under "E911 address" becomes "E911 City". */
const FILLER = /\b(address(es)?|info(rmation)?|details?)\b|[:()]/gi;
/** A longer text above the header, such as "E911 subscribers, December 2026", is taken for a title. */
const MOST_WORDS_IN_A_HEADING = 3;
const ADDED_NUMBER = /(^| )\(column \d+\)$/;

/**
 * For each column, the position at which the group heading above it starts, or undefined if it has none.
 * A heading of unknown width is taken to reach as far as the next heading.
 */
function headingPositions(above: string[], count: number, widthOf?: WidthOfHeading): (number | undefined)[] {
  const filled = above.flatMap((text, at) => (text ? at : []));
  return Array.from({ length: count }, (_, at) => {
    const start = filled.findLast((each) => each <= at);
    return start !== undefined && at < start + (widthOf?.(start) ?? count) ? start : undefined;
  });
}

/**
 * Puts a group's heading before its columns' names: City under Billing becomes "Billing City". This is done only if the
 * heading says whose address it is, or if one of those names also appears outside the group.
 * `line` is the row above the header. If that row is only a title, the names are returned unchanged.
 */
export function withHeadings(names: string[], line: string[], widthOf?: WidthOfHeading): string[] {
  const above = line.map((text) => text.trim());
  const starts = headingPositions(above, names.length, widthOf);
  const named = starts.filter((_, at) => names[at]?.trim());
  if (new Set(named).size < 2 && above.filter(Boolean).length < 2) return names;

  const keys = names.map(plainName);
  const hasNamesake = (at: number) =>
    keys.some((key, other) => key && key === keys[at] && starts[other] !== starts[at]);
  function isHeadingNeeded(start: number): boolean {
    const heading = (above[start] ?? '').replace(FILLER, ' ').trim();
    const isOfAnAddress = WHOSE_ADDRESS.test(heading) && heading.split(/\s+/).length <= MOST_WORDS_IN_A_HEADING;
    return isOfAnAddress || starts.some((each, at) => each === start && hasNamesake(at));
  }
  return names.map((name, at) => {
    const start = starts[at];
    // If a workbook merges a column's name over both header rows, the name is stored only in the upper row.
    if (!name.trim()) return above[at] ?? name;
    if (start === undefined || !isHeadingNeeded(start)) return name;
    const heading = (above[start] ?? '').replace(FILLER, ' ').replace(/\s+/g, ' ').trim();
    return plainName(name).includes(plainName(heading)) ? name : `${heading} ${name.trim()}`;
  });
}

/** `--column` needs unique names, so a repeated or missing name gets its column's number: "Street (column 6)". */
export function withNamesakesNumbered(names: string[]): string[] {
  const keys = names.map(plainName);
  const isToNumber = (name: string, at: number) =>
    name.trim() ? keys[at] && keys.indexOf(keys[at]) < at : keys.some(Boolean);
  return names.map((name, at) => (isToNumber(name, at) ? `${name.trim()} (column ${at + 1})`.trim() : name));
}

/** Splits "Street (column 6)" into the name that the file has and the number that was added to make it unique. */
export function splitNamesake(name: string): [bare: string, number: string] {
  const number = ADDED_NUMBER.exec(name)?.[0] ?? '';
  return [name.slice(0, name.length - number.length), number];
}
