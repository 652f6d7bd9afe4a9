// A workbook stores ZIP codes, phone numbers and dates as plain numbers.
// This applies a cell's format to get the text that Excel shows, such as 05602 for 5602.
import { format, getFormatInfo, isValidFormat } from 'numfmt';

/** Excel keeps 15 digits. Any more in the file are rounding noise, as in 0.30000000000000004. */
const PLAIN = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: 15 });
const DAYS_FROM_1900_TO_1904 = 1462;
/**
 * A format with an exponent hides digits. From this size up, a number is taken for a phone number or an id, and is
 * written in full. A smaller one stays as shown (3.00E+02), since it may be the unit 3E2, misread by Excel.
 */
const LONG_NUMBER = 1e9;
/** In these types of format, a whole number can be kept as Excel shows it: the format 00000 gives the ZIP 05602. */
const LABEL_TYPES = ['number', 'general', 'text', 'scientific'];
const FORMAT_OPTIONS = { nbsp: false, throws: false };

const plain = (value: number) => (Number.isSafeInteger(value) ? String(value) : PLAIN.format(value));

export type CellFormat = (value: number | string) => string;

/**
 * Makes a function that shows a value in the Excel format `code`.
 * Decimals are not rounded as Excel would round them, since the value may be a latitude.
 */
export function cellFormat(code: string, isFrom1904: boolean): CellFormat {
  if (/^(general|@)?$/i.test(code) || !isValidFormat(code))
    return (value) => (typeof value === 'number' ? plain(value) : value);
  const { type, isDate, isText, minDecimals } = getFormatInfo(code);
  const isLabel = type === 'scientific' || (LABEL_TYPES.includes(type) && !minDecimals);
  const shown = (value: number | string) => format(code, value, FORMAT_OPTIONS);
  return (value) => {
    if (typeof value === 'string') return shown(value);
    if (isText) return shown(plain(value));
    const text = shown(isDate && isFrom1904 ? value + DAYS_FROM_1900_TO_1904 : value)
      .replace(/ +/g, ' ')
      .trim();
    // Dates and fractions are kept as shown. So is text with no digit, as when a format hides a zero or shows a dash.
    if (isDate || type === 'fraction' || !/\d/.test(text)) return text;
    const hasLostDigits = /\dE[+-]\d/i.test(text) && value >= LONG_NUMBER;
    return isLabel && Number.isSafeInteger(value) && value >= 0 && !hasLostDigits ? text : plain(value);
  };
}
