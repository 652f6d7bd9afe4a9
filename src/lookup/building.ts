import { INDOOR_ELEMENTS, unitValueOf, type CivicAddress } from '../civic/address.js';
import { pointMemberOf, type Position } from '../civic/position.js';
import { buildingKey, keyOfElements } from '../civic/same-building.js';
import { omit, pick } from '../civic/subsets.js';

/** The most that one look-up returns. With more, the list would be easier to copy. */
export const MOST_BUILDINGS = 5;
const MOST_UNITS = 300;

/** What a look-up finds. */
export interface Building {
  address: CivicAddress;
  /** The indoor elements of each unit that the list has there. */
  units: CivicAddress[];
  point?: Position;
  /** The list has the street, but not this number. */
  isUnlisted?: boolean;
}

/** One address of a list. */
export type ListedRow = CivicAddress & { point?: Position };

const inNaturalOrder = new Intl.Collator('en', { numeric: true });
const nameOf = (unit: CivicAddress) => `${unit.BLD ?? ''} ${unitValueOf(unit)}`;

/** Two sources may each have the unit, one as 4B and one as 4-B. */
const distinctUnits = (units: CivicAddress[]) => [
  ...new Map(units.map((unit) => [keyOfElements(unit, INDOOR_ELEMENTS), unit])).values(),
];

/** Gathers the rows of one building, in the order in which the buildings first appear. */
export function toBuildings(rows: ListedRow[]): Building[] {
  const buildings = new Map<string, Building>();
  for (const row of rows) {
    const address = omit(row, INDOOR_ELEMENTS);
    const key = buildingKey(address);
    const building: Building = buildings.get(key) ?? { address, units: [] };
    buildings.set(key, building);
    // The building's own point comes before a unit's.
    if (!building.point || !unitValueOf(row)) Object.assign(building, pointMemberOf(row));
    if (unitValueOf(row)) building.units.push(pick(row, INDOOR_ELEMENTS));
  }
  return [...buildings.values()].map(({ units, ...rest }) => ({
    ...rest,
    units: distinctUnits(units)
      .sort((a, b) => inNaturalOrder.compare(nameOf(a), nameOf(b)))
      .slice(0, MOST_UNITS),
  }));
}
