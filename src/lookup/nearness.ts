// How far buildings are from where the person probably is.
import type { CivicAddress } from '../civic/address.js';
import { squash } from '../civic/fold.js';
import { METRES_A_DEGREE, isPosition, metresBetween, type Position } from '../civic/position.js';
import { countryOf } from '../entry/country.js';
import { readPostalCode } from '../entry/postal-code.js';
import { MOST_BUILDINGS, toBuildings, type Building } from './building.js';
import { postalKey } from './filing.js';
import { MOST_ACCURACY_M, type Near } from './near.js';
import { startingWith, type AddressStore } from './store.js';

const MOST_PLACES = 200;
/** A list's point is on a roof or a drive, and the person may be at the other end of the house. */
const REACH_M = { always: 50, perMetreOfInaccuracy: 2 };
/** For a building without a point: how far it is taken to be, by how many characters of the postal code it shares. */
const METRES_BY_SHARED_CODE = [3_000_000, 1_000_000, 200_000, 50_000, 20_000, 0];
const METRES_IN_ONE_STATE = 300_000;
/** `@` and three characters: a sorting centre's area. */
const SHORTEST_POSTAL_KEY = 4;

/** All that a hint says, in terms of one list. */
export interface Vicinity {
  position?: Position;
  postalCode?: string;
  /** Those of the postal code, or else of its neighbours. */
  placeIds?: number[];
  region?: string;
}

export function vicinityOf(store: AddressStore, country: string, near?: Near): Vicinity {
  if (!near || isPosition(near)) return { position: near };
  const postalCode = readPostalCode(near.postalCode, countryOf(country))?.PC;
  if (!postalCode) return {};
  const key = postalKey(postalCode);
  let placeIds: number[] = [];
  for (let length = key.length; length >= SHORTEST_POSTAL_KEY && !placeIds.length; length--)
    placeIds = store.placeIds([startingWith(key.slice(0, length))], { country, region: '' }, MOST_PLACES);
  return { postalCode, placeIds, position: store.centreOf(placeIds), region: store.regionOf?.(country, postalCode) };
}

function metresByCode({ PC = '', A1 }: CivicAddress, { postalCode = '', region }: Vicinity): number {
  const [ours, theirs] = [squash(postalCode), squash(PC)];
  const shared = [...ours].findIndex((character, at) => character !== theirs[at]);
  const metres = METRES_BY_SHARED_CODE.at(shared) ?? 0;
  return region && A1 === region ? Math.min(metres, METRES_IN_ONE_STATE) : metres;
}

export function metresTo({ address, point }: Building, vicinity: Vicinity): number {
  const { position, postalCode } = vicinity;
  const byCode = postalCode ? metresByCode(address, vicinity) : Number.MAX_SAFE_INTEGER;
  return byCode && position && point ? metresBetween(position, point) : byCode;
}

/** The nearest buildings to a position that is exact enough, the nearest first. */
export function buildingsAround(store: AddressStore, country: string, near?: Near): Building[] {
  if (!isPosition(near) || !((near.accuracy ?? Infinity) <= MOST_ACCURACY_M)) return [];
  const reach = REACH_M.always + REACH_M.perMetreOfInaccuracy * (near.accuracy ?? 0);
  const around = store.numbersAround(near, reach / METRES_A_DEGREE, MOST_BUILDINGS);
  const streets = store.streets(around.map(([id]) => id));
  const rows = around.flatMap(([streetId, number]) => {
    const [, street, place] = streets.find(([id]) => id === streetId) ?? [];
    return place?.country === country
      ? store.houses([streetId], [number]).map(([, house]) => ({ ...place, ...street, ...house }))
      : [];
  });
  const metres = (building: Building) => metresTo(building, { position: near });
  return toBuildings(rows)
    .filter((building) => metres(building) <= reach)
    .sort((a, b) => metres(a) - metres(b))
    .slice(0, MOST_BUILDINGS);
}
