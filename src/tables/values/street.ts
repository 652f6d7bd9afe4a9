// Reads a row's street, from columns of separate parts or from one unsplit column.
import { INDOOR_ELEMENTS, NUMBER_ELEMENTS, STREET_ELEMENTS, type CivicAddress } from '../../civic/address.js';
import { sameValue } from '../../civic/compare.js';
import { spokenStreet } from '../../civic/format.js';
import { omit, pick } from '../../civic/subsets.js';
import { tidyCase } from '../../civic/tidy-case.js';
import { glossary } from '../../civic/vocabulary/glossary.js';
import { direction } from '../../civic/vocabulary/words.js';
import type { Country } from '../../entry/country.js';
import { standardForm } from '../../entry/lexicon.js';
import { SCOPES, read, textOfParts } from '../../entry/reader/read.js';
import { NO_VALUE_WORD, cleanCell, type Values } from './cell.js';

/** Abbreviations of street types that are accepted only in files. In typed text, they are too often part of a name. */
const typeInFiles = glossary('Lane la,Boulevard bl bv,Circle ci,Terrace te,Trail tl,Highway hw hy,Parkway pw');

/**
 * A street that was joined from several columns may have a placeholder for an empty one: "Heron Rd NULL". This drops
 * such words, but keeps the Null of "Null Road". It also expands the types in `typeInFiles`: "Fir LA" gives "Fir Lane".
 */
function tidyStreet(text: string): string {
  const words = text.split(' ');
  const isEmpty = (word = '') => words.length > 2 && !cleanCell(word);
  const isJoined = isEmpty(words.at(-1));
  while (isEmpty(words.at(-1))) words.pop();
  while (isJoined && isEmpty(words[0])) words.shift();
  const at = words.length - (direction(words.at(-1)) ? 2 : 1);
  // In "Avenue LA" the letters are the street's name, and not short for Lane.
  if (at > 0 && !/^(ave?(nue)?|rd|road|hwy|highway|cr)$/i.test(words[at - 1] ?? ''))
    words[at] = typeInFiles(words[at]) ?? words[at] ?? '';
  return words.join(' ');
}

/** Splits a street such as "Elm St" into parts, and adds any type or direction that only another column has. */
function readUnsplitStreet(values: Values, country: Country): CivicAddress {
  const split = (text: string) => read(text, country, SCOPES.streetName)[0].address;
  const parts: CivicAddress = pick({ ...values, STS: typeInFiles(values.STS) ?? values.STS }, STREET_ELEMENTS);
  const text = tidyStreet(values.street ?? '');
  if (NO_VALUE_WORD.test(text) && !parts.STS) return {};
  const own = split(text);
  const lacking = STREET_ELEMENTS.filter(
    (element) => parts[element] && !sameValue(element, parts[element], own[element]),
  );
  if (!own.RD || !lacking.length) return own;
  const street = textOfParts(read(text, country, SCOPES.streetName)[0], [
    'front',
    'street',
    'routeType',
    'routeNumber',
    'back',
  ]);
  return { ...pick(own, INDOOR_ELEMENTS), ...split(spokenStreet({ ...pick(parts, lacking), RD: street || text })) };
}

/**
 * Canada's registers put every street type after the name, but French puts it first: Boulevard Gouin.
 * This moves a French type to the front, unless the name is a number, as in 12e Avenue.
 */
function inFrenchOrder(values: Values, country: Country, isInQuebec: boolean): Values {
  const { RD = '', STS = '', STP, POD = '' } = values;
  const type = standardForm(STS, country, 'frenchType');
  const isEnglishToo = standardForm(STS, country, 'plainType', 'softType');
  if (!type || STP || (isEnglishToo && (!isInQuebec || /^(ave|blvd)$/i.test(STS)))) return values;
  const french = { ...values, POD: standardForm(POD, country, 'frenchDirection') ?? POD };
  return /^\d+(e|re|er|i?[eè]me)\b/i.test(RD) ? { ...french, STS: type } : { ...french, STP: type, STS: '' };
}

/** Returns the street's parts, and also the unit if an unsplit street includes one, as "Fir St Ste 3" does. */
export function readStreet(given: Values, country: Country, isInQuebec = false): CivicAddress {
  if (!given.RD) return tidyCase(readUnsplitStreet(given, country));
  if (NO_VALUE_WORD.test(given.RD) && !given.STS && !given.STP) return {};
  const typeInFull = (type = '', ...preferred: string[]) =>
    type.replace(
      /\S+/g,
      (word) =>
        standardForm(word, country, ...preferred, 'plainType', 'softType', 'leadingType', 'frenchType') ??
        typeInFiles(word) ??
        word,
    );
  const directionInFull = (word = '') => direction(word) ?? standardForm(word, country, 'frenchDirection') ?? word;
  const values = inFrenchOrder(given, country, isInQuebec);
  const { PRD, POD, STP, STS, POM } = values;
  return tidyCase(
    omit({
      ...pick(values, STREET_ELEMENTS),
      PRD: directionInFull(PRD),
      POD: directionInFull(POD),
      STP: typeInFull(STP, 'leadingType', 'frenchType'),
      STS: typeInFull(STS),
      POM: typeInFull(POM),
    }),
  );
}

/**
 * Splits a cell such as "12 Elm St" into number, street and unit. `ownNumber` is the house number from another column,
 * if there is one. If it is 6450, then the 1 of "1 6450 Elm Rd" is read as a unit.
 */
export function splitNumberOff(line: string, country: Country, ownNumber?: string): Values {
  const [, first, rest = '', second] = /^(\d+\p{L}?|[^\P{L}NSEW]\d*),? ((\d+)\p{L}? .+)$/iu.exec(line) ?? [];
  if (first && first !== ownNumber && second === ownNumber) return { UNIT: first, ...splitNumberOff(rest, country) };
  const [reading] = read(tidyStreet(line), country, SCOPES.streetLine);
  const { address } = reading;
  const UNIT = textOfParts(reading, ['bareUnit', 'indoors']) || address.UNIT;
  // Splitting a hyphenated number such as 94-015 loses its zero. So the number is passed on as written (HNC),
  // and `readNumber` splits it later.
  const number = address.HNC ? { HNO: address.HNC } : pick(address, NUMBER_ELEMENTS);
  return omit({ ...number, ...pick(address, STREET_ELEMENTS), UNIT });
}
