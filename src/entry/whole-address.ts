import { sameValue, shortCounty } from '../civic/compare.js';
import { spokenStreet } from '../civic/format.js';
import { clean } from './clean.js';
import { countryOf } from './country.js';
import { readCity } from './place-fields.js';
import { readPostalCode } from './postal-code.js';
import { grammarOf } from './reader/grammar.js';
import type { Part } from './reader/patterns.js';
import type { Scope } from './reader/rank.js';
import { SCOPES, read, withoutPieces, type Reading } from './reader/read.js';
import { readRegionField } from './region.js';
import { MAX_FIELD_LENGTH, type TypedAddress } from './typed.js';

export type WholeAddress = Pick<TypedAddress, 'street'> & Partial<TypedAddress>;

export const UNIT_PARTS: Part[] = ['unitFirst', 'bareUnit', 'indoors'];

/** A line that was pasted twice, with or without anything between. */
const TWICE = /^(\d+\S* .*?\p{L}.*?)[ ,]*\1$/iu;
/** The end of "Prairie Seed Co.", which is not Colorado. */
const COMPANY = /[^,] Co\.$/;

export const streetFieldOf = ({ street }: Pick<TypedAddress, 'street'>): string =>
  clean(street.trim().replace(/[\r\n]+/g, ', '));

const withoutRepeat = (typed: TypedAddress): TypedAddress => {
  const [, street] = (typed.street.length <= MAX_FIELD_LENGTH && TWICE.exec(streetFieldOf(typed))) || [];
  return street ? { ...typed, street } : typed;
};

/** The readings of the street field, which may hold the place too. */
export const readStreetField = (typed: TypedAddress, scope: Scope = SCOPES.form): [Reading, ...Reading[]] =>
  read(
    streetFieldOf(withoutRepeat(typed)).slice(0, MAX_FIELD_LENGTH),
    countryOf(typed.country),
    scope,
    clean(typed.city),
  );

function split(typed: TypedAddress, { place, pieces }: Reading, movesUnits: boolean): WholeAddress | undefined {
  if (typed.street.length > MAX_FIELD_LENGTH || !(place.city ?? place.postalCode)) return undefined;
  if (COMPANY.test(streetFieldOf(typed))) return undefined;
  // Only a unit that stands between commas leaves the rest reading as it did.
  const isApart = (index: number) => [index - 1, index + 1].every((at) => /^,|^$/.test(pieces[at]?.text ?? ''));
  const units = pieces.filter(
    ({ part }, index) => movesUnits && place.city && UNIT_PARTS.includes(part) && isApart(index),
  );
  const street = withoutPieces(
    streetFieldOf(withoutRepeat(typed)),
    pieces.filter((piece) => piece.part === 'place' || units.includes(piece)),
  );
  // "Condado de Weld" is filed under Weld.
  if (place.county) place.county = place.county.replace(/^(condado|comt[eé]) de /i, '');
  return { street, ...place, ...(movesUnits && place.city && { unit: units.map(({ text }) => text).join(', ') }) };
}

/** As on an envelope, the street may stand on the second line, under a company's name or a suite. */
function withStreetFirst(typed: TypedAddress): { typed: TypedAddress; reading: Reading } {
  const { street, unit } = typed;
  const asTyped = { typed, reading: readStreetField(typed)[0] };
  const { address: first, box } = asTyped.reading;
  if (!unit || !grammarOf(countryOf(typed.country)).hasStreets) return asTyped;
  if (box || ((first.HNO ?? first.MP) && first.RD)) return asTyped;
  // A browser's autofill may put the number into one field, and the street into the next.
  const joined = { ...typed, street: `${street.trim()} ${unit.trim()}`, unit: '' };
  const [asOneLine] = first.HNO && !first.RD ? readStreetField(joined) : [];
  if (asOneLine && asOneLine.address.HNO === first.HNO && /\p{L}{2}/u.test(spokenStreet(asOneLine.address)))
    return { typed: joined, reading: asOneLine };
  const swapped = { ...typed, street: unit, unit: street };
  const [reading] = readStreetField(swapped);
  const { HNO, STP, RD = '', STS } = reading.address;
  // "4 B" and "2 rear" are units, and under "Elm St" so is anything else that has no street type.
  const isName = /\p{L}{5}/u.test(RD) && !(first.STS ?? first.STP ?? first.HNO);
  return HNO && RD && (STS ?? STP ?? isName) ? { typed: swapped, reading } : asTyped;
}

/** The form with its street first, and a whole address there spread over the other fields, unless they say something else. */
export function spreadWholeAddress(given: TypedAddress): TypedAddress | 'conflict' {
  const { typed, reading } = withStreetFirst(withoutRepeat(given));
  const whole = split(typed, reading, false);
  if (!whole) return typed;
  const country = countryOf(typed.country);
  const meanings = {
    city: (city: string) => readCity({ city, region: whole.region ?? typed.region }, country),
    county: shortCounty,
    region: (text: string) => readRegionField(text, country),
    postalCode: (text: string) => readPostalCode(text, country)?.PC,
  };
  const conflicts = (['city', 'county', 'region', 'postalCode'] as const).some((field) => {
    const [own, pasted] = [clean(typed[field]), whole[field]];
    return own && pasted && !sameValue('PCN', meanings[field](own), meanings[field](pasted));
  });
  // With no comma and no postal code, words such as "ring me" or "SEED CO" only happen to end like a state.
  const endsAsAPlace =
    whole.postalCode ?? reading.pieces.some(({ part, text }) => part === 'place' && /\w ?,/.test(text));
  if (conflicts && !endsAsAPlace && clean(typed.city)) return typed;
  // Of two postal codes that agree, the longer is a ZIP+4.
  const [postalCode] = [typed.postalCode ?? '', whole.postalCode ?? ''].sort((a, b) => b.length - a.length);
  return conflicts ? 'conflict' : { ...typed, ...whole, postalCode };
}

/** Every field for a pasted address. It replaces the whole of an earlier place, so that no old county lingers. */
export function readPastedAddress(typed: TypedAddress, movesUnits = true): WholeAddress | undefined {
  const whole = split(typed, readStreetField(typed)[0], movesUnits);
  return whole?.city ? { postalCode: '', county: '', ...whole } : whole;
}
