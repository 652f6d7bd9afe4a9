// The whole reader: split, label, match and rank. It serves the street line, the unit field and a pasted address.
import type { CivicAddress } from '../../civic/address.js';
import { omit } from '../../civic/subsets.js';
import { FRACTIONS } from '../../civic/vocabulary/ordinals.js';
import { GENERAL_UNIT_TYPES } from '../../civic/vocabulary/words.js';
import type { Country } from '../country.js';
import { grammarOf } from './grammar.js';
import { labelsOf } from './labels.js';
import type { Match } from './match.js';
import type { Part } from './patterns.js';
import { rankedChains, type Chain, type Scope, type Slots } from './rank.js';
import { textOf, tokensOf } from './tokens.js';

export interface Reading {
  address: CivicAddress;
  /** How much less likely it is than the best. */
  extraCost: number;
  /** Of a whole address, as typed. */
  place: { city?: string; county?: string; region?: string; postalCode?: string };
  box?: 'po-box' | 'rural-box';
  /** The text that each match took, in order. */
  pieces: { part: Part; from: number; text: string; match: Match }[];
}

/** What the text is known to be. */
export const SCOPES = {
  form: { from: 'start', without: [] },
  lookUp: { from: 'start', without: [], mayBeUnfinished: true },
  streetLine: { from: 'start', without: ['place'] },
  unitField: { from: 'indoors', without: ['place'] },
  houseNumber: {
    from: 'start',
    without: ['place', 'unitFirst', 'bareUnit', 'indoors', 'note', 'front', 'street', 'routeType', 'numberLast'],
  },
  streetName: { from: 'beforeStreet', without: ['place', 'bareUnit', 'note'] },
} satisfies Record<string, Scope>;

/** A reading that is this much less likely than the best is not worth a query. */
const MOST_EXTRA_COST = 3;
/** More than any field of a form holds. What follows is only a note. */
const MOST_TOKENS = 100;

/** A unit's type and label, in the elements that the country's servers use. */
export function unitElementsOf(type: string | undefined, label: string | undefined, country: Country): CivicAddress {
  if (country.unitElement === 'UNIT_VALUE') return { UNIT_PRETYPE: type, UNIT_VALUE: label };
  // UNIT has no place for a type, and "Shop 3" is not unit 3.
  return { UNIT: type && !GENERAL_UNIT_TYPES.test(type) ? `${type} ${label}` : label };
}

function toAddress(slots: Slots, country: Country): CivicAddress {
  const { TYPE, UNIT, HNP, HNO = '', HNS = '' } = slots;
  const address: CivicAddress = { ...slots, UNIT: undefined, HNS: FRACTIONS[HNS] ?? HNS };
  Object.assign(address, unitElementsOf(TYPE, UNIT, country));
  // 194-03 loses its hyphen and its zero, which HNC keeps.
  if (HNP && /^\d+$/.test(HNP))
    Object.assign(address, { HNO: HNO.replace(/^0+(?=\d)/, ''), HNC: `${HNP}-${HNO}${address.HNS}` });
  return omit(address);
}

const matchesIn = ({ before, match }: Chain): Match[] => (before && match ? [...matchesIn(before), match] : []);

/** The readings of cleaned text, the likeliest first. `typedCity` is the form's, which the text may repeat. */
export function read(text: string, country: Country, scope: Scope, typedCity = ''): [Reading, ...Reading[]] {
  const grammar = grammarOf(country);
  const all = tokensOf(text);
  const tokens = all.slice(0, MOST_TOKENS);
  const overflow = all[MOST_TOKENS] && text.slice(all[MOST_TOKENS].from);
  const line = { tokens, labels: labelsOf(tokens, grammar, typedCity), lacksCity: !typedCity, ...scope };
  const chains = rankedChains(text, line, grammar, scope);
  const least = chains[0]?.cost ?? 0;

  function toReading(chain: Chain): Reading {
    const { city, county, region, postalCode, PO_BOX, RURAL, LOC } = chain.slots;
    return {
      address: toAddress({ ...chain.slots, LOC: [LOC, overflow].filter(Boolean).join(' ') }, country),
      extraCost: chain.cost - least,
      place: {
        ...(city && { city }),
        ...(county && { county }),
        ...(region && { region }),
        ...(postalCode && { postalCode }),
      },
      box: (RURAL && 'rural-box') || (PO_BOX && 'po-box') || undefined,
      pieces: matchesIn(chain).map((match) => ({
        part: match.pattern.part,
        from: tokens[match.start]?.from ?? 0,
        text: text.slice(tokens[match.start]?.from, tokens[match.end - 1]?.to),
        match,
      })),
    };
  }
  const [best, ...others] = chains.filter(({ cost }) => cost <= least + MOST_EXTRA_COST).map(toReading);
  // Only a scope without notes can leave a text unexplained.
  return [best ?? { address: omit({ RD: textOf(all) }), extraCost: 0, place: {}, pieces: [] }, ...others];
}

/** The text that these parts took. "VT-100" stays one word, and "E5th" becomes two. */
export function textOfParts({ pieces }: Reading, parts: Part[]): string {
  let end: number | undefined;
  return pieces
    .filter(({ part }) => parts.includes(part))
    .map(({ part, from, text }) => {
      const space = end === undefined || (from === end && part === 'routeNumber') ? '' : ' ';
      end = from + text.length;
      return space + text;
    })
    .join('');
}

/** The text that was read, without these pieces of it. */
export function withoutPieces(line: string, pieces: Reading['pieces']): string {
  const rest = pieces.reduceRight(
    (text, { from, text: taken }) => `${text.slice(0, from)},${text.slice(from + taken.length)}`,
    line,
  );
  return rest.replace(/ ?,[, ]*/g, ', ').replace(/^[, ]+|[, ]+$/g, '');
}
