// Each part of a matched address (house, street, unit and so on) claims the typed words that spell it. A part that
// finds no words is a mismatch, and so is a word that no part claims.
import { STREET_ELEMENTS, unitValueOf, type CivicAddress, type CivicElement } from '../../civic/address.js';
import { houseNumber } from '../../civic/format.js';
import { GENERAL_UNIT_TYPES, ROAD_WORD } from '../../civic/vocabulary/words.js';
import { runFinder, type Run } from './runs.js';
import type { Splitter, Word } from './words.js';

export type ClaimedPart = 'house' | 'marker' | 'street' | 'unit' | 'floor' | 'building' | 'room' | 'note' | 'place';

export interface Claimed extends Word {
  part?: ClaimedPart;
}

/** The part of the address that each kind of word introduces: "Fl" introduces a floor, and "Box" a note. */
// prettier-ignore
const ANNOUNCES: Record<string, ClaimedPart> = {
  floorWord: 'floor', roomWord: 'room', buildingWord: 'building', unitWord: 'unit',
  box: 'note', ruralRoute: 'note', accessWord: 'note',
};
/** The orders in which a street's words may be typed. "Elm St N" matches North Elm Street, for example. */
// prettier-ignore
const STREET_ORDERS: CivicElement[][] = [
  STREET_ELEMENTS,
  ['PRD', 'PRM', 'STP', 'STPS', 'RD', 'STS', 'POM', 'POD'],
  ['PRM', 'POD', 'STP', 'STPS', 'RD', 'STS', 'PRD', 'POM'],
];

export const has = (word: Word | undefined, ...labels: string[]): boolean =>
  labels.some((label) => word?.labels.has(label));
export const announced = (word: Word | undefined): ClaimedPart | undefined =>
  Object.entries(ANNOUNCES).find(([label]) => has(word, label))?.[1];
export const isApart = (word: Word | undefined): boolean => !word || /[,;\n]/.test(word.gap);
/** Whether the word is a number or a single letter, like the 4 or the B of "Apt 4 B". */
export const isLabel = (word: Word | undefined): boolean => Boolean(word && (word.isNumber || word.key.length === 1));
const isRoadWord = (word: Word | undefined) => Boolean(word?.meanings.some(({ key }) => !key.replace(ROAD_WORD, '')));
export const isJoined = (word: Word): boolean => /^[-/]?$/.test(word.gap);

/** The word that says what the number at `start` is: the "Apt" of "Apt #4", or the "Fl" of "3 Fl". */
export function announcerOf(words: Claimed[], start: number, end = start + 1): Claimed | undefined {
  const [after, afterThat] = words.slice(end, end + 2);
  const hasOwnNumber = afterThat?.isNumber && !isApart(afterThat) && !words[start]?.isOrdinal;
  if (announced(after) === 'floor' && !after?.part && !isApart(after) && !hasOwnNumber) return after;
  const first = has(words[start - 1], 'numberSign') ? start - 1 : start;
  const before = words[first - 1];
  return announced(before) && !before?.part && !isApart(words[first]) ? before : undefined;
}

/**
 * Sets `part` on each typed word that spells a part of the address. Returns the parts that were not found in the words.
 */
