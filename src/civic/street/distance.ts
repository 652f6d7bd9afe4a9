// How far apart two streets are. A wrong letter in the name costs 1.
import { LEAST_TO_MISSPELL, distance, distanceToStart } from '../distance.js';
import { remembering } from '../remember.js';
import { streetType } from '../vocabulary/street-types.js';
import { anyType, initialsOf, type StreetForm } from './forms.js';

export const STREET_COST = {
  unfinishedName: 0.3,
  titleMoreOrLess: 0.1,
  initials: 0.6,
  shortenedWord: 0.8,
  sameSound: 0.9,
  wordMoreOrLess: 1.1,
  /** The same but for its vowels. With a number that is not listed, that is too little. */
  likeSound: 1.45,
  /** "Mass Ave". It too is enough only where the number is listed. */
  cutShort: 1.45,
  type: { roughly: 0.1, notTyped: 0.2, notListed: 0.35, other: 0.5, unknownWord: 1.1 },
  direction: { notTyped: 0.25, notListed: 0.35, other: 0.55 },
  modifier: { notTyped: 0.4, notListed: 0.5, other: 0.5 },
};

/** How many slips a name may have, by its length. A short name is one slip from many others. */
const SLIPS_BY_LENGTH: [leastLength: number, slips: number][] = [
  [10, 2],
  [7, 1.5],
  [3, 1],
];
// prettier-ignore
const SPELLINGS_OF_ONE_SOUND: [RegExp, string][] = [
  [/^kn|^gn/, 'n'], [/wr/g, 'r'], [/wh/g, 'w'], [/ph/g, 'f'], [/igh/g, 'i'], [/ough/g, 'o'], [/gh/g, ''], [/^mac/, 'mc'],
  [/c(?=[eiy])|z/g, 's'], [/ck|c(?!h)|q/g, 'k'], [/x/g, 'ks'], [/ee|ea|ie|ey|y/g, 'i'], [/ai|ei/g, 'a'], [/oa|ow|ou/g, 'o'],
  [/(?<=..)e$/, ''], [/(.)\1/g, '$1'],
];

const MOST_SOUNDS_REMEMBERED = 1000;

/** One look-up compares the same few names many times over. */
const soundOf = remembering(
  (name) => SPELLINGS_OF_ONE_SOUND.reduce((text, [spelling, sound]) => text.replace(spelling, sound), name),
  MOST_SOUNDS_REMEMBERED,
);

/** Equal for "Kanel" and "Canal". Indexes hold it. */
export const soundKey = (name: string): string => soundOf(name).replace(/[aeiou]+/g, 'a');

const slipsAllowed = (name: string) => SLIPS_BY_LENGTH.find(([least]) => name.length >= least)?.[1] ?? 0;

/** By the slips of a finger or by ear. Infinity if they are two names. */
export function nameDistance(typed: string, listed: string, slips = slipsAllowed(listed)): number {
  const edits = distance(typed, listed, slips);
  if (edits <= STREET_COST.sameSound || !slips || soundKey(typed) !== soundKey(listed)) return edits;
  if (soundOf(typed) === soundOf(listed)) return STREET_COST.sameSound;
  return Math.min(edits, typed.length < LEAST_TO_MISSPELL ? Infinity : STREET_COST.likeSound);
}

export function partCost(
  typed: string,
  listed: string,
  costs: Record<'notTyped' | 'notListed' | 'other', number>,
): number {
  if (typed === listed) return 0;
  if (!typed) return costs.notTyped;
  return listed ? costs.other : costs.notListed;
}

/** "bl" or "blv" for "boulevard". */
function isShortFor(typed: string, listed: string): boolean {
  let at = 0;
  return typed[0] === listed[0] && [...typed].every((letter) => (at = listed.indexOf(letter, at) + 1) > 0);
}

function typeCost({ type: typed, letters }: StreetForm, { type }: StreetForm): number {
  if (!typed || typed === type || anyType(typed) || letters.startsWith('#'))
    return partCost(typed, type, STREET_COST.type);
  const isRoughly = isShortFor(typed, type) || distance(typed, type, 1) <= 1;
  return isRoughly ? STREET_COST.type.roughly : STREET_COST.type.unknownWord;
}

