const USUAL_SEPARATORS = [',', '\t', ';', '|'];
const HEAD_LINES = 50;
/** A lone "Address" above a line with this many names is a title. */
const FEWEST_UNDER_TITLE = 4;

export interface Header {
  /** How many lines stand above it. */
  index: number;
  separator: string;
  columns: string[];
}

type Split = (line: string, separator: string) => string[] | undefined;

export function cellsOfLine(line: string, separator: string, split: Split): string[] {
  try {
    return split(line, separator) ?? [];
  } catch {
    return [];
  }
}

/** The first line that names the columns of an address. Failing that the widest, for an error to list. */
export function findHeader(head: string, split: Split, isWanted: (columns: string[]) => boolean): Header {
  const headersOf = (separatorsOf: (line: string) => Iterable<string>) =>
    head.split('\n', HEAD_LINES).flatMap((line, index) =>
      [...separatorsOf(line)].map((separator) => ({
        index,
        separator,
        columns: cellsOfLine(line, separator, split),
      })),
    );
  const usual = headersOf(() => USUAL_SEPARATORS);
  const isHeader = ({ columns }: Header) => isWanted(columns);
  const filled = ({ columns }: Header) => columns.filter((column) => /\p{L}/u.test(column)).length;
  const widest = (headers: Header[]) => headers.reduce((best, each) => (filled(each) > filled(best) ? each : best));
  const [wanted, widestUsual] = [usual.filter(isHeader), widest(usual)];
  // A title can read like a header, but is far narrower than the real one.
  const isWideEnough = (each: Header) => filled(each) * 2 >= filled(widest(wanted));
  // So can headings over groups, such as "Billing address", which leave gaps that the names below them fill.
  const isOverGroups = (each: Header) =>
    each.columns.some((cell) => !cell.trim()) &&
    wanted.some((below) => below.index === each.index + 1 && filled(below) > filled(each));
  const first = wanted.find((each) => isWideEnough(each) && !isOverGroups(each));
  const best = first && widest(wanted.filter((each) => each.index === first.index));
  if (best && filled(best) > 1) return best;
  const odd = headersOf((line) => new Set(line.match(/[^\p{L}\d_"]/gu))).filter(isHeader);
  // "Site Address" alone is one column, and "Number Street" is two.
  const isSplit = (each: Header) =>
    !each.columns.some((cell) => /^\d+$/.test(cell)) &&
    filled(each) > filled(widestUsual) &&
    (!best || each.separator !== ' ');
  return odd.find(isSplit) ?? (best && filled(widestUsual) < FEWEST_UNDER_TITLE ? best : widestUsual);
}
