// Finds elements in a workbook's XML with regular expressions, without building a tree.
// That is enough because the XML is long lists of small elements, and none is nested in another of the same name.
import type { Source } from './source.js';
import { ListError, MAX_ROW_SIZE } from './table.js';
import { utf16Of } from './text.js';

export interface Tag {
  attributes: string;
  content: string;
}

const PREFIX = String.raw`(?:[\w.-]+:)?`;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const REFERENCE = /<!\[CDATA\[([^]*?)\]\]>|&#(x[\da-fA-F]+|\d+);|&(amp|lt|gt|quot|apos);/g;

export const unescaped = (xml: string): string =>
  xml.replace(REFERENCE, (_, literal?: string, code?: string, name = '') =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (literal ?? ENTITIES[name] ?? ''),
  );

/** Gives a function that finds every element of this name. */
export function tagsNamed(name: string): (xml: string) => Tag[] {
  const pattern = new RegExp(
    String.raw`<${PREFIX}${name}((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(?:/>|>([^]*?)</${PREFIX}${name}\s*>)`,
    'g',
  );
  return (xml) => Array.from(xml.matchAll(pattern), ([, attributes = '', content = '']) => ({ attributes, content }));
}

/** Gives a function that reads this attribute. */
export function attributeNamed(name: string): (tag: Tag) => string | undefined {
  const pattern = new RegExp(String.raw`\s${PREFIX}${name}\s*=\s*(["'])(.*?)\1`);
  return ({ attributes }) => {
    const value = pattern.exec(attributes)?.[2];
    return value && unescaped(value);
  };
}

/** Streams the elements of one name, in batches, from an XML file that may be too large for memory. */
export async function* streamTags(part: Source, name: string): AsyncGenerator<Tag[]> {
  const tagsIn = tagsNamed(name);
  const throughLastEnd = new RegExp(String.raw`^[^]*(?:</${PREFIX}${name}\s*>|<${PREFIX}${name}(?:\s[^<>]*)?/>)`);
  const start = new RegExp(String.raw`<${PREFIX}${name}[\s>]`);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let held = '';
  for await (const chunk of part.bytes) {
    decoder ??= new TextDecoder(utf16Of(chunk));
    held += decoder.decode(chunk, { stream: true });
    // When a rare element such as mergeCell is sought, most chunks have none. `includes` rules them out quickly.
    const whole = (held.includes(name) && throughLastEnd.exec(held)?.[0]) || '';
    yield tagsIn(whole);
    held = held.slice(whole.length);
    const open = held.search(start);
    held = held.slice(open < 0 ? held.lastIndexOf('<') : open);
    if (held.length > MAX_ROW_SIZE) throw new ListError(`${part.name} has a row or a cell of over 1 MB.`);
  }
  if (start.test(held)) throw new ListError(`${part.name} is cut off. Save the workbook again.`);
}

export async function allTags(part: Source | undefined, name: string): Promise<Tag[]> {
  const tags: Tag[] = [];
  if (part) for await (const some of streamTags(part, name)) tags.push(...some);
  return tags;
}
