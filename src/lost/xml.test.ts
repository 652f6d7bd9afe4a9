import { expect, test } from 'vitest';
import { decodeXml, parseXml } from './xml.js';

test.each([
  '',
  'text',
  '<a>',
  '<a><b></a></b>',
  '<a/><a/>',
  '<a/>text',
  '<a b=c/>',
  '<a b="1" b="2"/>',
  '<a b="<"/>',
  '<x:a/>',
  '<a>&</a>',
  '<a>&nbsp;</a>',
  '<a>&#0;</a>',
  '<a>&#x110000;</a>',
  '<a>&constructor;</a>',
  '<a>\u0001</a>',
  '<a><!-- open</a>',
  '<a><![CDATA[open</a>',
  '<a/><!--',
  '<__proto__/>',
])('%j is malformed', (xml) => {
  expect(() => parseXml(xml)).toThrow(expect.objectContaining({ reason: 'malformed' }));
});

test('64 levels pass and 65 do not', () => {
  const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
  expect(parseXml(nested(64)).name).toBe('a');
  expect(() => parseXml(nested(65))).toThrow(expect.objectContaining({ reason: 'too-deep' }));
});

test('text stays text, and references are decoded once', () => {
  const { children } = parseXml(
    '<a><b>02134</b><b>&amp;lt; &#233;&#xE9;</b><b> x <![CDATA[&lt;<i>]]><!-- y --> z\n</b></a>',
  );
  expect(children.map(({ text }) => text)).toEqual(['02134', '&lt; éé', 'x &lt;<i> z']);
});

test('quotes in a processing instruction cannot hide an element', () => {
  expect(parseXml(`<a><?p ' ?><invalid/><?p ' ?></a>`).children.map(({ name }) => name)).toEqual(['invalid']);
});

test('a prefix has the meaning of its nearest declaration', () => {
  const { children } = parseXml('<a xmlns="urn:1" xmlns:p="urn:2"><p:b xmlns:p="urn:3"/><p:b/><b xmlns=""/><b/></a>');
  expect(children.map(({ namespace }) => namespace)).toEqual(['urn:3', 'urn:2', '', 'urn:1']);
});

test.each(['\ufeff', ''])('UTF-8 and both UTF-16s are decoded, with the mark %j', (mark) => {
  const text = `${mark}<a>ñ</a>`;
  const encoded = [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()];
  expect(encoded.map(decodeXml)).toEqual(Array(3).fill('<a>ñ</a>'));
});

test('Latin-1 that is not declared is refused instead of misread', () => {
  expect(() => decodeXml(Buffer.from('<a>ñ</a>', 'latin1'))).toThrow('declares no Western encoding');
});
