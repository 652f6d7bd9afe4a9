import { NUMBER_ELEMENTS, STREET_ELEMENTS, type CivicAddress } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { joinParts, streetParts } from '../civic/format.js';
import { omit, pick } from '../civic/subsets.js';
import { tidyCase } from '../civic/tidy-case.js';
import { direction, unitType } from '../civic/vocabulary/words.js';
import { clean } from '../entry/clean.js';
import { countryNamed, countryOf, type Country } from '../entry/country.js';
import { readPostalCode } from '../entry/postal-code.js';
import { standardForm } from '../entry/lexicon.js';
import { SCOPES, read, textOfParts } from '../entry/reader/read.js';
import { readRegion } from '../entry/region.js';
import type { ByRole } from './columns.js';

// The cells of an address file, as civic elements.

type Values = ByRole<string>;

const NO_VALUE = /^(<?null>?|#?n\/?a|nan|none|\\N|-+)$/i;
const NO_MUNICIPALITY = /^(unincorporated|unknown|not stated)$/i;
const RETIRED = /^(retired|inactive|expired|historic(al)?|deleted)$/i;
/** GIS programs write 1899, 1900 or 1970 for "no date". */
const LAST_PLACEHOLDER_YEAR = 1970;
const SPREADSHEET_DAY_ZERO = Date.parse('1899-12-30');
const DAY_MS = 86_400_000;
const LIKELIEST_COUNTRIES = ['US', 'CA', 'AU'];

/** Spreadsheets protect a leading zero as ="05602" or '05602. */
export function cleanCell(cell: string): string {
  const text = clean(cell).replace(/^="(.*)"$|^"(.*)"$|^'(?=\d)/, '$1$2');
  return NO_VALUE.test(text) ? '' : text;
}

/** "1165" from a spreadsheet's "1,165" or "1165.0". */
const plainNumber = (text: string) =>
  text.replace(/^(\d{1,3})[,. '](\d{3})(?=$|[.,]0+$)/, '$1$2').replace(/^(\d+)[.,]0+$/, '$1');

function countryIn({ country, A1 }: Values): Country {
  if (country) return countryNamed(country);
  return LIKELIEST_COUNTRIES.map(countryOf).find((each) => A1 && readRegion(A1, each)) ?? countryOf('US');
}

function postalCodeIn(text: string, country: Country): string | undefined {
  const code = plainNumber(text);
  const length = country.postalCode?.example.length ?? 0;
  const withExtra = length + '1234'.length;
  // Spreadsheets drop the leading zeros, with or without a ZIP+4's end.
  const padded = code.replace(/^\d{3,}/, (digits) => digits.padStart(digits.length > length ? withExtra : length, '0'));
  return readPostalCode(padded, country)?.PC;
}

export function readPlace(values: Values): CivicAddress {
  const country = countryIn(values);
  const { A1 = '', A2 = '', A3 = '', A4, A5, PCN, PC = '', city } = values;
  const place: CivicAddress = {
    country: country.code,
    A1: readRegion(A1, country) ?? A1,
    // Some files give the county's FIPS code. The ZIP then gives its name.
    A2: /^\d+$/.test(A2) ? '' : A2,
    A3: NO_MUNICIPALITY.test(A3) ? '' : A3,
    A4,
    A5,
    PCN,
    PC: postalCodeIn(PC, country),
  };
  place[country.cityElements[0]] ||= city;
  return tidyCase(omit(place));
}

/** A type or direction in a column of its own is added, unless the street already has it. */
function readUnsplitStreet(values: Values, country: Country): CivicAddress {
  const split = (text = '') => read(text, country, SCOPES.streetName)[0].address;
  const own = split(values.street);
  const parts: CivicAddress = pick(values, STREET_ELEMENTS);
  const lacking = STREET_ELEMENTS.filter(
    (element) => parts[element] && !sameValue(element, parts[element], own[element]),
  );
  if (!own.RD || !lacking.length) return own;
  return split(joinParts(streetParts({ ...pick(parts, lacking), RD: values.street })));
}

export function readStreet(values: Values, country: Country): CivicAddress {
  if (!values.RD) return tidyCase(readUnsplitStreet(values, country));
  const typeInFull = (type = '', ...preferred: string[]) =>
    type.replace(
      /\S+/g,
      (word) => standardForm(word, country, ...preferred, 'plainType', 'softType', 'leadingType', 'frenchType') ?? word,
    );
  const { PRD, POD, STP, STS, POM } = values;
  return tidyCase(
    omit({
      ...pick(values, STREET_ELEMENTS),
      PRD: direction(PRD) ?? PRD,
      POD: direction(POD) ?? POD,
      STP: typeInFull(STP, 'leadingType', 'frenchType'),
      STS: typeInFull(STS),
      POM: typeInFull(POM),
    }),
  );
}

/** For a file whose street column holds the number too. */
export function splitNumberOff(line: string, country: Country): Values {
  const [reading] = read(line, country, SCOPES.streetLine);
  const UNIT = textOfParts(reading, ['bareUnit', 'indoors']);
  return omit({ ...pick(reading.address, [...NUMBER_ELEMENTS, ...STREET_ELEMENTS]), UNIT });
}

/** Empty if there is none. Files give 0 to a parcel that has no number yet. */
export function readNumber({ HNP = '', HNO = '', HNS = '' }: Values, country: Country, isPadded = true): CivicAddress {
  // The zero of 194-03 is its own, and so is that of Portland's 0250.
  const text =
    HNP || (!isPadded && /^0[1-9]/.test(HNO)) ? plainNumber(HNO) : plainNumber(HNO).replace(/^0+(?=\d+$)/, '');
  // A letter after the number reads as a street, and is its suffix.
  const address: CivicAddress = /^\d*$/.test(text) ? { HNO: text } : read(text, country, SCOPES.houseNumber)[0].address;
  const number = pick(address, NUMBER_ELEMENTS);
  if (!number.HNO || /^0+$/.test(number.HNO) || /^\p{L}/u.test(number.HNO) || address.RD?.includes(' ')) return {};
  const suffix = (HNS || address.RD)?.replace('1/2', '½');
  const HNC = /^\d+-?$/.test(HNP) ? `${HNP.replace('-', '')}-${number.HNO.padStart(2, '0')}${suffix ?? ''}` : '';
  return tidyCase(omit({ ...number, ...omit({ HNP, HNS: suffix, HNC }) }));
}

export function readUnit(values: Values, country: Country): CivicAddress {
  const { BLD, FLR = '', ROOM, UNIT = '', UNIT_PRETYPE, UNIT_VALUE = '' } = values;
  const [{ address: found }] = read(plainNumber(UNIT), country, SCOPES.unitField);
  const split = omit({ UNIT_PRETYPE: unitType(UNIT_PRETYPE) ?? UNIT_PRETYPE, UNIT_VALUE: plainNumber(UNIT_VALUE) });
  const unit = found.LOC ? { [country.unitElement]: UNIT } : found;
  return tidyCase(omit({ ...unit, ...omit({ BLD, FLR: plainNumber(FLR), ROOM }), ...split }));
}

/** The latest time that a date can mean: 01/02 is January or February, and a point is kept while in doubt. */
function latestTimeOf(date: string): number {
  if (/^\d{12,13}$/.test(date)) return Number(date);
  if (/^\d{5}(\.\d+)?$/.test(date)) return SPREADSHEET_DAY_ZERO + Number(date) * DAY_MS;
  const [, first, second, year] = /^(\d\d?)[./-](\d\d?)[./-](\d{4})/.exec(date) ?? [];
  const readings = year
    ? [`${year}/${first}/${second}`, `${year}/${second}/${first}`]
    : [date.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')];
  return Math.max(
    ...readings
      .filter((each) => /\D/.test(each))
      .map(Date.parse)
      .filter(Number.isFinite),
  );
}

export function isExpired({ expires = '', status = '' }: Values, now: number): boolean {
  const time = latestTimeOf(expires);
  return RETIRED.test(status) || (time < now && new Date(time).getUTCFullYear() > LAST_PLACEHOLDER_YEAR);
}
