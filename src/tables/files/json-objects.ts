// Cuts streamed GeoJSON into the text of each feature, so that a large file is never parsed all at once.
import { ListError } from './table.js';

/** Matches a whole JSON string, a string that the chunk's end cuts off, a brace or a line break. */
const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*(?:"|(\\?)$)|[{}\n]/g;
const FEATURES = '"features"';
/** The limit on one feature's size, since parsing takes several times that size in memory. */
export const MOST_MEGABYTES = 16;
const MOST_CHARACTERS = MOST_MEGABYTES * 1_000_000;

export interface JsonObject {
  line: number;
  /** The object's text. Absent if the object is over the size limit. */
  json?: string;
  /** True if this is no feature, but the start of a collection: its text up to and including `"features"`. */
  isHead?: boolean;
}

/**
 * Yields the text of each feature, whether the features stand alone or in a collection. It only counts braces, and the
 * caller uses `JSON.parse`. A streaming parser would give no line numbers, and take several times as long.
 */
export async function* objectsOf(name: string, chunks: AsyncIterable<string>): AsyncGenerator<JsonObject[]> {
  let unclosedString = '';
  let line = 1;
  let depth = 0;
  let featureDepth = 0;
  /** The object whose closing brace is still to come. `before` is its text from earlier chunks. */
  let open: { at: number; line: number; before?: string } | undefined;
  for await (const chunk of chunks) {
    const text = unclosedString + chunk;
    if (open) open.at = unclosedString.length;
    unclosedString = '';
    const objects: JsonObject[] = [];
    const textUpTo = (end: number) => (open?.before === undefined ? undefined : open.before + text.slice(open.at, end));
    for (const { 0: token, 1: cutOff, index } of text.matchAll(TOKEN)) {
      // A string that the chunk cuts off is scanned again with the next chunk. Only the string "features" matters,
      // so a longer one is replaced by a short stand-in.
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
