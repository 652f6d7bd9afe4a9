// Reads a row's country, state, county, town and postal code from their cells.
import counties from 'virtual:counties';
import type { CivicAddress } from '../../civic/address.js';
import type { Position } from '../../civic/position.js';
import { omit } from '../../civic/subsets.js';
import { tidyCase } from '../../civic/tidy-case.js';
import { glossary } from '../../civic/vocabulary/glossary.js';
import { countryNamed, countryOf, type Country } from '../../entry/country.js';
import { censusName } from '../../entry/places.js';
import { readPostalCode } from '../../entry/postal-code.js';
import { readRegion } from '../../entry/region.js';
import { regionOfCode } from '../../entry/region-of-code.js';
import { plainNumber, type Values } from './cell.js';
import { isSurelyCanadian, mayLieIn } from './position.js';

const NO_TOWN =
  /^(un-?inc(orp(orated)?)?\b.*|.* \(?unincorporated\)?|unknown|unassigned|not (stated|applicable|available)|county|\d+)$/i;
const LIKELIEST_COUNTRIES = ['US', 'CA', 'AU'];
const PLUS_FOUR = 4;
/** The province that each of Statistics Canada's numbers stands for. */
const provinceNumbered = glossary('NL 10,PE 11,NS 12,NB 13,QC 24,ON 35,MB 46,SK 47,AB 48,BC 59,YT 60,NT 61,NU 62');
export function postalCodeIn(text: string, country: Country): CivicAddress | undefined {
  const length = country.postalCode?.example.length ?? 0;
  // Spreadsheets drop leading zeros: the ZIP 05602 becomes 5602, and the ZIP+4 056021234 becomes 56021234.
  const pad = (digits: string) => digits.padStart(digits.length > length ? length + PLUS_FOUR : length, '0');
  return readPostalCode(plainNumber(text).replace(/^\d{3,}/, pad), country);
}

const regionIn = (text: string, country: Country) =>
  readRegion(text, country) ?? (country.code === 'CA' ? provinceNumbered(plainNumber(text)) : undefined);

/**
 * Works out a row's country. The state alone may not settle it: WA is both Washington and Western Australia.
 * So unless the row names its country, the state, the postal code and `samplePoint` (from the same file) are weighed.
 */
function countryIn({ country: named, A1 = '', PC = '' }: Values, samplePoint?: Position): Country {
  if (named) return countryNamed(named);
  if (!A1 && !PC && samplePoint && isSurelyCanadian(samplePoint)) return countryOf('CA');
  function evidenceFor(country: Country): number {
    const [region, code] = [A1 && regionIn(A1, country), postalCodeIn(PC, country)?.PC];
    const isInPlace =
      samplePoint && (region || country.code === 'AU') && mayLieIn({ country: country.code, A1: region }, samplePoint);
    const agrees = code && region && regionOfCode(code, country) === region;
    // "24" is the number of both Quebec and Maryland. So a state given as a number counts for a country only if the
    // postal code or the sample point also fits that country.
    return [region && (/\D/.test(A1) || code || isInPlace), code, agrees, isInPlace].filter(Boolean).length;
  }
  return LIKELIEST_COUNTRIES.map(countryOf).reduce((best, each) =>
    evidenceFor(each) > evidenceFor(best) ? each : best,
  );
}

/** Returns the county's name, or '' if the cell holds something else, such as the code TRU or 50023. */
function countyIn(text: string, { country, A1 = '' }: CivicAddress): string {
  if (!text) return '';
  const all = country === 'US' ? counties[A1] : undefined;
  const isName = all ? all.includes(censusName(text, { all, counties: [] })) : /\p{L}{4}/u.test(text);
  return isName ? text : '';
}

/** `samplePoint` is any position from the same file. It helps to tell the country and the state. */
export function readPlace(values: Values, samplePoint?: Position): CivicAddress {
  const country = countryIn(values, samplePoint);
  const { A1 = '', A2 = '', PC = '' } = values;
  const code = postalCodeIn(PC, country)?.PC;
  const ofCode = code && regionOfCode(code, country);
  // A missing state is inferred from the postal code. But four digits may be a ZIP that lost its zero, or an Australian
  // postcode. So a ZIP of under five digits is trusted only if `samplePoint` lies in or near that ZIP's state.
  const isCodeSure =
    country.code !== 'US' ||
    /\d{5}/.test(plainNumber(PC)) ||
    (samplePoint && mayLieIn({ country: 'US', A1: ofCode }, samplePoint));
  const region = (A1 && regionIn(A1, country)) || (isCodeSure && ofCode) || (/\d/.test(A1) ? '' : A1);
  const place: CivicAddress = { country: country.code, A1: region, PC: code };
  const town = (text = '') => (NO_TOWN.test(text) ? '' : text);
  for (const element of ['A3', 'A4', 'A5', 'PCN'] as const) place[element] = town(values[element]);
  place[country.cityElements[0]] ||= town(values.city);
  return tidyCase(omit({ ...place, A2: countyIn(A2, place) }));
}
