// Finds runs of typed words that spell a part of the address. The time taken is linear in the length of the text.
import type { Word } from './words.js';

export type Run = [start: number, end: number];

/**
 * The words that a comparison may skip. `typed` tests the person's words, and `wanted` those of the official address.
 */
export interface Leeway {
  typed?: (word: Word) => boolean;
  wanted?: (word: Word) => boolean;
}

/**
 * In a text such as "& & & &", a match could start at every word, and trying them all would take quadratic time. The
 * limit is safe: at worst, a part of the address is not found and is reported as a mismatch.
 */
const MOST_STARTS_TRIED = 16;

/** If the typed words from `start` on spell all of `wanted`, returns the index after the last of them. */
export function endOfRun(typed: Word[], start: number, wanted: Word[], leeway: Leeway = {}): number | undefined {
  let [at, next] = [start, 0];
  for (let theirs; (theirs = wanted[next]);) {
    const { meanings } = theirs;
    const ours = typed[at];
    const shared = ours?.meanings.find(({ key }) => meanings.some((each) => each.key === key));
    if (shared) [at, next] = [shared.end, meanings.find(({ key }) => key === shared.key)?.end ?? wanted.length];
    else if (leeway.wanted?.(theirs)) next += 1;
    else if (ours && leeway.typed?.(ours)) at += 1;
    else return undefined;
  }
  return at > start ? at : undefined;
}

/**
 * Returns a function that finds where the words in `wanted` occur in `typed`, using only words for which `isFree` is
 * true. Once `isFree` is false for a word it must stay false, because the function then forgets that word.
 */
export function runFinder<T extends Word>(typed: T[], isFree: (word: T) => boolean) {
  /** For each meaning, the indexes of the typed words that have it. The earliest is last, so that `pop` returns it. */
  const places = new Map<string, number[]>();
  for (const [at, { meanings }] of [...typed.entries()].reverse())
    for (const key of new Set(meanings.map((each) => each.key))) if (!places.get(key)?.push(at)) places.set(key, [at]);

  function firstFreePlaces(key: string): number[] {
    const [all, free] = [places.get(key) ?? [], [] as number[]];
    for (let at; free.length < MOST_STARTS_TRIED && (at = all.pop()) !== undefined;)
      if (isFree(typed[at] as T)) free.push(at);
    all.push(...[...free].reverse());
    return free;
  }

  function startsOf(wanted: Word[], leeway: Leeway): number[] {
    const firstNeeded = wanted.findIndex((word) => !leeway.wanted?.(word));
    const openers = firstNeeded < 0 ? wanted : wanted.slice(0, firstNeeded + 1);
    const said = openers.flatMap(({ meanings }) => meanings.flatMap(({ key }) => firstFreePlaces(key)));
    const spare = leeway.typed ? typed.flatMap((word, at) => (isFree(word) && leeway.typed?.(word) ? at : [])) : [];
    return [...new Set([...said, ...spare])].sort((a, b) => a - b).slice(0, MOST_STARTS_TRIED);
  }

  return (wanted: Word[], leeway: Leeway = {}): Run[] =>
    startsOf(wanted, leeway).flatMap((start): Run[] => {
      const end = endOfRun(typed, start, wanted, leeway);
      return end && typed.slice(start, end).every(isFree) ? [[start, end]] : [];
    });
}
