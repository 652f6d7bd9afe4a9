// A browser can send any element with any text, and a carrier would print it. These rules say what the form itself can
// produce, so that anything else can be refused.
import { FIRST_LINE, POSTAL_PLACE, elementsOf, type CivicAddress, type CivicElement } from '../../civic/address.js';
import { DOOR_ELEMENTS } from '../../civic/door.js';
import { countryOf, type Country } from '../../entry/country.js';
import { standardForm } from '../../entry/lexicon.js';
import { readPostalCode } from '../../entry/postal-code.js';
import { readRegion } from '../../entry/region.js';

export const FORM_ELEMENTS: CivicElement[] = [...POSTAL_PLACE, 'PCE', ...FIRST_LINE, ...DOOR_ELEMENTS];

type Shape = (value: string, country: Country) => unknown;

const matching =
  (pattern: RegExp): Shape =>
  (value) =>
    pattern.test(value);
const isDirection: Shape = (value, country) => standardForm(value, country, 'direction', 'frenchDirection');
const isFewWords = matching(/^[^\s,;<>]+( [^\s,;<>]+){0,7}$/);

/** The shape that each element's text must have. Other elements, such as a street's name or a note, are free text. */
const SHAPES: Partial<Record<CivicElement, Shape>> = {
  country: matching(/^[A-Z]{2}$/),
  A1: (value, country) => readRegion(value, country),
  PC: (value, country) => readPostalCode(value, country),
  PCE: matching(/^\d{4}$/),
  /** A house number's prefix, such as 194- or N89W. */
  HNP: matching(/^[A-Z\d]{1,10}-?$/i),
  /** A house number, such as 12, 12-14, 42A-42C, 157/161 or Lot 14. */
  HNO: matching(/^(Lot ?)?\d+[A-Z]?( ?[-/.] ?(\d+[A-Z]?|[A-Z]))*$/i),
  /** A house number's suffix, such as A, 1/2, ½ A or bis. */
  HNS: matching(/^[-.]?(\d\/\d|[¼-¾⅐-⅞]|(?<=[-.])\d+|\p{L}|bis|ter)( ?(\d\/\d|[¼-¾⅐-⅞]|\p{L}))?$/iu),
  /** A distance marker, such as 77, Mile 12.5 or Km 7 Hm 4. */
  MP: (value, country) =>
    value.split(/ ?\d+(?:\.\d+)? ?/).every((words) => !words || standardForm(words, country, 'marker')),
  UNIT_PRETYPE: matching(/^[\p{L}.#-]+( \p{L}+)?$/u),
  PRD: isDirection,
  POD: isDirection,
  PRM: isFewWords,
  STP: isFewWords,
  STPS: isFewWords,
  STS: isFewWords,
  POM: isFewWords,
};

/** The elements whose text has the wrong shape, such as a street's name in the house number's suffix. */
export function misshapenElements(address: CivicAddress): CivicElement[] {
  const country = countryOf(address.country ?? '');
  return elementsOf(address).filter((element) => SHAPES[element] && !SHAPES[element](address[element] ?? '', country));
}
