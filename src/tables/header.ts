// Finds the header and the separator of delimited text, in which a title or group headings may come first.

const USUAL_SEPARATORS = [',', '\t', ';', '|'];
const HEAD_LINES = 50;
/** A line with one name, such as "Address", is taken for a title if another line has at least this many names. */
const FEWEST_UNDER_TITLE = 4;

export interface Header {
  /** How many lines of the file stand above the header. */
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

/**
 * Finds the first line that names the columns of an address.
 * If there is none, returns the line with the most names, so that an error message can list them.
 */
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
  // A title can look like a header, but has far fewer cells.
  // So of the lines that look like a header, only those with at least half as many names as the widest are kept.
  const isWideEnough = (each: Header) => filled(each) * 2 >= filled(widest(wanted));
  // A row of group headings, such as "Billing address", can read like a header too.
  // Such a row has empty cells, and the next row has more names.
  const isOverGroups = (each: Header) =>
    each.columns.some((cell) => !cell.trim()) &&
    wanted.some((below) => below.index === each.index + 1 && filled(below) > filled(each));
  const first = wanted.find((each) => isWideEnough(each) && !isOverGroups(each));
  const best = first && widest(wanted.filter((each) => each.index === first.index));
  if (best && filled(best) > 1) return best;
  // No usual separator gave a header of several columns, so each symbol or space in a line is tried as the separator.
  const unusual = headersOf((line) => new Set(line.match(/[^\p{L}\d_"]/gu))).filter(isHeader);
  // A space may be the separator, as in "Number Street". But "Site Address" is one column's name,
  // so a space is tried only if no header was found with the usual separators.
  const isSplit = (each: Header) =>
    !each.columns.some((cell) => /^\d+$/.test(cell)) &&
    filled(each) > filled(widestUsual) &&
    (!best || each.separator !== ' ');
  return unusual.find(isSplit) ?? (best && filled(widestUsual) < FEWEST_UNDER_TITLE ? best : widestUsual);
}
