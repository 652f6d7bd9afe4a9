import type { CivicAddress } from '../civic/address.js';
import { glossary } from '../civic/vocabulary/glossary.js';
import { direction } from '../civic/vocabulary/words.js';
import { regionsOf } from './country.js';
import type { Grammar } from './grammar.js';
import { readRegion } from './place.js';

/** Pre-types that need no other word. */
const wholeType = glossary(`
County_Road cr c_r,County_Highway cth,State_Route sr s_r,State_Highway sh sth,United_States_Highway us u_s ush,
Interstate i ih,Farm_to_Market fm f_m,Ranch_to_Market rm,Ranch_Road rr,Private_Road pr,Township_Road tr,Business bus`);
const lastWord = glossary('Highway hwy hiway,Route rte rt,Road rd,Avenue ave av,Loop,Spur');
const owner = glossary(`
County co cty cnty,State st,United_States us,Township twp,Interstate,Farm,Market,Ranch,Forest,Service,Private pvt,Parish,
City,Town,Provincial,Regional,Range,Concession`);

const NUMBERED = /^#?(\d+(-?[a-z]{1,2})?|[a-z]{1,2}-?\d+[a-z]?)$/i;
const LETTERED_TYPES = /^(Avenue|Road|(State )?(Highway|Route)|(.* )?County \w+)$/;
const LETTERED = /^#?([a-z]{1,2}|([a-z])\2\2)$/i;

function readPreType(words: string[], { country }: Grammar): string | undefined {
  const whole = wholeType(words.join(' '));
  const last = lastWord(words.at(-1));
  const before = words.slice(0, -1);
  // "ND 1804" is a state highway, but "NE 5" is a street.
  const isStateCode =
    !last && /^\w\w$/.test(words.join(' ')) && !direction(words[0]) && readRegion(words.join(), country);
  if (whole || !last || !before.length)
    return whole ?? last ?? (isStateCode && country.hasCounties ? 'State Highway' : undefined);

  const toMarket = last === 'Road' && /Market$/.exec(wholeType(before.join(' ')) ?? '')?.input;
  if (toMarket) return `${toMarket} Road`;
  // "Alder Rd 4" is a road and a unit. Only a public owner makes a numbered road.
  if (last === 'Avenue' || (!/Highway|Route/.test(last) && !(last === 'Road' && owner(before.at(-1)))))
    return undefined;
  const region = readRegion(before.join(' '), country);
  const state = regionsOf(country).find(({ code }) => code === region)?.names[0];
  return `${owner(before.join(' ')) ?? state ?? before.map((word) => owner(word) ?? word).join(' ')} ${last}`;
}

/** A numbered or lettered road whose type comes first: "County Rd 12", "US-50", "Avenue H". */
export function readRoute(typed: string[], grammar: Grammar): CivicAddress | undefined {
  const joined = typed.length === 1 && /^([a-z]{1,3})-?(\d+[a-z]?)$/i.exec(typed[0] ?? '');
  const words = joined ? joined.slice(1) : typed;
  const designator = words.at(-1) ?? '';
  const length = /^(no|number)$/i.test(words.at(-2) ?? '') ? 2 : 1;
  const STP = readPreType(words.slice(0, -length), grammar);
  if (!STP) return undefined;
  // After an ordinary name, as in "Dixie Hwy N" or "Dixie Hwy #4", a letter is a direction and "#" is a unit.
  const takesLetters =
    LETTERED_TYPES.test(STP) &&
    !readRegion(words.slice(0, -1).join(' '), grammar.country) &&
    !grammar.plainType(designator);
  const isUnit = designator.startsWith('#') && (STP === 'Avenue' || !(takesLetters || STP.startsWith('United')));
  if (isUnit || !(NUMBERED.test(designator) || (takesLetters && LETTERED.test(designator)))) return undefined;
  return { STP, RD: words.slice(-length).join(' ').replace('#', '') };
}
