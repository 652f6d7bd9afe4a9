// The list's part in a search: each building that it proposes becomes a query to the LoST server.
import {
  CITY_ELEMENTS,
  INDOOR_ELEMENTS,
  ON_THE_STREET,
  cityElementOf,
  cityOf,
  unitValueOf,
  type CivicAddress,
  type CivicElement,
} from '../../civic/address.js';
import { cleared, omit, pick } from '../../civic/subsets.js';
import { sameValue } from '../../civic/compare.js';
import { houseNumber, spokenStreet } from '../../civic/format.js';
import { plainWords, streetKey } from '../../civic/street/key.js';
import { diffAddresses } from '../../civic/diff.js';
import { fold, squash } from '../../civic/fold.js';
import { halvesOf, rangeEndsOf } from '../../civic/number-range.js';
import { differencesFromTwins } from '../../civic/same-building.js';
import { fittingReading, isRoadNumber, lostSuffix, mayBeUnit, ownNote } from '../../entry/fitting.js';
import { withCounty } from '../../entry/places.js';
import type { Building } from '../../lookup/building.js';
import { lookUpBuildings, type LookUpOptions, type PartlyTyped } from '../../lookup/client.js';
import { COST, cityCost, postalCodeCost } from '../../lookup/costs.js';
import { withDeadline } from '../../lost/deadline.js';
import { LostFailure } from '../../lost/failure.js';
import type { AddressQuestion } from '../verdict/verdict.js';
import { QUERY_COST, type ListedBuilding, type SearchContext } from './query.js';

const LOCALITY: CivicElement[] = [...CITY_ELEMENTS, 'PC'];

/**
 * How long to wait for the list's look-up once the server has answered the first query. After an exact match the wait
 * is short, because the list can then add only the building's units and coordinates.
 */
export const LIST_PATIENCE_MS = { forBuildings: 1500, afterAMatch: 200 };

/** A look-up in the list that runs at the same time as the first LoST query. */
export interface Consultation {
  /** The buildings found within `patience` milliseconds from now. A slow or failed look-up gives none. */
  within(patience: number): Promise<Building[]>;
  cancel(): void;
}

export function consultList(
  typed: PartlyTyped,
  options: LookUpOptions,
  onFailure?: (failure: LostFailure) => void,
): Consultation {
  const controller = new AbortController();
  const found = lookUpBuildings(typed, { ...options, signal: controller.signal }, true).catch((error: unknown) => {
    if (error instanceof LostFailure) onFailure?.(error);
    return [];
  });
  const { signal } = options;
  return {
    within: (timeout) =>
      withDeadline({ signal, timeout }, () => found).catch(() => {
        signal?.throwIfAborted();
        return [];
      }),
    cancel: () => controller.abort(),
  };
}

const agree = (a: CivicAddress, b: CivicAddress) => (element: CivicElement) =>
  sameValue(element, a[element], b[element]);

/**
 * Chooses the county to send with a building from the list. The list's own value cannot simply be used: it is often
 * missing, or shortened, such as "Burleigh" for Burleigh County.
 */
async function countyOf(listed: CivicAddress, typed: CivicAddress): Promise<string | undefined> {
  const isTypedCounty = listed.A2 ? agree(listed, typed)('A2') : typed.A2 && agree(listed, typed)('PC');
  if (isTypedCounty) return typed.A2;
  return (await withCounty({ ...pick(typed, ['country', 'A1']), ...listed })).address.A2 ?? typed.A2;
}

/**
 * A listed building may have several town names, such as a postal city and a municipality. This patch keeps just one:
 * the name that the person typed, or else the one that is shown when the building's address is written out.
 */
function cityPatch(listed: CivicAddress, typed: CivicAddress): CivicAddress {
  const named = CITY_ELEMENTS.find((element) => sameValue(element, listed[element], cityOf(typed)));
  const element = named ?? cityElementOf(listed);
  return element ? { ...cleared(CITY_ELEMENTS), [element]: listed[element] } : {};
}

/**
 * Makes a patch with the listed building's street and number, but only one of its town names. Leaving the others out
 * lets the server supply its own names, and lets the query also match a twin that the list lacks.
 */
