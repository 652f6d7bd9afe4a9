// A server confirms a house number only if the query fits exactly one of the building's records. Otherwise it confirms
// just the street. These steps ask again, using the doors in the list, to get the number confirmed.
import {
  INDOOR_ELEMENTS,
  hasFloorOrRoom,
  unitValueOf,
  type CivicAddress,
  type CivicElement,
} from '../../civic/address.js';
import { FINDING_ELEMENTS, contradictions, hasSameUnit } from '../../civic/door.js';
import { isSameBuilding } from '../../civic/same-building.js';
import { omit } from '../../civic/subsets.js';
import type { Inquiry } from './inquiry.js';
import type { Valid } from '../outcome.js';
import { knownBlanksOf } from '../search/exact.js';

/**
 * Returns the elements (room, floor, block) that the address lacks, but that a listed door which fits it has. For
 * example, it returns FLR if the address is a whole building and the list also has that building's "Floor 1".
 */
function finerElements(address: CivicAddress, units: CivicAddress[]): CivicElement[] {
  const fitting = units.filter(
    (unit) =>
      (unitValueOf(address) ? hasSameUnit(address, unit) : !unitValueOf(unit)) && !contradictions(address, unit).length,
  );
  return FINDING_ELEMENTS.filter((element) => !address[element] && fitting.some((unit) => unit[element]));
}

/**
 * A query for a building can fit both the building's own record and the record of its "Floor 1". This asks again with
 * the floor (or room, or block) blank, so that only the building's own record fits.
 */
async function withOwnRecord(inquiry: Inquiry, outcome: Valid): Promise<Valid> {
  const { address, units = [], changes, point } = outcome;
  const finer = finerElements(address, units);
  const found = finer.length ? await inquiry.askOnce(address, [...knownBlanksOf(address), ...finer]) : undefined;
  return found ? { ...found, changes, units, ...(point && { point }) } : outcome;
}

/**
 * If a server has a building only as suites, a query for "Floor 3, Room 312" leaves the house number unconfirmed. This
 * asks about one of the listed suites instead, and uses the answer only to confirm the house number.
 */
async function withListedDoorAsked(inquiry: Inquiry, outcome: Valid): Promise<Valid> {
  const { address, units: [unit] = [] } = outcome;
  if (!unit || unitValueOf(address) || !hasFloorOrRoom(address)) return outcome;
  const suite = omit({ ...omit(address, INDOOR_ELEMENTS), ...unit });
  const found = await inquiry.askOnce(suite, knownBlanksOf(suite));
  if (!found || !isSameBuilding(found.address, address)) return outcome;
  return { ...outcome, precision: 'address', unchecked: outcome.unchecked.filter((element) => element !== 'HNO') };
}

export async function withNumberProved(inquiry: Inquiry, given: Valid): Promise<Valid> {
  let outcome = given;
  for (const prove of [withOwnRecord, withListedDoorAsked])
    if (outcome.precision === 'street') outcome = await prove(inquiry, outcome);
  return outcome;
}
