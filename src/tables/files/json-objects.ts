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
  /** True if `json` is the start of a collection, up to and including `"features"`, instead of a feature. */
  isHead?: boolean;
}

/**
 * Yields the text of each feature, whether it stands alone or in a collection, for the caller to `JSON.parse`.
 * Features are found by counting braces. A streaming parser would give no line numbers, and be several times slower.
 */
export async function* objectsOf(name: string, chunks: AsyncIterable<string>): AsyncGenerator<JsonObject[]> {
  let unclosedString = '';
  let line = 1;
  let depth = 0;
  let featureDepth = 0;
  /**
   * The object whose closing brace is still to come. Its text in this chunk starts at `at`.
   * `before` is its text from earlier chunks, or undefined once that is over the size limit.
   */
  let open: { at: number; line: number; before?: string } | undefined;
  for await (const chunk of chunks) {
    const text = unclosedString + chunk;
    if (open) open.at = unclosedString.length;
    unclosedString = '';
    const objects: JsonObject[] = [];
    const textUpTo = (end: number) => (open?.before === undefined ? undefined : open.before + text.slice(open.at, end));
    for (const { 0: token, 1: cutOff, index } of text.matchAll(TOKEN)) {
      // A string that is cut off by the chunk's end is scanned again with the next chunk. The scan only needs to know
      // if it is "features", so a string that is already too long for that is replaced by a short stand-in.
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
