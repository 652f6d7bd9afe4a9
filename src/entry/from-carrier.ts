import { INDOOR_ELEMENTS, NUMBER_ELEMENTS, elementsOf, unitValueOf, type CivicAddress } from '../civic/address.js';
import { toCarrierAddress } from '../civic/carrier.js';
import { contradictions, hasSameUnit, joinPhrases } from '../civic/door.js';
import { toPostalAddress } from '../civic/postal.js';
import { plainWords } from '../civic/street/key.js';
import { omit, pick } from '../civic/subsets.js';
import { tidyCase } from '../civic/tidy-case.js';
import { streetType } from '../civic/vocabulary/street-types.js';
import { direction, unitType } from '../civic/vocabulary/words.js';
import { cleanField } from './clean.js';
import { countryNamed, type Country } from './country.js';
import { readPlaceFields } from './place-fields.js';
import { SCOPES, read } from './reader/read.js';
import { readUnitField, withUnitField } from './unit-field.js';

/** An address as a carrier gives it back. A `CarrierAddress` is one. */
export interface CarrierLines {
  line1?: string | null;
  line2?: string | null;
  city?: string | null;
  region?: string | null;
  postalCode?: string | null;
  plus4?: string | null;
  /** ISO 3166-1 alpha-2. It decides how the lines are read. */
  country: string;
}

/** A designator and its label, at the start of the second line. */
const LEADING_UNIT = /^(?:#|(\p{L}+) (?=\S*\d|\p{L}{1,3}(?:,|$)))([^\s,]+)(?:, |$)/u;

const isAllStreet = (address: CivicAddress) => !elementsOf(pick(address, INDOOR_ELEMENTS)).length;

/** By the order of its words alone. People write "N E" for Northeast, but a carrier means North E Street. */
function readByPosition(line: string, number: CivicAddress): CivicAddress[] {
  const words = line.split(' ').slice(toCarrierAddress(number).line1.split(' ').length);
  const POD = direction(words.at(-1));
  const STS = streetType(words.at(POD ? -2 : -1));
  const name = words.slice(0, POD ? -2 : -1);
  const PRD = name.length > 1 ? direction(name[0]) : undefined;
  return STS && name.length ? [omit({ ...number, PRD, RD: name.slice(PRD ? 1 : 0).join(' '), STS, POD })] : [];
}

/** The likeliest reading that would be written as this very line, if there is one. */
function readFirstLine(line: string, country: Country): CivicAddress {
  const readings = read(line, country, SCOPES.streetLine);
  const [{ address: best, pieces }] = readings;
  if (pieces.some(({ part }) => part === 'indoors') && !isAllStreet(best)) return best;
  const isWrittenSo = (address: CivicAddress) =>
    plainWords(toCarrierAddress({ ...address, country: country.code }).line1).join() === plainWords(line).join();
  const all = [best, ...readByPosition(line, pick(best, NUMBER_ELEMENTS)), ...readings.map(({ address }) => address)];
  return all.find(isWrittenSo) ?? best;
}

/** The form's reader takes a label of letters, as in "Lot PHA", for a note. */
function readSecondLine(line: string, street: CivicAddress, country: Country): CivicAddress {
  const readWords = (words: string) => readUnitField(words, street, '', country).address;
  const whole = readWords(line);
  const [unit = '', type, label] = LEADING_UNIT.exec(line) ?? [];
  if (!unit || unitValueOf(whole) || (type && !unitType(type))) return whole;
  const elements: CivicAddress =
    country.unitElement === 'UNIT' ? { UNIT: label } : { UNIT_PRETYPE: unitType(type), UNIT_VALUE: label };
  return { ...readWords(line.slice(unit.length)), ...elements };
}

/** Where the two lines name different units or floors, the second line's counts, and the other becomes a note. */
function withSecondLineFirst(street: CivicAddress, indoors: CivicAddress): CivicAddress {
  const hasOtherUnit = unitValueOf(indoors) && !hasSameUnit(street, indoors);
  const overruled = toPostalAddress(pick(street, contradictions(street, indoors))).unit;
  return {
    ...omit(street, hasOtherUnit ? ['UNIT_PRETYPE'] : []),
    ...indoors,
    LOC: joinPhrases(hasOtherUnit ? unitValueOf(street) : '', overruled, street.LOC, indoors.LOC),
  };
}

/** The reverse of `toCarrierAddress`. Words that fit no element are kept as the note. */
export function fromCarrierAddress(given: CarrierLines): CivicAddress {
  const text = (name: keyof CarrierLines) => cleanField(String(given?.[name] ?? ''));
  const country = countryNamed(text('country'));
  if (!/^[A-Z]{2}$/.test(country.code))
    throw new TypeError('fromCarrierAddress: country must be a code of two letters, such as US.');
  const [line2, city, region, postalCode] = [text('line2'), text('city'), text('region'), text('postalCode')];
  const street = readFirstLine(text('line1'), country);
  const indoors = readSecondLine(line2, street, country);
  const place = readPlaceFields({ city, region, postalCode }, country);
  return tidyCase(
    omit({
      ...(withUnitField(street, indoors, country) ?? withSecondLineFirst(street, indoors)),
      ...place,
      country: country.code,
      // One that cannot be read still differs from what was asked.
      A1: place.A1 ?? region,
      PC: place.PC ?? postalCode,
      PCE: place.PCE ?? text('plus4'),
    }),
  );
}
