import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { COLUMN_FLAGS, COLUMN_HELP, ELEMENT_HELP, readColumnFlags } from '../tables/command/flags.js';
import { ListError } from '../tables/files/table.js';
import type { IndexJob } from './build.js';

export const INDEX_HELP = `Usage: emergency-address-index FILE... --out FILE [options]

Builds the proxy's address list from CSV, .xlsx, GeoJSON, shapefiles or GeoPackage files, plain or in .gz or .zip.
It finds the columns from their names and values, and says how it is reading them.

  --out FILE
      The index. An old one is replaced only once the new one is whole.
  --at-least NUMBER
      Fail, and keep any old index, if the files hold fewer addresses than this.
${COLUMN_HELP}
  --version
  --help

${ELEMENT_HELP}
  Other   effective and expires (dates), status (such as Retired); latitude and longitude, or coordinates (both in one)
`;

/** Throws with the cause if anything is amiss. */
export function readIndexJob(args: string[]): IndexJob | 'help' | 'version' {
  const { values, positionals: files } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      out: { type: 'string' },
      'at-least': { type: 'string', default: '0' },
      ...COLUMN_FLAGS,
      version: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const { help, out, 'at-least': atLeast } = values;
  if (help) return 'help';
  if (values.version) return 'version';
  if (!files.length || !out) throw new ListError('Give one or more address files, and --out. See --help.');
  if (files.some((file) => resolve(file) === resolve(out))) throw new ListError('--out would replace an address file.');
  if (!/^\d+$/.test(atLeast)) throw new ListError(`--at-least takes a whole number, not "${atLeast}".`);
  return { files, out, atLeast: Number(atLeast), ...readColumnFlags(values) };
}
