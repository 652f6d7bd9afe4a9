import type { CivicElement } from '../../civic/address.js';

/** What the form needs of a country before the checking code loads. How its people write is in its habits file. */
export interface Country {
  code: string;
  /** What may end a pasted address. */
  names: string[];
  /** Which message labels each field. */
  labels: {
    city: 'city' | 'suburb';
    region: 'state' | 'province' | 'stateOrTerritory' | 'region';
    postalCode: 'zipCode' | 'postalCode' | 'postcode';
  };
  /** Separated by commas: the code, a space, and its names separated by `|`. Without it, any region or none will do. */
  regions?: string;
  postalCode?: {
    /** Matches the code without spaces or hyphens. Groups `a` and `b` are joined by a space; `extra` is PCE. */
    pattern: RegExp;
    example: string;
  };
  /** Whether the form has a county field. */
  hasCounties?: boolean;
  /** The elements that the typed city may be, the likeliest first. */
  cityElements: [CivicElement, ...CivicElement[]];
  unitElement: 'UNIT' | 'UNIT_VALUE';
  /** In 3/17, the 3 is the unit and not the house. */
  writesUnitFirst?: boolean;
}
