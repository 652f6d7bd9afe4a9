import type { CivicAddress } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { cleanField } from './clean.js';
import type { Country } from './country.js';
import { standardForm } from './lexicon.js';
import { readPostalCode } from './postal-code.js';
import { readRegion, readRegionField } from './region.js';
import type { TypedAddress } from './typed.js';

/** A city as it is said, "Austin, TX" or "New York City", by its own name. */
export function readCity({ city, region }: Partial<TypedAddress>, country: Country): string {
  const text = cleanField(city);
  const code = readRegionField(cleanField(region), country);
  const beforeRegion = [...text.matchAll(/[, ]+/g)].flatMap(({ 0: gap, index }) => {
    const name = text.slice(0, index);
    // East New York and Port Washington end in a state's name.
    const needsMore = gap === ' ' && standardForm(name, country, 'direction', 'preModifier', 'nameWord', 'softType');
    return code && !needsMore && readRegion(text.slice(index + gap.length), country) === code ? name : [];
  });
  const name = beforeRegion[0] ?? text;
  const known = standardForm(name, country, 'knownCity');
  return known && !sameValue('PCN', known, name) ? known : name;
}

/** The elements that a form's place fields give. A region or postal code that cannot be read is undefined. */
export const readPlaceFields = (typed: Partial<TypedAddress>, country: Country): CivicAddress => ({
  A1: readRegionField(cleanField(typed.region), country),
  A2: cleanField(typed.county),
  [country.cityElements[0]]: readCity(typed, country),
  ...readPostalCode(cleanField(typed.postalCode), country),
});
