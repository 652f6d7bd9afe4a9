import type { Plugin } from 'vite';

const PREFIX = '\0unused:';
const UNUSED = "const unused = () => { throw new Error('This part of fast-xml-parser was left out.'); };";

/** The parts that the options in src/lost/xml.ts switch off, and the little that the parser still expects of them. */
const STAND_INS: Record<string, string> = {
  'is-unsafe': 'export { unused as isUnsafe }; export const HTML = 0, XML = 0;',
  '@nodable/entities': `export const XML = {}, CURRENCY = {}, COMMON_HTML = {}, ENTITY_ACTION = {};
    export class EntityDecoder { reset() {} }`,
  'path-expression-matcher': `export { unused as Expression }; export class ExpressionSet { size = 0 }
    export class Matcher { readOnly() {} reset() {} push() {} pop() {} getCurrentTag() {} }`,
  strnum: 'export default unused;',
  './DocTypeReader.js': 'export default class {}',
  './node2json.js': 'export default unused;',
  '../validator.js': 'export { unused as validate };',
};

/**
 * fast-xml-parser picks its features at run time, so no bundler can drop its number parser, entity expander, DOCTYPE
 * reader, path tracker or validator, which are most of its weight. The unit tests run with this plugin too.
 */
export function trimXmlParser(): Plugin {
  return {
    name: 'trim-xml-parser',
    enforce: 'pre',
    resolveId(id, importer) {
      const isFromParser = importer?.includes('fast-xml-parser/src/xmlparser/');
      return isFromParser && Object.hasOwn(STAND_INS, id) ? PREFIX + id : undefined;
    },
    load: (id) => (id.startsWith(PREFIX) ? `${UNUSED}\n${STAND_INS[id.slice(PREFIX.length)]}` : undefined),
  };
}
