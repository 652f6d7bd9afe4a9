import type { Country } from '../../entry/country.js';
import type { PlaceHints } from '../../entry/places.js';
import type { Rival } from '../../entry/read-typed.js';

/** What a search knows besides the server's answers. */
export interface Surroundings {
  country: Country;
  hints: PlaceHints;
  /** The other readings of the street field. */
  rivals: Rival[];
  shorter?: Rival[];
  /** A numbered road, as it was typed. */
  route?: string;
}
