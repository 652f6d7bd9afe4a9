import type { CivicAddress } from '../civic/address.js';
import { cleanField } from './clean.js';
import type { Country } from './country.js';
import { readPostalCode } from './postal-code.js';
import { readRegionField } from './region.js';
import type { TypedAddress } from './typed.js';

/** The elements that a form's place fields give. A region or postal code that cannot be read is undefined. */
export const readPlaceFields = (typed: Partial<TypedAddress>, country: Country): CivicAddress => ({
  A1: readRegionField(cleanField(typed.region), country),
  A2: cleanField(typed.county),
  [country.cityElements[0]]: cleanField(typed.city),
  ...readPostalCode(cleanField(typed.postalCode), country),
});
