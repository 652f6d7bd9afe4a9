import type { CivicAddress } from '../civic/address.js';
import { formsOf } from '../civic/vocabulary/glossary.js';
import { ordinalForms, readOrdinal } from '../civic/vocabulary/ordinals.js';
import { streetType } from '../civic/vocabulary/street-types.js';
import { GENERAL_UNIT_TYPES, UNIT_NAMES, direction, nameWord } from '../civic/vocabulary/words.js';
import { FRACTIONS } from './reader/read.js';

// Other ways to say the same thing. Each is a patch to an address, in which '' removes an element.

const SHORT_FORMS: Record<string, string> = { Saint: 'St', Sainte: 'Ste', Mount: 'Mt', Fort: 'Ft' };
/** Where house numbers have a hyphen, which people often leave out, and how many digits follow it. */
const DIGITS_AFTER_HYPHEN: Record<string, number | undefined> = { NY: 2, NJ: 2, HI: 3 };

const present = (patches: (CivicAddress | false | '' | undefined)[]) =>
  patches.filter((patch): patch is CivicAddress => Boolean(patch));

/** St or Saint; 15, 15th or Fifteenth; with or without apostrophes and accents. */
export function otherSpellings(name: string, isRoute = false): string[] {
  const ordinal = isRoute ? undefined : readOrdinal(name);
  const eachWord = (change: (word: string, at: number) => string | undefined) =>
    name.replace(/[^ -]+/g, (word, at: number) => change(word, at) ?? word);
  const inFull = (word: string, at: number) =>
    (at ? streetType(word) : undefined) ?? nameWord(word) ?? (word === name ? undefined : direction(word));
  const spellings = ordinal
    ? ordinalForms(ordinal)
    : [
        eachWord(inFull),
        eachWord(nameWord),
        eachWord((word, at) => (at ? undefined : nameWord(word))),
        eachWord((word) => SHORT_FORMS[nameWord(word) ?? '']),
        eachWord((word) => SHORT_FORMS[nameWord(word) ?? '']?.concat('.')),
        name.normalize('NFD').replace(/['\p{M}]|\.(?!\d)/gu, ''),
        name.replaceAll('-', ' '),
        // The numbers of roads: 12 A, J 8 and 12 1/2.
        ...['', '-'].map((between) => name.replace(/^(\d+) ([a-z])$|^([a-z]) (\d+)$/i, `$1$3${between}$2$4`)),
        ...[' ', ''].map((between) =>
          name.replace(/[ -](\d\/\d)$/, (_, fraction: string) => between + (FRACTIONS[fraction] ?? fraction)),
        ),
        name.replace(/^(mc|mac|de|la|o) (?=\w)/i, '$1'),
        name.replace(/^((?:st|saint) \w+)s$/i, "$1's"),
      ];
  return [...new Set(spellings)].filter((spelling) => spelling.toLowerCase() !== name.toLowerCase());
}

/** 700 West as 700W and back, and the other word for an extension. */
export function otherEndings({ RD = '', STS, POD, POM }: CivicAddress): CivicAddress[] {
  return present([
    !POD && /^\d+[nsew]$/i.test(RD) && { RD: RD.slice(0, -1), POD: direction(RD.slice(-1)) },
    POD && !STS && /^\d+$/.test(RD) && { RD: RD + POD.charAt(0), POD: '' },
    POM === 'Extension' && { POM: 'Extended' },
  ]);
}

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
    /^[A-Z]$/.test(HNS) && { HNS: '', HNO: HNO + HNS },
  ]);
}

/** A-204, A204, or unit 204 of building A; Basement or BSMT; and a room that is filed as a unit. */
export function otherUnits({ country, BLD, ROOM, UNIT, UNIT_VALUE }: CivicAddress): CivicAddress[] {
  const [element, unit] = UNIT ? ['UNIT', UNIT] : ['UNIT_VALUE', UNIT_VALUE];
  return present([
    unit && /\p{L}/u.test(unit) && /[- ]/.test(unit) && { [element]: unit.replace(/[- ]/, '') },
    ...formsOf(UNIT_NAMES, unit ?? '').map((form) => form !== unit && { [element]: form.toUpperCase() }),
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
