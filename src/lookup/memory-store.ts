import { STREET_ELEMENTS, type CivicAddress } from '../civic/address.js';
import { metresBetween, pointMemberOf, type Position } from '../civic/position.js';
import { pick } from '../civic/subsets.js';
import { soundKey } from '../civic/street/distance.js';
import { filingKeys } from '../civic/street/forms.js';
import type { ListedRow } from './building.js';
import { houseOf, numberKey, placeKeys, placeOf } from './filing.js';
import type { AddressStore, Area, KeyRange } from './store.js';

interface Place {
  id: number;
  address: CivicAddress;
  keys: string[];
}

interface Street extends Place {
  place: Place;
  houses: Map<string, ListedRow[]>;
}

const isWithin = ({ address: { country, A1 } }: Place, area: Area) =>
  country === area.country && (!area.region || !A1 || A1 === area.region);

const hasKeyIn = ({ keys }: Place, ranges: KeyRange[]) =>
  keys.some((key) => ranges.some(([from, to]) => key >= from && key <= to));

function obtain<T>(map: Map<string, T>, key: string, create: () => T): T {
  if (!map.has(key)) map.set(key, create());
  return map.get(key) as T;
}

/** A store for a town's worth of addresses, which it goes through one street at a time. */
export function createMemoryStore(addresses: ListedRow[]): AddressStore {
  const placesByText = new Map<string, Place>();
  const streetsByText = new Map<string, Street>();
  for (const each of addresses) {
    const [where, name] = [placeOf(each), pick(each, STREET_ELEMENTS)];
    const place = obtain(placesByText, JSON.stringify(where), () => ({
      id: placesByText.size,
      address: where,
      keys: placeKeys(where),
    }));
    const street = obtain(streetsByText, JSON.stringify([place.id, name]), () => ({
      id: streetsByText.size,
      address: name,
      keys: filingKeys(name),
      place,
      houses: new Map(),
    }));
    obtain(street.houses, numberKey(each), () => []).push({ ...houseOf(each), ...pointMemberOf(each) });
  }
  const places = [...placesByText.values()];
  const streets = [...streetsByText.values()];
  const idsOf = (found: Place[], limit: number) => found.slice(0, limit).map(({ id }) => id);
  const withIds = (ids: number[]) => ids.flatMap((id) => streets[id] ?? []);
  const withNumber = (number: string, keys: KeyRange[], area: Area) =>
    streets.filter((street) => street.houses.has(number) && isWithin(street.place, area) && hasKeyIn(street, keys));
  const located = streets.flatMap((street) =>
    [...street.houses].flatMap(([number, [house]]) => (house?.point ? { street, number, point: house.point } : [])),
  );
  const byDistance = (position: Position) =>
    [...located].sort((a, b) => metresBetween(position, a.point) - metresBetween(position, b.point));

  return {
    placeIds: (keys, area, limit) =>
      idsOf(
        places.filter((place) => isWithin(place, area) && hasKeyIn(place, keys)),
        limit,
      ),
    streetKeys: (placeIds, limit) =>
      streets
        .filter(({ place }) => placeIds.includes(place.id))
        .slice(0, limit)
        .map(({ id, keys }) => [id, keys.join(' ')]),
    streetsWithNumber: (number, keys, area, limit) => idsOf(withNumber(number, keys, area), limit),
    nearestWithNumber(number, keys, area, limit, position) {
      const found = new Set(withNumber(number, keys, area));
      return idsOf(
        byDistance(position).flatMap((each) => (each.number === number && found.has(each.street) ? each.street : [])),
        limit,
      );
    },
    inPlacesWithNumber: (number, keys, area, limit, placeIds) =>
      idsOf(
        withNumber(number, keys, area).filter(({ place }) => placeIds.includes(place.id)),
        limit,
      ),
    numbersAround: (position, _, limit) =>
      byDistance(position)
        .slice(0, limit)
        .map(({ street, number }) => [street.id, number]),
    centreOf: (placeIds) => located.find(({ street }) => placeIds.includes(street.place.id))?.point,
    keysWithSound: (sounds) => streets.flatMap(({ keys }) => keys.filter((key) => sounds.includes(soundKey(key)))),
    houses: (ids, numbers) =>
      withIds(ids).flatMap(({ id, houses }) =>
        numbers.flatMap((number) => houses.get(number) ?? []).map((house): [number, ListedRow] => [id, house]),
      ),
    rangedHouses: (id) =>
      [...(streets[id]?.houses.values() ?? [])].flat().filter(({ HNP, HNO = '' }) => HNP ?? /\D/.test(HNO)),
    streets: (ids) => withIds(ids).map(({ id, address, place }) => [id, address, place.address]),
  };
}
