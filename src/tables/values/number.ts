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
/** The number, and a fraction, decimal or word after it. */
const WITH_SUFFIX = /^(.*?\d)(?:[ -](\d\/\d)|([.,]\d+)|[ -]?(\p{L}{1,5}))$/u;

/** Some files put "BLDG17" or "APT 4" into the column of the number's suffix. */
export const INDOOR_SUFFIX = /^(bldg|apt|unit|ste|lot|trlr|#)/i;

function suffixOf(text: string): string {
  const decimals = /^0?[.,](\d+?)0*$/.exec(text)?.[1];
  return (decimals ? (DECIMALS[decimals] ?? `.${decimals}`) : FRACTIONS[text]) ?? text.replace(/^-/, '');
}

/** The number with the end of its range, which some files keep in a column of its own. */
export function withLastNumber(values: Values): Values {
  const { HNO = '', HNS = '', lastNumber = '' } = values;
  const [first, last] = [plainNumber(HNO), plainNumber(lastNumber)];
  return parseInt(last) > parseInt(first) ? { ...values, HNO: `${first}${HNS}-${last}`, HNS: '' } : values;
}

/** Where the unit is written first, 3/29 in the number's column is unit 3 at number 29. */
export function splitUnitOff(values: Values, { writesUnitFirst }: Country): Values {
  const [, UNIT, HNO] = (writesUnitFirst && /^((?:\p{L}+\.? ?)?\w+) ?\/ ?(\d.*)$/u.exec(values.HNO ?? '')) || [];
  return HNO ? { ...values, HNO, UNIT } : values;
}

/** Empty if there is none. Files give 0 to a parcel that has no number yet. */
export function readNumber({ HNP = '', HNO = '', HNS = '' }: Values, country: Country, isPadded = true): CivicAddress {
  // The zero of 194-03 is its own, and so is that of Portland's 0250.
  const keepsZero = HNP || (!isPadded && /^0[1-9]/.test(HNO));
  const whole = plainNumber(HNO).replace(/^0+(?=\d)/, keepsZero ? '$&' : '');
  const [, text = whole, ...ends] = WITH_SUFFIX.exec(whole) ?? [];
  const number = /^\d*$/.test(text)
    ? { HNO: text }
    : pick(read(text, country, SCOPES.houseNumber)[0].address, NUMBER_ELEMENTS);
  if (!number.HNO || /^0+$/.test(number.HNO) || /^\p{L}/u.test(number.HNO)) return {};
  // Half of "301/2" is no house number.
  if (text.includes('/') && !plainFractions(houseNumber(number)).includes('/')) return {};
  const given = suffixOf((INDOOR_SUFFIX.test(HNS) ? '' : HNS) || ends.join(''));
  // The number itself may hold a first suffix, as in "32 1/2 A".
  const suffix = given && number.HNS && suffixOf(number.HNS) !== given ? `${suffixOf(number.HNS)} ${given}` : given;
  const hyphenated = /^\d+-?$/.test(HNP) ? `${HNP.replace('-', '')}-${number.HNO.padStart(2, '0')}` : number.HNC;
  return tidyCase(omit({ ...number, ...omit({ HNP, HNS: suffix, HNC: hyphenated && hyphenated + suffix }) }));
}

/** Files write 0 for no unit, and some say in a unit's column what kind of point the row is. */
const NO_UNIT = /^(0+([.,]0+)?|base|primary|parcel|vertical|horizontal)$/i;

export function readUnit(given: Values, country: Country): CivicAddress {
  const values: Values = Object.fromEntries(Object.entries(given).filter(([, cell]) => !NO_UNIT.test(cell)));
  const { BLD, FLR = '', ROOM, HNS = '', UNIT_PRETYPE, UNIT_VALUE = '' } = values;
  const UNIT = [INDOOR_SUFFIX.test(HNS) && HNS, values.UNIT].filter(Boolean).join(', ');
  const [{ address: found }] = read(plainNumber(UNIT), country, SCOPES.unitField);
  const unit = found.LOC ? { [country.unitElement]: UNIT } : found;
  const [type = '', value] = [unitType(UNIT_PRETYPE) ?? UNIT_PRETYPE, plainNumber(UNIT_VALUE)];
  // Outside the US one element holds both, and "Shop 3" is not unit 3.
  const inOne = `${GENERAL_UNIT_TYPES.test(type) ? '' : type} ${value || (unit.UNIT ?? '')}`.trim();
  const split = country.unitElement === 'UNIT' ? { UNIT: inOne } : { UNIT_PRETYPE: type, UNIT_VALUE: value };
  return tidyCase(omit({ ...unit, ...omit({ BLD, FLR: plainNumber(FLR), ROOM, ...split }) }));
}
