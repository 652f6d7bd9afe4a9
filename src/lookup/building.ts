import { INDOOR_ELEMENTS, unitValueOf, type CivicAddress } from '../civic/address.js';
import { doorOf, namingElements } from '../civic/door.js';
import { pointMemberOf, type Position } from '../civic/position.js';
import { buildingKey, keyOfElements } from '../civic/same-building.js';
import { omit } from '../civic/subsets.js';

/** The most that one look-up returns. With more, the list would be easier to copy. */
export const MOST_BUILDINGS = 5;
const MOST_UNITS = 300;

/** What a look-up finds. */
export interface Building {
  address: CivicAddress;
  /** The indoor elements of each unit, room, floor or block that the list has there. */
  units: CivicAddress[];
  point?: Position;
  /** The list has the street, but not this number. */
  isUnlisted?: boolean;
}

/** One address of a list. */
export type ListedRow = CivicAddress & { point?: Position };

// A collator takes long enough to create that a phone's first key would wait for it, and most visits sort no units.
let collator: Intl.Collator | undefined;
const inNaturalOrder = (a: string, b: string) =>
  (collator ??= new Intl.Collator('en', { numeric: true })).compare(a, b);

const nameOf = (unit: CivicAddress) => [unit.BLD, unitValueOf(unit) ?? unit.ROOM ?? unit.FLR].join(' ');

/** Two sources may each have the unit, one as 4B and one as 4-B. */
const distinctUnits = (units: CivicAddress[]) => [
  ...new Map(units.map((unit) => [keyOfElements(unit, INDOOR_ELEMENTS), unit])).values(),
];

/** Many lists give a plain house a floor or a block. With nothing to tell it from, that is no door to ask about. */
function doorsAmong(rows: ListedRow[]): CivicAddress[] {
  const doors = distinctUnits(rows.map(doorOf));
  return doors.filter((door) => (doors.length > 1 ? namingElements(door).length : unitValueOf(door)));
}

function toBuilding(rows: [ListedRow, ...ListedRow[]]): Building {
  const withPoints = rows.filter((row) => pointMemberOf(row).point);
  return {
    address: omit(rows[0], INDOOR_ELEMENTS),
    // The building's own point comes before a unit's.
    ...pointMemberOf(withPoints.find((row) => !namingElements(row).length) ?? withPoints[0]),
    units: doorsAmong(rows)
      .sort((a, b) => inNaturalOrder(nameOf(a), nameOf(b)))
      .slice(0, MOST_UNITS),
  };
}

/** Gathers the rows of one building, in the order in which the buildings first appear. */
export function toBuildings(rows: ListedRow[]): Building[] {
  const buildings = new Map<string, [ListedRow, ...ListedRow[]]>();
  for (const row of rows) {
    const key = buildingKey(omit(row, INDOOR_ELEMENTS));
    if (!buildings.get(key)?.push(row)) buildings.set(key, [row]);
  }
  return [...buildings.values()].map(toBuilding);
}
