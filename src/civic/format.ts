import { INDOOR_ELEMENTS, STREET_ELEMENTS, cityElementOf, type CivicAddress, type CivicElement } from './address.js';
import { wholeNumberOf } from './whole-number.js';

/** A run of text in an address line, and the elements that it stands for. */
export interface AddressPart {
  text: string;
  elements: CivicElement[];
  /** What separates it from the part before. */
  separator: string;
}

export interface IndoorWords {
  building: string;
  floor: string;
  room: string;
}

export const joinParts = (parts: AddressPart[]): string =>
  parts.map(({ separator, text }, index) => (index ? separator : '') + text).join('');

export const part = (text: string | undefined, elements: CivicElement[], separator = ' '): AddressPart[] =>
  text ? [{ text, elements, separator }] : [];

export function houseNumber(address: CivicAddress): string {
  const { HNP = '', HNO = '', HNS = '' } = address;
  // A number that was split from "194-03" loses its hyphen and zero, which HNC keeps.
  const whole = wholeNumberOf(address);
  if (whole) return whole;
  const prefix = /\d$/.test(HNP) ? `${HNP}-` : HNP;
  return prefix + HNO + (/^(\d|\p{L}{3})/u.test(HNS) ? ` ${HNS}` : HNS);
}

export const spokenStreet = (address: CivicAddress): string =>
  STREET_ELEMENTS.flatMap((element) => address[element] ?? []).join(' ');

/** As in "Rue de l'Anse". */
const isElided = ({ STPS = '' }: CivicAddress, element: CivicElement) => element === 'RD' && /['’]$/.test(STPS);

export const streetParts = (address: CivicAddress): AddressPart[] => [
  ...part(houseNumber(address), ['HNP', 'HNO', 'HNS', 'HNC']),
  ...STREET_ELEMENTS.flatMap((element) => part(address[element], [element], isElided(address, element) ? '' : ' ')),
  ...part(address.MP, ['MP']),
];

export function indoorParts(address: CivicAddress, words: IndoorWords): AddressPart[] {
  const { UNIT_PRETYPE, UNIT_VALUE } = address;
  const labels: CivicAddress = { BLD: `${words.building} `, FLR: `${words.floor} `, ROOM: `${words.room} ` };
  labels.UNIT = labels.UNIT_VALUE = '#';
  return INDOOR_ELEMENTS.flatMap((element) => {
    const value = address[element];
    if (!value || (element === 'UNIT_VALUE' && UNIT_PRETYPE)) return [];
    if (element === 'UNIT_PRETYPE') return part(`${value} ${UNIT_VALUE ?? ''}`.trim(), [element, 'UNIT_VALUE'], ', ');
    // "C" needs its label, and so does a building "North", which would pass for the end of the street.
    // "Prairie Tower" and "Shop 3" carry their own.
    const isBare = !/\p{L}{3}/u.test(value) || (['FLR', 'BLD'].includes(element) && !value.includes(' '));
    return part(((isBare && labels[element]) || '') + value, [element], ', ');
  });
}

export const postalCodeOf = ({ PC, PCE }: CivicAddress): string | undefined => (PC && PCE ? `${PC}-${PCE}` : PC);

export function placeParts(address: CivicAddress): AddressPart[] {
  const city = cityElementOf(address);
  return [
    ...(city ? part(address[city], [city]) : []),
    ...part(address.A1, ['A1'], ', '),
    ...part(postalCodeOf(address), ['PC', 'PCE']),
  ];
}
