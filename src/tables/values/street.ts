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

/** Types as only files write them. In typed text these are too often part of a name. */
const localType = glossary('Lane la,Boulevard bl bv,Circle ci,Terrace te,Trail tl,Highway hw hy,Parkway pw');

/** A street that was joined from columns may end in their empty cells, as "Heron Rd NULL" does. Null Road stays. */
function tidyStreet(text: string): string {
  const words = text.split(' ');
  const isEmpty = (word = '') => words.length > 2 && !cleanCell(word);
  const isJoined = isEmpty(words.at(-1));
  while (isEmpty(words.at(-1))) words.pop();
  while (isJoined && isEmpty(words[0])) words.shift();
  const at = words.length - (direction(words.at(-1)) ? 2 : 1);
  // "Avenue LA" is a lettered street.
  if (at > 0 && !/^(ave?(nue)?|rd|road|hwy|highway|cr)$/i.test(words[at - 1] ?? ''))
    words[at] = localType(words[at]) ?? words[at] ?? '';
  return words.join(' ');
}

/** A type or direction in a column of its own is added, unless the street already has it. */
function readUnsplitStreet(values: Values, country: Country): CivicAddress {
  const split = (text: string) => read(text, country, SCOPES.streetName)[0].address;
  const parts: CivicAddress = pick({ ...values, STS: localType(values.STS) ?? values.STS }, STREET_ELEMENTS);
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

/** Canada's registers put every type after the name. In French it comes first, unless the name is a number. */
function inFrenchOrder(values: Values, country: Country, isInQuebec: boolean): Values {
  const { RD = '', STS = '', STP, POD = '' } = values;
  const type = standardForm(STS, country, 'frenchType');
  const isEnglishToo = standardForm(STS, country, 'plainType', 'softType');
  if (!type || STP || (isEnglishToo && (!isInQuebec || /^(ave|blvd)$/i.test(STS)))) return values;
  const french = { ...values, POD: standardForm(POD, country, 'frenchDirection') ?? POD };
  return /^\d+(e|re|er|i?[eè]me)\b/i.test(RD) ? { ...french, STS: type } : { ...french, STP: type, STS: '' };
}

/** With any unit that the street's own column holds. */
export function readStreet(given: Values, country: Country, isInQuebec = false): CivicAddress {
  if (!given.RD) return tidyCase(readUnsplitStreet(given, country));
  if (NO_VALUE_WORD.test(given.RD) && !given.STS && !given.STP) return {};
  const typeInFull = (type = '', ...preferred: string[]) =>
    type.replace(
      /\S+/g,
      (word) =>
        standardForm(word, country, ...preferred, 'plainType', 'softType', 'leadingType', 'frenchType') ??
        localType(word) ??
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

/** For a file whose street column holds the number too. Another column's `ownNumber` shows that the 1 of "1 6450 Elm Rd" is a unit. */
export function splitNumberOff(line: string, country: Country, ownNumber?: string): Values {
  const [, first, rest = '', second] = /^(\d+\p{L}?|[^\P{L}NSEW]\d*),? ((\d+)\p{L}? .+)$/iu.exec(line) ?? [];
  if (first && first !== ownNumber && second === ownNumber) return { UNIT: first, ...splitNumberOff(rest, country) };
  const [reading] = read(tidyStreet(line), country, SCOPES.streetLine);
  const { address } = reading;
  const UNIT = textOfParts(reading, ['bareUnit', 'indoors']) || address.UNIT;
  // The hyphenated whole is read again, so that the zero of 94-015 stays.
  const number = address.HNC ? { HNO: address.HNC } : pick(address, NUMBER_ELEMENTS);
  return omit({ ...number, ...pick(address, STREET_ELEMENTS), UNIT });
}
