import type { CivicAddress, CivicElement } from '../../../civic/address.js';
import type { Position } from '../../../civic/position.js';
import type { TypedAddress } from '../../../entry/typed.js';

export interface Run {
  text: string;
  /**
   * In `street`, true if the person typed this text. In `placeRuns`, true unless it tells this suggestion from a
   * similar one. Such text is drawn plain, unless `isDistinct` is set.
   */
  isMatch: boolean;
  /** A direction, street type or number suffix that contradicts what was typed. */
  isAtOdds?: boolean;
  /** True if this word tells the suggestion from another on a street of the same name, as N does in 12 N Elm St. */
  isDistinct?: boolean;
}

/** An address from the list, ready to draw. It has not been validated. */
export interface Suggestion {
  address: CivicAddress;
  /** The indoor elements of each unit that the list has there. */
  units: CivicAddress[];
  point?: Position;
  /**
   * The elements that this building lacks and a similar one has, such as the direction of 40 Ferry Rd beside 40 W Ferry
   * Rd.
   */
  blank: CivicElement[];
  /** Never set. It exists only so that older portals' code compiles. For the text before a pick, use `flow.entered`. */
  before?: TypedAddress;
  /** Identifies the building. It stays the same from one look-up to the next. */
  key?: string;
  /** The number and street, split into pieces for highlighting. */
  street: Run[];
  /** The city, state and postal code. The municipality follows in brackets if it differs from the city. */
  place: string;
  /** `place`, split into pieces for highlighting. */
  placeRuns?: Run[];
}
