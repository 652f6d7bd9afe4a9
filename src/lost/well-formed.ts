import { NOT_IN_XML } from '../civic/civic-xml.js';
import { LostFailure } from './failure.js';

const MAX_DEPTH = 64;
const NAME = String.raw`[A-Za-z_\xc0-\ufffd][\w.:\xb7-\ufffd-]*`;
const ATTRIBUTE = String.raw`\s+(${NAME})\s*=\s*(?:"[^"<]*"|'[^'<]*')`;
const ATTRIBUTES = new RegExp(ATTRIBUTE, 'g');
const TOKEN = new RegExp(
  [
    '([^<]+)',
    String.raw`</(${NAME})\s*>`,
    String.raw`<(${NAME})((?:${ATTRIBUTE})*)\s*(/?)>`,
    String.raw`<!\[CDATA\[([^]*?)\]\]>`,
    String.raw`<!--[^]*?-->|<\?[^]*?\?>`,
  ].join('|'),
  'y',
);

export const malformed = (fault: string, options?: ErrorOptions): LostFailure =>
  new LostFailure('malformed', `The answer is not well-formed XML: ${fault}.`, options);

function repeatsAName(attributes: string): boolean {
  const names = new Set<string | undefined>();
  ATTRIBUTES.lastIndex = 0;
  for (let match; (match = ATTRIBUTES.exec(attributes)); names.add(match[1])) if (names.has(match[1])) return true;
  return false;
}

/**
 * fast-xml-parser accepts cut-off and misnested documents, and a cut-off answer can read as a valid address.
 * This passes only whole documents, in linear time, and returns one of nothing but tags and escaped text.
 */
export function wellFormed(xml: string): string {
  if (xml.search(NOT_IN_XML) >= 0) throw malformed('it holds a character that XML forbids');
  const open: string[] = [];
  let plain = '';
  // Held back so that indentation, which would double the parser's work, can be dropped.
  let pending = '';
  for (let position = 0; position < xml.length; position = TOKEN.lastIndex) {
    TOKEN.lastIndex = position;
    const match = TOKEN.exec(xml);
    if (!match) {
      if (!/^<!doctype/i.test(xml.slice(position, position + 9))) throw malformed(`bad markup at offset ${position}`);
      throw new LostFailure('doctype', 'The answer has a DOCTYPE. Is it a web page, such as a sign-in form?');
    }
    const [token, text, closing, opening, attributes, , selfClosing, cdata] = match;
    if (opening) {
      if (!open.length && plain) throw malformed('it has two roots');
      if (open.length >= MAX_DEPTH) throw new LostFailure('too-deep', `The answer nests over ${MAX_DEPTH} levels.`);
      if (attributes && repeatsAName(attributes)) throw malformed('an attribute is repeated');
      if (!selfClosing) open.push(opening);
      plain += pending.trim() + token;
      pending = '';
    } else if (closing) {
      if (open.pop() !== closing) throw malformed(`the wrong tag closes at offset ${position}`);
      plain += pending.trim() + token;
      pending = '';
    } else if (open.length) {
      pending += text ?? cdata?.replaceAll('&', '&amp;').replaceAll('<', '&lt;') ?? '';
    } else if (text?.trim() || cdata !== undefined) {
      throw malformed('it has text outside its root');
    }
  }
  if (open.length || !plain) throw malformed(plain ? 'it is cut off' : 'it is empty');
  return plain;
}
