// A workbook stores a ZIP code, a phone number and a date alike as a number. Only its format says how it is shown.

/** Those of ECMA-376's numbered formats that change more than a number's rounding, as US Excel shows them. */
// prettier-ignore
export const BUILT_IN_FORMATS: Record<string, string> = {
  12: '# ?/?', 13: '# ??/??', 14: 'm/d/yyyy', 15: 'd-mmm-yy', 16: 'd-mmm', 17: 'mmm-yy', 18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM', 20: 'h:mm', 21: 'h:mm:ss', 22: 'm/d/yyyy h:mm', 45: 'mm:ss',
};

const TOKEN = /"[^"]*"|\[[^\]]*\]|[\\_*].|General|AM\/PM|y+|m+|d+|h+|s+|./gi;
const DATE_PART = /^[ymdhs]/i;
const PLACEHOLDER = /^[0#?]$/;
const OF_A_QUANTITY = /^([.,%e@]|General)$/i;
const CONDITION = /^\[([<>=]+)(-?[\d.]+)\]$/;
const SECOND_MS = 1000;
const DAY_SECONDS = 86_400;
const HALF_DAY_HOURS = 12;
const DAY_ZERO = { from1900: Date.UTC(1899, 11, 30), from1904: Date.UTC(1904, 0, 1) };
const LARGEST_DENOMINATOR = 99;
const ROUNDING_ERROR = 1e-9;

/** Excel keeps 15 digits. What follows them in the file is the noise of binary fractions. */
const PLAIN = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: 15 });
const plain = (value: number) => (Number.isSafeInteger(value) ? String(value) : PLAIN.format(value));

const namer = (options: Intl.DateTimeFormatOptions) => {
  let names: Intl.DateTimeFormat | undefined;
  return (date: Date) => (names ??= new Intl.DateTimeFormat('en', { ...options, timeZone: 'UTC' })).format(date);
};
const NAMES: Record<string, (date: Date) => string> = {
  mmm: namer({ month: 'short' }),
  mmmm: namer({ month: 'long' }),
  mmmmm: namer({ month: 'narrow' }),
  ddd: namer({ weekday: 'short' }),
  dddd: namer({ weekday: 'long' }),
};

function literalOf(token: string): string {
  if (/^[[_*]./.test(token)) return '';
  return token.replace(/^"(.*)"$|^\\(.)$/, '$1$2');
}

function asDate(date: Date, tokens: string[]): string {
  const parts = tokens.map((token) => (DATE_PART.test(token) ? token.toLowerCase() : ''));
  const hours = date.getUTCHours();
  const isHalfDay = (token: string) => token.toUpperCase() === 'AM/PM';
  const shown = tokens.map((token, at) => {
    const part = parts[at];
    if (isHalfDay(token)) return hours < HALF_DAY_HOURS ? 'AM' : 'PM';
    if (!part) return literalOf(token);
    if (NAMES[part]) return NAMES[part](date);
    const isMinute = parts.slice(0, at).join('').endsWith('h') || parts.slice(at + 1).find(Boolean)?.[0] === 's';
    const year = String(date.getUTCFullYear());
    const values: Record<string, number | string> = {
      y: part.length > 'yy'.length ? year : year.slice(-'yy'.length),
      m: isMinute ? date.getUTCMinutes() : date.getUTCMonth() + 1,
      d: date.getUTCDate(),
      h: tokens.some(isHalfDay) ? hours % HALF_DAY_HOURS || HALF_DAY_HOURS : hours,
      s: date.getUTCSeconds(),
    };
    return String(values[part.charAt(0)]).padStart(part.length, '0');
  });
  return shown.join('');
}

/** Excel stores a typed "12 1/2" as 12.5. */
function asFraction(value: number): string {
  const whole = Math.floor(value);
  for (let denominator = 2; value > whole && denominator <= LARGEST_DENOMINATOR; denominator++) {
    const numerator = (value - whole) * denominator;
    if (Math.abs(numerator - Math.round(numerator)) < ROUNDING_ERROR)
      return `${whole || ''} ${Math.round(numerator)}/${denominator}`.trim();
  }
  return plain(value);
}

/** Fills a pattern such as 00000-0000 from the right. Its first place takes all the digits that are left. */
function inPattern(value: number, tokens: string[]): string {
  const digits = value ? [...plain(value)] : [];
  const first = tokens.findIndex((token) => PLACEHOLDER.test(token));
  return tokens.reduceRight((text, token, at) => {
    if (!PLACEHOLDER.test(token)) return literalOf(token) + text;
    return (digits.splice(at === first ? 0 : -1).join('') || token.replace(/[#?]/, '')) + text;
  }, '');
}

function appliesTo(value: number, section: string[]): boolean {
  const [, signs, limit] = section.map((token) => CONDITION.exec(token)).find(Boolean) ?? [];
  return !signs || signs.includes('<=>'.charAt(1 + Math.sign(value - Number(limit))));
}

/** Gives a function that writes a number as `code` shows it. A quantity is never rounded, since it may be a latitude. */
export function numberFormat(code: string, isFrom1904: boolean): (value: number) => string {
  const sections: string[][] = [[]];
  for (const token of code.match(TOKEN) ?? []) {
    if (token === ';') sections.push([]);
    else sections.at(-1)?.push(token);
  }
  const isDuration = /\[[hms]+\]/i.test(code);
  return (value) => {
    const tokens = sections.find((section) => appliesTo(value, section)) ?? [];
    const has = (kind: RegExp) => tokens.some((token) => kind.test(token));
    if (value < 0 || isDuration) return plain(value);
    if (has(DATE_PART)) {
      const date = new Date(
        DAY_ZERO[isFrom1904 ? 'from1904' : 'from1900'] + Math.round(value * DAY_SECONDS) * SECOND_MS,
      );
      return Number.isNaN(date.getTime()) ? plain(value) : asDate(date, tokens);
    }
    if (tokens.includes('/') && tokens.includes('?')) return asFraction(value);
    return Number.isInteger(value) && has(PLACEHOLDER) && !has(OF_A_QUANTITY) ? inPattern(value, tokens) : plain(value);
  };
}
