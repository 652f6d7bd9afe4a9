// Finds the rows whose separate parts (12, Elm, St) disagree with the file's unsplit address ("12 N Elm St").
import { remembering } from '../civic/remember.js';
import { wordsOf } from './column-values.js';
import type { ByRole, Role } from './roles.js';
import { AFTER_STREET, NUMBER_PARTS, spellsStreet, streetRolesIn } from './spelling.js';
import { cleanCell } from './values/cell.js';

const MOST_REMEMBERED = 100_000;

/**
 * Makes a test that is true if a row's separate parts and its unsplit address (column `wholeAt`) differ in the street.
 * `hasNumber` says that the unsplit address includes the house number. A different number then makes it true too.
 */
export function createSpellingCheck(positions: ByRole<number>, wholeAt: number, hasNumber: boolean) {
  const wordsOfToken = remembering((token) => wordsOf(cleanCell(token, true).replace(/\.0+$/, '')), MOST_REMEMBERED);
  const wordsOfWhole = (cell = '') => cell.split(' ').flatMap((token) => wordsOfToken(token));
  const wordsOfPart = remembering((cell) => wordsOfWhole(cleanCell(cell)), MOST_REMEMBERED);
  const readerOf = (roles: Role[]) => {
    const columns = roles.flatMap((role) => positions[role] ?? []);
    return (cells: string[]) => columns.flatMap((at) => wordsOfPart(cells[at] ?? ''));
  };
  const streetIn = readerOf(streetRolesIn(positions));
  const othersIn = readerOf([...NUMBER_PARTS, ...AFTER_STREET]);
  const numberIn = readerOf(hasNumber ? ['HNO'] : []);
  return (cells: string[]): boolean => {
    const words = wordsOfWhole(cleanCell(cells[wholeAt] ?? ''));
    if (!words.length) return false;
    return (
      !numberIn(cells).every((word) => words.includes(word)) || !spellsStreet(words, streetIn(cells), othersIn(cells))
    );
  };
}
