import type { CivicAddress, CivicElement } from '../../civic/address.js';
import { omit } from '../../civic/subsets.js';
import type { Building } from '../../lookup/building.js';
import type { Question, Verdict } from '../verdict.js';

/** A part of the address that a near miss alters. */
export type Part = 'direction' | 'type' | 'postalCode' | 'city' | 'county' | 'number' | 'listed';

/** A building that the address list proposed. */
export interface Listing extends Building {
  /** Neither its city nor its postal code is the typed one. */
  isFar: boolean;
  /** Its number and street are the typed ones, however they are filed. */
  isOnTypedStreet: boolean;
}

/** A step from one question to another. */
export interface Move {
  /** '' removes an element. */
  patch?: CivicAddress;
  /** See `COST`. */
  cost: number;
  /** Makes it a near miss. Without it, the move is a reading. */
  alters?: Part;
  /** Marks a reading that the person should still see as a change. */
  isShown?: boolean;
  /** Elements to keep out of the query from here on. */
  withhold?: CivicElement[];
  /** Elements to send after all. */
  release?: CivicElement[];
  blank?: CivicElement[];
  /** The move only has a point while the server has accepted no county. */
  doubtsCoverage?: boolean;
  /** It changes only how the unit is sent, so it is open even to an address that was chosen. */
  isAboutUnit?: boolean;
  /** It looks for another building that the typed words fit just as well. */
  seeksTwin?: boolean;
  listing?: Listing;
}

export interface Attempt extends Question {
  cost: number;
  /** Empty for a reading. */
  altered: Part[];
  /** The part that was left out for the server to fill in. */
  leftOut?: Part;
  /** Its ZIP lies in none of its city's counties. */
  doubtsZip?: boolean;
  /** The building from which this attempt descends. */
  listing?: Listing;
  move?: Move;
  parent?: Result;
}

export interface Result extends Verdict {
  attempt: Attempt;
  /** The last check found something in the match that was not typed. */
  isDoubted?: boolean;
}

/** A move that an answer calls for. Most are never followed. */
export interface Lead {
  parent: Result;
  move: Move;
  cost: number;
}

export function alteredAfter({ parent, move: { alters } }: Lead): Part[] {
  const { altered } = parent.attempt;
  return alters && !altered.includes(alters) ? [...altered, alters] : altered;
}

export function follow(lead: Lead): Attempt {
  const { parent, move, cost } = lead;
  const { address, baseline, withheld = [], leftOut, blank } = parent.attempt;
  const { patch = {}, alters, isShown, withhold = [], release = [] } = move;
  const onlyRemoves = !move.blank && Object.values(patch).every((value) => !value);
  const leftOutNow = onlyRemoves ? alters : undefined;
  return {
    address: omit({ ...address, ...patch }),
    baseline: alters || isShown ? baseline : omit({ ...baseline, ...patch }),
    withheld: [...withheld, ...withhold].filter((element) => !release.includes(element)),
    blank: move.blank ?? (alters ? undefined : blank),
    cost,
    altered: alteredAfter(lead),
    leftOut: alters ? leftOutNow : leftOut,
    doubtsZip: parent.attempt.doubtsZip && !('PC' in patch),
    listing: move.listing ?? parent.attempt.listing,
    move,
    parent,
  };
}

/** Equal for attempts that would send the same query. */
export const queryKey = ({ address, withheld, blank }: Question): string =>
  JSON.stringify([omit(address, withheld), blank]).toLowerCase();
