// Turns a look-up's buildings into the type-ahead's rows, and marks the words that the person should check.
import { cityOf, type CivicAddress } from '../../../civic/address.js';
import { sameValue } from '../../../civic/compare.js';
import { LEAST_TO_MISSPELL, distanceToStart } from '../../../civic/distance.js';
import { joinPhrases } from '../../../civic/door.js';
import { fold } from '../../../civic/fold.js';
import { joinParts, placeParts, streetParts } from '../../../civic/format.js';
import { buildingKey, differencesFromTwins } from '../../../civic/same-building.js';
import { tidyCase } from '../../../civic/tidy-case.js';
import { fittingReading, lostSuffix, mayBeUnit } from '../../../entry/fitting.js';
import type { TypedAddress } from '../../../entry/typed.js';
import { readStreetField } from '../../../entry/whole-address.js';
import type { Building } from '../../../lookup/building.js';
import type { Run, Suggestion } from './suggestion.js';

/** How many leading characters of `word` count as typed. "map" covers three of "Maple", and "st" all of "Street". */
function matchedLength(word: string, typed: string): number {
  if ((['PRD', 'STS', 'RD'] as const).some((element) => sameValue(element, typed, word))) return word.length;
  if (fold(word).startsWith(typed)) return typed.length;
  return typed.length >= LEAST_TO_MISSPELL && distanceToStart(typed, fold(word), 1) <= 1 ? word.length : 0;
}

const wordsOf = (text: string): string[] => text.split(/[ ,()]+/).filter(Boolean);

/**
 * The building's direction, number suffix or street type, where that contradicts what was typed. These words are
 * marked, because 12 N Elm St is easily taken for 12 S Elm St.
 */
function wordsAtOdds(listed: CivicAddress, typed: CivicAddress, typedWords: string[]): string[] {
  const parts = streetParts(listed);
  const sides = [listed.PRD, listed.POD].filter((side) => side !== undefined);
  const typedSide = typed.PRD ?? typed.POD;
  const isOtherSide = typedSide && !sides.some((side) => sameValue('PRD', side, typedSide));
  const isOtherSuffix = listed.HNS && !sameValue('HNS', listed.HNS, typed.HNS);
  // A typed "st" is no contradiction if it starts a word of the street: "12 Mill St" may become 12 Mill Stone Road.
  const isInLine = (each: string) => wordsOf(joinParts(parts)).some((word) => matchedLength(word, each));
  const isOtherType = typedWords.some((each) => sameValue('STS', each, typed.STS) && !isInLine(each));
  return [
    ...(isOtherSide ? sides : []),
    ...(isOtherSuffix ? [parts[0]?.text ?? ''] : []),
    ...(isOtherType ? wordsOf(listed.STS ?? '') : []),
  ];
}

/**
 * Splits a line into pieces for highlighting. `alike` holds the lines of similar suggestions. A word of `line` that is
 * missing from any of them gets `isDistinct`.
 */
function runsOf(line: string, typedWords: string[], alike: string[], atOdds: string[] = []): Run[] {
  return line.split(/([ ,()]+)/).flatMap((word, position): Run[] => {
    if (position % 2) return [{ text: word, isMatch: false }];
    if (atOdds.includes(word)) return [{ text: word, isMatch: false, isAtOdds: true }];
    const length = Math.max(0, ...typedWords.map((each) => matchedLength(word, each)));
    if (word && alike.some((other) => !wordsOf(other).includes(word)))
      return [{ text: word, isMatch: length > 0, isDistinct: true }];
    const runs = [word.slice(0, length), word.slice(length)].map((text, index) => ({ text, isMatch: !index }));
    return runs.filter(({ text }) => text);
  });
}

export function toSuggestions(buildings: Building[], typed: TypedAddress): Suggestion[] {
  const readings = readStreetField(typed);
  const typedWords = wordsOf(fold(typed.street));
  const all = buildings.map(({ address }) => address);
  const rows = buildings.flatMap(({ address, units, point }) => {
    const { address: read } = fittingReading(readings, address);
    const suffix = lostSuffix(read, address);
    // Someone who typed 12½ is not offered 12, since picking it would lose the ½. Someone who typed 12B is offered 12,
    // since the B can become the unit.
    if (suffix && !mayBeUnit(suffix)) return [];
    const tidy = tidyCase(address);
    const town = joinParts(placeParts(tidy));
    const isElsewhere = tidy.A3 && !sameValue('A3', tidy.A3, cityOf(tidy));
    // In Puerto Rico, two houses may differ only in their urbanización (A5), so it is shown if the rows differ in it.
    const isInOtherPart = tidy.A5 && all.some(({ A5 }) => !sameValue('A5', A5, tidy.A5));
    const part = joinPhrases(isInOtherPart ? tidy.A5 : '', isElsewhere ? tidy.A3 : '');
    const place = part ? `${town} (${part})` : town;
    return {
      address,
      units,
      point,
      place,
      line: joinParts(streetParts(tidy)),
      atOdds: wordsAtOdds(tidy, read, typedWords),
    };
  });
  return rows.map(({ line, atOdds, ...row }) => {
    const { address, place } = row;
    const namesakes = rows.filter((other) => sameValue('RD', other.address.RD, address.RD));
    const lines = namesakes.map((other) => other.line);
    const places = namesakes.flatMap((other) => (other.line === line ? other.place : []));
    return {
      ...row,
      key: buildingKey(address),
      blank: differencesFromTwins(address, address, all).filter((element) => !address[element]),
      street: runsOf(line, typedWords, lines, atOdds),
      placeRuns: runsOf(place, [], places).map((run) => ({ ...run, isMatch: !run.isDistinct })),
    };
  });
}

/** Matches every number in a street line. The leading house number is matched with its letter, as in 12B. */
const NUMBERS = /^\s*\d+\p{L}|\p{N}+/gu;

export const hasSameNumbers = (a: string, b: string): boolean => String(a.match(NUMBERS)) === String(b.match(NUMBERS));
