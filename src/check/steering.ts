import { CITY_ELEMENTS, cityOf, type CivicElement } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import type { Country } from '../entry/country.js';
import { fieldsOf } from '../entry/typed.js';
import type { Building } from '../lookup/building.js';
import { alteredAfter, follow, queryKey, type Lead, type Listing, type Move, type Result } from './attempt.js';
import { isSameBuilding, movesTo, wholePlaceOf } from './listed.js';
import * as moves from './moves.js';

export interface Surroundings {
  country: Country;
  /** The counties that the ZIP touches. */
  counties: string[];
}

const MAX_COST = 4;
const MAX_ALTERED_PARTS = 2;

/** The city and ZIP went unchecked, so the match may be a street of the same name in another town. */
export function isPlaceUnchecked({ outcome, accepted, attempt }: Result): boolean {
  const city = cityOf(attempt.address);
  if (outcome.kind !== 'valid' || !city || [...CITY_ELEMENTS, 'PC' as const].some((each) => accepted.includes(each))) {
    return false;
  }
  const isOnRecord = (element: CivicElement) =>
    !outcome.unchecked.includes(element) && sameValue(element, outcome.address[element], city);
  return outcome.precision !== 'area' && !CITY_ELEMENTS.some(isOnRecord);
}

/** The server matched without the part that was left out, and did not say what it is. */
export const isVague = ({ attempt: { leftOut }, isCompleted }: Result): boolean =>
  Boolean(leftOut && leftOut !== 'postalCode' && !isCompleted);

function fillLeftOutPart({ attempt: { leftOut, baseline } }: Result): Move[] {
  if (leftOut === 'type') return moves.eachType(2);
  if (leftOut !== 'direction') return [];
  const { PRD, POD } = baseline;
  return [
    ...moves.eachDirection(POD && !PRD ? 'POD' : 'PRD', 2, PRD ?? POD),
    { blank: ['PRD', 'POD'], cost: 2, alters: 'direction' },
    ...moves.eachDirection(POD && !PRD ? 'PRD' : 'POD', 3, PRD ?? POD),
  ];
}

const twinsOf = ({ attempt: { address, blank } }: Result): Move[] =>
  blank?.includes('A3') ? [moves.guessMunicipality(address)] : moves.eachLongerTwin(address);

/** "Not found" may mean an uncovered county, several matches, or none. */
function afterNotFound({ attempt: { address } }: Result, { country, counties }: Surroundings): Move[] {
  const hasDirection = address.PRD ?? address.POD;
  const countyCost = hasDirection ? 1 : 2;
  return [
    moves.assertNoMore(address, 1),
    // A unit that is not on record turns the one exact match into several ranges.
    moves.HOUSE_WITHOUT_UNIT,
    ...moves.eachCounty(address, counties, countyCost),
    ...moves.shortenCounty(address, counties, countyCost),
    ...(address.STS || address.STP ? [] : moves.eachType(3)),
    // Without a ZIP, two municipalities with one postal city may both have this address.
    ...moves.refileCity(address, country, 3).map((move): Move => (address.PC ? move : { ...move, alters: 'city' })),
    ...moves.respellStreet(address, 3),
    // The N of "100N Main St" is likelier a direction than a suffix.
    ...moves.resplitStreet(address, country, /^[NSEW]$/.test(address.HNS ?? '') ? 1 : 3),
    ...[moves.leaveOutDirection, moves.leaveOutType, moves.leaveOutPostalCode].map((leaveOut) => leaveOut(4)),
    ...(hasDirection ? [] : moves.eachDirection('PRD', 4)),
  ];
}

/** The street exists, but not with this direction, type or number; or only its range matched. */
function afterStreetDoubt({ attempt: { address } }: Result, { country, counties }: Surroundings): Move[] {
  return [
    ...moves.moveDirection(address),
    moves.leaveOutDirection(2),
    moves.leaveOutType(2),
    moves.leaveOutModifier(2),
    ...moves.resplitStreet(address, country, 2),
    ...moves.eachCounty(address, counties, 2),
    ...moves.respellStreet(address, 3),
    moves.leaveOutPostalCode(3),
    ...moves.refileCity(address, country, 3).slice(0, 1),
  ];
}

