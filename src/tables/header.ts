const USUAL_SEPARATORS = [',', '\t', ';', '|'];
const HEAD_LINES = 50;

export interface Header {
  /** How many lines stand above it. */
  index: number;
  separator: string;
  columns: string[];
}

/** The first line that names the columns of an address. Failing that the widest, for an error to list. */
export function findHeader(
  head: string,
  split: (line: string, separator: string) => string[] | undefined,
  isWanted: (columns: string[]) => boolean,
): Header {
  function columnsOf(line: string, separator: string): string[] {
    try {
      return split(line, separator) ?? [];
    } catch {
      return [];
    }
  }
  const headersOf = (separatorsOf: (line: string) => Iterable<string>) =>
    head
      .split('\n', HEAD_LINES)
      .flatMap((line, index) =>
        [...separatorsOf(line)].map((separator) => ({ index, separator, columns: columnsOf(line, separator) })),
      );
  const usual = headersOf(() => USUAL_SEPARATORS);
  const isHeader = ({ columns }: Header) => isWanted(columns);
  const filled = ({ columns }: Header) => columns.filter((column) => /\p{L}/u.test(column)).length;
  const widest = (headers: Header[]) => headers.reduce((best, each) => (filled(each) > filled(best) ? each : best));
  const [first] = usual.filter(isHeader);
  if (first) return widest(usual.filter((each) => each.index === first.index && isHeader(each)));
  return headersOf((line) => new Set(line.match(/[^\p{L}\d_"]/gu))).find(isHeader) ?? widest(usual);
}
