// Other spellings of a name that a server might hold.
import type { CivicAddress } from '../address.js';
import { FRACTIONS, cardinalForm, ordinalForms } from '../vocabulary/ordinals.js';
import { streetType } from '../vocabulary/street-types.js';
import { direction, nameWord } from '../vocabulary/words.js';
import { withNumbers } from './key.js';

// prettier-ignore
const SHORT_FORMS: Record<string, string> = { Saint: 'St', Sainte: 'Ste', Mount: 'Mt', Fort: 'Ft', Doctor: 'Dr', Junior: 'Jr' };
/** Utah's streets are numbered by the hundred. */
const BLOCK = 100;

/** The ways to write a number, the commonest in official records first. */
const NUMBER_FORMS: ((number: number, isCounting: boolean) => string | undefined)[] = [
  (number, isCounting) => (isCounting ? String(number) : ordinalForms(number)[0]),
  (number, isCounting) => (isCounting ? cardinalForm(number) : ordinalForms(number)[1]),
  (number, isCounting) => (isCounting ? ordinalForms(number)[0] : String(number)),
  (number) => ordinalForms(number)[0]?.padStart('09th'.length, '0'),
];

/** St or Saint; 15, 15th or Fifteenth; with or without apostrophes, accents and dots. */
export function otherSpellings(name: string, isRoute = false): string[] {
  const eachWord = (change: (word: string, at: number) => string | undefined) =>
    name.replace(/[^ -]+/g, (word, at: number) => change(word, at) ?? word);
  const inFull = (word: string, at: number) =>
    (at ? streetType(word) : undefined) ??
    nameWord(word) ??
    (word === name ? undefined : direction(word)) ??
    // "Mtn" can only be an abbreviation, but "Cent" may be the name.
    (/[aeiou]/i.test(word) ? undefined : streetType(word));
  const shortForm = (word: string) => SHORT_FORMS[nameWord(word) ?? ''];
  const dotted = (word: string) => (/^\p{L}$/u.test(word) && word !== name ? `${word}.` : undefined);
  const words = name.replace(/(ty)-/i, '$1 ').split(' ');
  // The 6 of "6 Mile" counts something, and the 118 of "Beach 118" is a place in a row.
  const isCounting = words.length > 1 && withNumbers(words).at(-1) === words.at(-1) && !/\d(st|nd|rd|th)/i.test(name);
  const spellings = [
    ...(isRoute ? [] : NUMBER_FORMS).map((write) => withNumbers(words, (each) => write(each, isCounting)).join(' ')),
    eachWord(inFull),
    eachWord(nameWord),
    eachWord((word, at) => (at ? undefined : nameWord(word))),
    eachWord(shortForm),
    eachWord((word) => shortForm(word)?.concat('.') ?? dotted(word)),
    eachWord(dotted),
    name.normalize('NFD').replace(/['\p{M}]|\.(?!\d)/gu, ''),
    name.replaceAll('-', ' '),
    // The numbers of roads: 12 A, J 8 and 12 1/2.
    ...['', '-'].map((between) => name.replace(/^(\d+) ([a-z])$|^([a-z]) (\d+)$/i, `$1$3${between}$2$4`)),
    ...[' ', ''].map((between) =>
      name.replace(/[ -](\d\/\d)$/, (_, fraction: string) => between + (FRACTIONS[fraction] ?? fraction)),
    ),
    name.replace(/(\d)i?[eè]me\b/i, '$1e'),
    name.replace(/^(mc|mac|de|la|o) (?=\w)/i, '$1'),
    name.replace(/^((?:st|saint) \w+)s$/i, "$1's"),
  ];
  return [...new Set(spellings)].filter((spelling) => spelling.toLowerCase() !== name.toLowerCase());
}

/** Patches for 700 West as 700W and back, for 2nd East as 200 East, for the other word for an extension, and for l'Anse as Anse. */
export function otherEndings({ STP, STPS = '', RD = '', STS, POD, POM }: CivicAddress): CivicAddress[] {
  const [, article, rest] = /^([dl])['’] ?(.+)/i.exec(RD) ?? [];
  const [inHundreds] = withNumbers([RD], (number) => (number < BLOCK ? String(number * BLOCK) : RD));
  return [
    !POD && /^\d+[nsew]$/i.test(RD) && { RD: RD.slice(0, -1), POD: direction(RD.slice(-1)) },
    POD && !STS && /^\d+$/.test(RD) && { RD: RD + POD.charAt(0), POD: '' },
    POD && !STS && !STP && inHundreds !== RD && { RD: inHundreds },
    STP && article && { STPS: `${STPS} ${article.toLowerCase()}'`.trim(), RD: rest },
    POM === 'Extension' && { POM: 'Extended' },
  ].flatMap((patch) => patch || []);
}
