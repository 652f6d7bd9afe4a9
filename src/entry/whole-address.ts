import { fold } from '../civic/fold.js';
import { direction } from '../civic/vocabulary/words.js';
import { clean, wordsOf } from './clean.js';
import { countryOf, type Country } from './country.js';
import { grammarOf } from './grammar.js';
import { readIndoorPart } from './indoors.js';
import { readPostalCode, readRegion } from './place.js';
import { readRoute } from './route.js';
import { MAX_FIELD_LENGTH, type TypedAddress } from './typed.js';

export type WholeAddress = Pick<TypedAddress, 'street'> & Partial<TypedAddress>;

const join = (words: string[]) => words.join(' ').replace(/ ,/g, ',');

/** Without a comma, the city starts after the street's type, direction and unit. */
function startOfCity(words: string[], country: Country): number {
  const comma = words.lastIndexOf(',');
  const { plainType } = grammarOf(country);
  const types = words.flatMap((word, index) => (index > 1 && plainType(word) ? index : []));
  // The first "St" of "N St Louis Ave" is no type, but that of "North St" is.
  const type = types.find((index) => !direction(words[index - 1])) ?? types[0] ?? -1;
  if (comma < 0 && type < 0) return words.length;
  let start = 1 + (comma < 0 ? type : comma);
  // A direction in full is likelier the city's, as in West Fargo.
  const next = words[start]?.replaceAll('.', '') ?? '';
  if (comma < 0 && ((next.length < 3 && direction(next)) || /^\d/.test(next))) start += 1;
  for (let part; (part = readIndoorPart(words.slice(start), country));) start += part[1];
  return start;
}

/** The fields in a street line that holds a whole address, or undefined if it holds only a street. */
export function splitWholeAddress(typed: TypedAddress): WholeAddress | undefined {
  const country = countryOf(typed.country);
  if (!country.regions || typed.street.length > MAX_FIELD_LENGTH) return undefined;
  const line = clean(typed.street.trim().replace(/[\r\n]+/g, ','));
  const words = line
    .replace(/,[, ]*/g, ' , ')
    .trim()
    .split(/ +/);

  const takeLast = (matches: (text: string) => unknown) => {
    if (words.at(-1) === ',') words.pop();
    const length = [4, 3, 2, 1].find((count) => words.length > count + 1 && matches(join(words.slice(-count))));
    return length ? join(words.splice(-length)) : undefined;
  };
  takeLast((text) => country.names.some((name) => fold(name) === fold(text)));
  const postalCode = takeLast((text) => /^\S{3,}( \S+)?$/.test(text) && readPostalCode(text, country));
  const region = takeLast((text) => readRegion(text.replace(/^\((.*)\)$/, '$1'), country))?.replace(/[()]/g, '');
  if (words.at(-1) === ',') words.pop();
  if (!postalCode && !region && !words.includes(',')) return undefined;

  const start = startOfCity(words, country);
  const city = join(words.slice(start));
  // Five characters after a whole street are a postal code. Four may be a unit.
  const isWholeStreet =
    words.length > 2 &&
    !city &&
    !readRoute([...words.slice(-2), '1'], grammarOf(country)) &&
    grammarOf(country).plainType(words.findLast((word) => !direction(word)));
  if (postalCode && postalCode.length > 4 && !region && isWholeStreet) return { street: join(words), postalCode };
  if (!city || /\d/.test(city) || direction(city) || readIndoorPart([city, postalCode ?? ''], country))
    return undefined;
  // "Ct" and "NE" end streets as well as addresses, so without a postal code something else must agree.
  const isSure = postalCode ? region || words.includes(',') : region && words.includes(',');
  const repeatsCity = fold(city) === fold(clean(typed.city));
  if (!isSure && !(repeatsCity && (region || words.includes(',')))) return undefined;
  const street = join(words.slice(0, start)).replace(/,$/, '');
  return { street, city, ...(region && { region }), ...(postalCode && { postalCode }) };
}

/** Every field for a pasted address. It replaces the whole of an earlier one, so that no old unit or county lingers. */
export function readPastedAddress(typed: TypedAddress): WholeAddress | undefined {
  const whole = splitWholeAddress(typed);
  if (!whole?.city) return whole;
  const parts = whole.street.split(', ');
  const units = parts.filter(
    (part) => readIndoorPart(wordsOf(part), countryOf(typed.country))?.[1] === wordsOf(part).length,
  );
  const street = parts.filter((part) => !units.includes(part)).join(', ');
  return { postalCode: '', county: '', ...whole, street, unit: units.join(', ') };
}
