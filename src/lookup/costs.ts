import { CITY_ELEMENTS, type CivicAddress } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { distance } from '../civic/distance.js';
import { nameDistance, partCost } from '../civic/street/distance.js';
import { cityKey } from '../civic/street/key.js';
import { postalAreaOf } from './filing.js';

/** What each difference from the typed number and place costs. A wrong letter in the street's name costs 1. */
export const COST = {
  /** A slip in a word such as Route or County. */
  routeWord: 0.5,
  leadingZero: 0.9,
  suffix: { notTyped: 0.5, notListed: 0.4, other: Infinity },
  city: { roughly: 0.15, other: 0.7 },
  postalCode: { sameArea: 0.1, oneSlip: 0.4, other: 0.7 },
  /** 310 for 310-318, or the reverse. */
  sharedRange: 1,
  unlistedNumber: 1.3,
};

/** The typed city may be the town or the post office. */
export function cityCost(city: string, place: CivicAddress): number {
  const typed = cityKey(city);
  const costs = CITY_ELEMENTS.flatMap((element) => place[element] ?? []).map((name) => {
    const key = cityKey(name);
    if (key === typed) return 0;
    const isRoughly = key.startsWith(typed) || typed.includes(key) || nameDistance(typed, key) < Infinity;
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
export function numberCost(number: CivicAddress, house: CivicAddress): number {
  // 19403 may be 194-03, but nobody writes 1214 as 12-14.
  if (isHyphenated(number) && !isHyphenated(house)) return Infinity;
  const isPadded = ({ HNP, HNO = '' }: CivicAddress) => !HNP && HNO.startsWith('0');
  const zeroCost = isPadded(number) === isPadded(house) ? 0 : COST.leadingZero;
  return zeroCost + partCost(suffixOf(number), suffixOf(house), COST.suffix);
}
