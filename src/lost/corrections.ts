// How a validator's record of an address differs from what it was asked.
import {
  CITY_ELEMENTS,
  NUMBER_ELEMENTS,
  ON_THE_STREET,
  STREET_ELEMENTS,
  cityElementOf,
  cityOf,
  elementsOf,
  unitValueOf,
  type CivicAddress,
  type CivicElement,
} from '../civic/address.js';
import { toCarrierAddress } from '../civic/carrier.js';
import { sameValue } from '../civic/compare.js';
import { diffAddresses } from '../civic/diff.js';
import { fold } from '../civic/fold.js';
import { omit, pick } from '../civic/subsets.js';
import { numberSpelling } from '../civic/whole-number.js';

const NUMBER_PARTS = NUMBER_ELEMENTS.filter((element) => element !== 'HNC');

const withoutPlus4 = (address: CivicAddress) => ({ ...address, PC: address.PC?.replace(/^(\d{5})[ -]?\d{4}$/, '$1') });

const clashes = (elements: CivicElement[], a: CivicAddress, b: CivicAddress) =>
  elements.filter((element) => a[element] && b[element] && !sameValue(element, a[element], b[element]));

function movesIn(record: CivicAddress, asked: CivicAddress): CivicElement[] {
  const [city, element] = [cityOf(record), cityElementOf(asked)];
  const isOtherCity = city && element && !CITY_ELEMENTS.some((each) => sameValue(each, city, asked[each]));
  return [
    ...clashes(['country', 'A1', 'PC'], withoutPlus4(record), withoutPlus4(asked)),
    ...(isOtherCity ? [element] : []),
  ];
}

/** Lines say less than elements: Ctr is Center or Centre. A street that comes back in the same words is the one asked. */
export function withStreetAsAsked(record: CivicAddress, asked: CivicAddress): CivicAddress {
  const lineOf = (address: CivicAddress) => fold(toCarrierAddress({ ...address, country: asked.country }).line1);
  const differs = diffAddresses(pick(asked, STREET_ELEMENTS), pick(record, STREET_ELEMENTS)).length > 0;
  return differs && lineOf(record) === lineOf(asked)
    ? { ...omit(record, ON_THE_STREET), ...pick(asked, ON_THE_STREET) }
    : record;
}

/** The elements that `record` has otherwise. A part that it leaves out whole is no correction. */
export function correctionsIn(record: CivicAddress, asked: CivicAddress): CivicElement[] {
  const differing = (elements: CivicElement[]) =>
    elementsOf(pick(record, elements)).length
      ? diffAddresses(pick(asked, elements), pick(record, elements)).map(({ element }) => element)
      : [];
  const unit = unitValueOf(record);
  const isOtherUnit = unit && !sameValue('UNIT', unit, unitValueOf(asked));
  return [
    ...(numberSpelling(record) === numberSpelling(asked) ? [] : differing(NUMBER_PARTS)),
    ...differing(STREET_ELEMENTS),
    ...(isOtherUnit ? [asked.UNIT ? ('UNIT' as const) : ('UNIT_VALUE' as const)] : []),
    ...clashes(['BLD', 'FLR', 'ROOM'], record, asked),
    ...movesIn(record, asked),
  ];
}

/** A suggestion must be a whole address, although a validator may give only what it corrects. */
export function wholeSuggestion(record: CivicAddress, asked: CivicAddress): CivicAddress {
  const hasMoved = movesIn(record, asked).length > 0;
  const whole = {
    ...pick(asked, ['country', 'A1']),
    ...(record.HNO ? {} : pick(asked, NUMBER_ELEMENTS)),
    ...(record.RD ? {} : pick(asked, STREET_ELEMENTS)),
    ...(cityOf(record) ? {} : pick(asked, CITY_ELEMENTS)),
    ...((cityOf(record) ?? record.PC) ? {} : pick(asked, ['A2', 'PC'])),
    ...record,
  };
  // The county that was asked does not move with the address.
  return omit(whole, hasMoved && sameValue('A2', whole.A2, asked.A2) ? ['A2'] : []);
}

/** It offers nothing but what was asked. */
export const isEcho = (record: CivicAddress, asked: CivicAddress): boolean =>
  !correctionsIn(record, asked).length &&
  diffAddresses(withoutPlus4(asked), withoutPlus4(record)).every(
    ({ kind, element }) => kind === 'removed' || element === 'PCE' || element === 'HNC',
  );
