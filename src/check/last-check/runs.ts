// Finds runs of typed words that spell a part of the address. The time taken is linear in the length of the text.
import type { Word } from './words.js';

export type Run = [start: number, end: number];

/** Which words may be skipped when comparing: extra ones in the typed text, and extra ones in the wanted part. */
export interface Leeway {
  typed?: (word: Word) => boolean;
  wanted?: (word: Word) => boolean;
}

/**
 * In a text such as "& & & &", a part could start at every word, and trying each start would take quadratic time. No
 * real address repeats a word this often, and a missed part is only a mismatch, never a wrong pass.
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

/** Returns a function that finds the runs of free words that spell `wanted`. A taken word must never be freed again. */
export function runFinder<T extends Word>(typed: T[], isFree: (word: T) => boolean) {
  /**
   * For each meaning, the indexes of the words that have it. They are in reverse, so that taken ones are cheap to pop.
   */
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
