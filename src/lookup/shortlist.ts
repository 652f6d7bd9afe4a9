import { LEAST_SLIP, distance, distanceToStart, oneSlipFrom } from '../civic/distance.js';
import { LEAST_OF_A_CUT, STREET_COST, soundKey } from '../civic/street/distance.js';
import { initialsOf, type StreetForm } from '../civic/street/forms.js';
import { cityKey } from '../civic/street/key.js';
import { COST } from './costs.js';
import { NAMELESS, numberKey, postalKey } from './filing.js';
import { remembering } from '../civic/remember.js';
import type { Vicinity } from './nearness.js';
import { rangeKeys } from './ranges.js';
import { exactly, startingWith, type AddressStore, type KeyRange } from './store.js';
import type { Wanted } from './wanted.js';

// Which streets are worth ranking. Each limit keeps a look-up's time the same however long the list is.

const MOST_PLACES = 400;
const MOST_STREETS_IN_PLACES = 30_000;
const MOST_STREETS_ANYWHERE = 40;
/** How many of a place's streets are ranked although they lack the number. */
const MOST_WITHOUT_NUMBER = 12;
/** Slips are looked for in this many letters. Those that come later do not hide a key. */
const HEAD_LENGTH = 6;
const LEAST_TO_MEND = 3;
const LEAST_LONG_NAME = 6;
const SLIPS_IN_A_LONG_NAME = 2;
const AFTER_ALL_SLIPS = 4;
const MOST_SOUNDS_REMEMBERED = 100_000;

const rememberedSound = remembering(soundKey, MOST_SOUNDS_REMEMBERED);

export interface Shortlist {
  streetIds: number[];
  /** Those of them on which a number that the list lacks may be offered. */
  closestIds?: number[];
  /** Streets that are worth ranking only for a range of numbers. */
  rangeIds?: number[];
}

/** A part of the search. Those with a higher floor are skipped once something cheaper is found. */
export interface ShortlistStage {
  /** The least that a building can cost which earlier stages did not find. */
  floor: number;
  run(): Shortlist;
}

/** The keys that are one slip from `name`. A short one must match whole, or it would start too many. */
function nearKeys(name: string): KeyRange[] {
  if (name.length < LEAST_TO_MEND - 1 || /\d/.test(name)) return [];
  const heads = new Set(
    oneSlipFrom(name + ' ', HEAD_LENGTH).map((each) => each.replace(' ', '').slice(0, HEAD_LENGTH)),
  );
  return [...heads].map((head) => (head.length < HEAD_LENGTH - 1 ? exactly(head) : startingWith(head)));
}

/** The keys of names whose last word was typed without its space. */
const keysInside = (name: string): KeyRange[] =>
  [...name.slice(LEAST_TO_MEND)].map((_, cut) => exactly(name.slice(0, name.length - 1 - cut)));

/** A quick and generous measure, in slips. */
function roughDistance(name: string, key: string): number {
  if (key === name) return 0;
  if (key.startsWith(name)) return STREET_COST.unfinishedName;
  if (name.length < LEAST_TO_MEND) return key.length === LEAST_TO_MEND ? distance(name, key, 1) : Infinity;
  // A key lacks the name's last word where that could be a type: "brown" for Brown Hill.
  if (key.length >= LEAST_TO_MEND && name.startsWith(key)) return STREET_COST.unfinishedName;
  if (key.endsWith(name) || (key.length > LEAST_TO_MEND && name.endsWith(key))) return STREET_COST.wordMoreOrLess;
  const slips = distanceToStart(name, key, name.length < LEAST_LONG_NAME ? 1 : SLIPS_IN_A_LONG_NAME);
  if (slips < Infinity) return slips + Math.abs(key.length - name.length) / key.length;
  return name.length > HEAD_LENGTH && key.startsWith(name.slice(0, HEAD_LENGTH)) ? SLIPS_IN_A_LONG_NAME : Infinity;
}

/** The typed name's letters, its initials, and its first word where that may be cut short. */
type Sought = Record<'names' | 'initials' | 'cutShort', string[]>;

function streetsInPlaces(store: AddressStore, placeIds: number[], { names, initials, cutShort }: Sought): Shortlist {
  const sounds = names.map(soundKey);
  const near: { id: number; slips: number }[] = [];
  for (const [id, keys] of store.streetKeys(placeIds, MOST_STREETS_IN_PLACES)) {
    let slips = Infinity;
    for (const key of keys.split(' ')) {
      const isAlike = initials.includes(key) || sounds.includes(rememberedSound(key));
      for (const name of names) slips = Math.min(slips, roughDistance(name, key), isAlike ? 1 : Infinity);
      if (cutShort.some((start) => key.startsWith(start))) slips = Math.min(slips, AFTER_ALL_SLIPS);
    }
    if (slips < Infinity) near.push({ id, slips });
  }
  const streetIds = near.sort((a, b) => a.slips - b.slips).map(({ id }) => id);
  return { streetIds, closestIds: streetIds.slice(0, MOST_WITHOUT_NUMBER) };
}

