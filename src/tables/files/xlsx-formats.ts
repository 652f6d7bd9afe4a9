// A workbook stores a ZIP code, a phone number and a date alike as a number. Only its format says how it is shown.
import { format, getFormatInfo, isValidFormat } from 'numfmt';

/** Excel keeps 15 digits. What follows them in the file is the noise of binary fractions. */
const PLAIN = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: 15 });
const DAYS_FROM_1900_TO_1904 = 1462;
/** From here on, a number that is shown with an exponent is a phone number or an id. Below, it is a unit such as 3E2. */
const LONG_NUMBER = 1e9;
/** In a format, these are labels that dress a number, and no quantity. */
const LABELS = ['number', 'general', 'text', 'scientific'];
const SHOWN = { nbsp: false, throws: false };

const plain = (value: number) => (Number.isSafeInteger(value) ? String(value) : PLAIN.format(value));

export type CellFormat = (value: number | string) => string;

/** Writes a value as `code` shows it. But a quantity is never rounded, since it may be a latitude. */
export function cellFormat(code: string, isFrom1904: boolean): CellFormat {
  if (/^(general|@)?$/i.test(code) || !isValidFormat(code))
    return (value) => (typeof value === 'number' ? plain(value) : value);
  const { type, isDate, isText, minDecimals } = getFormatInfo(code);
  const isLabel = type === 'scientific' || (LABELS.includes(type) && !minDecimals);
  const shown = (value: number | string) => format(code, value, SHOWN);
  return (value) => {
    if (typeof value === 'string') return shown(value);
    if (isText) return shown(plain(value));
    const text = shown(isDate && isFrom1904 ? value + DAYS_FROM_1900_TO_1904 : value)
      .replace(/ +/g, ' ')
      .trim();
    // A format may hide a zero, or show a dash for it.
    if (isDate || type === 'fraction' || !/\d/.test(text)) return text;
    const hasLostDigits = /\dE[+-]\d/i.test(text) && value >= LONG_NUMBER;
    return isLabel && Number.isSafeInteger(value) && value >= 0 && !hasLostDigits ? text : plain(value);
  };
}
