import { unitValueOf } from '../../civic/address.js';
import { indoorParts, joinParts, streetParts, type IndoorWords } from '../../civic/format.js';
import { omit } from '../../civic/subsets.js';
import { readTyped } from '../../entry/read-typed.js';
import type { TypedAddress } from '../../entry/typed.js';

/** The form's fields without their unit, if `draft` names one to take its place. A floor or note stays. */
export function roomForUnit(draft: string, typed: TypedAddress, words: IndoorWords): Partial<TypedAddress> | undefined {
  const { address } = readTyped(typed);
  const street = joinParts(streetParts(address));
  if (!unitValueOf(address) || !unitValueOf(readTyped({ ...typed, street, unit: draft }).address)) return undefined;
  const hasIndoorsInStreet = indoorParts(readTyped({ ...typed, unit: '' }).address, words).length > 0;
  return {
    street: hasIndoorsInStreet ? street : typed.street,
    unit: joinParts(indoorParts(omit(address, ['UNIT', 'UNIT_PRETYPE', 'UNIT_VALUE']), words)),
  };
}
