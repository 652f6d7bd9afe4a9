import type { CivicAddress } from '../civic/address.js';
import { omit } from '../civic/subsets.js';
import type { Country } from './country.js';

export function readPostalCode(text: string, { postalCode }: Country): CivicAddress | undefined {
  if (!postalCode) return { PC: text };
  const groups = postalCode.pattern.exec(text.toUpperCase().replace(/[ -]/g, ''))?.groups;
  return groups && omit({ PC: [groups.a, groups.b].join(' ').trim(), PCE: groups.extra });
}