async function leanPatch(listed: CivicAddress, typed: CivicAddress): Promise<CivicAddress> {
  const isOtherPostalCode = typed.PC && listed.PC && !agree(listed, typed)('PC');
  return {
    ...cleared(ON_THE_STREET),
    ...pick(listed, ON_THE_STREET),
    ...cityPatch(listed, typed),
    ...(isOtherPostalCode && { PC: listed.PC, PCE: '' }),
    A2: await countyOf(listed, typed),
  };
}

/**
 * True if the listed building is in neither the typed city nor the area of the typed postal code. This can happen just
 * because the list does not cover the person's town.
 */
function isFar(listed: CivicAddress, typed: CivicAddress): boolean {
  const isInCity = cityOf(listed) && cityCost(cityOf(typed) ?? '', listed) < COST.city.other;
  const isInCode = listed.PC && typed.PC && postalCodeCost(typed.PC, listed) <= COST.postalCode.sameArea;
  return !isInCity && !isInCode && Boolean(cityOf(listed) ?? (listed.PC && typed.PC));
}

function isOnStreet(listed: CivicAddress, typed: CivicAddress): boolean {
  if (rangeEndsOf(typed).includes(houseNumber(listed))) return false;
  const isSameRoute = typed.STP && plainWords(spokenStreet(listed)).includes(fold(typed.RD ?? ''));
  return agree(listed, typed)('HNS') && Boolean(squash(streetKey(listed)) === squash(streetKey(typed)) || isSameRoute);
}

function isAsTyped(address: CivicAddress, baseline: CivicAddress): boolean {
  const changes = diffAddresses(baseline, address);
  return changes.every(({ kind, element }) => kind === 'added' && !ON_THE_STREET.includes(element));
}

/**
 * The door details and house-number suffix that the person typed, to send with a building from the list. They are taken
 * from whichever reading of the typed text best fits that building's street.
 */
function ownDetails(listed: CivicAddress, typed: CivicAddress, { rivals = [], shorter = [], country }: SearchContext) {
  const { address } = fittingReading([{ address: typed, extraCost: 0 }, ...rivals, ...shorter], listed);
  const details = {
    ...cleared(INDOOR_ELEMENTS),
    ...omit(pick(address, INDOOR_ELEMENTS), isRoadNumber(address, listed) ? [country.unitElement] : []),
    LOC: ownNote(address.LOC ?? '', address, listed),
  };
  const suffix = lostSuffix(address, listed);
  if (!suffix) return details;
  return { ...details, [mayBeUnit(suffix) && !unitValueOf(address) ? country.unitElement : 'HNS']: suffix };
}

/** 100-12 looks like a range, but is taken as unit 12 of number 100 if the list has that unit. */
function unitInNumber({ address, units }: Building, typed: CivicAddress): CivicAddress | undefined {
  const halves = unitValueOf(typed) ? [] : halvesOf(typed);
  const at = halves.indexOf(houseNumber(address));
  return at < 0 ? undefined : units.find((unit) => unitValueOf(unit) === halves[1 - at]);
}

/** A guess for each building, in the list's order. */
export function guessesFromList(buildings: Building[], { address, baseline }: AddressQuestion, around: SearchContext) {
  const all = buildings.map((building) => building.address);
  const guessFor = async (building: Building) => {
    const listed = building.address;
    const lean = await leanPatch(listed, address);
    const differences = differencesFromTwins(omit({ ...address, ...lean }), listed, all);
    const own: CivicAddress = { ...ownDetails(listed, address, around), ...unitInNumber(building, address) };
    const patch = { ...lean, ...pick(listed, differences), ...own, A2: lean.A2 };
    const blank = differences.filter((element) => !patch[element]);
    const alters = isAsTyped(omit({ ...address, ...patch }), baseline) ? undefined : ('listed' as const);
    return {
      patch,
      listed: { ...building, isFar: isFar(listed, address), isOnTypedStreet: isOnStreet(listed, address) },
      alters,
      cost: QUERY_COST.likely,
      isShown: true,
      ...(blank.length > 0 && { blank }),
    };
  };
  return Promise.all(buildings.map(guessFor));
}

/**
 * All the town names and the ZIP of a listed building. They are sent when a query with one town name was not enough.
 */
export const wholePlaceOf = ({ address }: ListedBuilding): CivicAddress => pick(address, LOCALITY);