/** The ways in which a name can be another with less of it written. */
const SHORTENINGS: [cost: number, holds: (short: StreetForm, long: StreetForm) => boolean][] = [
  // "JFK", "M L King" and "John F Kennedy" for John Fitzgerald Kennedy.
  [
    STREET_COST.initials,
    ({ words, letters }, long) =>
      Boolean(initialsOf(long)) &&
      (letters === initialsOf(long) ||
        (words.length === long.words.length &&
          words.at(-1) === long.words.at(-1) &&
          words.every((word, at) => word === long.words[at] || word === long.words[at]?.[0]))),
  ],
  // "Badger Meml" for Badger Memorial. The first word must be whole.
  [
    STREET_COST.shortenedWord,
    ({ words }, long) => {
      const [at = 0, ...others] = words.flatMap((word, index) => (word === long.words[index] ? [] : index));
      return (
        at > 0 &&
        !others.length &&
        words.length === long.words.length &&
        isShortFor(words[at] ?? '', long.words[at] ?? '')
      );
    },
  ],
  // "Keeler" for Keeler Pond, or "Hancock Brook" for Lower Hancock Brook. "Hill" alone is too little to share.
  [
    STREET_COST.wordMoreOrLess,
    ({ letters }, { words, isOpen }) =>
      letters.length >= LEAST_TO_MISSPELL &&
      !isOpen &&
      [words.slice(1), words.slice(0, -1)].some((rest) => rest.join('') === letters) &&
      !streetType(letters),
  ],
];

/** The fewest letters that a word keeps when it is cut short, and the fewest that it loses. */
export const LEAST_OF_A_CUT = 3;

/** "Mass Ave" or "Ben Franklin Pkwy". Many names start alike, so the type must be typed, and be the street's. */
function isCutShort(typed: StreetForm, listed: StreetForm): boolean {
  if (!typed.type || typed.type !== listed.type || typed.digits || typed.words.length !== listed.words.length)
    return false;
  return typed.words.every((word, at) => {
    const whole = listed.words[at] ?? '';
    return (
      word === whole || (whole.startsWith(word) && Math.min(word.length, whole.length - word.length) >= LEAST_OF_A_CUT)
    );
  });
}

function wholeCost(typed: StreetForm, listed: StreetForm, slips: number): number {
  // 5th Street is no misspelling of 6th Street.
  const isOtherNumber = typed.numbers && listed.numbers && typed.numbers !== listed.numbers;
  if (isOtherNumber || typed.digits !== listed.digits) return Infinity;
  const [short, long] = typed.letters.length < listed.letters.length ? [typed, listed] : [listed, typed];
  const shortened =
    SHORTENINGS.find(([, holds]) => short.numbers === long.numbers && holds(short, long))?.[0] ?? Infinity;
  const cut = isCutShort(typed, listed) ? STREET_COST.cutShort : Infinity;
  const nameCost = Math.min(nameDistance(typed.letters, listed.letters, slips), shortened, cut);
  if (nameCost === Infinity) return Infinity;
  return nameCost + typeCost(typed, listed) + partCost(typed.modifier, listed.modifier, STREET_COST.modifier);
}

function unfinishedCost(typed: StreetForm, listed: StreetForm): number {
  if (!typed.isOpen || !listed.digits.startsWith(typed.digits)) return Infinity;
  const isMendable = typed.letters.length >= LEAST_TO_MISSPELL && !typed.digits;
  const slips = distanceToStart(typed.letters, listed.letters, isMendable ? 1 : 0);
  return STREET_COST.unfinishedName + slips + (typed.type ? partCost(typed.type, listed.type, STREET_COST.type) : 0);
}

/** The cost of the closest pair of forms. Unless `isFinished`, the start of a name is enough. */
export function streetDistance(typed: StreetForm[], listed: StreetForm[], isFinished: boolean): number {
  // "Street" is no evidence that Oak Street is Park Street, so only the bare name's length earns slips.
  const slips = Math.min(...listed.map(({ letters }) => slipsAllowed(letters)));
  let least = Infinity;
  for (const theirs of listed) {
    for (const ours of typed) {
      const titleCost = ours.isTrimmed === theirs.isTrimmed ? 0 : STREET_COST.titleMoreOrLess;
      const lightCost = titleCost + partCost(ours.directions, theirs.directions, STREET_COST.direction);
      if (lightCost >= least) continue;
      const cost = Math.min(wholeCost(ours, theirs, slips), isFinished ? Infinity : unfinishedCost(ours, theirs));
      least = Math.min(least, lightCost + cost);
    }
  }
  return least;
}
