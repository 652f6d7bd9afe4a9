// What a spreadsheet makes of a cell, so that its first value is lost: 12-14 becomes 14 December.
import type { ByRole, Role } from '../roles.js';
import { SPREADSHEET_ERROR } from './cell.js';

const MONTHS = 12;
/** In the three languages, short and in full. */
const MONTH_NAMES = ['en', 'es', 'fr'].flatMap((lang) =>
  (['short', 'long'] as const).flatMap((month) => {
    const names = new Intl.DateTimeFormat(lang, { month });
    return Array.from({ length: MONTHS }, (_, at) => names.format(new Date(0, at)).replace('.', ''));
  }),
);
const MONTH = String.raw`(${MONTH_NAMES.join('|')})\.?`;
/** Not 3/4 or 12-14, which a cell shows as they were typed, nor a unit such as 3-1-12. */
const DATES = [
  String.raw`\d\d?[-/ ]${MONTH}([-/ ]\d{2,4})?`,
  String.raw`(\p{L}+, )?${MONTH}[-/ ]\d{1,4}(, \d{4})?`,
  String.raw`(\d\d?/\d\d?/\d{2,4}|\d\d?[-.]\d\d?[-.](19|20)\d\d|(19|20)\d\d[-/]\d\d?[-/]\d\d?)([T ]\d.*)?`,
  String.raw`\d\d?:\d\d(:\d\d)?( ?[AP]M)?`,
];
const KINDS = {
  'a date or a time': new RegExp(`^(${DATES.join('|')})$`, 'iu'),
  /** A unit 3E2 is shown as 3.00E+02. */
  'a number with an exponent': /^\d(\.\d+)?E\+\d+$/i,
  'a spreadsheet error': SPREADSHEET_ERROR,
};

export type Damage = keyof typeof KINDS;

const LABELS: Role[] = ['HNP', 'HNO', 'HNS', 'lastNumber', 'UNIT', 'UNIT_VALUE', 'BLD', 'FLR', 'ROOM'];
/** Every kind has one of these, and few sound cells do. */
const MAY_BE_DAMAGED = /[-#:/.+ ]/;

/** The positions of the columns that hold a house number, or a label of the door. */
export const labelPositions = (positions: ByRole<number>): number[] => LABELS.flatMap((role) => positions[role] ?? []);

/** For a cell of a number or a unit. */
export const damageIn = (cell = ''): Damage | undefined =>
  MAY_BE_DAMAGED.test(cell)
    ? (Object.keys(KINDS) as Damage[]).find((kind) => KINDS[kind].test(cell.trim()))
    : undefined;
