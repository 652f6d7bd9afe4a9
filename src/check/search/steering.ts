// Which answer leads to which moves.
import { cityOf, type CivicElement } from '../../civic/address.js';
import { fieldsOf } from '../../entry/fields-of.js';
import type { Move, Result } from './attempt.js';
import { COST } from './costs.js';
import * as move from './moves.js';
import { isPlaceUnchecked, isUnitUnchecked, isVague, restsOnTown } from './results.js';
import type { Surroundings } from './surroundings.js';

type Plan = [move.Mover, cost: number][];

const { first, likely, possible, longShot, lastResort } = COST;

/** A county is likelier to blame for "not found" when the street has a direction, since that rules out a twin. */
const soonerWithDirection =
  (mover: move.Mover): move.Mover =>
  (address, cost, around) =>
    mover(address, address.PRD || address.POD ? likely : cost, around);

/** A postal city that was sent as the municipality is a usual cause of any refusal. */
const refileCity: move.Mover = (address, cost, around) =>
  move.refileCityOnce(address, address.A3 ? likely : cost, around);

/** Without a ZIP, two municipalities with one postal city may both have this address. */
const narrowByMunicipality: move.Mover = (address, cost, around) =>
  move.refileCity(address, cost, around).map((each) => (address.PC ? each : { ...each, alters: 'city' }));

/** The N of "100N Main St" is likelier a direction than a suffix. */
const rereadSuffix: move.Mover = (address, cost, around) =>
  /^[NSEW]$/.test(address.HNS ?? '') ? move.reread(address, cost, around) : [];

const forTwin =
  (mover: move.Mover): move.Mover =>
  (...given) =>
    mover(...given).map((each) => ({ ...each, seeksTwin: true }));

/** A number that is only in range is often on record in the street of the other direction. */
const leaveOutDirection: move.Mover = (address, cost, around) =>
  address.PRD || address.POD ? forTwin(move.leaveOutDirection)(address, cost, around) : [];

/** The street exists, but not with this direction, type or number; or only its range matched. */
const STREET_IN_DOUBT: Plan = [
  [move.moveDirection, likely],
  [move.routeAsType, likely],
  [move.trustCity, likely],
  [leaveOutDirection, possible],
  [move.leaveOutType, possible],
  [move.leaveOutModifier, possible],
  [move.rereadClosely, possible],
  [move.routeInName, possible],
  [move.eachCounty, possible],
  [move.respellStreet, longShot],
  [move.leaveOutPostalCode, longShot],
  [move.refileCityOnce, longShot],
];

/** A detail that the record lacks turns an exact match into a range. */
const SAME_HOUSE: Plan = [
  [forTwin(move.readUnitAsRoad), first],
  [move.rewriteUnit, likely],
  [move.withoutUnit, likely],
  [move.rewriteNumber, likely],
  [move.olderUnit, longShot],
];

// prettier-ignore
const PLANS = {
  /** It may mean an uncovered county, several matches, or none. */
  notFound: [
    [move.trustCity, likely], [move.assertNoMore, likely], [move.withoutUnit, likely], [rereadSuffix, likely],
    [soonerWithDirection(move.eachCounty), possible], [soonerWithDirection(move.shortenCounty), possible],
    [move.routeInName, possible],
    [move.olderUnit, longShot], [move.addType, longShot], [narrowByMunicipality, longShot], [move.respellStreet, longShot], [move.reread, longShot],
    [move.routeAsType, longShot], [move.respellCity, longShot],
    [move.leaveOutDirection, lastResort], [move.leaveOutType, lastResort], [move.leaveOutPostalCode, lastResort],
    [move.addDirection, lastResort],
  ],
  stillSeveral: [[move.assertNoMunicipality, likely]],
  twinStreet: [[forTwin(move.eachLongerTwin), possible]],
  twinMunicipality: [[forTwin(move.guessMunicipality), likely]],
  /** A street with address points and no range is rejected by name, whatever else was wrong. */
  name: [
    [move.trustCity, likely], [move.routeInName, likely], [move.respellStreet, likely], [move.reread, likely],
    [move.eachCounty, possible],
    [refileCity, longShot], [move.routeAsType, longShot],
    [move.leaveOutPostalCode, longShot], [move.leaveOutDirection, longShot], [move.leaveOutType, longShot],
  ],
  street: STREET_IN_DOUBT,
  number: [[move.rewriteNumber, likely], ...STREET_IN_DOUBT],
  county: [[move.trustCity, likely], [move.eachCounty, likely], [move.shortenCounty, likely]],
  city: [
    [move.trustCity, likely], [move.refileCityOnce, likely], [move.leaveOutCity, likely], [move.respellCity, likely],
    [move.eachCounty, possible], [move.refileCity, possible],
  ],
  /** The ZIP may be right, and belong to the street's twin. */
  postalCode: [
    [move.trustCity, likely],
    [move.leaveOutPostalCode, possible], [move.leaveOutDirection, possible], [move.leaveOutType, possible],
    [move.eachCounty, possible],
    [refileCity, longShot],
  ],
  unit: [[forTwin(move.readUnitAsRoad), first], [move.olderUnit, likely], [move.rewriteUnit, likely], [move.withoutUnit, likely]],
  placeUnchecked: [[move.trustCity, likely], [move.refileCityOnce, likely]],
  /** The town that was typed is not the postal city, and its neighbour in the ZIP may have the same address. */
  townNotPostal: [[forTwin(move.leaveOutCity), first]],
  unitUnchecked: [[forTwin(move.readUnitAsRoad), first]],
  /** The last check doubts the match, so another reading may be the right one. */
  doubted: [[move.reread, likely]],
  sameHouse: SAME_HOUSE,
  rangeOnly: [...SAME_HOUSE, [move.olderUnit, possible], ...STREET_IN_DOUBT],
} satisfies Record<string, Plan>;

