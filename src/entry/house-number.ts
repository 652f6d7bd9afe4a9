import { omit, type CivicAddress } from '../civic/address.js';
import type { Grammar } from './grammar.js';

const FRACTIONS: Record<string, string> = { '1/2': '½', '1/4': '¼', '3/4': '¾', '1/3': '⅓', '2/3': '⅔' };
const FRACTION = /^[1-7]\/[2-8]$/;
/** A grid or letter prefix (W140N, 1S, A), a hyphenated one (194-), the number, and a suffix. */
const NUMBER = /^#?(?:([nsew]?\d+[nsew](?=\d)|[a-z](?=-?\d))-?|(\d+)-(?!\d\/))?(\d+)(?:-?([a-z]|\d\/\d|bis|ter))?$/i;

/** In "612 A Lake St" the letter belongs to the number. In "612 A St NW" and "7 C and N Rd" it is the street. */
function isSuffixLetter([letter = '', next = '', ...others]: string[], { plainType, type }: Grammar): boolean {
  const startsName = /^(\p{L}{2}|\d+\p{L}|[nsew]$)/iu.test(next) && !/^(and|de)$/i.test(next) && !plainType(next);
  return /^[a-df-h]$/i.test(letter) && startsName && others.some(type);
}

/** The number at the start of `words`, and the words after it. */
export function readHouseNumber(words: string[], grammar: Grammar): [CivicAddress, string[]] {
  // Wisconsin's grid numbers are often written in two halves.
  const length = /^[nsew]\d+ [nsew]\d+$/i.test(words.slice(0, 2).join(' ')) ? 2 : 1;
  const written = words.slice(0, length).join('');
  const match = NUMBER.exec(written);
  if (!match) return [{}, words];
  let rest = words.slice(length);
  const [, prefix, hyphenated, digits = '', attached] = match;

  let suffix = attached;
  const isFraction = FRACTION.test(rest[0] ?? '') && !(rest.length === 2 && grammar.plainType(rest[1]));
  if (!suffix && (isFraction || isSuffixLetter(rest, grammar))) [suffix, ...rest] = rest;
  const HNS = suffix && (FRACTIONS[suffix] ?? (suffix.length > 1 ? suffix : suffix.toUpperCase()));

  if (!hyphenated) return [omit({ HNP: prefix?.toUpperCase(), HNO: digits, HNS }), rest];
  const whole = `${hyphenated}-${digits}`;
  if (!grammar.country.street?.splitsHyphenatedNumbers) return [omit({ HNO: whole, HNS }), rest];
  return [omit({ HNP: hyphenated, HNO: digits.replace(/^0+(?=\d)/, ''), HNS, HNC: whole + (HNS ?? '') }), rest];
}
