import { escapeXml } from '../civic/civic-xml.js';
import { LOST } from './namespaces.js';
import { childrenOf, type XmlElement } from './xml.js';

function write({ tag, attributes, text }: XmlElement, children: string[]): string {
  const written = Object.entries(attributes).map(([name, value = '']) => ` ${name}="${escapeXml(value)}"`);
  return `<${tag}${written.join('')}>${escapeXml(text)}${children.join('')}</${tag}>`;
}

const writeWhole = (element: XmlElement): string => write(element, element.children.map(writeWhole));

/** The servers that a request says it has been to. */
export const pathOf = (request: XmlElement): string[] =>
  childrenOf(request, [LOST], 'path')
    .flatMap((path) => childrenOf(path, [LOST], 'via'))
    .flatMap(({ attributes }) => attributes.source ?? []);

/** The same request with `sources` as its path, which the schema places after the service. */
export function withPath(request: XmlElement, sources: string[]): string {
  const path = `<path xmlns="${LOST}">${sources.map((source) => `<via source="${escapeXml(source)}"/>`).join('')}</path>`;
  const children = request.children.map((child) => {
    const name = child.namespace === LOST && child.name;
    return name === 'path' ? '' : writeWhole(child) + (name === 'service' ? path : '');
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${write(request, children)}`;
}
