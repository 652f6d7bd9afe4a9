import { omit, type CivicAddress } from '../civic/address.js';
import { squash } from '../civic/fold.js';
import { direction } from '../civic/vocabulary/words.js';
import { regionsOf, type Country } from './country.js';

/** The region's code, from its code or any of its names. */
export function readRegion(text: string, country: Country): string | undefined {
  if (!country.regions) return text;
  const regions = regionsOf(country);
  if (regions.some(({ code }) => code === text.toUpperCase())) return text.toUpperCase();
  // "N. Dakota", "W Virginia"
  const typed = squash(text.replace(/^([nsw])[. ]+(?=\w{4})/i, (start, letter: string) => direction(letter) ?? start));
  return regions.find(({ code, names }) => [code, ...names].some((name) => squash(name) === typed))?.code;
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
