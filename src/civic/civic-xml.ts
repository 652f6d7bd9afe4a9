import { CIVIC_ELEMENTS, type CivicAddress, type CivicElement, type Extension } from './address.js';
import { CIVIC_NAMESPACES, prefixOf } from './namespaces.js';

export const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Safe as element text or as a double-quoted attribute. Characters that XML cannot carry become spaces. */
export const escapeXml = (text: string): string =>
  text.replace(NOT_IN_XML, ' ').replace(/[&<>"]/g, (character) => ESCAPES[character] ?? '');

const isXmlName = (name: string): boolean => /^[\p{L}_][\p{L}\p{M}\d_.·-]*$/u.test(name);

function writeExtension({ namespace, name, value }: Extension): string {
  if (!isXmlName(name) || !namespace) throw new TypeError('A civic extension needs a namespace and an XML name.');
  return `<x:${name} xmlns:x="${escapeXml(namespace)}">${escapeXml(value)}</x:${name}>`;
}

/** An empty element asserts that there is no such value, so only those in `blank` are written empty. */
export function writeCivicAddress(address: CivicAddress, blank: readonly CivicElement[] = []): string {
  const declarations = new Set([`xmlns="${CIVIC_NAMESPACES.ca}"`]);
  const lines = CIVIC_ELEMENTS.filter((element) => element in address || blank.includes(element)).flatMap((element) => {
    const value = escapeXml(address[element] ?? '').trim();
    if (!value && !blank.includes(element)) return [];
    const prefix = prefixOf(element);
    if (prefix !== 'ca') declarations.add(`xmlns:${prefix}="${CIVIC_NAMESPACES[prefix]}"`);
    const tag = prefix === 'ca' ? element : `${prefix}:${element}`;
    return `<${tag}>${value}</${tag}>`;
  });
  lines.push(...(address.extensions ?? []).filter(({ value }) => value.trim()).map(writeExtension));
  return `<civicAddress ${[...declarations].join(' ')}>\n${lines.map((line) => `  ${line}\n`).join('')}</civicAddress>`;
}
