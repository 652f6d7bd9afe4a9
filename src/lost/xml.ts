import { XMLParser } from 'fast-xml-parser';
import { NOT_IN_XML } from '../civic/civic-xml.js';
import { LostFailure } from './failure.js';
import { malformed, wellFormed } from './well-formed.js';

export interface XmlElement {
  /** As written, with its prefix. */
  tag: string;
  name: string;
  namespace: string;
  /** By their names as written, namespace declarations included. */
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  /** The element's own text, with white space folded as for `xs:token`. */
  text: string;
  /** The namespace that a prefix has here. The default namespace's prefix is ''. */
  scope: (prefix: string) => string | undefined;
}

type ParsedNode = Record<string, unknown> & { ':@'?: Record<string, string>; '#text'?: string };

// Left to its defaults, the parser turns ZIP 02134 into 2134 and decodes only some references.
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  jPath: false,
});

const UTF_8 = new TextDecoder('utf-8', { fatal: true });
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

function decodeText(text: string): string {
  if (!/[&\s]/.test(text)) return text;
  const decoded = text.replace(/&(?:#(x[\da-fA-F]+|\d+);|(\w+);)?/g, (_, number?: string, name: string = '') => {
    const code = Number(`0${number}`);
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name);
    if (!character || character.search(NOT_IN_XML) >= 0) throw malformed('it has a bad character reference');
    return character;
  });
  return decoded.replace(/[ \t\r\n]+/g, ' ').trim();
}

/** The prefix and the local name. */
export function splitName(qualified: string): [string, string] {
  const colon = qualified.indexOf(':');
  return [qualified.slice(0, Math.max(colon, 0)), qualified.slice(colon + 1)];
}

function toElement(node: ParsedNode, outerScope: XmlElement['scope']): XmlElement {
  const tag = Object.keys(node).find((key) => key !== ':@') ?? '';
  const attributes: XmlElement['attributes'] = {};
  let declared: Map<string, string> | undefined;
  const written = node[':@'];
  for (const key in written) {
    const value = (attributes[key.slice(1)] = decodeText(written[key] ?? ''));
    if (key !== '@xmlns' && !key.startsWith('@xmlns:')) continue;
    (declared ??= new Map()).set(key.slice('@xmlns:'.length), value);
  }
  const scope: XmlElement['scope'] = declared ? (prefix) => declared.get(prefix) ?? outerScope(prefix) : outerScope;
  const [prefix, name] = splitName(tag);
  const namespace = scope(prefix);
  if (prefix && !namespace) throw malformed('an element has an undeclared prefix');

  const children: XmlElement[] = [];
  let text = '';
  for (const child of node[tag] as ParsedNode[]) {
    if (child['#text'] === undefined) children.push(toElement(child, scope));
    else text += child['#text'];
  }
  return { tag, name, namespace: namespace ?? '', attributes, children, text: decodeText(text), scope };
}

/** The parser's own errors quote the document, which may hold other people's addresses. */
const withoutQuotes = (error: unknown) =>
  error instanceof Error && error.name === 'Error' ? new Error('The parser threw.') : error;

/** The root of a whole, well-formed document, with namespaces resolved. Throws a `LostFailure` for anything else. */
export function parseXml(xml: string): XmlElement {
  try {
    const [root] = parser.parse(wellFormed(xml)) as [ParsedNode];
    return toElement(root, () => undefined);
  } catch (error) {
    throw error instanceof LostFailure ? error : malformed('the parser refused it', { cause: withoutQuotes(error) });
  }
}

/** UTF-16 is known by its byte-order mark or, without one, by the zero beside its first character. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

const DECLARES_WESTERN = /^\s*<\?xml[^>]*encoding\s*=\s*["'](iso[-_]?8859-1|latin-?1|(windows|cp)-?1252)["']/i;

export function decodeXml(bytes: Uint8Array): string {
  try {
    const encoding = encodingOf(bytes);
    return (encoding === 'utf-8' ? UTF_8 : new TextDecoder(encoding, { fatal: true })).decode(bytes);
  } catch (cause) {
    // Without `stream`, Node 20 reads Windows-1252 as ISO-8859-1.
    const western = new TextDecoder('windows-1252').decode(bytes, { stream: true });
    if (DECLARES_WESTERN.test(western)) return western;
    throw malformed('it is not UTF-8 or UTF-16, and declares no Western encoding', { cause });
  }
}

export const childrenOf = (parent: XmlElement | undefined, namespaces: string[], name?: string): XmlElement[] =>
  parent?.children.filter((child) => namespaces.includes(child.namespace) && (!name || child.name === name)) ?? [];

/** An attribute in `namespace`, whatever its prefix. */
export function attributeIn(element: XmlElement, namespace: string, name: string): string | undefined {
  return Object.entries(element.attributes).find(([written]) => {
    const [prefix, local] = splitName(written);
    return prefix && local === name && element.scope(prefix) === namespace;
  })?.[1];
}
