// Tells from a row's status and dates whether its address is retired, or not yet in effect.
import type { Values } from './cell.js';

const RETIRED = /^(retired|inactive|expired|historic(al)?|deleted)$/i;
const PROPOSED = /^(p|proposed|pending|planned|future|preliminary|reserved)$/i;
/** GIS programs write 1899, 1900 or 1970 for "no date", and 9999 for "never". */
const PLACEHOLDER_YEARS = { upTo: 1970, from: 2900 };
const SPREADSHEET_DAY_ZERO = Date.parse('1899-12-30');
const DAY_MS = 86_400_000;

/** The timestamps that a date's text can mean. 01/02/2026 gives two: one in January and one in February. */
function timesOf(date: string): number[] {
  if (/^\d{12,13}$/.test(date)) return [Number(date)];
  if (/^\d{5}(\.\d+)?$/.test(date)) return [SPREADSHEET_DAY_ZERO + Number(date) * DAY_MS];
  const [, first, second, year] = /^(\d\d?)[./-](\d\d?)[./-](\d{4})/.exec(date) ?? [];
  const dates = year
    ? [`${year}/${first}/${second}`, `${year}/${second}/${first}`]
    : [date.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')];
  return dates
    .filter((each) => /\D/.test(each))
    .map(Date.parse)
    .filter(Number.isFinite);
}

/**
 * Whether `holds` is true however the date is read, so that no row is skipped on a guess about 01/02/2026.
 * False for an unreadable date, and for a placeholder such as the year 1900.
 */
function isSurely(date: string, holds: (time: number) => boolean): boolean {
  const isReal = (year: number) => year > PLACEHOLDER_YEARS.upTo && year < PLACEHOLDER_YEARS.from;
  const times = timesOf(date);
  return times.length > 0 && times.every((time) => isReal(new Date(time).getUTCFullYear()) && holds(time));
}

/** Why the row is not a current address, or '' if it is one. */
export function whyNotCurrent({ effective = '', expires = '', status = '' }: Values, now: number) {
  if (RETIRED.test(status) || isSurely(expires, (time) => time < now)) return 'expired';
  return PROPOSED.test(status) || isSurely(effective, (time) => time > now) ? 'proposed or not yet in effect' : '';
}
