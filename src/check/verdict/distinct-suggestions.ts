// Removes duplicates from a server's suggestions.
import { INDOOR_ELEMENTS, unitValueOf, type CivicAddress, type CivicElement } from '../../civic/address.js';
import { omit } from '../../civic/subsets.js';
import { sameValue } from '../../civic/compare.js';
import { withPersonalDetails } from '../../civic/merge.js';
import { buildingKey, keyOfElements } from '../../civic/same-building.js';

/** A key that is the same for two spellings of one address. */
const keyOf = (address: CivicAddress): string =>
  buildingKey(address) +
  keyOfElements(address, INDOOR_ELEMENTS) +
  JSON.stringify(address.extensions ?? []).toLowerCase();

/** The server's suggestions without duplicates, each with the person's own details (such as their unit) added. */
export function distinctSuggestions(
  suggested: CivicAddress[],
  asked: CivicAddress,
  rejected: CivicElement[],
): CivicAddress[] {
  const all = suggested.map((original) => {
    const address = withPersonalDetails(original, asked, rejected);
    const hasOwnUnit = sameValue('UNIT', unitValueOf(original), unitValueOf(address));
    return { address, hasOwnUnit, flat: keyOf({ ...omit(address, INDOOR_ELEMENTS), UNIT: unitValueOf(address) }) };
  });
  // The person's unit is copied onto each suggestion, so for a typed Apt 201, the server's 101, 201 and 202 all become
  // 201. If one of the suggestions really was 201, only that one is kept.
  const recorded = new Set(all.filter(({ hasOwnUnit }) => hasOwnUnit).map(({ flat }) => flat));
  const distinct = new Map<string, CivicAddress>();
  for (const { address, hasOwnUnit, flat } of all) {
    const key = hasOwnUnit ? keyOf(address) : flat;
    if ((hasOwnUnit || !recorded.has(flat)) && !distinct.has(key)) distinct.set(key, address);
  }
  return [...distinct.values()];
}
