import { omit, type CivicAddress } from '../civic/address.js';
import { fold } from '../civic/fold.js';
import { direction } from '../civic/vocabulary/words.js';
import { regionsOf, type Country } from './country.js';

const squash = (text: string) => fold(text).replaceAll(' ', '');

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
export function readShortRegion(text: string, country: Country): string | undefined {
  const typed = squash(text);
  const [only, ...others] = regionsOf(country).filter(({ names }) =>
    names.some((name) => squash(name).startsWith(typed)),
  );
  return typed.length > 2 && !others.length ? only?.code : undefined;
}
