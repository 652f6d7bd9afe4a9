// The forms under which a street is filed and compared. Lists and people put the same words under different elements.
import type { CivicAddress } from '../address.js';
import { spokenStreet } from '../format.js';
import { FRENCH_DIRECTIONS, FRENCH_TYPES } from '../vocabulary/french.js';
import { glossary, type Glossary } from '../vocabulary/glossary.js';
import { ordinalForms } from '../vocabulary/ordinals.js';
import { SPANISH_TYPES, streetType } from '../vocabulary/street-types.js';
import { direction, postModifier } from '../vocabulary/words.js';
import { inFull, plainWords, withNumbers } from './key.js';
import { readRoute } from './routes.js';

export interface StreetForm {
  /** The name, less what the other members hold. A route's is its number, after `#`. */
  words: string[];
  letters: string;
  /** The name's numbers, which are never matched loosely: those in digits, and those in words too. */
  digits: string;
  numbers: string;
  directions: string;
  /** For a route, whose it is. */
  type: string;
  modifier: string;
  /** A title or article was set aside. */
  isTrimmed?: boolean;
  /** Nothing comes after the name, so a person may still be typing it. */
  isOpen: boolean;
}

type Parts = Omit<StreetForm, 'letters' | 'digits' | 'numbers'>;
type Role = 'directions' | 'type' | 'modifier' | 'isTrimmed';

const frenchDirection = glossary(FRENCH_DIRECTIONS);
/** French directions have the English ones' initials, but for West. */
const anyDirection: Glossary = (word) =>
  direction(word) ??
  direction(
    frenchDirection(word)
      ?.replace(/(\w)\w+/g, '$1')
      .replace('O', 'W'),
  );
const leadingType = glossary(`${FRENCH_TYPES},${SPANISH_TYPES}`);
export const anyType: Glossary = (word) => streetType(word) ?? leadingType(word);

export const LIGHT_WORD_LISTS = {
  articles: 'the,of,of_the,de,de_la,de_las,de_los,del,du,des',
  titles: 'Doctor,Reverend rev,President,General gen,Senator,Governor,Captain,Colonel,Father',
  generations: 'Junior,Senior',
};

/** The words that a name may have at one end and be known without, in the order in which they are set aside. */
const LIGHT_WORDS: Record<'front' | 'back', [Role, Glossary][]> = {
  front: [
    ['directions', anyDirection],
    ['type', (word) => leadingType(word) && anyType(word)],
    ['isTrimmed', glossary(LIGHT_WORD_LISTS.articles)],
    ['isTrimmed', glossary(LIGHT_WORD_LISTS.titles)],
  ],
  back: [
    ['directions', anyDirection],
    ['modifier', postModifier],
    ['directions', anyDirection],
    ['type', streetType],
    ['isTrimmed', glossary(LIGHT_WORD_LISTS.generations)],
  ],
};
const LEAST_WORDS_FOR_INITIALS = 3;

const joinDirections = (...all: (string | undefined)[]) => all.filter(Boolean).sort().join(' ');

/** The parts as they are, and then with one more light word set aside each time. */
function lightened(start: Parts, end: 'front' | 'back'): Parts[] {
  const all = [start];
  for (const [role, read] of LIGHT_WORDS[end]) {
    const parts = all.at(-1) ?? start;
    const taken = (count: number) => (end === 'front' ? parts.words.slice(0, count) : parts.words.slice(-count));
    const count = [2, 1].find((each) => each < parts.words.length && read(taken(each).join(' ')));
    const value = count && read(taken(count).join(' '))?.toLowerCase();
    if (!value || (/type|modifier/.test(role) && parts[role])) continue;
    const words = end === 'front' ? parts.words.slice(count) : parts.words.slice(0, -count);
    // The name of "Avenue Road" is Avenue.
    if (role === 'type' && end === 'front' && words.length === 1 && streetType(words[0])) continue;
    const filled = {
      directions: joinDirections(parts.directions, value),
      type: value,
      modifier: value,
      isTrimmed: true,
    };
    all.push({ ...parts, words, [role]: filled[role], isOpen: parts.isOpen && end === 'front' });
  }
  return all;
}

