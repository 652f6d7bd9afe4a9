import { STANDARD_SCORE, readName, scoreName, type Meaning } from './column-names.js';
import { VALUE_TESTS, wordsOf } from './column-values.js';
import { splitNamesake } from './headings.js';
import { cleanCell, withoutPointZero } from './values/cell.js';

/** One column of a table: its name, a sample of its values, and what each suggests about the column's content. */
export class Column {
  readonly name: string;
  /** The name without an added number: "Street" for "Street (column 6)". */
  private readonly bareName: string;
  readonly position: number;
  readonly cells: string[];
  readonly filled: string[];
  /** The ways to understand the column's name, as `readName` gives them. */
  readonly senses: string[][];
  private readonly fits = new Map<Meaning, number>();
  private cachedWords?: string[][];

  constructor(name: string, position: number, sample: string[][]) {
    this.name = name.trim();
    [this.bareName] = splitNamesake(this.name);
    this.position = position;
    this.cells = sample.map((row) => withoutPointZero(cleanCell(row[position] ?? '')));
    this.filled = this.cells.filter(Boolean);
    this.senses = readName(this.bareName);
  }

  /** The words of each row's cell, in the standard form that `wordsOf` gives. */
  get words(): string[][] {
    return (this.cachedWords ??= this.cells.map(wordsOf));
  }

  /**
   * Whether the column's name has at least one of these ideas, however the name is understood (see `readName`).
   * For SITUS_ADDR, both `says('site')` and `says('address')` are true.
   */
  says(...ideas: string[]): boolean {
    return this.senses.every((sense) => sense.some((idea) => ideas.includes(idea)));
  }

  /**
   * A column is foreign if its name shows that it is not the site's own street address.
   * Examples are OWNER_ADDR, MAIL_CITY, ADDR_ID and "Address 2".
   */
  get isForeign(): boolean {
    return this.says('other', 'mail', 'id', '2');
  }

  get isNameless(): boolean {
    return !this.bareName;
  }

  /** Whether the values go up by one from row to row, as row numbers do. */
  get isCounter(): boolean {
    const { filled } = this;
    return filled.length > 2 && filled.every((cell, at) => Number(cell) === Number(filled[0]) + at);
  }

  nameScore(meaning: Meaning): number {
    return scoreName(this.bareName, this.senses, meaning);
  }

  isStandard(meaning: Meaning): boolean {
    return this.nameScore(meaning) === STANDARD_SCORE;
  }

  /** The share of the filled cells that pass the test, from 0 to 1. An empty column gives 0. */
  share(test: (cell: string) => boolean): number {
    return this.filled.filter(test).length / (this.filled.length || 1);
  }

  /** The fit is the share of the filled cells that look right for a meaning: 1 for 'PC' if all are postal codes. */
  fit(meaning: Meaning): number {
    const fit = this.fits.get(meaning) ?? this.share(VALUE_TESTS[meaning] ?? (() => true));
    this.fits.set(meaning, fit);
    return fit;
  }
}
