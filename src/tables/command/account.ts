// The messages in which the index and check commands tell the user which columns they found, or what went wrong.
import { isLine } from '../column-values.js';
import { ROLES, plainName, type ByRole, type Ambiguity, type Role } from '../columns.js';
import { splitNamesake } from '../headings.js';
import { ListError } from '../files/table.js';

const FLAGS_TO_ADD = `Name them, for example:
  --column HNO=<the number's column> --column street=<the whole street's column>
  --column city=<...> --column A2=<the county's> --column A1=<the state's> --column PC=<the ZIP's>
For a value that no column has: --set A1=VT. See --help for the other elements.`;

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder. Name the files in it',
  EACCES: 'permission is denied',
};

export function flagFor([role, column]: [Role, string]): string {
  const pair = `${role}=${column}`;
  return `--column ${/^[\w.=-]+$/.test(pair) ? pair : JSON.stringify(pair)}`;
}

export function describeAmbiguities(table: string, ambiguities: Ambiguity[]): string {
  const choice = (answer: [Role, string]) => `  ${flagFor(answer)}${answer[1] ? '' : '   (to leave it out)'}`;
  const questions = ambiguities.map(({ question, answers }) => [`${question} Add one of:`, ...answers.map(choice)]);
  return [`${table}: the columns are in doubt.`, ...questions.flat()].join('\n');
}

export const describeLesserAmbiguity = (table: string, { question, answers }: Ambiguity): string =>
  `Warning: in ${table}, ${question} To read it, add ${answers.map(flagFor).join(' or ')}`;

export function describeColumns(
  table: string,
  columns: string[],
  positions: ByRole<number>,
  chosen: ByRole<string>,
  examples: string[],
): string {
  const names = columns.map((column) => column.trim());
  const used = ROLES.flatMap((role): [Role, string][] =>
    role in positions ? [[role, names[positions[role] ?? 0] ?? '']] : [],
  );
  const declined = ROLES.filter((role) => chosen[role] === '').map((role): [Role, string] => [role, '']);
  const unread = names.filter((name, at) => splitNamesake(name)[0] && !Object.values(positions).includes(at));
  return [
    `${table}: reading ${used.map((pair) => pair.join('=')).join(' ')}`,
    ...examples.map((example) => `  For example: ${example}`),
    `  To repeat this: ${[...used, ...declined].map(flagFor).join(' ')}`,
    ...(unread.length ? [`  It is not reading ${unread.join(', ')}. Name any part of the address with --column.`] : []),
  ].join('\n');
}

export function noAddresses(path: string, tables: [name: string, columns: string[]][]): ListError {
  if (tables.every(([, columns]) => !columns.join('').trim()) && tables.length)
    return new ListError(`${path} is empty.`);
  const hint = tables.some(([, columns]) => columns.some(isLine)) ? 'If it has no header, add one.\n' : '';
  const found = tables.map(([name, columns]) => `${name} has the columns: ${columns.join(', ') || '(none)'}\n`);
  return new ListError(
    `${path} has no house number and street columns that could be found.\n${found.join('')}${hint}${FLAGS_TO_ADD}`,
  );
}

export function checkChosenColumns(chosen: ByRole<string>, columns: string[]): void {
  const absent = Object.values(chosen).find((column) => column && !columns.map(plainName).includes(plainName(column)));
  if (absent) throw new ListError(`No file has the column ${absent}. The columns are: ${columns.join(', ')}`);
}

export const unreadable = (path: string, cause: NodeJS.ErrnoException): ListError =>
  cause instanceof ListError
    ? cause
    : new ListError(`${path} cannot be read: ${FILE_FAULTS[cause.code ?? ''] ?? cause.message}.`, { cause });

export const noWorkbook = (sheet: string): ListError =>
  new ListError(`--sheet ${sheet} is for an .xlsx workbook, and none was given.`);
