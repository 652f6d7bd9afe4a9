import { parseArgs } from 'node:util';
import {
  COLUMN_FLAGS,
  COLUMN_HELP,
  ELEMENT_HELP,
  readColumnFlags,
  type ColumnChoices,
} from '../tables/command/flags.js';
import { ListError } from '../tables/files/table.js';

const DEFAULT_RATE = 10;
export const DAY_MS = 86_400_000;

export interface CheckJob extends ColumnChoices {
  file: string;
  out: string;
  /** Where a sheet's valid rows go as records, or where stored records are written back. */
  records?: string;
  /** Where the stored addresses that the server refused go, for the address office. */
  refused?: string;
  endpoint: string;
  /** Requests a second, or 0 for no limit. */
  rate: number;
  headers: Headers;
  lookup: boolean;
  asOf?: Date;
  /** With `--due`: the time by which a record must have fallen due. */
  dueBy?: number;
  /** With `--older-than`: a record that was last checked before this time is due too. */
  checkedBefore?: number;
}

export const CHECK_HELP = `Usage: emergency-address-check FILE --endpoint URL --out FILE [options]

Checks every address in a sheet of subscribers (CSV or .xlsx), or in a file of stored records (one JSON record on each line).
It writes each row back with its result, and never applies a suggestion. If it is stopped, run it again to go on.

  --endpoint URL
      The proxy's route, or a LoST server.
  --out FILE
      The results, as CSV.
  --records FILE
      Also writes a sheet's valid rows as records, or every stored record brought up to date, one on each line.
  --refused FILE
      Also writes the stored addresses that are not on record as CSV, with nothing of their subscribers.
  --rate N
      Queries a second. 0 lifts the limit. Default: ${DEFAULT_RATE}.
  --header "NAME: VALUE" ...  [LOST_HEADER, with one header on each line]
      Sent with every query. The flag overrides the variable.
  --lookup
      Uses the proxy's address list, which finds misspelt streets, and renamed and renumbered ones.
  --as-of TIME
      Validates as of a later time, such as 2031-04-01.
  --due
      Checks only the stored records that are unverified, need a review, or are past their revalidateAfter.
  --older-than DAYS
      With --due, also checks those that were last verified or confirmed longer ago than that.
${COLUMN_HELP}
  --version
  --help

${ELEMENT_HELP}

It exits with 0 if every row has a verdict, with 2 if some have none, and with 1 if it could not run.
`;

/** A header is never quoted, since it may be a secret. */
function readHeaders(lines: string[]): Headers {
  const headers = new Headers();
  for (const line of lines.filter((each) => each.trim())) {
    const [name = '', ...value] = line.split(':');
    try {
      headers.append(value.length ? name.trim() : '', value.join(':'));
    } catch {
      throw new ListError('--header and LOST_HEADER must look like "Name: value".');
    }
  }
  return headers;
}

function readEndpoint(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new ListError('--endpoint must be a whole URL, such as https://portal.example/lost.');
  if (url.username || url.password) throw new ListError('--endpoint cannot hold a password. Send it with --header.');
  return url.href;
}

function readRate(text = String(DEFAULT_RATE)): number {
  if (!/^\d*\.?\d+$/.test(text)) throw new ListError('--rate must be a number of queries a second, such as 2.');
  return Number(text);
}

function readDays(text: string): number {
  if (!/^\d+$/.test(text)) throw new ListError('--older-than must be a whole number of days, such as 30.');
  return Number(text);
}

function readTime(text: string): Date {
  // Date reads nearly anything, and takes "4/1" for a day in 2001.
  if (!/^\d{4}-\d\d-\d\d/.test(text) || Number.isNaN(Date.parse(text)))
    throw new ListError('--as-of must be a time, such as 2031-04-01.');
  return new Date(text);
}

/** Throws with the cause if anything is amiss. */
export function readCheckJob(args: string[], env: NodeJS.ProcessEnv): CheckJob | 'help' | 'version' {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      endpoint: { type: 'string' },
      out: { type: 'string' },
      records: { type: 'string' },
      refused: { type: 'string' },
      rate: { type: 'string' },
      header: { type: 'string', multiple: true },
      lookup: { type: 'boolean', default: false },
      'as-of': { type: 'string' },
      due: { type: 'boolean' },
      'older-than': { type: 'string' },
      ...COLUMN_FLAGS,
      version: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const { help, endpoint, out, records, refused, lookup, due, 'as-of': asOf, 'older-than': days } = values;
  if (help) return 'help';
  if (values.version) return 'version';
  const [file, ...others] = positionals;
  if (!file || !endpoint || !out) throw new ListError('Give a file, --endpoint and --out. See --help.');
  if (others.length) throw new ListError('Give only one file, and quote values that hold spaces.');
  if (records === '') throw new ListError('--records needs the name of a file.');
  if (refused === '') throw new ListError('--refused needs the name of a file.');
  if (records && asOf) throw new ListError('A record says what is valid today, so --records cannot go with --as-of.');
  if (days !== undefined && !due)
    throw new ListError('--older-than adds to the records that are due, so it needs --due.');
  return {
    file,
    out,
    records,
    refused,
    endpoint: readEndpoint(endpoint),
    rate: readRate(values.rate),
    headers: readHeaders(values.header ?? env.LOST_HEADER?.split('\n') ?? []),
    lookup,
    asOf: asOf === undefined ? undefined : readTime(asOf),
    dueBy: due ? Date.now() : undefined,
    checkedBefore: days === undefined ? undefined : Date.now() - readDays(days) * DAY_MS,
    ...readColumnFlags(values),
  };
}