/** The postal code's streets, then the city's, then any that have the number. */
export function stagesOf(
  store: AddressStore,
  wanted: Wanted,
  forms: StreetForm[],
  vicinity: Vicinity,
): ShortlistStage[] {
  const { area, postalCode, isFinished } = wanted;
  const city = cityKey(wanted.city);
  const names = [...new Set(forms.map(({ letters }) => letters))];
  const initials = forms.flatMap((form) => initialsOf(form) ?? []);
  const seenPlaces = new Set<number>();

  /** The streets of the places that the first fruitful set of keys finds. */
  const inPlaces = (...tries: (() => KeyRange[])[]): Shortlist => {
    let ids: number[] = [];
    for (const keys of tries) if (!ids.length) ids = store.placeIds(keys(), area, MOST_PLACES);
    const unseen = ids.filter((id) => !seenPlaces.has(id));
    for (const id of unseen) seenPlaces.add(id);
    return streetsInPlaces(store, unseen, { names, initials, cutShort });
  };
  /** The nearest are added to those that would be found without a hint, so that a wrong hint hides nothing. */
  function withNumber(keys: KeyRange[]): number[] {
    const { position, placeIds = [], region } = vicinity;
    const query = [numberKey(wanted.number), keys, area, MOST_STREETS_ANYWHERE] as const;
    const anywhere = store.streetsWithNumber(...query);
    if (anywhere.length < MOST_STREETS_ANYWHERE) return anywhere;
    const nearest = position ? store.nearestWithNumber(...query, position) : [];
    const inPlaces = placeIds.length && !nearest.length ? store.inPlacesWithNumber(...query, placeIds) : [];
    const inState =
      region && !area.region && !nearest.length
        ? store.streetsWithNumber(query[0], keys, { ...area, region }, MOST_STREETS_ANYWHERE)
        : [];
    return [...anywhere, ...nearest, ...inPlaces, ...inState];
  }
  const longestFirst = [...names].sort((a, b) => b.length - a.length);
  const shortest = longestFirst.at(-1) ?? '';
  const unfinished = isFinished ? [] : forms.flatMap(({ isOpen, letters }) => (isOpen ? [startingWith(letters)] : []));
  const cutShort = forms.flatMap(({ type, digits, words: [first = ''] }) =>
    type && !digits && first.length >= LEAST_OF_A_CUT ? first : [],
  );
  const outsideCode = postalCode ? COST.postalCode.oneSlip : 0;
  const outsideBoth = outsideCode + (city ? COST.city.roughly : 0);

  const stages: (ShortlistStage | false)[] = [
    postalCode !== '' && { floor: 0, run: () => inPlaces(() => [exactly(postalKey(postalCode))]) },
    city !== '' && {
      floor: outsideCode,
      run: () =>
        inPlaces(
          () => [exactly(city)],
          () => [startingWith(city)],
          () => nearKeys(city),
        ),
    },
    Boolean(city || postalCode) && {
      floor: outsideCode,
      run: () => (seenPlaces.size ? { streetIds: [] } : inPlaces(() => [exactly(NAMELESS)])),
    },
    {
      floor: outsideBoth,
      run: () => ({ streetIds: withNumber([...longestFirst.map(exactly), ...unfinished, ...keysInside(shortest)]) }),
    },
    {
      floor: outsideBoth + LEAST_SLIP,
      run: () => {
        const heads = new Set(names.map((name) => name.slice(0, HEAD_LENGTH + 1)));
        const unlike = [...store.keysWithSound(names.map(soundKey)), ...initials].map(exactly);
        return { streetIds: [...[...heads].map(nearKeys), unlike].flatMap(withNumber) };
      },
    },
    {
      floor: outsideBoth + COST.sharedRange,
      run: () => ({
        streetIds: [],
        rangeIds: rangeKeys(wanted.number).flatMap((number) =>
          store.streetsWithNumber(number, names.map(exactly), area, MOST_STREETS_ANYWHERE),
        ),
      }),
    },
    cutShort.length > 0 && {
      floor: outsideBoth + STREET_COST.cutShort,
      run: () => ({ streetIds: withNumber([...new Set(cutShort)].map(startingWith)) }),
    },
  ];
  return stages.filter((stage) => stage !== false);
}
