import { ListError, MAX_ROW_SIZE, rowTooLong, type Batch, type Row } from './table.js';

/** A whole string, a string that the chunk cuts off, a brace or a line break. */
const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*(?:"|(\\?)$)|[{}\n]/g;
/** How many features are read before the columns are judged, since a feature may leave out its empty ones. */
const FIRST_BATCH_ROWS = 1000;
const MOST_DEPTH = 3;

interface Feature {
  line: number;
  json: string;
}

/**
 * Cuts text into its features, whether they stand alone or in a collection. Only braces are followed, and `JSON.parse`
 * does the rest: a streaming parser knows no line numbers, and takes several times as long.
 */
async function* featuresOf(name: string, text: AsyncIterable<string>): AsyncGenerator<Feature[]> {
  let pending = '';
  let scanned = 0;
  let line = 1;
  let depth = 0;
  let featureDepth = 0;
  let open: { at: number; line: number } | undefined;
  for await (const chunk of text) {
    pending += chunk;
    const features: Feature[] = [];
    const tokens = new RegExp(TOKEN);
    tokens.lastIndex = scanned;
    scanned = pending.length;
    for (let match; (match = tokens.exec(pending));) {
      const [token, cutOff] = match;
      if (cutOff !== undefined) scanned = match.index;
      else if (token === '\n') line += 1;
      else if (token === '"features"' && depth === 1) [featureDepth, open] = [1, undefined];
      else if (token === '{' && depth++ === featureDepth) open = { at: match.index, line };
      else if (token === '}' && --depth === featureDepth && open) {
        features.push({ line: open.line, json: pending.slice(open.at, match.index + 1) });
        open = undefined;
      }
      if (!depth) featureDepth = 0;
    }
    const done = open?.at ?? scanned;
    pending = pending.slice(done);
    scanned -= done;
    if (open) open.at = 0;
    if (pending.length > MAX_ROW_SIZE) throw rowTooLong(name, open?.line ?? line);
    yield features;
  }
  if (depth) throw new ListError(`${name}, line ${open?.line ?? line}: the file is cut off.`);
}

function propertiesOf(name: string, { line, json }: Feature): Record<string, unknown> | undefined {
  try {
    const { type, properties } = JSON.parse(json) as { type?: unknown; properties?: Record<string, unknown> | null };
    // A collection's `crs` is an object beside the features.
    return /feature/i.test(String(type ?? 'Feature').normalize('NFKC')) ? (properties ?? {}) : undefined;
  } catch {
    throw new ListError(`${name}, line ${line}: the feature is not valid JSON.`);
  }
}

/** Overture has the state in `address_levels`, which becomes the column `address_levels.0.value`. */
function flatten(value: object, prefix = '', depth = 1): [string, unknown][] {
  return Object.entries(value).flatMap(([name, each]: [string, unknown]): [string, unknown][] => {
    if (typeof each !== 'object' || each === null) return [[prefix + name, each]];
    return depth < MOST_DEPTH ? flatten(each, `${prefix}${name}.`, depth + 1) : [];
  });
}

/** A feature collection, or one feature a line. */
export async function* readGeoJson(name: string, text: AsyncIterable<string>): AsyncGenerator<Batch> {
  const positions = new Map<string, number>();
  let rows: Row[] = [];
  for await (const features of featuresOf(name, text)) {
    for (const feature of features) {
      const properties = propertiesOf(name, feature);
      if (!properties) continue;
      const cells: string[] = [];
      for (const [column, value] of flatten(properties)) {
        if (!positions.has(column)) positions.set(column, positions.size);
        if (value !== null) cells[positions.get(column) as number] = String(value);
      }
      rows.push({ line: feature.line, cells });
    }
    if (rows.length < FIRST_BATCH_ROWS) continue;
    yield { columns: [...positions.keys()], rows };
    rows = [];
  }
  yield { columns: [...positions.keys()], rows };
}
