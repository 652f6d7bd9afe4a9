// The part of the last check that compares the city and the postal code.
import { CITY_ELEMENTS, cityElementOf, cityOf, type Change, type CivicAddress } from '../../civic/address.js';
import { changeOf } from '../../civic/diff.js';
import { squash } from '../../civic/fold.js';
import { clean } from '../../entry/clean.js';
import type { TypedAddress } from '../../entry/typed.js';
import { endOfRun } from './runs.js';
import type { Splitter } from './words.js';

/** The mismatches in the city and the postal code. A field that the person did not fill in is no mismatch. */
export function placeMismatches(typed: TypedAddress, address: CivicAddress, split: Splitter): Change[] {
  const [city, code] = [clean(typed.city), clean(typed.postalCode)];
  const words = split(city);
  // The city field may end with the address's own state, as in "Austin, TX".
  const endsCity = (end?: number) =>
    end && (end === words.length || endOfRun(words, end, split(address.A1 ?? '')) === words.length);
  const isNamed = CITY_ELEMENTS.some((element) => {
    const name = address[element] ?? '';
    // In "New York City", the name New York can match two words or all three, so each possible end is tried.
    const asSaid = words[0]?.meanings.filter(({ key }) => key === squash(name)).map(({ end }) => end) ?? [];
    return [endOfRun(words, 0, split(name)), ...asSaid].some(endsCity);
  });
  return [
    ...(words.length && !isNamed ? [changeOf(cityElementOf(address) ?? 'PCN', city, cityOf(address))] : []),
    ...(squash(code) && !squash(code).startsWith(squash(address.PC ?? '?')) ? [changeOf('PC', code, address.PC)] : []),
  ];
}
