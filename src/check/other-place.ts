import { INDOOR_ELEMENTS, cityOf, type CivicAddress } from '../civic/address.js';
import { diffAddresses } from '../civic/diff.js';
import { toPostalAddress } from '../civic/postal.js';
import { omit } from '../civic/subsets.js';
import { cleanField } from '../entry/clean.js';
import type { TypedAddress } from '../entry/typed.js';
import { readPastedAddress } from '../entry/whole-address.js';
import type { Candidate, Outcome } from './outcome.js';

/** The form for the same address in the place that its note names, as in "410 Main St, Evans". */
export function formInNamedPlace(read: CivicAddress, { changes }: Candidate): TypedAddress | undefined {
  const words = changes.find(({ leftOver }) => leftOver === 'place')?.to;
  const { LOC = '' } = read;
  if (!words || !LOC.includes(words)) return undefined;
  const { street, region, country } = toPostalAddress(read);
  const blank = { city: '', region: '', country };
  // The state and the postal code may follow, after a comma.
  return [LOC.slice(LOC.indexOf(words)), words].flatMap((place) => {
    const { unit } = toPostalAddress({ ...read, LOC: cleanField(LOC.replace(place, '')) });
    return [place, `${place}, ${region}`]
      .map((text) => readPastedAddress({ ...blank, street: `${street}, ${text}` }))
      .flatMap((whole) => (whole?.city && whole.street === street ? { ...blank, region, ...whole, unit } : []));
  })[0];
}

/** What the check of that form found on record, with its differences from what was first read. */
export function candidatesElsewhere(outcome: Outcome, read: CivicAddress): Candidate[] {
  const found: Candidate[] = outcome.kind === 'valid' ? [outcome] : [];
  return found
    .filter(({ address, precision, units }) => (precision === 'address' || units) && cityOf(address) !== cityOf(read))
    .map(({ address, precision, units, point }) => ({
      address,
      precision,
      changes: diffAddresses(omit(read, INDOOR_ELEMENTS), omit(address, INDOOR_ELEMENTS)),
      ...(units && { units }),
      ...(point && { point }),
    }));
}
