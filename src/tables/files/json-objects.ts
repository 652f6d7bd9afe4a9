import { ListError } from './table.js';

/** A whole string, a string that the chunk cuts off, a brace or a line break. */
const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*(?:"|(\\?)$)|[{}\n]/g;
const FEATURES = '"features"';
/** Parsing takes several times a feature's size in memory. */
export const MOST_MEGABYTES = 16;
const MOST_CHARACTERS = MOST_MEGABYTES * 1_000_000;

export interface JsonObject {
  line: number;
  /** Absent if it is too long. */
  json?: string;
  /** This is a collection's text up to `"features"`. */
  isHead?: boolean;
}

/**
 * Cuts text into its features, whether they stand alone or in a collection. Only braces are followed, and `JSON.parse`
 * does the rest: a streaming parser knows no line numbers, and takes several times as long.
 */
export async function* objectsOf(name: string, chunks: AsyncIterable<string>): AsyncGenerator<JsonObject[]> {
  let unclosedString = '';
  let line = 1;
  let depth = 0;
  let featureDepth = 0;
  /** `before` is its text in earlier chunks. */
  let open: { at: number; line: number; before?: string } | undefined;
  for await (const chunk of chunks) {
    const text = unclosedString + chunk;
    if (open) open.at = unclosedString.length;
    unclosedString = '';
    const objects: JsonObject[] = [];
    const textUpTo = (end: number) => (open?.before === undefined ? undefined : open.before + text.slice(open.at, end));
    for (const { 0: token, 1: cutOff, index } of text.matchAll(TOKEN)) {
      // A long string's content does not matter here, and is not scanned again.
      if (cutOff !== undefined) unclosedString = token.length > FEATURES.length ? `"-${cutOff}` : token;
      else if (token === '\n') line += 1;
      else if (token === FEATURES && depth === 1) {
        if (open) objects.push({ line: open.line, json: textUpTo(index + token.length), isHead: true });
        [featureDepth, open] = [1, undefined];
      } else if (token === '{' && depth++ === featureDepth) open = { at: index, line, before: '' };
      else if (token === '}' && --depth === featureDepth && open) {
        objects.push({ line: open.line, json: textUpTo(index + 1) });
        open = undefined;
      }
      if (!depth) featureDepth = 0;
    }
    if (open) {
      const before = textUpTo(text.length);
      open.before = before && before.length <= MOST_CHARACTERS ? before : undefined;
    }
    yield objects;
  }
  if (depth)
    throw new ListError(`${name}, line ${open?.line ?? line}: the file is cut off, or a bracket is never closed.`);
}
