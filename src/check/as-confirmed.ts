// Whether a valid answer is about the very address that the person confirmed.
import {
  CITY_ELEMENTS,
  INDOOR_ELEMENTS,
  ON_THE_STREET,
  unitValueOf,
  type Change,
  type CivicAddress,
  type CivicElement,
} from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { diffAddresses } from '../civic/diff.js';
import { wholeNumberOf } from '../civic/whole-number.js';
import type { Valid } from './outcome.js';

/** What leads a responder to the door. */
// prettier-ignore
const LEADING: CivicElement[] = [
  'country', 'A1', 'A2', ...CITY_ELEMENTS, 'PC', ...ON_THE_STREET, 'MP', ...INDOOR_ELEMENTS,
];
/** The server knows these of a unit, and they name no other door. */
const OF_A_UNIT: CivicElement[] = ['UNIT_PRETYPE', 'FLR'];
const PLUS_4 = /^\d{4}$/;

/** A query leaves out the whole number and the +4, so each must fit what was asked, or be the server's own. */
function unfoundedElements(confirmed: CivicAddress, { address, unchecked }: Valid): CivicElement[] {
  const misfits: CivicElement[] = [];
  if (confirmed.HNC && !wholeNumberOf(confirmed)) misfits.push('HNC');
  if (confirmed.PCE && !PLUS_4.test(confirmed.PCE)) misfits.push('PCE');
  return misfits.filter(
    (element) => unchecked.includes(element) || !sameValue(element, confirmed[element], address[element]),
  );
}

/** The elements of the number, street, unit or place in which the answer does not bear out `confirmed`. */
export function departuresFrom(confirmed: CivicAddress, outcome: Valid): CivicElement[] {
  const onlyCompletes = ({ element, kind }: Change) =>
    kind === 'added' && (element === 'A2' || (OF_A_UNIT.includes(element) && Boolean(unitValueOf(confirmed))));
  const changed = diffAddresses(confirmed, outcome.address)
    .filter((change) => LEADING.includes(change.element) && change.element !== 'HNC' && !onlyCompletes(change))
    .map(({ element }) => element);
  return [...changed, ...unfoundedElements(confirmed, outcome)];
}

/**
 * A server that ignores empty elements completes 110 to 110½ again, or a building to its only unit, after the person
 * has said that it is not theirs. Their address then stands, and its number is not confirmed.
 */
export function withOwnDoor(confirmed: CivicAddress, outcome: Valid): Valid {
  const isOtherHouse = !confirmed.HNS && outcome.address.HNS;
  const isOtherUnit = !unitValueOf(confirmed) && unitValueOf(outcome.address);
  const isOfTheDoor = (element: CivicElement) =>
    !confirmed[element] && (element === 'HNS' || INDOOR_ELEMENTS.includes(element));
  if (!(isOtherHouse || isOtherUnit) || !departuresFrom(confirmed, outcome).every(isOfTheDoor)) return outcome;
  const { address, mapping, point, units = [{ UNIT: unitValueOf(address) }], ...rest } = outcome;
  const precision = outcome.precision === 'area' ? 'area' : 'street';
  return { ...rest, address: confirmed, precision, ...(!isOtherHouse && { mapping, point, units }) };
}