function asRoute(parts: Parts): Parts[] {
  const route = readRoute(parts.words);
  if (!route) return [];
  return [
    { ...parts, type: route.owner, words: [`#${route.number}`, ...route.rest], modifier: route.isOld ? 'old' : '' },
  ];
}

const digitsOf = (words: string[]) =>
  words
    .join(' ')
    .match(/^#|[1-9]\d*(\.\d+)?/g)
    ?.join() ?? '';

function toForm(parts: Parts): StreetForm {
  const letters = parts.words
    .join(' ')
    .replace(/^(#\d+) \d \d\b/, '$1')
    .replace(/[ .]/g, '');
  return { ...parts, letters, digits: digitsOf(parts.words), numbers: digitsOf(withNumbers(parts.words)) };
}

/** The standard spelling, the one that was written, and "5th" as "fifth" for someone who has typed only "fi". */
function spellingsOf(written: string[], isRoute: boolean): string[][] {
  const full = inFull(written);
  const standard = isRoute ? full : withNumbers(full);
  const hasNumber = !isRoute && standard.some((word) => /^\d/.test(word));
  const inWords = hasNumber ? [plainWords(withNumbers(full, (number) => ordinalForms(number)[1]).join(' '))] : [];
  return [...new Map([standard, full, written, ...inWords].map((words) => [words.join(), words])).values()];
}

/** The street in each spelling, as its own elements have it and as its words alone. */
function startsOf(street: CivicAddress): Parts[] {
  const { PRM = '', PRD, STP, RD = '', STS, POD, POM = '' } = street;
  const plain = { directions: '', type: '', modifier: '', isOpen: true };
  const filed = {
    directions: joinDirections(anyDirection(PRD), anyDirection(POD)).toLowerCase(),
    type: (anyType(STS ?? STP) ?? STS ?? STP ?? '').toLowerCase(),
    modifier: (postModifier(POM) ?? POM).toLowerCase(),
    isOpen: !(STS || POD || POM),
  };
  const spoken = plainWords(spokenStreet(street));
  const isRoute =
    spoken.some((word) => /\d/.test(word)) &&
    lightened({ ...plain, words: inFull(spoken) }, 'front').some(({ words }) => readRoute(words));
  const name = isRoute || (STP && !anyType(STP)) ? [] : spellingsOf(plainWords(`${PRM} ${RD}`), false);
  return [
    ...spellingsOf(spoken, isRoute).map((words) => ({ ...plain, words })),
    ...name.map((words) => ({ ...filed, words })),
  ];
}

/** Every form of a street, given as one or more readings. */
export function formsOf(...readings: CivicAddress[]): StreetForm[] {
  const fronts = distinct(readings.flatMap(startsOf)).flatMap((start) => lightened(start, 'front'));
  const all = [...fronts, ...fronts.flatMap(asRoute)].flatMap((parts) => lightened(parts, 'back'));
  return distinct(all).map(toForm);
}

const keyOf = ({ words, directions, type, modifier, isTrimmed, isOpen }: Parts) =>
  [words.join(' '), directions, type, modifier, isTrimmed, isOpen].join();
const distinct = (all: Parts[]): Parts[] => [...new Map(all.map((parts) => [keyOf(parts), parts])).values()];

/** "jfk" for John F Kennedy. */
export const initialsOf = ({ words, numbers }: StreetForm): string | undefined =>
  words.length >= LEAST_WORDS_FOR_INITIALS && !numbers ? words.map((word) => word[0]).join('') : undefined;

/**
 * What an index files the street under: each form that starts otherwise than a shorter one, such as "main" and
 * "northmainstreet". A person's name is filed under its initials too.
 */
export function filingKeys(street: CivicAddress): string[] {
  const forms = formsOf(street).sort((a, b) => a.letters.length - b.letters.length);
  const personal = forms.filter(({ words, isTrimmed }) => isTrimmed || words.slice(1, -1).some((word) => !word[1]));
  const bare = personal.find(({ letters }) => letters === forms[0]?.letters);
  const keys: string[] = [];
  for (const { letters } of forms) {
    // "5th" is looked up whole, so "5" does not stand for it.
    const isCovered = keys.some((key) => letters.startsWith(key) && (letters === key || !/^\d+$/.test(key)));
    if (letters && !isCovered) keys.push(letters);
  }
  const initials = bare && initialsOf(bare);
  return initials ? [...keys, initials] : keys;
}
