const ANY_EDIT = 1;
/** One vowel for another, or a consonant for one that sounds like it. */
const LIKE_SOUND = 0.7;
const SWAP = 0.8;
const DOUBLED_LETTER = 0.5;
export const LEAST_SLIP = DOUBLED_LETTER;
/** In a shorter word, one slip makes another word. */
export const LEAST_TO_MISSPELL = 4;

const SOUND_GROUPS = new Map(['aeiouy', 'ck', 'sz', 'mn'].flatMap((group) => [...group].map((each) => [each, group])));

function substitution(a: string, b: string): number {
  if (a === b) return 0;
  const group = SOUND_GROUPS.get(a);
  return group && group === SOUND_GROUPS.get(b) ? LIKE_SOUND : ANY_EDIT;
}

const omission = (text: string, at: number) => (text[at] === text[at - 1] ? DOUBLED_LETTER : ANY_EDIT);

/** The cost of editing `typed` into each start of `name`, by its length. Undefined once all are over `limit`. */
function editCosts(typed: string, name: string, limit: number): number[] | undefined {
  let before: number[] = [];
  let above = [0];
  for (let column = 0; column < name.length; column++) above.push((above[column] as number) + omission(name, column));
  for (let line = 0; line < typed.length; line++) {
    const letter = typed[line] as string;
    const extra = omission(typed, line);
    const row = [(above[0] as number) + extra];
    let least = row[0] as number;
    for (let column = 0; column < name.length; column++) {
      const isSwap = letter === name[column - 1] && typed[line - 1] === name[column];
      const cost = Math.min(
        (above[column] as number) + substitution(letter, name[column] as string),
        (above[column + 1] as number) + extra,
        (row[column] as number) + omission(name, column),
        isSwap ? (before[column - 1] as number) + SWAP : Infinity,
      );
      row.push(cost);
      if (cost < least) least = cost;
    }
    if (least > limit) return undefined;
    before = above;
    above = row;
  }
  return above;
}

/** Each letter that `name` lacks takes a slip, and counting them is much quicker than editing. */
function lacksLetters(typed: string, name: string, limit: number): boolean {
  let cost = 0;
  for (let at = 0; at < typed.length && cost <= limit; at++) {
    if (!name.includes(typed[at] as string)) cost += typed[at] === typed[at - 1] ? DOUBLED_LETTER : LIKE_SOUND;
  }
  return cost > limit;
}

/** How far `typed` is from the nearest start of `name`, in slips. Infinity if over `limit`. */
export function distanceToStart(typed: string, name: string, limit: number): number {
  if (lacksLetters(typed, name, limit)) return Infinity;
  const least = Math.min(...(editCosts(typed, name, limit) ?? []));
  return least <= limit ? least : Infinity;
}

/** How far apart two words are, in slips. Infinity if over `limit`. */
export function distance(typed: string, name: string, limit: number): number {
  if (typed === name) return 0;
  if (Math.abs(typed.length - name.length) * LEAST_SLIP > limit || lacksLetters(typed, name, limit)) return Infinity;
  const edits = editCosts(typed, name, limit)?.[name.length] ?? Infinity;
  return edits <= limit ? edits : Infinity;
}

const ALPHABET = [...'abcdefghijklmnopqrstuvwxyz'];

/** Every word that one slip in its first `length` letters would turn into `word`. */
export function oneSlipFrom(word: string, length: number): string[] {
  return [...word.slice(0, length)].flatMap((letter, at) => {
    const [start, rest] = [word.slice(0, at), word.slice(at + 1)];
    return [
      start + rest,
      start + rest.charAt(0) + letter + rest.slice(1),
      ...ALPHABET.flatMap((other) => [start + other + rest, start + other + letter + rest]),
    ];
  });
}
