// The types of a search (guess, query and result), and how a guess turns one query into the next.
import type { CivicAddress, CivicElement } from '../../civic/address.js';
import { omit } from '../../civic/subsets.js';
import type { Country } from '../../entry/country.js';
import type { PlaceHints } from '../../entry/places.js';
import type { TypedReadings } from '../../entry/read-typed.js';
import type { Building } from '../../lookup/building.js';
import type { AddressQuestion, Verdict } from '../verdict/verdict.js';

/** A query's cost says how unlikely it is to match. The cheapest are sent first, and those of equal cost together. */
export const QUERY_COST = { first: 0, likely: 1, possible: 2, longShot: 3, lastResort: 4 };

/** What a search knows besides the server's answers. */
export interface SearchContext extends Partial<Pick<TypedReadings, 'rivals' | 'shorter' | 'route'>> {
  country: Country;
  hints: PlaceHints;
}

/** A part of the address that a near miss alters. `listed` means that a building from the list replaced the address. */
export type AlteredPart = 'direction' | 'type' | 'postalCode' | 'city' | 'county' | 'number' | 'unit' | 'listed';

/** A building that the address list proposed. */
export interface ListedBuilding extends Building {
  /** Neither the building's city nor its postal code is the typed one. */
  isFar: boolean;
  /**
   * True if the building has the typed street, however the list spells or splits it, and the typed house-number suffix
   * (the A of 12A), if any.
   */
  isOnTypedStreet: boolean;
}

export interface Guess {
  /** The elements to change in the address. An empty string removes an element. */
  patch?: CivicAddress;
  cost: number;
  /** The part that the guess alters, which makes it a near miss. If this is unset, the guess is a rewording. */
  alters?: AlteredPart;
  /**
   * True if the guess must appear in the outcome's `changes` even though it may be only a rewording, as when "North
   * Main St" becomes "Main St North".
   */
  isShown?: boolean;
  /** Elements to withhold from this query and from those that follow it. */
  withhold?: CivicElement[];
  /** Elements that were withheld, and are now sent. */
  release?: CivicElement[];
  blank?: CivicElement[];
  /** Skip this guess once the server has accepted a county in any answer. */
  isPointlessOnceCountyAccepted?: boolean;
  /** The guess changes only how the unit is sent, so it is allowed even for an address that the person has chosen. */
  isAboutUnit?: boolean;
  /** The guess only tries another county that the ZIP touches. The proxy may have another server for that county. */
  isOtherCounty?: boolean;
  /** The guess sends AVE for Avenue, in case the server finds nothing under the full words. */
  abbreviates?: boolean;
  /** The guess looks for a twin: another building that the typed words fit just as well. */
  seeksTwin?: boolean;
  listed?: ListedBuilding;
}

export interface SearchQuery extends AddressQuestion {
  cost: number;
  /** The parts that near misses have altered so far. Empty for the typed address and its rewordings. */
  altered: AlteredPart[];
  /**
   * The part, such as the direction, that a near miss removed in the hope that the server supplies the right value.
   * Unlike a withheld element, it is gone from `address` too.
   */
  dropped?: AlteredPart;
  /** True if the ZIP may be a mistake: it is unknown, or it touches none of the typed city's main counties. */
  isZipSuspect?: boolean;
  listed?: ListedBuilding;
  /** The guess that made this query, and the result that led to the guess. The first query has neither. */
  guess?: Guess;
  parent?: QueryResult;
}

export interface QueryResult extends Verdict {
  query: SearchQuery;
  /**
   * True if the person must confirm this match, because it differs from the typed text, or because we guessed the
   * county and the answer came from a validator, which ignores counties.
   */
  hasMismatch?: boolean;
}

export type NextQuery = SearchQuery & { guess: Guess; parent: QueryResult };

/** The query that results from applying a guess to the query of `parent`. */
export function follow(parent: QueryResult, guess: Guess, cost = guess.cost): NextQuery {
  const { address, baseline, withheld = [], altered, dropped, blank, knownBlank } = parent.query;
  const { patch = {}, alters, isShown, withhold = [], release = [] } = guess;
  const onlyRemoves = !guess.blank && Object.values(patch).every((value) => !value);
  const droppedNow = onlyRemoves ? alters : undefined;
  return {
    address: omit({ ...address, ...patch }),
    baseline: alters || isShown ? baseline : omit({ ...baseline, ...patch }),
    withheld: [...withheld, ...withhold].filter((element) => !release.includes(element)),
    blank: guess.blank ?? (alters ? undefined : blank),
    knownBlank,
    cost,
    altered: alters && !altered.includes(alters) ? [...altered, alters] : altered,
    dropped: alters ? droppedNow : dropped,
    isZipSuspect: parent.query.isZipSuspect && !('PC' in patch),
    listed: guess.listed ?? parent.query.listed,
    isGuess: !guess.listed,
    guess,
    parent,
  };
}

/** A key for spotting repeated queries. It ignores case, withheld elements and `knownBlank`. */
export const queryKey = ({ address, withheld, blank, guess }: SearchQuery): string =>
  JSON.stringify([omit(address, withheld), blank, guess?.abbreviates]).toLowerCase();