export function claimWords(words: Claimed[], address: CivicAddress, split: Splitter): ClaimedPart[] {
  const notFound: ClaimedPart[] = [];
  const runsOf = runFinder(words, ({ part }) => !part);
  function claim(part: ClaimedPart, [start, end]: Run, announcer?: Claimed) {
    const takesSigns = part !== 'street' && part !== 'note';
    let first = start;
    while (takesSigns && has(words[first - 1], 'numberSign')) first -= 1;
    for (const word of [...words.slice(first, end), announcer]) if (word) word.part ??= part;
  }

  function claimStreet() {
    for (const order of STREET_ORDERS.slice(0, address.PRD && address.POD ? -1 : undefined)) {
      const wanted = split(order.flatMap((element) => address[element] ?? []).join(' '));
      // A numbered road goes by several names: "Rte 11" may be on record as "US Highway 11". So Route, Highway and Road
      // may stand for each other, and the person may leave out the road's owner ("US").
      const typeAt = wanted.findIndex((word) => address.STP || has(word, 'routeType'));
      const isRoute = typeAt >= 0 && wanted.slice(typeAt + 1).some(isLabel);
      const isOwner = (word: Word) =>
        !isLabel(word) && (has(word, 'owner', 'region') || /^(united|states)$/.test(word.key));
      const leeway = { typed: isRoadWord, wanted: (word: Word) => isRoadWord(word) || isOwner(word) };
      for (const [start, end] of runsOf(wanted, isRoute ? leeway : {}))
        claim('street', [start, isRoute && isRoadWord(words[end]) ? end + 1 : end]);
    }
    if (address.RD && !words.some(({ part }) => part === 'street')) notFound.push('street');
  }

  /**
   * Claims the typed words that spell a unit, floor, block or room, and returns true if it found them. A number that
   * was typed as another part does not count: the 3 of "Floor 3" is not unit 3.
   */
  function claimIndoors(part: ClaimedPart, value: string, mustBeAnnounced: boolean): boolean {
    const all = split(value);
    const wanted = all.length > 1 && announced(all[0]) ? all.slice(1) : all;
    // "Bldg A Apt 204" may be filed as unit A204.
    const runs = runsOf(wanted, { typed: (word) => part === 'unit' && has(word, 'generalUnit') });
    return runs.reduce((isFound, [start, end]) => {
      const inner = words.slice(start, end - 1).some((word) => has(word, 'generalUnit'));
      const announcer = announcerOf(words, start, end);
      const kind = announced(announcer);
      const type = announcer?.labels.get('unitWord') ?? 'Unit';
      const keepsType =
        GENERAL_UNIT_TYPES.test(type) ||
        split(`${address.UNIT_PRETYPE} ${value}`).some((word) => word.labels.get('unitWord') === type);
      const fits =
        part === 'unit'
          ? (kind === part && keepsType) || kind === 'room' || (inner && kind !== 'floor')
          : kind === part;
      const isBare = !announcer && part === 'unit' && !mustBeAnnounced;
      const isOwnWord = !announcer && announced(wanted.at(-1)) === part && part !== 'unit';
      if (fits || isBare || isOwnWord) claim(part, [start, end], announcer);
      // In "Basement Apt", the closing "Apt" belongs to the unit too.
      if (isBare && has(words[end], 'generalUnit') && isApart(words[end + 1])) claim(part, [end, end + 1]);
      // In "Apt 2nd Floor", the word "Apt" introduces no unit, so it is claimed as part of the floor.
      if (fits && part === 'floor') claimGeneralWordBefore(start);
      return isFound || fits || isBare || isOwnWord;
    }, false);
  }
  function claimGeneralWordBefore(start: number) {
    const word = words[has(words[start - 1], 'numberSign') ? start - 2 : start - 1];
    if (word && has(word, 'generalUnit')) word.part ??= 'floor';
  }

  /** The house number must be the last unclaimed number before the street, or failing that, the first one after it. */
  function claimHouse() {
    const street = words.findIndex(({ part }) => part === 'street');
    const isSigned = (at: number) => has(words[at - 1], 'numberSign');
    const isFree = (word: Claimed, at: number) =>
      word.isNumber && !word.part && !isSigned(at) && words[at + 1]?.gap !== '/' && word.gap !== '/';
    const hasFreeNumber = (from: number, to: number) =>
      words.some((word, at) => at >= from && at < to && isFree(word, at));
    const isBeside = ([start, end]: Run) =>
      end <= street
        ? !hasFreeNumber(isSigned(start) ? 0 : end, street)
        : !hasFreeNumber(0, start) && !words[start]?.gap.includes('\n');
    const wanted = split(houseNumber({ ...address, HNC: '' }));
    // A leading zero must match, because Portland has both a house 0250 and a house 250.
    const isAsWritten = (word?: Word) => !word?.isOrdinal && word?.hasLeadingZero === wanted[0]?.hasLeadingZero;
    const runs = runsOf(wanted).filter(
      ([start]) => isAsWritten(words[start]) && !announcerOf(words, start, words.length),
    );
    const house = runs.find(isBeside);
    if (!house) return void notFound.push('house');
    // The person may have repeated the number ("12 12 Elm St") or the whole line. The repeats are claimed too.
    const isRepeat = ([, end]: Run) => end === house[0] || words[end]?.part === 'street';
    for (const run of [house, ...runs.filter(isRepeat)]) claim('house', run);
  }

  function claimOnce(part: ClaimedPart, value: string | undefined) {
    const wanted = split(value ?? '');
    const [run] = runsOf(wanted);
    if (run) claim(part, run);
    else if (wanted.length) notFound.push(part);
  }

  const unit = unitValueOf(address);
  for (const phrase of address.LOC?.split(',') ?? []) {
    // A note that is only a word such as "Apt" is left unclaimed. In "Apt 12 Elm St", that word must stay free to show
    // that 12 is a unit and not the house number.
    const wanted = split(phrase);
    if (!(wanted.length === 1 && announced(wanted[0]))) claimOnce('note', phrase);
  }
  claimStreet();
  claimOnce('marker', address.MP);
  const indoors = { floor: address.FLR, building: address.BLD, room: address.ROOM };
  for (const [part, value] of Object.entries(indoors) as [ClaimedPart, string?][])
    if (value && !claimIndoors(part, value, true)) notFound.push(part);
  const isUnitAnnounced = unit && claimIndoors('unit', unit, true);
  if (address.HNO) claimHouse();
  if (unit && !claimIndoors('unit', unit, false) && !isUnitAnnounced) notFound.push('unit');

  const { country, A1, A2, A3, A4, PCN, PC, PCE } = address;
  const street = words.findIndex(({ part }) => part === 'street');
  for (const name of [A2, PCN, A3, A4, `${PC}${PCE}`, PC, PCE])
    for (const run of runsOf(split(name ?? ''))) if (run[0] > street) claim('place', run);
  // "Ct" may be Court or Connecticut. So a state or country is claimed only beside a town, county or postal code.
  const isWithPlace = ([start, end]: Run) => [start - 1, end].some((at) => words[at]?.part === 'place');
  for (const name of [A1, country])
    for (const run of runsOf(split(name ?? '')).filter(isWithPlace)) claim('place', run);
  return notFound;
}
