import { omit, type CivicAddress } from '../civic/address.js';
import { direction, unitName } from '../civic/vocabulary/words.js';
import { clean, wordsOf } from './clean.js';
import { countryOf, type Country } from './country.js';
import { grammarOf, type Grammar } from './grammar.js';
import { readHouseNumber } from './house-number.js';
import { isLabel, partElement, readIndoorPart, readIndoors } from './indoors.js';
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
    const isSplitUnit = /^\d+ [a-z]$/i.test(ahead.join(' '));
    const startsNote =
      STARTS_NOTE.test(word) || unitName(word) || (partElement(next) === 'FLR' && !ahead[2] && !direction(word));
    if (isWhole && (isBareUnit || isSplitUnit || (startsNote && !plainType(words.at(-1))))) return index;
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

/** Frees the house number from what people join to it. */
function withPlainNumber(typed: string, { country, plainType }: Grammar): string {
  // "1,390" and "700NE"
  const line = typed.replace(
    /^(\d{1,2}),(?=\d{3} )|^(\d+)(?=[ns][ew] )/i,
    (_, thousands?: string, number?: string) => thousands ?? `${number} `,
  );
  // "10234-104 St NW" and "123 - 4th Ave" are a number and a numbered street.
  const [, ending, type, after] = /^\d+ ?- ?\d+(st|nd|rd|th)? ([\p{L}.]+)(?: ([^\s,]+))?/iu.exec(line) ?? [];
  if (ending || (plainType(type) && (!after || direction(after)))) return line.replace(/ ?- ?/, ' ');

  const separator = country.street?.unitSeparator;
  if (!separator) return line.replace(/^(\d+) ?- ?(?=\w+ )/, '$1-');
  // "3/98 Shirley St" is "#3, 98 Shirley St". "U3" and "L3" are a unit and a level.
  const unitFirst = new RegExp(`^(\\p{L}[^,]{0,30}?|#?\\d+\\p{L}?|\\p{L}) ?${separator} ?(?=[\\d-]+\\p{L}?,? )`, 'u');
  return line
    .replace(/^([ul])(?=\d+\w?(,? \d| ?\/))/i, (letter) => (/u/i.test(letter) ? 'Unit ' : 'Level '))
    .replace(
      unitFirst,
      (_, unit: string) => `${isLabel(unit) && !/^\p{L}{3}/u.test(unit) ? '#' : ''}${unit.replace('#', '')}, `,
    );
}

/** The number and street of a cleaned line, and its remaining text, which is about the inside of the building. */
export function splitStreetLine(
  line: string,
  country: Country,
): { street: CivicAddress; streetText: string; indoors: string[] } {
  if (!country.street) {
    const street = splitPlainLine(line);
    return { street, streetText: street.RD ?? '', indoors: [] };
  }
  const grammar = grammarOf(country);
  const indoors: string[] = [];
  const all = withPlainNumber(line, grammar)
    .split(/[,;]/)
    .map(wordsOf)
    .filter((words) => words.length);

  // What stands before the part with the number is indoors too: "Ground Floor, 98 Shirley St".
  const start = all.findIndex(
    (words) => readHouseNumber(words, grammar)[0].HNO && !readIndoorPart(words.slice(0, 5), country),
  );
  if (start > 0 && all[start]?.[1]) indoors.push(...all.splice(0, start).map((words) => words.join(' ')));
  const [first = [], ...segments] = all;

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
    streetText: name.join(' '),
    indoors: indoors.concat(segments.map((segment) => segment.join(' '))),
  };
}

/** The likeliest reading of one street line. */
export function parseStreetLine(line: string, country: string): CivicAddress {
  const rules = countryOf(country);
  const { street, indoors } = splitStreetLine(clean(line), rules);
  return { ...street, ...readIndoors(indoors.join(', '), rules) };
}
