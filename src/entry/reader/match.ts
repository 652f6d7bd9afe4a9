// Finds every way in which one pattern fits the tokens from one position.
import type { Pattern, Term } from './grammar.js';
import type { Labels, Span } from './labels.js';
import { FREE_TEXT } from './patterns.js';
import { isPunctuation, type Token } from './tokens.js';

export interface Line {
  tokens: Token[];
  labels: Labels;
  /** The form's own city field is empty. */
  lacksCity: boolean;
  mayBeUnfinished?: boolean;
}

export interface Match {
  pattern: Pattern;
  start: number;
  end: number;
  cost: number;
  taken: { term: Term; span: Span }[];
}

/** No name or note has more words in one match, and the bound keeps the time linear. */
const MOST_REPEATS = 9;
/** For reading "418Alder" as two things. The term `joined` waives it. */
const COST_OF_PARTING = 1;

/** Terms that take no token. */
const CONDITIONS: Record<string, ((line: Line, at: number) => boolean) | undefined> = {
  joined: ({ tokens }, at) => Boolean(tokens[at]?.isJoined),
  spaced: ({ tokens }, at) => !tokens[at]?.isJoined,
  end: ({ tokens }, at) => (tokens[at]?.text ?? ',') === ',',
  unfinished: ({ mayBeUnfinished }) => Boolean(mayBeUnfinished),
  repeated({ tokens, labels }, at) {
    const meaningOf = (index: number) => labels[index]?.get('direction')?.[0]?.value ?? tokens[index]?.text;
    return meaningOf(at) === meaningOf(at - 1);
  },
  noCity: ({ lacksCity }) => lacksCity,
};

function partsAWord({ tokens }: Line, at: number): boolean {
  const [before, token] = [tokens[at - 1], tokens[at]];
  return Boolean(before && token?.isJoined && !isPunctuation(before) && !isPunctuation(token));
}

function costOfWords(kind: string, words: Span[], { labels }: Line): number {
  if (!words.length || !(kind in FREE_TEXT)) return 0;
  const { each = 0, oddities = [] } = FREE_TEXT[kind] ?? {};
  const beforeCapital = /^\p{Lu}/u.test(words.at(-1)?.text ?? '');
  let total = 0;
  for (const [index, { start, end }] of words.entries()) {
    const [first, last] = [index === 0, index === words.length - 1];
    const stands = {
      first,
      last,
      later: !first,
      alone: first && last,
      leading: first && !last,
      beforeCapital,
      anywhere: true,
    };
    total += each;
    for (const [label, where, cost] of oddities) {
      if (stands[where] && labels[start]?.get(label)?.some((span) => span.end === end)) total += cost;
    }
  }
  return total;
}

/** Most patterns fail at their first term, which is much quicker to test than the whole. */
function mayStartAt({ terms: [first] }: Pattern, { labels }: Line, start: number): boolean {
  const isOpen = (label: string) => label in CONDITIONS || label in FREE_TEXT;
  return !first || first.isOptional || first.labels.some((label) => labels[start]?.has(label) || isOpen(label));
}

export function matchesOf(pattern: Pattern, line: Line, start: number): Match[] {
  if (!mayStartAt(pattern, line, start)) return [];
  const matches: Match[] = [];

  /** `run` is what the term at `index` has taken so far. */
  function extend(index: number, at: number, cost: number, taken: Match['taken'], run: Span[], mayPart: boolean): void {
    const term = pattern.terms[index];
    if (!term) return void (at > start && matches.push({ pattern, start, end: at, cost, taken }));
    const [kind = ''] = term.labels;
    const condition = CONDITIONS[kind];
    if (condition) {
      const holds = condition(line, at);
      if (holds || term.isOptional) extend(index + 1, at, cost, taken, [], holds && kind === 'joined');
      return;
    }
    if (run.length || term.isOptional) {
      const all = [...taken, ...run.map((span) => ({ term, span }))];
      extend(index + 1, at, cost + costOfWords(kind, run, line), all, [], mayPart);
    }
    if (run.length >= (term.repeats ? MOST_REPEATS : 1)) return;
    // Two words of one name have a space between them.
    if (run.length && line.tokens[at]?.isJoined) return;
    const parting = !mayPart && partsAWord(line, at) ? COST_OF_PARTING : 0;
    for (const label of kind in FREE_TEXT ? ['word'] : term.labels) {
      for (const span of line.labels[at]?.get(label) ?? []) {
        extend(index, span.end, cost + parting, taken, [...run, span], false);
      }
    }
  }

  extend(0, start, pattern.cost, [], [], false);
  return matches;
}
