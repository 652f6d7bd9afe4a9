import { CIVIC_ELEMENTS, elementsOf, isCivicElement, type CivicAddress, type CivicElement } from './address.js';

/** The filled elements among `elements`, and nothing else. */
export function pick(address: CivicAddress, elements: readonly CivicElement[]): CivicAddress {
  const picked: CivicAddress = {};
  for (const element of elements) if (address[element]?.trim()) picked[element] = address[element];
  return picked;
}

/** The address without `elements`, and without empty ones. */
export function omit(address: CivicAddress, elements: readonly CivicElement[] = []): CivicAddress {
  const kept: CivicAddress = {};
  for (const element of elementsOf(address)) if (!elements.includes(element)) kept[element] = address[element];
  if (address.extensions?.length) kept.extensions = address.extensions;
  return kept;
}

/** A patch that removes these elements. */
export const cleared = (elements: CivicElement[]): CivicAddress =>
  Object.fromEntries(elements.map((each) => [each, '']));

/** A caller's address as a plain object. A database model may have getters, which `elementsOf` cannot list. */
export const plainAddress = (address: CivicAddress): CivicAddress =>
  omit({ ...pick(address, CIVIC_ELEMENTS), extensions: address.extensions });

/** The civic elements of something that came from outside, and nothing else of it. */
export function civicPartOf(given: unknown): CivicAddress {
  const entries = Object.entries(Object(given) as object);
  const isText = (value: unknown) => (typeof value === 'string' && value.trim() !== '') || Number.isFinite(value);
  const civic = entries.filter(([name, value]) => isCivicElement(name) && isText(value));
  return Object.fromEntries(civic.map(([name, value]) => [name, String(value).trim()]));
}
