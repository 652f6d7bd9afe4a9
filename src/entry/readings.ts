import { STREET_ELEMENTS, type CivicAddress } from '../civic/address.js';
import { ordinalForms, readOrdinal } from '../civic/vocabulary/ordinals.js';
import { streetType } from '../civic/vocabulary/street-types.js';
import { direction, nameWord } from '../civic/vocabulary/words.js';
import type { Country } from './country.js';
import { grammarOf } from './grammar.js';
import { readRoute } from './route.js';
import { preModifier, readStreetName } from './street-name.js';

// Other ways to say the same thing. Each is a patch to an address, in which '' removes an element.

const SHORT_FORMS: Record<string, string> = { Saint: 'St', Sainte: 'Ste', Mount: 'Mt', Fort: 'Ft' };
/** Authorities spell out the same route marker in different ways. */
const SAME_PRE_TYPES = [
  ['State Route', 'State Road', 'State Highway'],
  ['County Road', 'County Route', 'County Highway'],
  ['United States Highway', 'United States Route', 'US Highway'],
  ['Farm to Market', 'Farm to Market Road', 'Farm-to-Market Road'],
  ['Interstate', 'Interstate Highway'],
  // Both are "CO Hwy".
  ['County Highway', 'Colorado Highway'],
];

const join = (...words: (string | undefined)[]) => words.filter(Boolean).join(' ');
const present = (patches: (CivicAddress | false | '' | undefined)[]) =>
  patches.filter((patch): patch is CivicAddress => Boolean(patch));

/** St or Saint; 15, 15th or Fifteenth; with or without apostrophes and accents. */
export function otherSpellings(name: string): string[] {
  const ordinal = readOrdinal(name);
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
        name.normalize('NFD').replace(/['.\p{M}]/gu, ''),
        name.replaceAll('-', ' '),
        name.replace(/^(mc|mac|de|la|o) (?=\w)/i, '$1'),
        name.replace(/^((?:st|saint) \w+)s$/i, "$1's"),
      ];
  return [...new Set(spellings)].filter((spelling) => spelling.toLowerCase() !== name.toLowerCase());
}

/** The same words, filed under other elements: "South Hill Road" with or without a direction. */
export function otherSplits({ PRM, PRD, STP, STPS, RD = '', STS, POD, POM, HNS }: CivicAddress): CivicAddress[] {
  const [first, ...afterFirst] = RD.split(' ');
  const tail = afterFirst.join(' ');
  const lastType = streetType(afterFirst.at(-1));
  return present([
    PRD && !STP && { PRD: '', RD: join(PRD, RD) },
    !PRD && direction(RD) && STS && { PRD: direction(RD), RD: STS, STS: '' },
    !PRD && direction(RD) && STS && POD && { PRD: direction(RD), STP: STS, RD: POD.charAt(0), STS: '', POD: '' },
    !PRM && tail && preModifier(first) && { PRM: preModifier(first), RD: tail },
    PRM && { PRM: '', PRD: '', STP: '', STPS: '', RD: join(PRM, PRD, STP, STPS, RD) },
    STS && { STS: '', RD: join(RD, STS) },
    STS && lastType && { RD: RD.slice(0, RD.lastIndexOf(' ')), STS: join(lastType, STS) },
    POD && !STS && { POD: '', RD: join(RD, POD) },
    POM && STS && { POM: '', STS: join(STS, POM) },
    !POD && /^\d+[nsew]$/i.test(RD) && { RD: RD.slice(0, -1), POD: direction(RD.slice(-1)) },
    POD && !STS && /^\d+$/.test(RD) && { RD: RD + POD.charAt(0), POD: '' },
    STPS && { STPS: '', RD: join(STPS, RD) },
    STP && { STP: '', STPS: '', RD: join(STP, STPS, RD) },
    HNS &&
      /^[A-Z]$/.test(HNS) &&
      !PRD && { HNS: '', ...(direction(HNS) ? { PRD: direction(HNS) } : { RD: join(HNS, RD) }) },
    ...SAME_PRE_TYPES.filter((forms) => forms.includes(STP ?? '')).flatMap((forms) =>
      forms.map((form) => ({ STP: form })),
    ),
    POM === 'Extension' && { POM: 'Extended' },
  ]);
}

/** The street read again without its last word: the unit of "Broadway 4B", or the spare type of "FM 1960 Rd". */
export function otherParses(address: CivicAddress, country: Country): CivicAddress[] {
  if (!country.street) return [];
  const grammar = grammarOf(country);
  const words = join(...STREET_ELEMENTS.map((element) => address[element])).split(' ');
  const last = words.pop() ?? '';
  const route = address.STS && readRoute((address.RD ?? '').split(' '), grammar);
  const mayBeUnit =
    /^[a-z]?\d+[a-z]?$/i.test(last) && !address[country.unitElement] && words.some((word) => !direction(word));
  const noStreet = Object.fromEntries(STREET_ELEMENTS.map((element) => [element, '']));
  return present([
    route && { ...route, STS: '' },
    // The 12 of "County Road 12" is no unit of a street called County.
    mayBeUnit &&
      (!address.STP || /^(?!County|State|United).+ Highway$/.test(address.STP)) && {
        ...noStreet,
        ...readStreetName(words, grammar),
        [country.unitElement]: last,
      },
  ]);
}

export function otherNumbers({ HNP, HNO = '', HNS = '', HNC }: CivicAddress): CivicAddress[] {
  return present([
    HNC && HNP && { HNP: `${HNP}-` },
    HNC && HNP && { HNP: '', HNS: '', HNO: HNC },
    /[¼-¾⅓⅔]/.test(HNS) && { HNS: HNS.normalize('NFKD').replace('⁄', '/') },
    /^[A-Z]$/.test(HNS) && { HNS: '', HNO: HNO + HNS },
  ]);
}

/** A-204, A204, or unit 204 of building A; and a room that is filed as a unit. */
export function otherUnits({ country, BLD, ROOM, UNIT, UNIT_VALUE }: CivicAddress): CivicAddress[] {
  const [element, unit] = UNIT ? ['UNIT', UNIT] : ['UNIT_VALUE', UNIT_VALUE];
  return present([
    unit?.includes('-') && /\p{L}/u.test(unit) && { [element]: unit.replace('-', '') },
    unit && BLD?.length === 1 && /^[a-z]\d/i.test(BLD + unit) && { BLD: '', [element]: BLD + unit },
    ROOM && !unit && country === 'US' && { ROOM: '', UNIT_PRETYPE: 'Room', UNIT_VALUE: ROOM },
  ]);
}
