import { STANDARD_SCORE, readName, scoreName, type Meaning } from './column-names.js';
import { VALUE_TESTS, wordsOf } from './column-values.js';
import { splitNamesake } from './headings.js';
import { cleanCell, withoutPointZero } from './values/cell.js';

/** A column's name and a sample of its values, and what they suggest. */
export class Column {
  readonly name: string;
  /** Without the number that tells it from a namesake. */
  private readonly bareName: string;
  readonly position: number;
  readonly cells: string[];
  readonly filled: string[];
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

  /** Of each row's cell. */
  get words(): string[][] {
    return (this.cachedWords ??= this.cells.map(wordsOf));
  }

  /** Whether its name has one of these ideas, however it is read. */
  says(...ideas: string[]): boolean {
    return this.senses.every((sense) => sense.some((idea) => ideas.includes(idea)));
  }

  /** Its name says that it is an id, or belongs to another address: an owner's, an alias, a range's end. */
  get isForeign(): boolean {
    return this.says('other', 'mail', 'id', '2');
  }

  get isNameless(): boolean {
    return !this.bareName;
  }

  /** 1, 2, 3 and so on, as row numbers go. */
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

  /** The share of its filled cells that pass. 0 if there are none. */
  share(test: (cell: string) => boolean): number {
    return this.filled.filter(test).length / (this.filled.length || 1);
  }

  fit(meaning: Meaning): number {
    const fit = this.fits.get(meaning) ?? this.share(VALUE_TESTS[meaning] ?? (() => true));
    this.fits.set(meaning, fit);
    return fit;
  }
}
