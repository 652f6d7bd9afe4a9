import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ROLES, type ByRole } from '../tables/columns.js';
import type { Job } from './build.js';
import { ListError } from '../tables/files/table.js';

export const HELP = `Usage: emergency-address-index FILE... --out FILE [options]

Builds the proxy's address list from CSV, GeoJSON, shapefiles or GeoPackage files, plain or in .gz or .zip.
It finds the columns from their names and values, and says how it is reading them.

  --out FILE
      The index. An old one is replaced only once the new one is whole.
  --column ELEMENT=COLUMN ...
      The column that holds an element, such as RD=StreetName. The other elements are still found.
      With no column, as in POD=, the element is not read.
  --set ELEMENT=VALUE ...
      A value for every row that lacks the element, such as A1=CA.
  --encoding NAME
      For text that is not UTF-8, UTF-16 or Windows-1252, such as macintosh.
  --help

Elements:
  Number  HNP (prefix), HNO, HNS (suffix)
  Street  street (unsplit, with or without the number), or PRM, PRD (direction), STP, STPS, RD (name), STS (type), POD, POM
  Unit    UNIT (such as "Apt 4"), or UNIT_PRETYPE and UNIT_VALUE; BLD, FLR, ROOM
  Place   city, or PCN (postal city) and A3 (municipality); A4, A5, A2 (county), A1 (state), PC (ZIP), country
  Other   effective and expires (dates), status (such as Retired); latitude and longitude, or coordinates (both in one)
`;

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

/** Throws with the cause if anything is amiss. */
export function readJob(args: string[]): Job | 'help' {
  const { values, positionals: files } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      out: { type: 'string' },
      column: { type: 'string', multiple: true },
      set: { type: 'string', multiple: true },
      encoding: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const { help, out, encoding } = values;
  if (help) return 'help';
  if (!files.length || !out) throw new ListError('Give one or more address files, and --out. See --help.');
  if (files.some((file) => resolve(file) === resolve(out))) throw new ListError('--out would replace an address file.');
  if (encoding) checkEncoding(encoding);
  return { files, out, encoding, chosen: readPairs('column', values.column), defaults: readPairs('set', values.set) };
}
