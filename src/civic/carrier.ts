import { abbreviationsOf, standardOf, type Abbreviations } from './abbreviations.js';
import { INDOOR_ELEMENTS, cityOf, elementsOf, type CivicAddress, type CivicElement } from './address.js';
import { DOOR_ELEMENTS } from './door.js';
import { fold } from './fold.js';
import { houseNumber, indoorParts, joinParts, spokenStreet, type AddressPart } from './format.js';
import { unitName } from './vocabulary/words.js';
import { plainFractions } from './whole-number.js';

/** An address in the short fields that 911 carriers take. A part that the address lacks is ''. */
export interface CarrierAddress {
  number: string;
  numberSuffix: string;
  preDirection: string;
  streetName: string;
  streetType: string;
  postDirection: string;
  line1: string;
  line2: string;
  city: string;
  region: string;
  postalCode: string;
  plus4: string;
  country: string;
  /** Elements that help to find the caller, and are in neither line. */
  omitted: CivicElement[];
}

export interface CarrierOptions {
  /** The most characters that `line2` may have. The default is 60. */
  maxLine2?: number;
}

const DEFAULT_MAX_LINE_2 = 60;
const WITHOUT_FIELD: CivicElement[] = ['RDSEC', 'RDBR', 'RDSUBBR', 'LMK', 'SITE', 'SUBSITE', 'PN', 'DT'];
/** "Suite 4" or "Basement", but not a name such as "Front Desk Annex". */
const DESIGNATED = /^(\p{L}+\.?)( (?:\S*\d\S*|\p{L}{1,2}))?$/u;
/** A unit's type is a designator whatever follows it, as in "Apartment PHA". */
const TYPED_UNIT = /^(\S+)( .*)?$/;

const joinWords = (...words: string[]) => words.filter(Boolean).join(' ');

function numberOf(address: CivicAddress) {
  const whole = plainFractions(houseNumber(address));
  const suffix = plainFractions(address.HNS ?? '');
  const rest = whole.slice(0, -suffix.length).trim();
  // Splitting "12-14" or "12-A" would leave a neighbour's number.
  const splits = /^[\p{L}\d]/u.test(suffix) && whole.endsWith(suffix) && /\d$/.test(rest);
  return { whole, number: splits ? rest : whole, numberSuffix: splits ? suffix : '' };
}

/** Carriers have no field for a modifier, so it joins the name, and so does whatever stands between the two. */
function streetOf(address: CivicAddress, { direction, streetType }: Abbreviations) {
  const { PRM, PRD = '', STS = '', POD = '', POM } = address;
  const name = { ...address, ...(!PRM && { PRD: undefined }), ...(!POM && { STS: undefined, POD: undefined }) };
  return {
    preDirection: PRM ? '' : direction(PRD),
    streetName: spokenStreet(name),
    streetType: POM ? '' : streetType(STS),
    postDirection: POM ? '' : direction(POD),
  };
}

function secondLineParts(address: CivicAddress, { designator }: Abbreviations): AddressPart[] {
  const parts = indoorParts(address, { building: 'Building', floor: 'Floor', room: 'Room' });
  function shorten({ text, elements: [element] }: AddressPart): string {
    // Alone, "PHA" would read as a note.
    if (element === 'UNIT_VALUE' && /^\p{L}\S*$/u.test(text) && !unitName(text)) return `#${text}`;
    const pattern = element === 'UNIT_PRETYPE' ? TYPED_UNIT : DESIGNATED;
    return text.replace(pattern, (_, word: string, value = '') => designator(word) + value);
  }
  return DOOR_ELEMENTS.flatMap((element) => parts.filter(({ elements }) => elements[0] === element)).map((part) =>
    part.elements.includes('LOC') ? part : { ...part, text: shorten(part) },
  );
}

function secondLineOf(address: CivicAddress, abbreviations: Abbreviations, maxLength: number) {
  const { UNIT, UNIT_VALUE = '', UNIT_PRETYPE = '' } = address;
  const unitForms = [UNIT_VALUE, joinWords(UNIT_PRETYPE, UNIT_VALUE)].map(fold);
  const distinct = UNIT && unitForms.includes(fold(UNIT)) ? { ...address, UNIT: undefined } : address;
  const taken: AddressPart[] = [];
  for (const part of secondLineParts(distinct, abbreviations)) {
    if (joinParts([...taken, part]).length <= maxLength) taken.push(part);
  }
  const isOmitted = (element: CivicElement) =>
    [...INDOOR_ELEMENTS, ...WITHOUT_FIELD].includes(element) && !taken.some((part) => part.elements.includes(element));
  return { line2: joinParts(taken), omitted: elementsOf(distinct).filter(isOmitted) };
}

/** Directions, street types and unit designators take their postal abbreviations. Names are left whole. */
export function toCarrierAddress(
  given: CivicAddress,
  { maxLine2 = DEFAULT_MAX_LINE_2 }: CarrierOptions = {},
): CarrierAddress {
  if (maxLine2 < 0 || !(Number.isInteger(maxLine2) || maxLine2 === Infinity)) {
    throw new TypeError('maxLine2 must be a whole number of characters, 0 or more.');
  }
  const address: CivicAddress = {};
  for (const element of elementsOf(given)) address[element] = given[element]?.trim().replace(/\s+/g, ' ');
  const { A1 = '', PC = '', PCE, MP = '', country = '' } = address;
  const standard = standardOf(address);
  const abbreviations = abbreviationsOf(standard);
  const { whole, ...number } = numberOf(address);
  const street = streetOf(address, abbreviations);
  const milepost = /^\d/.test(MP) ? `Milepost ${MP}` : MP;
  const zip = standard === 'usps' ? /^(\d{5})[ -]?(\d{4})$/.exec(PC) : null;
  return {
    ...number,
    ...street,
    line1: joinWords(whole, street.preDirection, street.streetName, street.streetType, street.postDirection, milepost),
    ...secondLineOf(address, abbreviations, maxLine2),
    city: cityOf(address) ?? '',
    region: A1,
    postalCode: zip?.[1] ?? PC,
    plus4: PCE ?? zip?.[2] ?? '',
    country,
  };
}
