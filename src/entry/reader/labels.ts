// Step 2: label each run of tokens with all that it might be.
import { sameValue } from '../../civic/compare.js';
import { fold } from '../../civic/fold.js';
import type { Grammar } from './grammar.js';
import { isPunctuation, textOf, type Token } from './tokens.js';

/** A run of tokens, under one of its labels. */
export interface Span {
  start: number;
  end: number;
  text: string;
  /** Its standard form: "Avenue" for "ave". */
  value: string;
}

/** The spans that start at each token, by label. */
export type Labels = Map<string, Span[]>[];

/** As in "United States Forest Service Road" and "N64 W". */
const MOST_TOKENS_A_SPAN = 6;

/** A word runs to the next space or comma. It may also stop at a mark, as "St" does in "St-Apt". */
function wordEnds(tokens: Token[], start: number): number[] {
  const ends: number[] = [];
  for (let end = start + 1; tokens[end - 1] && tokens[end - 1]?.text !== ','; end++) {
    const next = tokens[end];
    if (!next?.isJoined || isPunctuation(next)) ends.push(end);
    if (!next?.isJoined) break;
  }
  return ends.length > 2 ? [ends[0] as number, ends.at(-2) as number, ends.at(-1) as number] : ends;
}

const NUMBERS_IN_WORDS = ['numberWord', 'ordinal'];

/** A number is never cut in two, so "Five" is none in "Twenty Five", nor "Twenty" in "Twenty First". */
function keepNumbersWhole(labels: Labels): Labels {
  const numbers = labels.flatMap((found) => NUMBERS_IN_WORDS.flatMap((label) => found.get(label) ?? []));
  const isWhole = (span: Span) =>
    !numbers.some(({ start, end }) => start <= span.start && end >= span.end && end - start > span.end - span.start);
  for (const found of numbers.length > 1 ? labels : []) {
    for (const label of NUMBERS_IN_WORDS) found.set(label, found.get(label)?.filter(isWhole) ?? []);
  }
  return labels;
}

export function labelsOf(tokens: Token[], { phrases, shapes }: Grammar, typedCity: string): Labels {
  const endOfCity = fold(typedCity).split(' ').at(-1);
  const labels = tokens.map((token, start) => {
    const found = new Map<string, Span[]>();
    function add(label: string, end: number, text: string, value = text) {
      found.set(label, [...(found.get(label) ?? []), { start, end, text, value }]);
    }
    for (const end of wordEnds(tokens, start)) add('word', end, textOf(tokens.slice(start, end)));
    if (isPunctuation(token)) add(token.text, start + 1, token.text);

    for (let end = start + 1; end <= Math.min(tokens.length, start + MOST_TOKENS_A_SPAN); end++) {
      const last = tokens[end - 1] as Token;
      if (last.text === ',') break;
      const text = textOf(tokens.slice(start, end));
      // Folding drops hyphens, and one at either end is no part of the phrase.
      const key = token.text === '-' || last.text === '-' ? text : fold(text);
      for (const [label, value] of phrases.get(key) ?? []) add(label, end, text, value);
      if (endOfCity && key.endsWith(endOfCity) && sameValue('PCN', text, typedCity)) add('typedCity', end, text);
      for (const [label, read] of shapes) {
        const value = read(text);
        if (value) add(label, end, text, value);
      }
    }
    return found;
  });
  return keepNumbersWhole(labels);
}
