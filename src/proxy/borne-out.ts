// A valid address may still hold elements that the server did not check. Those are only the browser's word.
import { CITY_ELEMENTS, cityOf, type CivicAddress, type CivicElement } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { isSameBuilding } from '../civic/same-building.js';
import { omit, pick } from '../civic/subsets.js';
import { FORM_ELEMENTS, misshapenElements } from '../check/record/form-shapes.js';
import type { Valid } from '../check/outcome.js';
import { censusName, cityOfZip, hintsFor } from '../entry/places.js';
import type { Building } from '../lookup/building.js';

const AREA_NAMES: CivicElement[] = ['A2', ...CITY_ELEMENTS];

export interface Sifted {
  address: CivicAddress;
  /** These can be neither kept nor left out, since the address would be another without them. */
  misshapen: CivicElement[];
}

/** Whether the place tables give this county or town for the address's ZIP, or else for its city or county. */
async function isInTables(element: CivicElement, address: CivicAddress): Promise<boolean> {
  const { A2 } = address;
  const town = element === 'A2' ? cityOf(address) : address[element];
  const hints = await hintsFor({ ...pick(address, ['country', 'A1', 'PC']), PCN: town });
  const hasCounty = A2 ? hints.counties.includes(censusName(A2, hints)) : hints.counties.length > 0;
  if (element === 'A2' || !address.PC) return hasCounty;
  return Boolean(hints.fitsCity ?? (hints.ofCity && !hints.isZipSuspect));
}

async function isAreaKnown(element: CivicElement, { address, unchecked }: Valid): Promise<boolean> {
  const checkedTowns = CITY_ELEMENTS.filter((each) => !unchecked.includes(each));
  const isCheckedTown =
    element !== 'A2' && checkedTowns.some((each) => sameValue(each, address[each], address[element]));
  return isCheckedTown || isInTables(element, address);
}

const isListed = (element: CivicElement, address: CivicAddress, buildings: Building[]) =>
  buildings
    .filter((building) => !building.isUnlisted && isSameBuilding(building.address, address))
    .flatMap((building) => [building.address, ...building.units])
    .some((listed) => sameValue(element, listed[element], address[element]));

/** No carrier takes an address without a town. The ZIP has one, and outside the US there is only the person's word. */
async function withSomeTown(sifted: CivicAddress, claimed: CivicAddress): Promise<CivicAddress> {
  const { country, A1 = '', PC = '' } = sifted;
  if (cityOf(sifted) || !cityOf(claimed)) return sifted;
  return omit({ ...sifted, ...(country === 'US' ? { PCN: await cityOfZip(PC, A1) } : pick(claimed, CITY_ELEMENTS)) });
}

/**
 * The address without the unchecked elements that the form cannot produce, and without a county or town that nothing
 * bears out. The provider's own list bears out what it holds for this building.
 */
export async function siftUnchecked(outcome: Valid, buildings: Building[]): Promise<Sifted> {
  const { address, unchecked } = outcome;
  const odd = misshapenElements(address);
  const suspect: CivicElement[] = [];
  for (const element of unchecked) {
    const isPlausible = AREA_NAMES.includes(element)
      ? await isAreaKnown(element, outcome)
      : FORM_ELEMENTS.includes(element) && !odd.includes(element);
    if (!isPlausible) suspect.push(element);
  }
  const unfounded = suspect.filter((element) => !isListed(element, address, buildings));
  return {
    address: await withSomeTown(omit(address, unfounded), address),
    misshapen: unfounded.filter((element) => odd.includes(element)),
  };
}
