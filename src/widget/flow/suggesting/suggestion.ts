import type { CivicAddress, CivicElement } from '../../../civic/address.js';
import type { Position } from '../../../civic/position.js';
import type { TypedAddress } from '../../../entry/typed.js';

export interface Run {
  text: string;
  /**
   * In the street, this text was typed. In the place, it is the same in similar rows. Either way it is not highlighted.
   */
  isMatch: boolean;
  /** A direction, street type or number suffix that contradicts what was typed. */
  isAtOdds?: boolean;
  /** It tells this suggestion from another on a street of the same name. */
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
  /** Never set, and kept so that older portals compile. The text from before a pick is the flow's `entered`. */
  before?: TypedAddress;
  /** The same for one building in every answer. */
  key?: string;
  /** The number and street, in runs of text. */
  street: Run[];
  /** The city, state and postal code, and the municipality where that is another. */
  place: string;
  /** `place` in runs of text. */
  placeRuns?: Run[];
}
