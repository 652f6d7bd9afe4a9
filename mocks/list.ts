import { cityOf, type CivicAddress } from '../src/civic/address.js';
import { joinParts, streetParts } from '../src/civic/format.js';
import { findBuildings } from '../src/lookup/match.js';
import { createMemoryStore } from '../src/lookup/memory-store.js';
import type { AddressStore } from '../src/lookup/store.js';
import { readLookUpRequest, writeLookUpAnswer } from '../src/lookup/wire.js';
import { pointOf } from './points.js';
import { TOWN } from './town.js';

const stores = new WeakMap<CivicAddress[], AddressStore>();

function storeOf(addresses: CivicAddress[]): AddressStore {
  const store =
    stores.get(addresses) ??
    createMemoryStore(addresses === TOWN ? TOWN.map((each) => ({ ...each, point: pointOf(each) })) : addresses);
  stores.set(addresses, store);
  return store;
}

/** As the proxy does. Throws a `TypeError` if the request is bad. */
export const answerFromList = (json: string, addresses: CivicAddress[]): string =>
  writeLookUpAnswer(findBuildings(storeOf(addresses), readLookUpRequest(json)));

/** What a LoST server that sends suggestions would send. */
export function similarTo(query: CivicAddress, addresses: CivicAddress[]): CivicAddress[] {
  const { country = '', A1: region = '', PC: postalCode = '' } = query;
  const street = joinParts(streetParts(query));
  const request = { street, city: cityOf(query) ?? '', region, postalCode, country, isFinished: true };
  return findBuildings(storeOf(addresses), request).flatMap(({ address, isUnlisted }) => (isUnlisted ? [] : address));
}
