// The flags that tell the index and check commands how to read a file: --column, --set, --encoding and --sheet.
import { ROLES, type ByRole } from '../columns.js';
import { ListError } from '../files/table.js';

export interface ColumnChoices {
  /** From `--column`: the name of each role's column, or '' to read none. */
  chosen: ByRole<string>;
  /** From `--set`: the values for rows that lack them. */
  defaults: ByRole<string>;
  encoding?: string;
  sheet?: string;
}

export const COLUMN_FLAGS = {
  column: { type: 'string', multiple: true },
  set: { type: 'string', multiple: true },
  encoding: { type: 'string' },
  sheet: { type: 'string' },
} as const;

export const COLUMN_HELP = `  --column ELEMENT=COLUMN ...
      The column that holds an element, such as RD=StreetName. The other elements are still found.
      With no column, as in POD=, the element is not read.
  --set ELEMENT=VALUE ...
      A value for every row that lacks the element, such as A1=CA.
  --encoding NAME
      For text that is not UTF-8, UTF-16 or Windows-1252, such as macintosh.
  --sheet NAME
      The sheet to read in a workbook.`;

export const ELEMENT_HELP = `Elements:
  Number  HNP (prefix), HNO, HNS (suffix), lastNumber (the end of a range)
  Street  street (unsplit, with or without the number), or PRM, PRD (direction), STP, STPS, RD (name), STS (type), POD, POM
  Unit    UNIT (such as "Apt 4"), or UNIT_PRETYPE and UNIT_VALUE; BLD, FLR, ROOM
  Place   city, or PCN (postal city) and A3 (municipality); A4, A5, A2 (county), A1 (state), PC (ZIP), country`;

function readPairs(flag: string, pairs: string[] = []): ByRole<string> {
  const entries = pairs.map((pair) => {
    const [, name = '', value] = /^([^=]+)=(.*)$/.exec(pair) ?? [];
    if (value === undefined || (flag === 'set' && !value.trim()))
      throw new ListError(`--${flag} takes an element, "=" and a value, not "${pair}".`);
    const role = ROLES.find((each) => each.toLowerCase() === name.trim().toLowerCase());
    if (!role) throw new ListError(`--${flag}: ${name} is no element. They are: ${ROLES.join(', ')}.`);
    return [role, value.trim()];
  });
  return Object.fromEntries(entries) as ByRole<string>;
}

function checkEncoding(encoding: string): void {
  try {
    new TextDecoder(encoding);
  } catch {
    throw new ListError(`--encoding: ${encoding} is not known. Examples: windows-1250, iso-8859-2, macintosh.`);
  }
}

export function readColumnFlags(flags: {
  column?: string[];
  set?: string[];
  encoding?: string;
  sheet?: string;
}): ColumnChoices {
  const { column, set, encoding, sheet } = flags;
  if (encoding) checkEncoding(encoding);
  return { encoding, sheet, chosen: readPairs('column', column), defaults: readPairs('set', set) };
}

/** Picks out the command-line choices that the file readers need, as part of their `ReadOptions`. */
export const readOptionsFor = ({ encoding, sheet, chosen }: ColumnChoices) => ({
  encoding,
  sheet,
  chosenNames: Object.values(chosen),
});
