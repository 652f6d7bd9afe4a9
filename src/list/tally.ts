import { counted } from '../tables/command/counted.js';

/** An origin is a table's place in the run and a line of it, as one number. */
const LINES_A_TABLE = 2 ** 32;

/** How many rows were taken, and why the others were not. */
export class Tally {
  taken = 0;
  private readonly tables: string[] = [];
  private readonly skipped = new Map<string, { count: number; firstOrigin: number }>();

  /** Gives the origin of each of its lines. */
  startTable(name: string): (line: number) => number {
    const start = (this.tables.push(name) - 1) * LINES_A_TABLE;
    return (line) => start + line;
  }

  skip(cause: string, origin: number, count = 1): void {
    const entry = this.skipped.get(cause) ?? { count: 0, firstOrigin: origin };
    entry.count += count;
    this.skipped.set(cause, entry);
  }

  describe(): string {
    const causes = [...this.skipped].sort(([, a], [, b]) => b.count - a.count);
    const total = causes.reduce((sum, [, { count }]) => sum + count, 0);
    const lines = causes.map(([cause, { count, firstOrigin }]) => {
      const table = this.tables[Math.floor(firstOrigin / LINES_A_TABLE)];
      return `  ${cause}: ${counted(count, 'row')}, first at line ${firstOrigin % LINES_A_TABLE} of ${table}`;
    });
    return [`Took ${counted(this.taken, 'row')} and skipped ${total.toLocaleString('en')}.`, ...lines].join('\n');
  }
}
