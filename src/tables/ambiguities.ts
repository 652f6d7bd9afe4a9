// Lists the columns that look like part of an address but are not read, each with the `--column` flag that settles it.
import { isUnderstood, type Meaning } from './column-names.js';
import type { Column } from './column-profile.js';
import { HALF, NEARLY_ALL, isFree, type ColumnSearch } from './column-scores.js';
import { splitNamesake } from './headings.js';
import type { Role } from './roles.js';
import { shareWithin, type Assignment } from './spelling.js';

export interface Ambiguity {
  question: string;
  /** Each `--column` choice that would answer the question. The column '' means "read no column for this role". */
  answers: [role: Role, column: string][];
}

export interface Ambiguities {
  /** Ambiguities about which address, number, street or direction is meant. Any of these stops the command. */
  ambiguities: Ambiguity[];
  /** Ambiguities about other parts, such as the unit or the city. The command warns of these and goes on. */
  lesserAmbiguities: Ambiguity[];
}

export interface StreetColumns {
  found: Assignment;
  /** The column that was used to check the separate parts, if any. It holds the street unsplit: "12 N Elm St". */
  whole?: Column;
}

/** An unread column rivals the chosen one if its score is higher, or is lower by less than this. */
const RIVAL_MARGIN = 0.6;
const SIDES: Role[] = ['PRD', 'POD'];
/**
 * A unit may be spread over several columns, and its values can look like anything. So an unread column whose name
 * suggests one of these roles gets a warning whatever its values look like, even if the role already has a column.
 */
const INDOORS: Role[] = ['UNIT', 'BLD', 'FLR', 'ROOM'];
const LESSER: Role[] = [...INDOORS, 'HNP', 'HNS', 'STP', 'STS', 'city', 'A1', 'PC'];
/** An unread column gets a warning if its name scores at least this for a role, as "Address Line 2" does for UNIT. */
const LEAST_NAME_SCORE = 3;

const areAlike = (a: Column, b: Column) => Math.max(shareWithin(a, b), shareWithin(b, a)) >= NEARLY_ALL;

/** Asks which column is meant, if an unread column suits `role` about as well as the chosen one but differs from it. */
function rivalsOf(role: Role, meanings: Meaning[], found: Assignment, unread: Column[], search: ColumnSearch) {
  const own = found[role];
  if (!own?.filled.length || !search.open.includes(role)) return [];
  if (own.isStandard(role) && !unread.some((each) => splitNamesake(each.name)[0] === own.name)) return [];
  const scoreOf = (column: Column) => Math.max(...meanings.map((meaning) => search.score(column, meaning)));
  // A column named ADDRESS outscores SITUS_STREET, but may hold the owner's address.
  // So a column whose name says that it is the site's address can be a rival despite a low score.
  const isSiteLine = (column: Column) =>
    column.says('site') &&
    column.says('street', 'address') &&
    isUnderstood(column.senses) &&
    search.score(column, 'line') > 0;
  const isRival = (column: Column) =>
    scoreOf(column) > Math.max(0, scoreOf(own) - RIVAL_MARGIN) ||
    (meanings.includes('line') && isSiteLine(column) && !own.says('site'));
  const rivals = unread.filter((each) => isRival(each) && !areAlike(each, own));
  const question = meanings.includes('line')
    ? 'Several columns hold addresses.'
    : `Several columns could be ${role}, and their values differ.`;
  const answers = [own, ...rivals].map(({ name }): [Role, string] => [role, name]);
  return rivals.length ? [{ question, answers }] : [];
}

function unplacedDirections(found: Assignment, unread: Column[], { open }: ColumnSearch): Ambiguity[] {
  const free = SIDES.filter((role) => !found[role]);
  const [side] = free;
  if (!side || free.some((role) => !open.includes(role))) return [];
  const isRead = (column: Column) =>
    [found.RD ?? found.street, found.PRD, found.POD].some((each) => each && shareWithin(column, each) >= NEARLY_ALL);
  const isDirections = (column: Column) =>
    column.fit('PRD') >= NEARLY_ALL &&
    column.nameScore('PRD') === column.nameScore('POD') &&
    (column.nameScore('PRD') > 0 || (new Set(column.filled).size > 1 && open.includes('street')));
  return unread
    .filter((column) => !column.isForeign && isDirections(column) && !isRead(column))
    .map(({ name }) => ({
      question: `${name} holds directions, and nothing shows where they stand in the street.`,
      answers: [...free.map((role): [Role, string] => [role, name]), [side, '']],
    }));
}

/** 820½ and 820 are different houses. So if an unread column holds "1/2" or "½", this asks if it is the suffix. */
function unreadHalves(found: Assignment, unread: Column[], { open }: ColumnSearch): Ambiguity[] {
  if (found.HNS || !open.includes('HNS')) return [];
  const isHalves = (column: Column) =>
    column.fit('HNS') >= NEARLY_ALL && column.filled.some((cell) => /^-?(1\/2|½)$/.test(cell));
  const isRead = (column: Column) => found.HNO && shareWithin(column, found.HNO) > HALF;
  return unread
    .filter((column) => !column.isForeign && isHalves(column) && !isRead(column))
    .map(({ name }) => ({
      question: `${name} holds halves, which may belong to the house number.`,
      answers: [
        ['HNS', name],
        ['HNS', ''],
      ],
    }));
}

function otherCities(found: Assignment, unread: Column[], search: ColumnSearch): Ambiguity[] {
  return rivalsOf('city', ['city'], found, unread, search).flatMap(({ answers }) =>
    answers
      .slice(1)
      .map(([, name]): Ambiguity => ({ question: `${name} could be the city too.`, answers: [['city', name]] })),
  );
}

function unreadParts(found: Assignment, unread: Column[], { open }: ColumnSearch): Ambiguity[] {
  const isRepeat = (column: Column) => Object.values(found).some((each) => shareWithin(column, each) > HALF);
  const street = found.RD ?? found.street;
  return unread.flatMap((column): Ambiguity | Ambiguity[] => {
    if (column.isNameless && street && column.position === street.position + 1)
      return {
        question: `${column.name} has no name, follows the street, and is not read.`,
        answers: [['UNIT', column.name]],
      };
    const role = LESSER.find((each) => open.includes(each) && column.nameScore(each) >= LEAST_NAME_SCORE);
    if (!role || column.says('mail') || isRepeat(column)) return [];
    if (!INDOORS.includes(role) && (found[role] || column.fit(role) < HALF)) return [];
    return { question: `${column.name} looks like ${role}, and is not read.`, answers: [[role, column.name]] };
  });
}

export function ambiguitiesIn({ found, whole }: StreetColumns, search: ColumnSearch): Ambiguities {
  const unread = search.columns.filter((column) => column.filled.length && isFree(found, column));
  const rivals = (role: Role, ...others: Meaning[]) => rivalsOf(role, [role, ...others], found, unread, search);
  const aboutStreet = () => [
    ...(found.RD ? rivals('RD') : rivals('street', 'RD')),
    ...SIDES.flatMap((side) => rivals(side)),
    ...unplacedDirections(found, unread, search),
  ];
  const isNumberShown = whole && found.HNO && whole.fit('line') > HALF;
  const ambiguities = found.HNO
    ? [...(isNumberShown ? [] : rivals('HNO')), ...(whole ? [] : aboutStreet()), ...unreadHalves(found, unread, search)]
    : rivalsOf('street', ['line'], found, whole ? [] : unread, search);
  return {
    ambiguities,
    lesserAmbiguities: [...unreadParts(found, unread, search), ...otherCities(found, unread, search)],
  };
}
