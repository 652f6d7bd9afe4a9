// A saved place is a settled building with its indoors, and so takes the path of a pick.
import type { AddressRecord } from '../../check/record.js';
import { unitValueOf } from '../../civic/address.js';
import { indoorParts, joinParts, postalCodeOf, type IndoorWords } from '../../civic/format.js';
import { omit } from '../../civic/subsets.js';
import { tidyCase } from '../../civic/tidy-case.js';
import { withChosen } from './settling.js';
import { INHERITED_FROM_A_RECORD, plainEntry, type Entry } from './state.js';

/** A place that was never verified is only text. */
export function entryOfPlace({ status, address: stored, typed: given }: AddressRecord, words: IndoorWords): Entry {
  if (status !== 'validated') return plainEntry(given);
  const address = omit(stored);
  const blank = plainEntry({ country: address.country ?? given.country, postalCode: postalCodeOf(address) });
  const entry = withChosen(blank, { address, changes: [], mayBeFiledOtherwise: true }, words);
  const typed = { ...entry.typed, unit: joinParts(indoorParts(tidyCase(address), words)) };
  // Differences are measured from what was stored, so that is what counts as entered.
  const building = entry.building && { ...entry.building, entered: { ...typed, county: address.A2 }, isPlace: true };
  return { ...entry, typed, building, inherited: INHERITED_FROM_A_RECORD };
}

/** The next desk keeps nothing of the last one, not even the end of its suite's ZIP. */
export function withOtherDesk({ typed, building, indoors, inherited }: Entry, unit: string): Entry {
  const hadUnit = building?.address.PCE && indoors && unitValueOf(indoors.address);
  return {
    typed: { ...typed, unit, ...(hadUnit && { postalCode: building.address.PC ?? '' }) },
    building: hadUnit ? { ...building, address: omit(building.address, ['PCE']) } : building,
    indoors: undefined,
    inherited: inherited.filter((field) => field !== 'unit'),
  };
}
