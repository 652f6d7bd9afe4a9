// A server matches only the street's range when a query fits none of a building's records, or several of them. These
// steps use the list's doors to get the house number confirmed all the same.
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
 * A query for a whole building also fits its record for "Floor 1". This returns the elements (room, floor, block) that
 * such listed doors have and the address lacks.
 */
function finerElements(address: CivicAddress, units: CivicAddress[]): CivicElement[] {
  const fitting = units.filter(
    (unit) =>
      (unitValueOf(address) ? hasSameUnit(address, unit) : !unitValueOf(unit)) && !contradictions(address, unit).length,
  );
  return FINDING_ELEMENTS.filter((element) => !address[element] && fitting.some((unit) => unit[element]));
}

/**
 * A query for a building also fits a record for one of its floors. With the floor blank, only the building's own fits.
 */
async function withOwnRecord(inquiry: Inquiry, outcome: Valid): Promise<Valid> {
  const { address, units = [], changes, point } = outcome;
  const finer = finerElements(address, units);
  const found = finer.length ? await inquiry.askOnce(address, [...knownBlanksOf(address), ...finer]) : undefined;
  return found ? { ...found, changes, units, ...(point && { point }) } : outcome;
}

/**
 * A server that has only a building's suites does not confirm its number for "Floor 3, Room 312". Asking about one of
 * the listed suites shows whether it has the number. Nothing else of that answer is used.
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
