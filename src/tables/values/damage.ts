// Recognises house numbers and units that a spreadsheet has destroyed, as when it turns 12-14 into 14 December.
import type { ByRole, Role } from '../roles.js';
import { SPREADSHEET_ERROR } from './cell.js';

const MONTHS = 12;
/** The months in English, Spanish and French, both short and in full. */
const MONTH_NAMES = ['en', 'es', 'fr'].flatMap((lang) =>
  (['short', 'long'] as const).flatMap((month) => {
    const names = new Intl.DateTimeFormat(lang, { month });
    return Array.from({ length: MONTHS }, (_, at) => names.format(new Date(0, at)).replace('.', ''));
  }),
);
const MONTH = String.raw`(${MONTH_NAMES.join('|')})\.?`;
/** The ways in which a spreadsheet shows a date or a time. 3/4, 12-14 and 3-1-12 must not match: they may be units. */
const DATES = [
  String.raw`\d\d?[-/ ]${MONTH}([-/ ]\d{2,4})?`,
  String.raw`(\p{L}+, )?${MONTH}[-/ ]\d{1,4}(, \d{4})?`,
  String.raw`(\d\d?/\d\d?/\d{2,4}|\d\d?[-.]\d\d?[-.](19|20)\d\d|(19|20)\d\d[-/]\d\d?[-/]\d\d?)([T ]\d.*)?`,
  String.raw`\d\d?:\d\d(:\d\d)?( ?[AP]M)?`,
];
const KINDS = {
  'a date or a time': new RegExp(`^(${DATES.join('|')})$`, 'iu'),
  /** A spreadsheet takes the unit 3E2 for a number, and shows it as 3.00E+02. */
  'a number with an exponent': /^\d(\.\d+)?E\+\d+$/i,
  'a spreadsheet error': SPREADSHEET_ERROR,
};

export type Damage = keyof typeof KINDS;

const NUMBER_AND_UNIT_ROLES: Role[] = ['HNP', 'HNO', 'HNS', 'lastNumber', 'UNIT', 'UNIT_VALUE', 'BLD', 'FLR', 'ROOM'];
/** A quick first test: every damaged cell has one of these characters, and few good cells do. */
const MAY_BE_DAMAGED = /[-#:/.+ ]/;

/** The positions of the columns to test for damage: those of the house number, unit, building, floor and room. */
export const labelPositions = (positions: ByRole<number>): number[] =>
  NUMBER_AND_UNIT_ROLES.flatMap((role) => positions[role] ?? []);

/** What a spreadsheet has turned this house number or unit into, or undefined if the cell looks intact. */
export const damageIn = (cell = ''): Damage | undefined =>
  MAY_BE_DAMAGED.test(cell)
    ? (Object.keys(KINDS) as Damage[]).find((kind) => KINDS[kind].test(cell.trim()))
    : undefined;
