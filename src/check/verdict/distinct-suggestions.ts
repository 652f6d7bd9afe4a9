import { INDOOR_ELEMENTS, unitValueOf, type CivicAddress, type CivicElement } from '../../civic/address.js';
import { omit } from '../../civic/subsets.js';
import { sameValue } from '../../civic/compare.js';
import { withPersonalDetails } from '../../civic/merge.js';
import { buildingKey, keyOfElements } from '../../civic/same-building.js';

/** Equal for two spellings of one address. */
const keyOf = (address: CivicAddress): string =>
  buildingKey(address) +
  keyOfElements(address, INDOOR_ELEMENTS) +
  JSON.stringify(address.extensions ?? []).toLowerCase();

/** A server's suggestions with the person's own details on them, each once. */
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
  // A neighbour's record with the person's unit put on it would confirm the same home as the person's own record.
  const recorded = new Set(all.filter(({ hasOwnUnit }) => hasOwnUnit).map(({ flat }) => flat));
  const distinct = new Map<string, CivicAddress>();
  for (const { address, hasOwnUnit, flat } of all) {
    const key = hasOwnUnit ? keyOf(address) : flat;
    if ((hasOwnUnit || !recorded.has(flat)) && !distinct.has(key)) distinct.set(key, address);
  }
  return [...distinct.values()];
}