function afterRejection(result: Result, element: CivicElement, around: Surroundings): Move[] {
  const { address, blank } = result.attempt;
  const { country, counties } = around;
  // Several streets matched, and none is without the parts that were said to be absent.
  if (blank)
    return blank.includes(element) && (element === 'PRD' || element === 'POD')
      ? moves.eachDirection(element, 2)
      : twinsOf(result);
  if (element === 'RD') {
    return [
      ...moves.respellStreet(address, 1),
      ...moves.resplitStreet(address, country, 1),
      ...moves.eachCounty(address, counties, 2),
      ...moves.refileCity(address, country, address.A3 ? 1 : 3).slice(0, 1),
      // A street with address points and no range is rejected by name, whatever else was wrong.
      ...[moves.leaveOutPostalCode, moves.leaveOutDirection, moves.leaveOutType].map((leaveOut) => leaveOut(3)),
    ];
  }
  switch (fieldsOf([element])[0]) {
    case 'county':
      return [...moves.eachCounty(address, counties, 1), ...moves.shortenCounty(address, counties, 1)];
    case 'city':
      return [
        ...moves.refileCity(address, country, 1),
        ...moves.respellCity(address, country),
        ...(address[element] ? [] : moves.readings([{ [element]: cityOf(address) }], 2)),
        ...moves.eachCounty(address, counties, 2),
        moves.leaveOutCity(2),
      ];
    case 'postalCode':
      return [
        ...moves.refileCity(address, country, address.A3 ? 1 : 3).slice(0, 1),
        moves.leaveOutPostalCode(2),
        // The ZIP may be right, and belong to the street's twin.
        moves.leaveOutDirection(2),
        moves.leaveOutType(2),
        ...moves.eachCounty(address, counties, 2),
      ];
    case 'unit':
      return moves.withholdIndoors(address);
    case 'street':
      return [
        ...(element.startsWith('HN') ? moves.rewriteNumber(address, around.country) : []),
        // An element that was rejected without being sent is required.
        ...(!address[element] && (element === 'PRD' || element === 'POD') ? moves.eachDirection(element, 2) : []),
        ...(!address[element] && element === 'STS' ? moves.eachType(2) : []),
        ...afterStreetDoubt(result, around),
      ];
    default:
      return [];
  }
}

function movesAfter(result: Result, around: Surroundings): Move[] {
  const { outcome, attempt } = result;
  const { address, leftOut, blank, altered } = attempt;
  if (outcome.kind === 'invalid') {
    if (outcome.elements.length) return outcome.elements.flatMap((element) => afterRejection(result, element, around));
    if (leftOut) return fillLeftOutPart(result);
    if (altered.some((part) => part !== 'county')) return [];
    return blank ? [moves.assertNoMore(address, 1, ['A3'])] : afterNotFound(result, around);
  }
  if (outcome.kind !== 'valid' || outcome.precision === 'area') return [];
  if (isVague(result)) return fillLeftOutPart(result);
  if (isPlaceUnchecked(result)) return moves.refileCity(address, around.country, 1).slice(0, 1);
  const isExact = outcome.precision === 'address';
  const sameHouse = isExact ? [] : [...moves.withholdIndoors(address), ...moves.rewriteNumber(address, around.country)];
  if (altered.length) return sameHouse;
  // What was typed exists, and has a twin that the person may have meant.
  if (blank) return [...sameHouse, ...twinsOf(result)];
  return isExact ? [] : [...sameHouse, ...afterStreetDoubt(result, around)];
}

const doubtOf = ({ outcome }: Result) => (outcome.kind === 'invalid' ? outcome.elements.join() : outcome.kind);

/** Whether the move that led to this answer is worth building on: not at all, only after the others, or at once. */
function progressOf(result: Result): 'none' | 'little' | 'some' {
  const { outcome, accepted, attempt } = result;
  const { parent, move, leftOut } = attempt;
  // Several matches, or one that the server did not spell out, call for the part that was left out.
  if (!parent || !move || (leftOut && !doubtOf(result)) || (move.alters && outcome.kind === 'valid' && isVague(result)))
    return 'some';
  const isStuck = doubtOf(result) === doubtOf(parent);
  if (outcome.kind === 'invalid') {
    const isGuess = move.alters ?? move.isShown;
    const guessed = (element: CivicElement) => isGuess && (move.patch?.[element] || move.blank?.includes(element));
    const lostGround =
      parent.outcome.kind === 'valid' ||
      outcome.elements.some((element) => parent.accepted.includes(element) || guessed(element)) ||
      (!accepted.length && parent.accepted.length > 0);
    if (lostGround || (isStuck && move.alters)) return 'none';
  }
  if (!isStuck || (move.alters && outcome.kind === 'valid')) return 'some';
  // Sending less or more of the unit changed nothing, so what follows from it has been asked already.
  return (move.withhold ?? move.release) ? 'none' : 'little';
}

