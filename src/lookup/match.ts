import type { CivicAddress } from '../civic/address.js';
import { rangeEndsOf } from '../civic/number-range.js';
import { buildingKey } from '../civic/same-building.js';
import { streetDistance } from '../civic/street/distance.js';
import { formsOf } from '../civic/street/forms.js';
import { mendRouteWords } from '../civic/street/route-slips.js';
import { otherEndings } from '../civic/street/spellings.js';
import { omit } from '../civic/subsets.js';
import { countryOf } from '../entry/country.js';
import { MOST_BUILDINGS, toBuildings, type Building, type ListedRow } from './building.js';
import { COST, cityCost, numberCost, postalCodeCost } from './costs.js';
import { numberKey } from './filing.js';
import { withFrenchEndings } from './french-ordinals.js';
import { sharesRange } from './ranges.js';
import { remembering } from '../civic/remember.js';
import { buildingsAround, metresTo, vicinityOf, type Vicinity } from './nearness.js';
import { stagesOf, type Shortlist } from './shortlist.js';
import type { AddressStore } from './store.js';
import { readWanted, type Wanted } from './wanted.js';
import { isByPosition, type LookUpRequest } from './wire.js';

/** A poor match is worse than none. */
const MOST_COST = 2.7;
/** How much dearer than the best a building may be, and still be worth showing beside it. */
const RIVAL_MARGIN = 0.8;
/** Costs that differ by less were only added up in another order. */
const TIE = 0.001;
/** A range is looked for only on a street whose name has no slip. */
const MOST_COST_FOR_A_RANGE = 0.45;
const MOST_STREETS_REMEMBERED = 5000;

const listedForms = remembering((json) => formsOf(JSON.parse(json) as CivicAddress), MOST_STREETS_REMEMBERED);

interface Match extends Building {
  cost: number;
}

function matchesOf(store: AddressStore, wanted: Wanted, vicinity: Vicinity): Match[] {
  const endings = wanted.streets.flatMap((street) =>
    otherEndings(street).map((patch) => omit({ ...street, ...patch })),
  );
  const inFrench = wanted.area.country === 'CA' ? wanted.streets.flatMap(withFrenchEndings) : [];
  const typed = formsOf(...wanted.streets, ...endings, ...inFrench);
  const costOfStreet = remembering((json) => streetDistance(typed, listedForms(json), wanted.isFinished));
  const costOfWholeName = remembering((json) => streetDistance(typed, listedForms(json), true));

  const placeCost = (address: CivicAddress) =>
    cityCost(wanted.city, address) + postalCodeCost(wanted.postalCode, address);

  function inRanges(id: number, street: CivicAddress, place: CivicAddress): Match[] {
    const cost = costOfStreet(JSON.stringify(street));
    if (cost > MOST_COST_FOR_A_RANGE || !wanted.isNumberSure) return [];
    const atEnds = store.houses([id], rangeEndsOf(wanted.number)).map(([, house]) => house);
    const rows = [...store.rangedHouses(id), ...atEnds].flatMap((house) =>
      sharesRange(wanted.number, house) ? { ...place, ...street, ...house } : [],
    );
    return toBuildings(rows).map((building) => ({
      ...building,
      cost: cost + placeCost(building.address) + COST.sharedRange,
    }));
  }

  function onStreet(street: CivicAddress, place: CivicAddress, houses: ListedRow[], isClose: boolean): Match[] {
    const name = JSON.stringify(street);
    if (costOfStreet(name) > MOST_COST) return [];
    const listed = toBuildings(houses.map((house) => ({ ...place, ...street, ...house })))
      .map((building) => ({
        ...building,
        cost: costOfStreet(name) + placeCost(building.address) + numberCost(wanted.number, building.address),
      }))
      .filter(({ cost }) => cost < Infinity);
    if (listed.length || !isClose || !wanted.isNumberSure) return listed;
    // Half of a lettered postal code is no code.
    const address = omit({ ...place, ...street, ...wanted.number }, /^\d/.test(place.PC ?? '') ? [] : ['PC']);
    return [
      { address, units: [], isUnlisted: true, cost: costOfWholeName(name) + placeCost(place) + COST.unlistedNumber },
    ];
  }

  function rank({ streetIds, closestIds = [], rangeIds = [] }: Shortlist): Match[] {
    const houses = new Map<number, ListedRow[]>([...closestIds, ...rangeIds].map((id) => [id, []]));
    for (const [id, house] of store.houses([...new Set(streetIds)], [numberKey(wanted.number)])) {
      if (!houses.get(id)?.push(house)) houses.set(id, [house]);
    }
    return store.streets([...houses.keys()]).flatMap(([id, street, place]) => {
      const found = onStreet(street, place, houses.get(id) ?? [], closestIds.includes(id));
      return found.every(({ isUnlisted }) => isUnlisted) ? [...inRanges(id, street, place), ...found] : found;
    });
  }

  const matches: Match[] = [];
  for (const { floor, run } of stagesOf(store, wanted, typed, vicinity)) {
    if (matches.some(({ cost }) => cost < floor)) break;
    matches.push(...rank(run()));
  }
  return matches;
}

/** The buildings that a person may mean, the likeliest first. */
export function findBuildings(store: AddressStore, request: LookUpRequest): Building[] {
  const country = countryOf(request.country).code;
  if (isByPosition(request)) return buildingsAround(store, country, request.near);
  const vicinity = vicinityOf(store, country, request.near);
  // Nearness only decides between equals, so anything typed outweighs it.
  const isTie = (a: Match, b: Match) => Math.abs(a.cost - b.cost) < TIE;
  const matchesFor = (street: string) =>
    readWanted({ ...request, street }).flatMap((wanted) => matchesOf(store, wanted, vicinity));
  const mended = mendRouteWords(request.street);
  const onRoutes = mended === request.street ? [] : matchesFor(mended);
  const matches = [
    ...matchesFor(request.street),
    ...onRoutes.map((match) => ({ ...match, cost: match.cost + COST.routeWord })),
  ].sort((a, b) => (isTie(a, b) ? metresTo(a, vicinity) - metresTo(b, vicinity) : a.cost - b.cost));
  const mostCost = Math.min(MOST_COST, (matches[0]?.cost ?? 0) + RIVAL_MARGIN);
  const buildings = new Map<string, Building>();
  for (const { cost, ...building } of matches) {
    const key = buildingKey(building.address);
    if (cost <= mostCost && buildings.size < MOST_BUILDINGS && !buildings.has(key)) buildings.set(key, building);
  }
  return [...buildings.values()];
}
