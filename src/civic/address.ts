/** The elements of RFC 5139, in its schema's order. */
// prettier-ignore
export const BASE_ELEMENTS = [
  'country', 'A1', 'A2', 'A3', 'A4', 'A5', 'A6', 'PRM', 'PRD', 'RD', 'STS', 'POD', 'POM', 'RDSEC', 'RDBR', 'RDSUBBR',
  'HNO', 'HNS', 'LMK', 'LOC', 'FLR', 'NAM', 'PC', 'BLD', 'UNIT', 'ROOM', 'SEAT', 'PLC', 'PCN', 'POBOX', 'ADDCODE',
] as const;
export const RFC_6848_ELEMENTS = ['STP', 'HNP', 'MP', 'PN'] as const;
// prettier-ignore
const NENA_ELEMENTS = [
  'STPS', 'UNIT_PRETYPE', 'UNIT_VALUE', 'PCE', 'HNC', 'SITE', 'SUBSITE', 'WING', 'SECTION', 'ROW', 'DT',
] as const;

/** Every known element, in the order in which they are written. */
export const CIVIC_ELEMENTS = [...BASE_ELEMENTS, ...RFC_6848_ELEMENTS, ...NENA_ELEMENTS] as const;

export type CivicElement = (typeof CIVIC_ELEMENTS)[number];

/** A civic element that this package does not know, kept as the server wrote it. */
export interface Extension {
  namespace: string;
  name: string;
  value: string;
}

/** Keyed by element name: `{ country: 'US', A1: 'WA', RD: '15th', UNIT_VALUE: '4' }`. */
export type CivicAddress = { [element in CivicElement]?: string } & { extensions?: Extension[] };

/** One difference between what was asked and what the server holds. */
export interface Change {
  element: CivicElement;
  kind: 'added' | 'changed' | 'removed';
  from?: string;
  to?: string;
  /** These words fit no part of the address, and are kept as its note. They may name another `place`, or other `words` of it. */
  leftOver?: 'place' | 'words';
}

export const NUMBER_ELEMENTS: CivicElement[] = ['HNP', 'HNO', 'HNS', 'HNC'];
/** In spoken order. */
export const STREET_ELEMENTS: CivicElement[] = ['PRM', 'PRD', 'STP', 'STPS', 'RD', 'STS', 'POD', 'POM'];
export const ON_THE_STREET = [...NUMBER_ELEMENTS, ...STREET_ELEMENTS];
/** All that the first line of an address holds. */
export const FIRST_LINE: CivicElement[] = [...ON_THE_STREET, 'MP'];
/** Where on the premises, from the largest part to the smallest. */
// prettier-ignore
export const INDOOR_ELEMENTS: CivicElement[] = [
  'BLD', 'WING', 'FLR', 'UNIT_PRETYPE', 'UNIT_VALUE', 'UNIT', 'ROOM', 'SECTION', 'ROW', 'SEAT', 'LOC',
];
export const UNIT_ELEMENTS: CivicElement[] = ['UNIT_PRETYPE', 'UNIT_VALUE', 'UNIT'];
/** What a person may mean by "city", the likeliest first. */
export const CITY_ELEMENTS: CivicElement[] = ['PCN', 'A3', 'A4'];
/** Where the street is, as a form or an envelope says it. */
export const POSTAL_PLACE: CivicElement[] = ['country', 'A1', 'A2', ...CITY_ELEMENTS, 'PC'];

const POSITIONS = new Map<string, number>(CIVIC_ELEMENTS.map((element, position) => [element, position]));

export const isCivicElement = (name: string): name is CivicElement => POSITIONS.has(name);

/** The elements that any of the addresses fills, in written order. */
export function elementsOfAny(addresses: CivicAddress[]): CivicElement[] {
  const slots: CivicElement[] = [];
  // An address has few of the elements, and looking up the absent ones is what takes time.
  for (const address of addresses) {
    for (const name in address) {
      const position = POSITIONS.get(name);
      if (position !== undefined && address[name as CivicElement]?.trim()) slots[position] = name as CivicElement;
    }
  }
  return slots.filter(Boolean);
}

export const elementsOf = (address: CivicAddress): CivicElement[] => elementsOfAny([address]);

export const cityOf = (address: CivicAddress): string | undefined => address.PCN ?? address.A3 ?? address.A4;

export const cityElementOf = (address: CivicAddress): CivicElement | undefined =>
  CITY_ELEMENTS.find((element) => address[element]);

export const unitValueOf = (address: CivicAddress): string | undefined => address.UNIT_VALUE ?? address.UNIT;

/** Either says where to go as well as a unit does. */
export const hasFloorOrRoom = ({ FLR, ROOM }: CivicAddress): boolean => Boolean(FLR || ROOM);
