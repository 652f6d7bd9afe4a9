import { houseNumber, indoorParts, joinParts } from '../civic/format.js';
import { ROLES, type ByRole, type Doubt, type Role } from '../tables/columns.js';
import type { Point } from '../tables/rows.js';

// What the command says of the columns that it found, so that a person can check them.

const EXAMPLES = 3;
const INDOOR_WORDS = { building: 'Building', floor: 'Floor', room: 'Room' };

function flagFor([role, column]: [Role, string]): string {
  const pair = `${role}=${column}`;
  return `--column ${/^[\w.=-]+$/.test(pair) ? pair : JSON.stringify(pair)}`;
}

export function describeDoubts(table: string, doubts: Doubt[]): string {
  const choice = (answer: [Role, string]) => `  ${flagFor(answer)}${answer[1] ? '' : '   (to leave it out)'}`;
  const questions = doubts.map(({ question, answers }) => [`${question} Add one of:`, ...answers.map(choice)]);
  return [`${table}: the columns are in doubt.`, ...questions.flat()].join('\n');
}

/** The street's elements are labelled, since a wrong split would not show in a plain line. */
function describePoint({ number, street, unit, place }: Point): string {
  const labelled = (part: object) => Object.entries(part).map(([element, value]) => `${element}=${value}`);
  const parts = [houseNumber(number), labelled(street).join(' '), joinParts(indoorParts(unit, INDOOR_WORDS))];
  return [...parts, labelled(place).join(' ')].filter(Boolean).join(' | ');
}

/** The fullest address of each third of the sample. */
function examplesOf(points: Point[]): Point[] {
  const size = ({ number, street, unit }: Point) => Object.keys({ ...number, ...street, ...unit }).length;
  const boundary = (third: number) => Math.ceil((points.length * third) / EXAMPLES);
  return Array.from({ length: EXAMPLES }, (_, third) => points.slice(boundary(third), boundary(third + 1))).flatMap(
    (part) => part.sort((a, b) => size(b) - size(a)).slice(0, 1),
  );
}

export function describeColumns(
  table: string,
  columns: string[],
  positions: ByRole<number>,
  chosen: ByRole<string>,
  points: Point[],
): string {
  const names = columns.map((column) => column.trim());
  const used = ROLES.flatMap((role): [Role, string][] =>
    role in positions ? [[role, names[positions[role] ?? 0] ?? '']] : [],
  );
  const declined = ROLES.filter((role) => chosen[role] === '').map((role): [Role, string] => [role, '']);
  const unread = names.filter((name, at) => name && !Object.values(positions).includes(at));
  return [
    `${table}: reading ${used.map((pair) => pair.join('=')).join(' ')}`,
    ...examplesOf(points).map((point) => `  For example: ${describePoint(point)}`),
    `  To repeat this: ${[...used, ...declined].map(flagFor).join(' ')}`,
    ...(unread.length ? [`  It is not reading ${unread.join(', ')}. Name any part of the address with --column.`] : []),
  ].join('\n');
}
