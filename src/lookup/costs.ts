import { CITY_ELEMENTS, type CivicAddress } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { distance, distanceToStart } from '../civic/distance.js';
import { streetType } from '../civic/vocabulary/street-types.js';
import type { Cut } from './cuts.js';
import { postalAreaOf } from './filing.js';
import { cityKey } from './spelling.js';
import type { Wanted } from './wanted.js';

/** What each difference from the typed text costs. A wrong letter in the name costs 1. */
export const COST = {
  unfinishedName: 0.3,
  shortenedWord: 0.8,
  wordMoreOrLess: 1.1,
  type: { roughly: 0.1, notTyped: 0.2, notListed: 0.35, other: 0.5, unknownWord: 1.1 },
  direction: { notTyped: 0.25, notListed: 0.35, other: 0.55 },
  modifier: { notTyped: 0.4, notListed: 0.5, other: 0.5 },
  suffix: { notTyped: 0.5, notListed: 0.4, other: Infinity },
  city: { roughly: 0.15, other: 0.7 },
  postalCode: { sameArea: 0.1, oneSlip: 0.4, other: 0.7 },
  unlistedNumber: 1.3,
};

/** How many slips a name may have, by its length. A short name is one slip from many others. */
const SLIPS_BY_LENGTH: [leastLength: number, slips: number][] = [
  [10, 2],
  [7, 1.5],
  [3, 1],
];
const LEAST_TO_MEND_UNFINISHED = 4;
const LEAST_SHARED_WORDS_LENGTH = 4;

export const slipsAllowed = (name: string): number => SLIPS_BY_LENGTH.find(([least]) => name.length >= least)?.[1] ?? 0;

export const digitsOf = (name: string): string => name.replace(/[^#\d]/g, '');

function partCost(typed: string, listed: string, costs: Record<'notTyped' | 'notListed' | 'other', number>): number {
  if (typed === listed) return 0;
  if (!typed) return costs.notTyped;
  return listed ? costs.other : costs.notListed;
}

/** "bl" or "blv" for "boulevard". */
function isShortFor(typed: string, listed: string): boolean {
  let at = 0;
  return typed[0] === listed[0] && [...typed].every((letter) => (at = listed.indexOf(letter, at) + 1) > 0);
}

function typeCost(typed: Cut, { type }: Cut): number {
  if (!typed.isTypeGuessed) return partCost(typed.type, type, COST.type);
  const isRoughly = isShortFor(typed.type, type) || distance(typed.type, type, 1) <= 1;
  return isRoughly ? COST.type.roughly : COST.type.unknownWord;
}

/** "Keeler" and "Keeler Pond", or "Hancock Brook" and "Lower Hancock Brook". "Hill" alone is too little to share. */
function differsByAWord(a: Cut, b: Cut): boolean {
  const [shorter, longer] = a.name.length < b.name.length ? [a, b] : [b, a];
  if (shorter.name.length < LEAST_SHARED_WORDS_LENGTH || longer.isOpen || streetType(shorter.name)) return false;
  return [longer.words.slice(1), longer.words.slice(0, -1)].some((words) => words.join('') === shorter.name);
}

/** "Badger Meml" and "Badger Memorial". The first word must be whole. */
function differsByAShortWord({ words: ours }: Cut, { words: theirs }: Cut): boolean {
  if (ours.length < 2 || ours.length !== theirs.length || ours[0] !== theirs[0]) return false;
  const [[a = '', b = ''] = [], ...others] = ours.map((word, at) => [word, theirs[at]]).filter(([a, b]) => a !== b);
  return !others.length && a !== '' && (isShortFor(a, b) || isShortFor(b, a));
}

function wholeCost(typed: Cut, listed: Cut, slips: number): number {
  // 5th Street is no misspelling of 6th Street.
  if (digitsOf(typed.name) !== digitsOf(listed.name)) return Infinity;
  const nameCost = Math.min(
    distance(typed.name, listed.name, slips),
    differsByAShortWord(typed, listed) ? COST.shortenedWord : Infinity,
    differsByAWord(typed, listed) ? COST.wordMoreOrLess : Infinity,
  );
  if (nameCost === Infinity) return Infinity;
  return nameCost + typeCost(typed, listed) + partCost(typed.modifier, listed.modifier, COST.modifier);
}

function unfinishedCost(typed: Cut, listed: Cut): number {
  if (!typed.isOpen || !listed.isOpen) return Infinity;
  const isMendable = typed.name.length >= LEAST_TO_MEND_UNFINISHED && !digitsOf(typed.name);
  const slips = distanceToStart(typed.name, listed.name, isMendable ? 1 : 0);
  return COST.unfinishedName + slips + (typed.type ? partCost(typed.type, listed.type, COST.type) : 0);
}

/** The cost of the closest pair of cuts. `listed` has those of each spelling, and each ends with the bare name. */
export function streetCost(typed: Cut[], listed: Cut[][], isFinished: boolean): number {
  let least = Infinity;
  for (const cuts of listed) {
    // "Street" is no evidence that Oak Street is Park Street, so only the bare name's length earns slips.
    const slips = slipsAllowed(cuts.at(-1)?.name ?? '');
    for (const theirs of cuts) {
      for (const ours of typed) {
        const directionCost = partCost(ours.directions, theirs.directions, COST.direction);
        if (directionCost >= least) continue;
        const cost = Math.min(wholeCost(ours, theirs, slips), isFinished ? Infinity : unfinishedCost(ours, theirs));
        least = Math.min(least, directionCost + cost);
      }
    }
  }
  return least;
}

/** The typed city may be the town or the post office. */
export function cityCost(city: string, place: CivicAddress): number {
  const typed = cityKey(city);
  const costs = CITY_ELEMENTS.flatMap((element) => place[element] ?? []).map((name) => {
    const key = cityKey(name);
    if (key === typed) return 0;
    const isRoughly =
      key.startsWith(typed) || typed.includes(key) || distance(typed, key, slipsAllowed(key)) < Infinity;
    return isRoughly ? COST.city.roughly : COST.city.other;
  });
  return typed && costs.length ? Math.min(...costs) : 0;
}

export function postalCodeCost(typed: string, { PC }: CivicAddress): number {
  if (!typed || !PC || sameValue('PC', typed, PC)) return 0;
  if (postalAreaOf(typed) === postalAreaOf(PC)) return COST.postalCode.sameArea;
  return distance(typed, PC, 1) <= 1 ? COST.postalCode.oneSlip : COST.postalCode.other;
}

const isHyphenated = ({ HNP = '', HNO = '' }: CivicAddress) => /^\d+-?$/.test(HNP) || HNO.includes('-');
const suffixOf = ({ HNS = '' }: CivicAddress) => HNS.normalize('NFKD').replace(/\W/g, '').toLowerCase();

/** For two numbers with one key. */
export function numberCost({ number }: Wanted, house: CivicAddress): number {
  // 19403 may be 194-03, but nobody writes 1214 as 12-14.
  if (isHyphenated(number) && !isHyphenated(house)) return Infinity;
  return partCost(suffixOf(number), suffixOf(house), COST.suffix);
}
