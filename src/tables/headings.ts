// A heading over a group of columns, such as Billing or E911, is part of their names.
import { plainName } from './roles.js';

/** How many columns the heading at this position spans, where the file says so. */
export type WidthOfHeading = (position: number) => number | undefined;

const WHOSE_ADDRESS =
  /\b(bill(ing)?|invoice|mail(ing)?|ship(ping)?|owner|e? ?-?9-?1-?1|emergency|dispatchable|service|site|situs|physical|property|old|previous|former)\b/i;
/** Under "E911 address", the City is the E911 City. */
const FILLER = /\b(address(es)?|info(rmation)?|details?)\b|[:()]/gi;
/** A title is longer, as "E911 subscribers, December 2026" is. */
const MOST_WORDS_IN_A_HEADING = 3;
const OF_A_NAMESAKE = /(^| )\(column \d+\)$/;

/** For each column, the position of the heading that it stands under. In CSV, a heading reaches to the next. */
function headingPositions(above: string[], count: number, widthOf?: WidthOfHeading): (number | undefined)[] {
  const filled = above.flatMap((text, at) => (text ? at : []));
  return Array.from({ length: count }, (_, at) => {
    const start = filled.findLast((each) => each <= at);
    return start !== undefined && at < start + (widthOf?.(start) ?? count) ? start : undefined;
  });
}

/** `line` holds the cells above the header. They may also be a title, which changes nothing. */
export function withHeadings(names: string[], line: string[], widthOf?: WidthOfHeading): string[] {
  const above = line.map((text) => text.trim());
  const starts = headingPositions(above, names.length, widthOf);
  const named = starts.filter((_, at) => names[at]?.trim());
  if (new Set(named).size < 2 && above.filter(Boolean).length < 2) return names;

  const keys = names.map(plainName);
  const hasNamesake = (at: number) =>
    keys.some((key, other) => key && key === keys[at] && starts[other] !== starts[at]);
  function tellsApart(start: number): boolean {
    const heading = (above[start] ?? '').replace(FILLER, ' ').trim();
    const isOfAnAddress = WHOSE_ADDRESS.test(heading) && heading.split(/\s+/).length <= MOST_WORDS_IN_A_HEADING;
    return isOfAnAddress || starts.some((each, at) => each === start && hasNamesake(at));
  }
  return names.map((name, at) => {
    const start = starts[at];
    // A name that was merged over both rows stands only in the upper one.
    if (!name.trim()) return above[at] ?? name;
    if (start === undefined || !tellsApart(start)) return name;
    const heading = (above[start] ?? '').replace(FILLER, ' ').replace(/\s+/g, ' ').trim();
    return plainName(name).includes(plainName(heading)) ? name : `${heading} ${name.trim()}`;
  });
}

/** A column with no name, or with an earlier one's, gets its number, so that `--column` can name it. */
export function withNamesakesNumbered(names: string[]): string[] {
  const keys = names.map(plainName);
  const isToNumber = (name: string, at: number) =>
    name.trim() ? keys[at] && keys.indexOf(keys[at]) < at : keys.some(Boolean);
  return names.map((name, at) => (isToNumber(name, at) ? `${name.trim()} (column ${at + 1})`.trim() : name));
}

/** A column's name as the file has it, and the number that tells it from a namesake. */
export function splitNamesake(name: string): [bare: string, number: string] {
  const number = OF_A_NAMESAKE.exec(name)?.[0] ?? '';
  return [name.slice(0, name.length - number.length), number];
}