type Situation = keyof typeof PLANS;

const twinOf = ({ attempt }: Result): Situation => (attempt.blank?.includes('A3') ? 'twinMunicipality' : 'twinStreet');

function afterRejection(element: CivicElement): Situation[] {
  const [field] = fieldsOf([element]);
  if (element === 'RD') return ['name'];
  if (element.startsWith('HN')) return ['number'];
  return field && field !== 'country' && field !== 'region' ? [field] : [];
}

function afterRefusal(result: Result, rejected: CivicElement[]): Situation[] {
  const { blank, altered } = result.attempt;
  // Several streets matched, and none is without the parts that were said to be absent.
  if (rejected.length && blank)
    return rejected.some((each) => blank.includes(each) && /^P[RO]D$/.test(each)) ? [] : [twinOf(result)];
  if (rejected.length) return rejected.flatMap(afterRejection);
  if (altered.some((part) => part !== 'county')) return [];
  return [blank ? 'stillSeveral' : 'notFound'];
}

function afterMatch(result: Result, isExact: boolean): Situation[] {
  const { blank, altered } = result.attempt;
  if (isPlaceUnchecked(result)) return ['placeUnchecked'];
  const sameHouse: Situation[] = isExact ? [] : ['sameHouse'];
  if (altered.length) return sameHouse;
  // What was typed exists, and has a twin that the person may have meant.
  if (blank) return [...sameHouse, twinOf(result)];
  if (!isExact) return ['rangeOnly'];
  if (result.isDoubted) return ['doubted'];
  if (restsOnTown(result)) return ['townNotPostal'];
  return isUnitUnchecked(result) ? ['unitUnchecked'] : [];
}

/** An element that is rejected without having been sent is required, so each of its values is tried. */
function supplyRequired({ attempt: { address, blank } }: Result, element: CivicElement, around: Surroundings): Move[] {
  if (address[element] || (blank && !blank.includes(element))) return [];
  if (element === 'PRD' || element === 'POD') return move.eachDirection(element, possible);
  if (blank) return [];
  if (element === 'STS') return move.eachType(address, possible, around);
  return fieldsOf([element])[0] === 'city' ? [{ patch: { [element]: cityOf(address) }, cost: possible }] : [];
}

/** Leaving a part out matched several streets, or one that the server did not spell out. */
function fillLeftOutPart({ attempt: { leftOut, baseline, address } }: Result, around: Surroundings): Move[] {
  if (leftOut === 'type') return move.eachType(address, possible, around);
  if (leftOut !== 'direction') return [];
  const { PRD, POD } = baseline;
  const [typedSide, otherSide] = POD && !PRD ? (['POD', 'PRD'] as const) : (['PRD', 'POD'] as const);
  return [
    ...move.eachDirection(typedSide, possible, PRD ?? POD),
    { blank: ['PRD', 'POD'], cost: possible, alters: 'direction' },
    ...move.eachDirection(otherSide, longShot, PRD ?? POD),
  ];
}

/** The moves that an answer calls for: change or leave out what the server doubted. */
export function movesAfter(result: Result, around: Surroundings): Move[] {
  const { outcome, attempt } = result;
  const follow = (situations: Situation[]) =>
    situations
      .flatMap((situation): Plan => PLANS[situation])
      .flatMap(([mover, cost]) => mover(attempt.address, cost, around));
  if (outcome.kind === 'invalid') {
    if (attempt.leftOut && !outcome.elements.length) return fillLeftOutPart(result, around);
    const required = outcome.elements.flatMap((element) => supplyRequired(result, element, around));
    return [...required, ...follow(afterRefusal(result, outcome.elements))];
  }
  if (outcome.kind !== 'valid' || outcome.precision === 'area') return [];
  return isVague(result)
    ? fillLeftOutPart(result, around)
    : follow(afterMatch(result, outcome.precision === 'address'));
}
