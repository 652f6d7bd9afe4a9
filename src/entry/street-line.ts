import type { CivicAddress } from '../civic/address.js';
import { omit } from '../civic/subsets.js';
import { clean } from './clean.js';
import { countryOf } from './country.js';
import { SCOPES, read } from './reader/read.js';

/** The likeliest reading of one street line. A box has no element of its own, and is kept as the note. */
export function parseStreetLine(line: string, country: string): CivicAddress {
  const [{ address, pieces }] = read(clean(line), countryOf(country), SCOPES.streetLine);
  const boxes = pieces.filter(({ match }) =>
    match.taken.some(({ term }) => term.slot === 'PO_BOX' || term.slot === 'RURAL'),
  );
  return omit({ ...address, LOC: [address.LOC, ...boxes.map(({ text }) => text)].filter(Boolean).join(', ') });
}
