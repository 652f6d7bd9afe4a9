// Chains matches into readings that use every token, and keeps the likeliest.
import type { Grammar } from './grammar.js';
import { matchesOf, type Line, type Match } from './match.js';
import type { Part } from './patterns.js';
import type { Token } from './tokens.js';

/** How far a reading has got. */
export type Stage =
  'start' | 'number' | 'beforeStreet' | 'front' | 'routeType' | 'street' | 'comma' | 'indoors' | 'place';

/** What the matches have filled, by the slot that their terms name. */
export type Slots = Record<string, string | undefined>;

export interface Chain {
  stage: Stage;
  cost: number;
  slots: Slots;
  match?: Match;
  before?: Chain;
}

const NO_NUMBER = 8;
const NO_STREET = 8;
/** "418 Apt 4 Alder St" */
const OUT_OF_ORDER = 1.2;

type Step = [to: Stage, cost?: number];

const TO_A_STREET = (cost: number): Partial<Record<Part, Step>> => ({
  front: ['front', cost],
  street: ['street', cost],
  routeType: ['routeType', cost],
});
const BEFORE_STREET = {
  ...TO_A_STREET(0),
  indoors: ['beforeStreet', OUT_OF_ORDER],
  gap: ['beforeStreet'],
} satisfies Partial<Record<Part, Step>>;
const AFTER_STREET = {
  bareUnit: ['indoors'],
  indoors: ['indoors'],
  note: ['indoors'],
  place: ['place'],
} satisfies Partial<Record<Part, Step>>;

/** Which parts may come next at each stage, where each leads, and what that order costs. */
const NEXT: Record<Stage, Partial<Record<Part, Step>>> = {
  start: {
    ...TO_A_STREET(NO_NUMBER),
    unitFirst: ['start', 0.5],
    indoors: ['start', 0.5],
    note: ['start', 0.5],
    gap: ['start'],
    number: ['number'],
    numberLast: ['indoors'],
  },
  number: { ...BEFORE_STREET, suffix: ['beforeStreet'] },
  beforeStreet: BEFORE_STREET,
  front: { street: ['street'], routeType: ['routeType'] },
  routeType: { routeNumber: ['street'] },
  street: { ...AFTER_STREET, back: ['street'], gap: ['comma'] },
  comma: { ...AFTER_STREET, back: ['street', 0.5], gap: ['comma'] },
  indoors: { ...AFTER_STREET, gap: ['indoors'] },
  place: { gap: ['place'], indoors: ['place', 0.5], bareUnit: ['place', 1], note: ['place', 0.5] },
};

const TO_END: Partial<Record<Stage, number>> = {
  start: NO_NUMBER + NO_STREET,
  number: NO_STREET,
  beforeStreet: NO_STREET,
  front: Infinity,
  routeType: Infinity,
};

/** How many chains of one stage go on from each token. With it, the time is linear. */
const KEPT = 10;
/** Of two units, the first is the person's. */
const COST_OF_LATENESS = 0.0001;

/** Undefined if the match would fill a slot that already holds something else. */
function fill(before: Chain, { taken, start }: Match, tokens: Token[], text: string): Slots | undefined {
  const own: Slots = {};
  for (const { term, span } of taken) {
    if (!term.slot) continue;
    const earlier = own[term.slot] ?? '';
    const from = earlier ? tokens[span.start - 1]?.to : tokens[span.start]?.from;
    const space = earlier && !tokens[span.start]?.isJoined ? ' ' : '';
    const isVerbatim = term.isVerbatim || term.slot === 'LOC';
    own[term.slot] = earlier + (isVerbatim ? text.slice(from, tokens[span.end - 1]?.to) : space + span.value);
  }
  if (own.LOC) {
    const continues = before.match?.pattern.part === 'note';
    const between = continues ? text.slice(tokens[start - 1]?.to, tokens[start]?.from) : ', ';
    return { ...before.slots, LOC: [before.slots.LOC, own.LOC].filter(Boolean).join(between) };
  }
  const clashes = Object.keys(own).some((slot) => {
    const earlier = before.slots[slot];
    // "Apt 4, #4" says one thing twice, but "N Elm St N" does not.
    return earlier && (earlier.toLowerCase() !== own[slot]?.toLowerCase() || /^(POD|POM|PRM)$/.test(slot));
  });
  return clashes ? undefined : { ...before.slots, ...own };
}

export interface Scope {
  from: Stage;
  /** The parts that this text cannot have. */
  without: Part[];
  /** The person may still be typing, so the last word need not be a known one. */
  mayBeUnfinished?: boolean;
}

/** The likeliest first. There is always one, since any token can be a note. */
export function rankedChains(text: string, line: Line, grammar: Grammar, { from, without }: Scope): Chain[] {
  const { tokens } = line;
  const arriving = Array.from({ length: tokens.length + 1 }, (): Omit<Chain, 'slots'>[] => []);

  function likeliestAt(position: number): Chain[] {
    const kept: Chain[] = [];
    const seen = new Set<string>();
    const counts: Partial<Record<Stage, number>> = {};
    for (const chain of arriving[position]?.sort((a, b) => a.cost - b.cost) ?? []) {
      const { stage, before, match } = chain;
      const count = counts[stage] ?? 0;
      const slots = count < KEPT && (before && match ? fill(before, match, tokens, text) : {});
      if (!slots || seen.size === seen.add(stage + JSON.stringify(slots)).size) continue;
      counts[stage] = count + 1;
      kept.push({ ...chain, slots });
    }
    return kept;
  }

  arriving[0]?.push({ stage: from, cost: 0 });
  for (let position = 0; position < tokens.length; position++) {
    const found = new Map<Part, Match[]>();
    for (const before of likeliestAt(position)) {
      // Words may follow only a sure place: "leave in Apt 4" names no town in Indiana.
      if (before.stage === 'place' && !(before.slots.region && before.slots.postalCode)) continue;
      for (const [part, [stage, cost = 0]] of Object.entries(NEXT[before.stage]) as [Part, Step][]) {
        if (without.includes(part)) continue;
        const patterns = grammar.patterns.get(part) ?? [];
        if (!found.has(part))
          found.set(
            part,
            patterns.flatMap((pattern) => matchesOf(pattern, line, position)),
          );
        for (const match of found.get(part) ?? []) {
          const lateness = part === 'note' ? 0 : position * COST_OF_LATENESS;
          arriving[match.end]?.push({ stage, cost: before.cost + cost + match.cost + lateness, match, before });
        }
      }
    }
  }
  return likeliestAt(tokens.length)
    .map((chain) => ({ ...chain, cost: chain.cost + (TO_END[chain.stage] ?? 0) }))
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost);
}
