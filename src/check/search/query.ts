import type { CivicAddress, CivicElement } from '../../civic/address.js';
import { omit } from '../../civic/subsets.js';
import type { Country } from '../../entry/country.js';
import type { PlaceHints } from '../../entry/places.js';
import type { TypedReadings } from '../../entry/read-typed.js';
import type { Building } from '../../lookup/building.js';
import type { AddressQuestion, Verdict } from '../verdict/verdict.js';

/** The cheapest queries are asked first, and those of one cost together. */
export const QUERY_COST = { first: 0, likely: 1, possible: 2, longShot: 3, lastResort: 4 };

/** What a search knows besides the server's answers. */
export interface SearchContext extends Partial<Pick<TypedReadings, 'rivals' | 'shorter' | 'route'>> {
  country: Country;
  hints: PlaceHints;
}

/** A part of the address that a near miss alters. */
export type AlteredPart = 'direction' | 'type' | 'postalCode' | 'city' | 'county' | 'number' | 'unit' | 'listed';

/** A building that the address list proposed. */
export interface ListedBuilding extends Building {
  /** Neither its city nor its postal code is the typed one. */
  isFar: boolean;
  /** Its number and street are the typed ones, however they are filed. */
  isOnTypedStreet: boolean;
}

export interface Guess {
  /** '' removes an element. */
  patch?: CivicAddress;
  cost: number;
  /** Makes it a near miss. Without it, the guess is a reading. */
  alters?: AlteredPart;
  /** Marks a reading that the person should still see as a change. */
  isShown?: boolean;
  /** Elements to keep out of the query from here on. */
  withhold?: CivicElement[];
  /** Elements to send after all. */
  release?: CivicElement[];
  blank?: CivicElement[];
  /** It only has a point while the server has accepted no county. */
  isPointlessOnceCountyAccepted?: boolean;
  /** It changes only how the unit is sent, so it is open even to an address that was chosen. */
  isAboutUnit?: boolean;
  /** It only moves the address to another county that its ZIP touches, which may have another upstream. */
  isOtherCounty?: boolean;
  /** It sends AVE for Avenue, in case the server finds nothing under the full words. */
  abbreviates?: boolean;
  /** It looks for another building that the typed words fit just as well. */
  seeksTwin?: boolean;
  listed?: ListedBuilding;
}

export interface SearchQuery extends AddressQuestion {
  cost: number;
  /** Empty for a reading. */
  altered: AlteredPart[];
  /** The part that was left out for the server to fill in. */
  leftOut?: AlteredPart;
  /** Its ZIP lies in none of its city's counties. */
  isZipSuspect?: boolean;
  listed?: ListedBuilding;
  /** The guess that made it, and the result that called for the guess. The first query has neither. */
  guess?: Guess;
  parent?: QueryResult;
}

export interface QueryResult extends Verdict {
  query: SearchQuery;
  /** The last check found something in the match that was not typed. */
  isDoubted?: boolean;
}

export type NextQuery = SearchQuery & { guess: Guess; parent: QueryResult };

export function follow(parent: QueryResult, guess: Guess, cost = guess.cost): NextQuery {
  const { address, baseline, withheld = [], altered, leftOut, blank, knownBlank } = parent.query;
  const { patch = {}, alters, isShown, withhold = [], release = [] } = guess;
  const onlyRemoves = !guess.blank && Object.values(patch).every((value) => !value);
  const leftOutNow = onlyRemoves ? alters : undefined;
  return {
    address: omit({ ...address, ...patch }),
    baseline: alters || isShown ? baseline : omit({ ...baseline, ...patch }),
    withheld: [...withheld, ...withhold].filter((element) => !release.includes(element)),
    blank: guess.blank ?? (alters ? undefined : blank),
    knownBlank,
    cost,
    altered: alters && !altered.includes(alters) ? [...altered, alters] : altered,
    leftOut: alters ? leftOutNow : leftOut,
    isZipSuspect: parent.query.isZipSuspect && !('PC' in patch),
    listed: guess.listed ?? parent.query.listed,
    isGuess: !guess.listed,
    guess,
    parent,
  };
}

/** Equal for queries that would send the same query. */
export const queryKey = ({ address, withheld, blank, guess }: SearchQuery): string =>
  JSON.stringify([omit(address, withheld), blank, guess?.abbreviates]).toLowerCase();
