import {
  INDOOR_ELEMENTS,
  NUMBER_ELEMENTS,
  STREET_ELEMENTS,
  elementsOf,
  unitValueOf,
  type CivicAddress,
  type CivicElement,
} from './address.js';
import { omit, pick } from './subsets.js';
import { sameValue } from './compare.js';
import { wholeNumberOf } from './whole-number.js';

/** What only the person can know, and what a server drops or swaps when it has no record of it. */
const PERSONAL: CivicElement[] = [...INDOOR_ELEMENTS, 'HNS'];

/**
 * The server's address with the person's own details on it.
 * Only a detail that the server `rejected` gives way to the server's, for the person to see and choose.
 */
export function withPersonalDetails(
  official: CivicAddress,
  asked: CivicAddress,
  rejected: CivicElement[] = [],
): CivicAddress {
  const agrees = (element: CivicElement) => sameValue(element, asked[element], official[element]);
  const unit = unitValueOf(asked);
  const officialUnit = unitValueOf(official);
  const unitRejected = rejected.includes('UNIT_VALUE') || rejected.includes('UNIT');
  const isOtherUnit = unit && officialUnit && !unitRejected && !sameValue('UNIT', unit, officialUnit);
  const personal = elementsOf(asked).filter((element) => PERSONAL.includes(element));
  const clashes = personal.some(
    (element) => element !== 'UNIT_PRETYPE' && official[element] && !agrees(element) && !rejected.includes(element),
  );
  // Another unit's floor and building are not this person's.
  const base =
    isOtherUnit || clashes
      ? omit(
          official,
          INDOOR_ELEMENTS.filter((name) => !agrees(name)),
        )
      : official;

  const kept = personal.filter((element) => {
    if (element === 'UNIT' || element === 'UNIT_VALUE') return !unitValueOf(base);
    return !base[element] || (element === 'HNS' && !agrees(element) && !rejected.includes(element));
  });
  if (agrees('PC') && !base.PCE) kept.push('PCE');
  const merged = { ...base, ...pick(asked, kept) };

  // HNC spells out the whole number, so it belongs only with the parts that it was written for.
  merged.HNC = wholeNumberOf({ ...merged, HNC: official.HNC }) ?? wholeNumberOf({ ...merged, HNC: asked.HNC });

  const known = official.extensions ?? [];
  const dropped = asked.extensions?.filter(
    (own) => !known.some(({ namespace, name }) => namespace === own.namespace && name === own.name),
  );
  return omit({ ...merged, extensions: [...known, ...(dropped ?? [])] });
}

/** The server's complete location, plus whatever was asked and left out of it. */
export function completeAddress(complete: CivicAddress, asked: CivicAddress): CivicAddress {
  // A street or number is taken whole, since the server may split the same words another way.
  const replaced: CivicElement[] = [
    ...PERSONAL,
    'PCE',
    'HNC',
    ...(complete.RD ? STREET_ELEMENTS : []),
    ...(complete.HNO && !sameValue('HNO', complete.HNO, asked.HNO) ? NUMBER_ELEMENTS : []),
  ];
  return withPersonalDetails({ ...omit(asked, replaced), ...complete }, asked);
}
