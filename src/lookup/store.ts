import type { CivicAddress } from '../civic/address.js';
import type { Position } from '../civic/position.js';
import type { ListedRow } from './building.js';

/** The keys from the first to the second, both included. */
export type KeyRange = [from: string, to: string];

/** Sorts after every character that a key can hold. */
const LAST_CHARACTER = '\u{10ffff}';

export const exactly = (key: string): KeyRange => [key, key];
export const startingWith = (start: string): KeyRange => [start, start + LAST_CHARACTER];

/** An empty region stands for any. A place that has no region is in them all. */
export interface Area {
  country: string;
  region: string;
}

/** Streets lie within places, and houses hang off streets. Keys are made by `filing.ts`. Rows come in key order. */
export interface AddressStore {
  placeIds(keys: KeyRange[], area: Area, limit: number): number[];
  /** A street's keys are joined by spaces. */
  streetKeys(placeIds: number[], limit: number): [id: number, keys: string][];
  streetsWithNumber(number: string, keys: KeyRange[], area: Area, limit: number): number[];
  /** The same, the nearest first. Empty if the store has no points. */
  nearestWithNumber(number: string, keys: KeyRange[], area: Area, limit: number, position: Position): number[];
  /** The same, in these places only. */
  inPlacesWithNumber(number: string, keys: KeyRange[], area: Area, limit: number, placeIds: number[]): number[];
  /** The nearest houses, within `reach` degrees of latitude or a little more. */
  numbersAround(position: Position, reach: number, limit: number): [streetId: number, number: string][];
  centreOf(placeIds: number[]): Position | undefined;
  /** The state of a postal code that the store may lack. */
  regionOf?(country: string, postalCode: string): string | undefined;
  /** The street keys that have one of these sound keys. */
  keysWithSound(sounds: string[]): string[];
  /** One row for each unit. */
  houses(streetIds: number[], numbers: string[]): [streetId: number, house: ListedRow][];
  /** The same for the houses whose numbers may be ranges. It may give others too. */
  rangedHouses(streetId: number): ListedRow[];
  streets(ids: number[]): [id: number, street: CivicAddress, place: CivicAddress][];
}
