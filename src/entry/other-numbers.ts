import type { CivicAddress } from '../civic/address.js';
import { GENERAL_UNIT_TYPES } from '../civic/vocabulary/words.js';

// Other ways to write a number, or to file a unit. Each is a patch to an address, in which '' removes an element.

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

/** The unit as US servers from before 2024 hold it: in UNIT, with or without its type. */
export function olderUnits({ UNIT_PRETYPE, UNIT_VALUE }: CivicAddress): CivicAddress[] {
  if (!UNIT_VALUE) return [];
  const typed = `${UNIT_PRETYPE ?? 'Apartment'} ${UNIT_VALUE}`;
  const forms = GENERAL_UNIT_TYPES.test(UNIT_PRETYPE ?? 'Unit') ? [UNIT_VALUE, typed] : [typed, UNIT_VALUE];
  return forms.map((UNIT) => ({ UNIT, UNIT_PRETYPE: '', UNIT_VALUE: '' }));
}
