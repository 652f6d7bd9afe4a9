import { omit, type CivicAddress } from '../civic/address.js';
import { glossary } from '../civic/vocabulary/glossary.js';
import { direction } from '../civic/vocabulary/words.js';
import type { Grammar } from './grammar.js';
import { readRoute } from './route.js';

export const preModifier = glossary(
  'Old,New,Upper upr uppr,Lower lwr lowr,Little,Alternate alt,Business bus,Historic,Scenic',
);
export const postModifier = glossary('Extension ext extn,Extended,Alternate alt,Business bus,Bypass byp,Spur');
const SEPARATOR = /^(of the|of|at the|at|de las?|de los|del|de|du|des) (?=.)/i;
const FRENCH_ORDINAL = /^\d+(e|re|er|i?[eè]me)$/i;

/** "Calle Luna", "rue de la Gare", "Avenue of the Americas". */
function readLeadingType(words: string[], { leadingType, plainType }: Grammar): CivicAddress | undefined {
  const [first, ...others] = words;
  const name = others.join(' ');
  const separator = SEPARATOR.exec(name)?.[1];
  const isEnglish = separator || /^(Avenue|Boulevard)$/.test(plainType(first) ?? '');
  const STP = leadingType(first) ?? (isEnglish ? plainType(first) : undefined);
  if (!STP || !name || plainType(others.at(-1))) return undefined;
  return omit({ STP, STPS: separator?.toLowerCase(), RD: name.slice(separator?.length).trim() });
}

/** The name and its type, once directions and modifiers are gone. */
function readNameAndType(words: string[], grammar: Grammar): CivicAddress {
  const leading = readRoute(words, grammar) ?? readLeadingType(words, grammar);
  if (leading) return leading;
  const last = words.at(-1);
  const STS = grammar.type(last) ?? (FRENCH_ORDINAL.test(words[0] ?? '') ? grammar.leadingType(last) : undefined);
  const RD = words.slice(0, -1).join(' ');
  // "The Esplanade" is all name.
  return STS && !/^(the)?$/i.test(RD) ? { RD, STS } : { RD: words.join(' ') };
}

/** The likeliest split of the words after the number. Every word ends up in some element. */
export function readStreetName(typed: string[], grammar: Grammar): CivicAddress {
  const words = [...typed];
  const found: CivicAddress = {};
  const isOnlyType = (rest: string[]) => rest.length === 1 && grammar.plainType(rest[0]);
  const startsRoute = (from: number) =>
    [0, 1, 2].some((tail) => readRoute(words.slice(from, words.length - tail), grammar));

  // A modifier is one only when a direction or pre-type parts it from the name: "Old Mill Road" has none.
  if (preModifier(words[0]) && ((direction(words[1]) && words.length > 3) || startsRoute(1))) {
    found.PRM = preModifier(words.shift());
  }

  const isInitials = words.length > 3 && /^[ns] [ew]$/i.test(words.slice(0, 2).join(' '));
  const afterDirection = words.slice(isInitials ? 2 : 1);
  const PRD = direction(words.slice(0, isInitials ? 2 : 1).join(' '));
  // In "North St" and "E St NW" the direction is the name. "W Ave K" is Avenue K.
  const isName =
    isOnlyType(afterDirection) || (isOnlyType(afterDirection.slice(0, -1)) && direction(afterDirection[1]));
  if (PRD && afterDirection.length && !isName) {
    found.PRD = PRD;
    words.splice(0, isInitials ? 2 : 1);
  }

  const takeModifier = () => {
    const before = words.slice(0, -1);
    const followsStreet = before.length > 1 && (grammar.plainType(before.at(-1)) || direction(before.at(-1)));
    if (!found.POM && postModifier(words.at(-1)) && (followsStreet || readRoute(before, grammar))) {
      found.POM = postModifier(words.pop());
    }
  };
  const takeDirection = () => {
    // The letter of "Avenue N" is its name.
    if (words.at(-1)?.length === 1 && readRoute(words, grammar)) return;
    const typeLeads = grammar.leadingType(words[0]) || FRENCH_ORDINAL.test(words[0] ?? '');
    for (const length of [2, 1]) {
      const last = words.slice(-length).join(' ');
      const POD = (typeLeads && grammar.leadingTypeDirection(last)) || direction(last);
      if (!POD || words.length <= length) continue;
      found.POD = POD;
      words.length -= length;
      return;
    }
  };
  takeModifier();
  takeDirection();
  takeModifier();

  return omit({ ...found, ...readNameAndType(words, grammar) });
}
