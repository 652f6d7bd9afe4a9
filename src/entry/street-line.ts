import { omit, type CivicAddress } from '../civic/address.js';
import { direction, unitName } from '../civic/vocabulary/words.js';
import { clean, wordsOf } from './clean.js';
import { countryOf, type Country } from './country.js';
import { grammarOf, type Grammar } from './grammar.js';
import { readHouseNumber } from './house-number.js';
import { isLabel, readIndoorPart, readIndoors } from './indoors.js';
import { readRoute } from './route.js';
import { postModifier, preModifier, readStreetName } from './street-name.js';

/** No street has more words, and the bound keeps the time linear. */
const MAX_STREET_WORDS = 16;
const STARTS_NOTE = /^(behind|near|next|above|below|across|opposite|door|back|upstairs|downstairs|c\/o|\(.*|-)$/i;

/** The index at which the street ends and a unit or a note begins. */
function endOfStreet(words: string[], grammar: Grammar): number {
  const { type, plainType, leadingTypeDirection, country } = grammar;
  const start = words.findIndex((word) => !direction(word) && !preModifier(word));
  const endsRoute = (index: number) => [0, start].some((from) => readRoute(words.slice(from, index + 1), grammar));
  let isWhole = false;
  for (let index = 1; index < Math.min(words.length, MAX_STREET_WORDS); index++) {
    const ahead = words.slice(index, index + 5);
    const [word = '', next] = ahead;
    if (endsRoute(index) || (/^(no|number)$/i.test(word) && endsRoute(index + 1))) {
      isWhole = true;
      continue;
    }
    const [part, length = 0] = readIndoorPart(ahead, country) ?? [];
    // "Pier 39 Way" and "rue Ste Anne" are streets.
    const isNamed = !isLabel(ahead[length - 1]) && !part?.FLR;
    if (part && !type(words[index + length]) && (isWhole || !isNamed)) return index;
    if (part && isWhole && !plainType(words.at(-1))) return index;
    const endsLine = !next || readIndoorPart(ahead.slice(1), country);
    const isBareUnit = endsLine && !direction(word) && !leadingTypeDirection(word) && (isLabel(word) || unitName(word));
    if (isWhole && (isBareUnit || (STARTS_NOTE.test(word) && !plainType(words.at(-1))))) return index;
    if (index > 1 && isBareUnit && /\d/.test(word) && type(words[index - 1]) && !plainType(words[0])) return index;
    const followsName = index > 1 || !direction(words[0]) || !next || !/^(st|dr)$/i.test(word) || isLabel(next);
    isWhole = Boolean((plainType(word) && followsName) || (isWhole && (direction(word) || postModifier(word))));
  }
  return words.length;
}

/** A number first or last, and a name: all that can be assumed of a country without a grammar. */
function splitPlainLine(line: string): CivicAddress {
  const number = /^\d+(?:[/-]\d+)?[a-z]?(?=[ ,])|(?<=[ ,])\d+(?:[/-]\d+)?[a-z]?$/i.exec(line);
  const name = number ? line.slice(0, number.index) + line.slice(number.index + number[0].length) : line;
  const [, HNO, HNS] = /^(.*\d)(.*)$/.exec(number?.[0] ?? '') ?? [];
  return omit({ HNO, HNS, RD: name.replace(/^ ?,|, ?$/g, '').trim() });
}

/** The number and street of a cleaned line, and its remaining text, which is about the inside of the building. */
export function splitStreetLine(line: string, country: Country): { street: CivicAddress; indoors: string[] } {
  if (!country.street) return { street: splitPlainLine(line), indoors: [] };
  const grammar = grammarOf(country);
  const separator = country.street.unitSeparator;
  const indoors: string[] = [];

  // "3/98 Shirley St" is "#3, 98 Shirley St", and "Unit 3/98 ..." is "Unit 3, 98 ...".
  const unitFirst =
    separator &&
    new RegExp(
      `^(\\p{L}+\\.? |#)?(?:u(?=\\d))?(\\p{L}{0,2}\\d+\\p{L}?|\\p{L}) ?${separator} ?(?=[\\d-]+\\p{L}?,? )`,
      'iu',
    );
  const spelled = unitFirst ? line.replace(unitFirst, (_, type = '#', unit: string) => `${type}${unit}, `) : line;
  const [first = [], ...segments] = spelled
    .replace(/^(\d+) ?- ?(?=\w+ )/, '$1-')
    .split(/[,;]/)
    .map(wordsOf)
    .filter((words) => words.length);

  let words = first;
  for (let parts = 0; parts < 4; parts++) {
    const [, length] = readIndoorPart(words.slice(0, 5), country) ?? [];
    const after = length && (words.length > length ? words.slice(length) : segments[0]);
    if (!after || !(readHouseNumber(after, grammar)[0].HNO || readIndoorPart(after, country))) break;
    // "#2 5th St" is a number and a street.
    if (words[0]?.startsWith('#') && after !== segments[0] && after.length < 3) break;
    indoors.push(words.slice(0, length).join(' '));
    if (after === segments[0]) segments.shift();
    words = after;
  }

  const [number, afterNumber] = readHouseNumber(words, grammar);
  const rest = afterNumber.length ? afterNumber : (segments.shift() ?? []);
  const end = endOfStreet(rest, grammar);
  let name = rest.slice(0, end);
  if (end < rest.length) indoors.push(rest.slice(end).join(' '));

  // A comma may stand before a direction or modifier: "M Street, NW Suite 5".
  const [next = []] = segments;
  const length = [2, 1].find((count) => {
    const text = next.slice(0, count).join(' ');
    const endsThere = next.length === count || readIndoorPart(next.slice(count, count + 5), country);
    return endsThere && (direction(text) ?? postModifier(text));
  });
  if (length && end === rest.length) name = name.concat(next.splice(0, length));

  return {
    street: { ...number, ...readStreetName(name, grammar) },
    indoors: indoors.concat(segments.map((segment) => segment.join(' '))),
  };
}

/** The likeliest reading of one street line. */
export function parseStreetLine(line: string, country: string): CivicAddress {
  const rules = countryOf(country);
  const { street, indoors } = splitStreetLine(clean(line), rules);
  return { ...street, ...readIndoors(indoors.join(', '), rules) };
}
