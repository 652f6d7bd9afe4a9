import type { CivicAddress } from '../civic/address.js';
import { variantsOf } from '../civic/vocabulary/glossary.js';
import { GENERAL_UNIT_TYPES, UNIT_NAMES } from '../civic/vocabulary/words.js';

// Other ways to write a number or a unit. Each is a patch to an address, in which '' removes an element.

/** Where house numbers have a hyphen, which people often leave out, and how many digits follow it. */
const DIGITS_AFTER_HYPHEN: Record<string, number | undefined> = { NY: 2, NJ: 2, HI: 3 };

const present = (patches: (CivicAddress | false | '' | undefined)[]) =>
  patches.filter((patch): patch is CivicAddress => Boolean(patch));

/** 19403 in Queens as 194-03, in each way that servers file it. */
function hyphenated({ A1 = '', HNP, HNO = '', HNS = '' }: CivicAddress): CivicAddress[] {
  const length = DIGITS_AFTER_HYPHEN[A1];
  if (!length || HNP || !/^\d+$/.test(HNO) || HNO.length <= length) return [];
  const [prefix, rest] = [HNO.slice(0, -length), HNO.slice(-length)];
  const parts = { HNO: String(Number(rest)), HNC: `${prefix}-${rest}${HNS}` };
  return [{ ...parts, HNP: prefix }, { HNO: `${prefix}-${rest}` }, { ...parts, HNP: `${prefix}-` }];
}

export function otherNumbers(address: CivicAddress): CivicAddress[] {
  const { HNP, HNO = '', HNS = '', HNC } = address;
  return present([
    ...hyphenated(address),
    HNC && HNP && { HNP: `${HNP}-` },
    HNC && HNP && { HNP: '', HNS: '', HNO: HNC },
    /[¼-¾⅓⅔]/.test(HNS) && { HNS: HNS.normalize('NFKD').replace('⁄', '/') },
    /^0\d/.test(HNO) && { HNO: HNO.replace(/^0+(?=\d)/, '') },
    /^[A-Z]$/.test(HNS) && { HNS: '', HNO: HNO + HNS },
  ]);
}

/** A-204, A204, or unit 204 of building A; Basement or BSMT; and a room that is filed as a unit. */
export function otherUnits({ country, BLD, ROOM, UNIT, UNIT_VALUE }: CivicAddress): CivicAddress[] {
  const [element, unit] = UNIT ? ['UNIT', UNIT] : ['UNIT_VALUE', UNIT_VALUE];
  return present([
    unit && /\p{L}/u.test(unit) && /[- ]/.test(unit) && { [element]: unit.replace(/[- ]/, '') },
    ...variantsOf(UNIT_NAMES, unit ?? '').map((form) => form !== unit && { [element]: form.toUpperCase() }),
    unit && BLD?.length === 1 && /^[a-z]\d/i.test(BLD + unit) && { BLD: '', [element]: BLD + unit },
    ROOM && !unit && country === 'US' && { ROOM: '', UNIT_PRETYPE: 'Room', UNIT_VALUE: ROOM },
  ]);
}

/** The unit as US servers from before 2024 hold it: in UNIT, with or without its type. */
export function olderUnits({ UNIT_PRETYPE, UNIT_VALUE }: CivicAddress): CivicAddress[] {
  if (!UNIT_VALUE) return [];
  const typed = `${UNIT_PRETYPE ?? 'Apartment'} ${UNIT_VALUE}`;
  const forms = GENERAL_UNIT_TYPES.test(UNIT_PRETYPE ?? 'Unit') ? [UNIT_VALUE, typed] : [typed, UNIT_VALUE];
  return forms.map((UNIT) => ({ UNIT, UNIT_PRETYPE: '', UNIT_VALUE: '' }));
}
