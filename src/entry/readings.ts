import type { CivicAddress } from '../civic/address.js';
import { ordinalForms, readOrdinal } from '../civic/vocabulary/ordinals.js';
import { streetType } from '../civic/vocabulary/street-types.js';
import { direction, nameWord } from '../civic/vocabulary/words.js';
import { preModifier } from './street-name.js';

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
        eachWord((word) => SHORT_FORMS[nameWord(word) ?? '']),
        eachWord((word) => SHORT_FORMS[nameWord(word) ?? '']?.concat('.')),
        name.normalize('NFD').replace(/['.\p{M}]/gu, ''),
        name.replaceAll('-', ' '),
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

export function otherNumbers({ HNP, HNO = '', HNS = '', HNC }: CivicAddress): CivicAddress[] {
  return present([
    HNC && HNP && { HNP: `${HNP}-` },
    HNC && HNP && { HNP: '', HNS: '', HNO: HNC },
    /[¼-¾⅓⅔]/.test(HNS) && { HNS: HNS.normalize('NFKD').replace('⁄', '/') },
    /^[A-Z]$/.test(HNS) && { HNS: '', HNO: HNO + HNS },
  ]);
}
