import { squash } from '../civic/fold.js';
import { direction } from '../civic/vocabulary/words.js';
import { regionsOf, type Country } from './country.js';
import { standardForm } from './lexicon.js';

const LEAST_OF_A_NAME = 3;

/** The region's code, from its code or any of its names. */
export function readRegion(text: string, country: Country): string | undefined {
  if (!country.regions) return text;
  if (!text) return undefined;
  // "N. Dakota", "W Virginia"
  const typed = text.replace(/^([nsw])[. ]+(?=\w{4})/i, (_, letter: string) => `${direction(letter)} `);
  const key = squash(typed);
  const isSame = (name: string) => squash(name) === key;
  return (
    standardForm(typed, country, 'region') ??
    regionsOf(country).find(({ code, names }) => [code, ...names].some(isSame))?.code
  );
}

/** "Ore." or "Penn": the start of one region's name, and of no other's. */
function readShortRegion(text: string, country: Country): string | undefined {
  const typed = squash(text);
  if (typed.length < LEAST_OF_A_NAME) return undefined;
  const [only, ...others] = regionsOf(country).filter(({ names }) =>
    names.some((name) => squash(name).startsWith(typed)),
  );
  return others.length ? undefined : only?.code;
}

/** Only the region's own field takes a shortened name: in a street line, "Main" is not Maine. */
export const readRegionField = (text: string, country: Country): string | undefined =>
  readRegion(text, country) ?? readShortRegion(text, country);
