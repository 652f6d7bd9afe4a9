import { omit, type CivicAddress } from '../civic/address.js';
import { squash } from '../civic/fold.js';
import { direction } from '../civic/vocabulary/words.js';
import { regionsOf, type Country } from './country.js';

const regionIndexes = new WeakMap<Country, Map<string, string>>();

/** Each region's code, under the squashed form of that code and of each of its names. */
function regionIndexOf(country: Country): Map<string, string> {
  let index = regionIndexes.get(country);
  if (!index) {
    index = new Map(
      regionsOf(country).flatMap(({ code, names }) => [code, ...names].map((name) => [squash(name), code])),
    );
    regionIndexes.set(country, index);
  }
  return index;
}

/** The region's code, from its code or any of its names. */
export function readRegion(text: string, country: Country): string | undefined {
  if (!country.regions) return text;
  // "N. Dakota", "W Virginia"
  const typed = squash(text.replace(/^([nsw])[. ]+(?=\w{4})/i, (start, letter: string) => direction(letter) ?? start));
  return regionIndexOf(country).get(typed);
}

export function readPostalCode(text: string, { postalCode }: Country): CivicAddress | undefined {
  if (!postalCode) return { PC: text };
  const groups = postalCode.pattern.exec(text.toUpperCase().replace(/[ -]/g, ''))?.groups;
  return groups && omit({ PC: [groups.a, groups.b].join(' ').trim(), PCE: groups.extra });
}

/** "Ore." or "Penn": the start of one region's name, and of no other's. */
function readShortRegion(text: string, country: Country): string | undefined {
  const typed = squash(text);
  const [only, ...others] = regionsOf(country).filter(({ names }) =>
    names.some((name) => squash(name).startsWith(typed)),
  );
  return typed.length > 2 && !others.length ? only?.code : undefined;
}

/** Only the region's own field takes a shortened name: in a street line, "Main" is not Maine. */
export const readRegionField = (text: string, country: Country): string | undefined =>
  readRegion(text, country) ?? readShortRegion(text, country);
