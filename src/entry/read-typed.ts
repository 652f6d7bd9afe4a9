import { omit, type CivicAddress } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { fold } from '../civic/fold.js';
import { clean } from './clean.js';
import { countryOf } from './country.js';
import { readIndoors } from './indoors.js';
import { readPostalCode, readRegionField } from './place.js';
import { splitStreetLine } from './street-line.js';
import { FIELDS, MAX_FIELD_LENGTH, type Field, type Problem, type TypedAddress } from './typed.js';
import { splitWholeAddress } from './whole-address.js';

const PO_BOX =
  /\b(g?p ?o ?(box|bx|b|drawer)|post(al| office)? box|(locked|private) bag|case postale|apartado)( ?#? ?\d| [a-z]\b|$)|^(box|cp|po) ?#? ?\d|\bbox ?#? ?\d+$|^general delivery/;
const RURAL_BOX =
  /^(r ?r|h ?c ?r?|rfd|rmb|(rural|star) (route|rte?)|highway contract)( ?#? ?\d|$)|\b(rr|hcr?|route|rte?) ?#? ?\d+,? box\b/;

/** The form with a whole address in its street field spread over the others, unless they say something else. */
export function spreadWholeAddress(typed: TypedAddress): TypedAddress | 'conflict' {
  const whole = splitWholeAddress(typed);
  if (!whole) return typed;
  const country = countryOf(typed.country);
  const meanings = {
    city: (text: string) => text,
    region: (text: string) => readRegionField(text, country),
    postalCode: (text: string) => readPostalCode(text, country)?.PC,
  };
  const conflicts = (['city', 'region', 'postalCode'] as const).some((field) => {
    const [own, pasted] = [clean(typed[field]), whole[field]];
    return own && pasted && !sameValue('PCN', meanings[field](own), meanings[field](pasted));
  });
  // Of two postal codes that agree, the longer is a ZIP+4.
  const [postalCode] = [typed.postalCode ?? '', whole.postalCode ?? ''].sort((a, b) => b.length - a.length);
  return conflicts ? 'conflict' : { ...typed, ...whole, postalCode };
}

/** The likeliest reading of a form, and what is wrong with it. */
export function readTyped(given: TypedAddress): { address: CivicAddress; problems: Problem[] } {
  // Callers without types may leave a field out.
  const filled = Object.fromEntries(
    FIELDS.map((field) => [field, String(given[field] ?? '')]),
  ) as Required<TypedAddress>;
  const tooLong = FIELDS.filter((field) => filled[field].length > MAX_FIELD_LENGTH);
  if (tooLong.length) return { address: {}, problems: tooLong.map((field) => ({ field, code: 'too-long' })) };

  const spread = spreadWholeAddress(filled);
  if (spread === 'conflict') return { address: {}, problems: [{ field: 'street', code: 'conflict' }] };
  const text = (field: Field) => clean(spread[field]).replace(/^[, ]+|[, ]+$/g, '');
  const country = countryOf(filled.country);
  const { street, indoors } = splitStreetLine(text('street'), country);
  const region = readRegionField(text('region'), country);
  const postalCode = text('postalCode') ? readPostalCode(text('postalCode'), country) : {};

  const [inStreet, inUnit] = [indoors.join(', '), text('unit')].map(
    (each) => readIndoors(each, country)[country.unitElement],
  );

  const streetProblem = () => {
    if (!text('street')) return 'required';
    if (RURAL_BOX.test(fold(text('street')))) return 'rural-box';
    if (PO_BOX.test(fold(text('street')))) return 'po-box';
    // Where there is no grammar, houses may have names instead of numbers.
    if (!street.HNO && country.street) return 'no-number';
    return !/[\p{L}\d]/u.test(street.RD ?? '') && 'no-street';
  };
  const codes: Partial<Record<Field, Problem['code'] | false>> = {
    country: !/^[A-Z]{2}$/.test(country.code) && 'unknown',
    street: streetProblem(),
    unit: PO_BOX.test(fold(text('unit')))
      ? 'po-box'
      : Boolean(inStreet && inUnit && !sameValue('UNIT', inStreet, inUnit)) && 'conflict',
    city: !text('city') && 'required',
    region: region === undefined && (text('region') ? 'unknown' : 'required'),
    postalCode: !postalCode && 'unknown',
  };

  return {
    address: omit({
      country: country.code,
      A1: region,
      A2: text('county'),
      [country.cityElements[0]]: text('city'),
      ...postalCode,
      ...street,
      ...readIndoors([...indoors, text('unit')].join(', '), country),
    }),
    problems: FIELDS.flatMap((field) => (codes[field] ? { field, code: codes[field] } : [])),
  };
}

/** What the street field says about the inside of the building, piece by piece. */
export function indoorTextOf(typed: TypedAddress): { text: string; isNote: boolean }[] {
  const country = countryOf(typed.country);
  const { indoors } = splitStreetLine(clean(splitWholeAddress(typed)?.street ?? typed.street), country);
  return indoors
    .filter(Boolean)
    .map((text) => ({ text, isNote: Object.keys(readIndoors(text, country)).join() === 'LOC' }));
}