/** A server that refuses the list's address may only file it another way. Nothing is guessed on top of the list. */
function afterListed(parent: Result, around: Surroundings): Lead[] {
  const { outcome, attempt } = parent;
  const isDirect = attempt.move?.listing;
  if (outcome.kind === 'similar' || (!isDirect && progressOf(parent) !== 'some')) return [];
  const plain = { ...parent, attempt: { ...attempt, blank: undefined, altered: [] } };
  const refilings = movesAfter(plain, around).filter(({ alters, blank, cost }) => !alters && !blank && cost <= 2);
  const all = [...(isDirect ? toWholePlace(parent, isDirect) : []), ...refilings];
  const costOf = ({ patch, cost }: Move) => (patch?.A2 && !attempt.listing?.address.A2 ? cost : cost + 1);
  return all.map((move) => ({ parent, move, cost: Math.max(attempt.cost, costOf(move)) }));
}

/** "Not found" may mean that a twin in another municipality matches too, so the listed one is then only a candidate. */
function toWholePlace({ outcome }: Result, listing: Listing): Move[] {
  if (outcome.kind !== 'invalid' || outcome.fields.includes('street')) return [];
  return [
    { patch: wholePlaceOf(listing), cost: 0, isShown: true, alters: outcome.elements.length ? undefined : 'city' },
  ];
}

const MOST_LISTED = 4;

/** The leads to the list's buildings, from the first answer. */
export async function leadsToList(parent: Result, buildings: Building[], guesses: Lead[]): Promise<Lead[]> {
  const { outcome, attempt } = parent;
  const suggested = outcome.kind === 'similar' ? outcome.candidates : [];
  const keyOf = (lead: Lead) => queryKey(follow(lead));
  const readings = new Map(guesses.filter(({ move }) => !move.alters).map((lead) => [keyOf(lead), lead]));
  const isWorthAsking = ({ address, isUnlisted, isFar, isOnTypedStreet }: Listing) =>
    !(isFar && !isOnTypedStreet && attempt.address.PC) &&
    !suggested.some((candidate) => isSameBuilding(address, candidate.address)) &&
    !(isUnlisted && outcome.kind === 'valid');
  const all = await movesTo(buildings, attempt);
  // With the typed street in the list, a guess is seldom needed, so the list's buildings get a round to themselves.
  const explainsAll = all.some(({ listing }) => listing.isOnTypedStreet && !listing.isFar && !listing.isUnlisted);
  return all
    .filter(({ listing }) => isWorthAsking(listing))
    .slice(0, MOST_LISTED)
    .flatMap((toBuilding): Lead[] => {
      const cost = toBuilding.listing.isFar ? 3 : Number(!explainsAll);
      const lead = { parent, move: { ...toBuilding, cost }, cost };
      if (keyOf(lead) === queryKey(attempt)) {
        const { listing } = toBuilding;
        return toWholePlace(parent, listing).map((move) => ({ ...lead, move: { ...move, listing } }));
      }
      // Where the typed words can be read as this address, it is no near miss.
      return [{ ...(readings.get(keyOf(lead)) ?? lead), cost }];
    });
}

/** The moves that an answer calls for: change or leave out what the server doubted. */
export function leadsFrom(parent: Result, around: Surroundings): Lead[] {
  if (parent.attempt.listing) return afterListed(parent, around);
  const progress = progressOf(parent);
  const spent = progress === 'little' ? parent.attempt.cost : 0;
  return (progress === 'none' ? [] : movesAfter(parent, around))
    .map((move) => ({ parent, move, cost: spent + move.cost }))
    .filter((lead) => lead.cost <= MAX_COST && alteredAfter(lead).length <= MAX_ALTERED_PARTS);
}
