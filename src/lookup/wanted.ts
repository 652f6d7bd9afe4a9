import { NUMBER_ELEMENTS, pick, type CivicAddress } from '../civic/address.js';
import { clean } from '../entry/clean.js';
import { countryOf, type Country } from '../entry/country.js';
import { grammarOf } from '../entry/grammar.js';
import { readIndoors } from '../entry/indoors.js';
import { readPostalCode, readRegionField } from '../entry/place.js';
import { splitStreetLine } from '../entry/street-line.js';
import { splitWholeAddress } from '../entry/whole-address.js';
import type { Area } from './store.js';
import type { LookUpRequest } from './wire.js';

/** With fewer, a few thousand look-ups would copy a town's list. */
const LEAST_STREET_CHARACTERS = 2;

/** One reading of a look-up. */
export interface Wanted {
  number: CivicAddress;
  /** As typed. */
  street: string;
  city: string;
  postalCode: string;
  area: Area;
  isFinished: boolean;
}

/** "Main St Montp" may be a street and the start of its town. */
function partAtType(street: string, country: Country): Pick<Wanted, 'street' | 'city'>[] {
  const words = street.split(' ');
  const end = 1 + words.findIndex((word, index) => index > 0 && grammarOf(country).plainType(word));
  if (!end || end === words.length) return [];
  return [{ street: words.slice(0, end).join(' '), city: words.slice(end).join(' ') }];
}

/** Empty unless the text has a house number and enough of a street. */
export function readWanted(request: LookUpRequest): Wanted[] {
  const country = countryOf(request.country);
  const typed = { ...request, ...splitWholeAddress(request) };
  const { street, streetText, indoors } = splitStreetLine(clean(typed.street), country);
  if (!street.HNO || (streetText.match(/[\p{L}\d]/gu)?.length ?? 0) < LEAST_STREET_CHARACTERS) return [];

  const isFinished = Boolean(request.isFinished);
  const afterStreet = isFinished ? undefined : readIndoors(indoors.join(', '), country).LOC?.split(',')[0];
  const postalCode = clean(typed.postalCode);
  const wanted: Wanted = {
    number: pick(street, NUMBER_ELEMENTS),
    street: streetText,
    city: clean(typed.city),
    postalCode: (postalCode && readPostalCode(postalCode, country)?.PC) ?? '',
    area: { country: country.code, region: (country.regions && readRegionField(clean(typed.region), country)) ?? '' },
    isFinished,
  };
  if (afterStreet) return [{ ...wanted, city: afterStreet }, ...(wanted.city ? [wanted] : [])];
  return [wanted, ...(isFinished ? [] : partAtType(streetText, country)).map((parts) => ({ ...wanted, ...parts }))];
}
