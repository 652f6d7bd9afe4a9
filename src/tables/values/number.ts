// Reads a row's house number and unit from their cells.
import { NUMBER_ELEMENTS, type CivicAddress } from '../../civic/address.js';
import { houseNumber } from '../../civic/format.js';
import { omit, pick } from '../../civic/subsets.js';
import { tidyCase } from '../../civic/tidy-case.js';
import { FRACTIONS } from '../../civic/vocabulary/ordinals.js';
import { GENERAL_UNIT_TYPES, unitType } from '../../civic/vocabulary/words.js';
import { plainFractions } from '../../civic/whole-number.js';
import type { Country } from '../../entry/country.js';
import { SCOPES, read } from '../../entry/reader/read.js';
import { plainNumber, type Values } from './cell.js';

const DECIMALS: Record<string, string | undefined> = { 5: '½', 25: '¼', 75: '¾' };
/** Splits a house number from a fraction, decimal or short word after it: "18 1/2", "18.5", "18 E". */
const WITH_SUFFIX = /^(.*?\d)(?:[ -](\d\/\d)|([.,]\d+)|[ -]?(\p{L}{1,5}))$/u;

/** Some files put "BLDG17" or "APT 4" into the column of the number's suffix. */
export const INDOOR_SUFFIX = /^(bldg|apt|unit|ste|lot|trlr|#)/i;

function suffixOf(text: string): string {
  const decimals = /^0?[.,](\d+?)0*$/.exec(text)?.[1];
  return (decimals ? (DECIMALS[decimals] ?? `.${decimals}`) : FRACTIONS[text]) ?? text.replace(/^-/, '');
}

/** Some files keep the end of a range in a column of its own. This joins 29 and 33 into the house number 29-33. */
export function withLastNumber(values: Values): Values {
  const { HNO = '', HNS = '', lastNumber = '' } = values;
  const [first, last] = [plainNumber(HNO), plainNumber(lastNumber)];
  return parseInt(last) > parseInt(first) ? { ...values, HNO: `${first}${HNS}-${last}`, HNS: '' } : values;
}

/** In a country that writes the unit first, such as Australia, the house number "3/29" is unit 3 at number 29. */
export function splitUnitOff(values: Values, { writesUnitFirst }: Country): Values {
  const [, UNIT, HNO] = (writesUnitFirst && /^((?:\p{L}+\.? ?)?\w+) ?\/ ?(\d.*)$/u.exec(values.HNO ?? '')) || [];
  return HNO ? { ...values, HNO, UNIT } : values;
}

/**
 * Reads the house number, or returns `{}` if the row has none. 0 counts as none: files give it to unnumbered parcels.
 * `isPadded` says that the file pads its numbers with leading zeros, as in 0012.
 */
export function readNumber({ HNP = '', HNO = '', HNS = '' }: Values, country: Country, isPadded = true): CivicAddress {
  // Leading zeros are usually padding, and are dropped. They are kept after a prefix, as in the 03 of 194-03,
  // and in a file that does not pad its numbers, where 0250 is a different house from 250.
  const keepsZero = HNP || (!isPadded && /^0[1-9]/.test(HNO));
  const whole = plainNumber(HNO).replace(/^0+(?=\d)/, keepsZero ? '$&' : '');
  const [, text = whole, ...ends] = WITH_SUFFIX.exec(whole) ?? [];
  const number = /^\d*$/.test(text)
    ? { HNO: text }
    : pick(read(text, country, SCOPES.houseNumber)[0].address, NUMBER_ELEMENTS);
  if (!number.HNO || /^0+$/.test(number.HNO) || /^\p{L}/u.test(number.HNO)) return {};
  // "301/2" may mean 30½, but would be parsed as number 301, unit 2. Returning no number is safer than a wrong one.
  if (text.includes('/') && !plainFractions(houseNumber(number)).includes('/')) return {};
  const given = suffixOf((INDOOR_SUFFIX.test(HNS) ? '' : HNS) || ends.join(''));
  // "32 1/2 A" has two suffixes. The 1/2 was parsed with the number, and the A is added to it.
  const suffix = given && number.HNS && suffixOf(number.HNS) !== given ? `${suffixOf(number.HNS)} ${given}` : given;
  const hyphenated = /^\d+-?$/.test(HNP) ? `${HNP.replace('-', '')}-${number.HNO.padStart(2, '0')}` : number.HNC;
  return tidyCase(omit({ ...number, ...omit({ HNP, HNS: suffix, HNC: hyphenated && hyphenated + suffix }) }));
}

/** Cells that mean "no unit": 0, or a word such as BASE that only says what kind of map point the row is. */
const NO_UNIT = /^(0+([.,]0+)?|base|primary|parcel|vertical|horizontal)$/i;

export function readUnit(given: Values, country: Country): CivicAddress {
  const values: Values = Object.fromEntries(Object.entries(given).filter(([, cell]) => !NO_UNIT.test(cell)));
  const { BLD, FLR = '', ROOM, HNS = '', UNIT_PRETYPE, UNIT_VALUE = '' } = values;
  const UNIT = [INDOOR_SUFFIX.test(HNS) && HNS, values.UNIT].filter(Boolean).join(', ');
  const [{ address: found }] = read(plainNumber(UNIT), country, SCOPES.unitField);
  const unit = found.LOC ? { [country.unitElement]: UNIT } : found;
  const [type = '', value] = [unitType(UNIT_PRETYPE) ?? UNIT_PRETYPE, plainNumber(UNIT_VALUE)];
  // Outside the US, a unit's type and value share the element UNIT. A general type is dropped, so "Unit 3" becomes "3".
  // Any other type is kept, as in "Shop 3".
  const inOne = `${GENERAL_UNIT_TYPES.test(type) ? '' : type} ${value || (unit.UNIT ?? '')}`.trim();
  const split = country.unitElement === 'UNIT' ? { UNIT: inOne } : { UNIT_PRETYPE: type, UNIT_VALUE: value };
  return tidyCase(omit({ ...unit, ...omit({ BLD, FLR: plainNumber(FLR), ROOM, ...split }) }));
}
