import { CITY_ELEMENTS, cityElementOf, cityOf, type Change, type CivicAddress } from '../../civic/address.js';
import { changeOf } from '../../civic/diff.js';
import { squash } from '../../civic/fold.js';
import { clean } from '../../entry/clean.js';
import type { TypedAddress } from '../../entry/typed.js';
import { endOfRun, type Splitter } from './words.js';

/** A place may be added, but the typed city and postal code must be the address's. */
export function placeDifferences(typed: TypedAddress, address: CivicAddress, split: Splitter): Change[] {
  const [city, code] = [clean(typed.city), clean(typed.postalCode)];
  const words = split(city);
  const isNamed = CITY_ELEMENTS.some((element) => endOfRun(words, 0, split(address[element] ?? '')) === words.length);
  return [
    ...(words.length && !isNamed ? [changeOf(cityElementOf(address) ?? 'PCN', city, cityOf(address))] : []),
    ...(squash(code) && !squash(code).startsWith(squash(address.PC ?? '?')) ? [changeOf('PC', code, address.PC)] : []),
  ];
}
