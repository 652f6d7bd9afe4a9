import { resolve } from 'node:path';
import type { Plugin } from 'vite';

const PREFIX = '\0unused:';
const OPTIONS_BUILDER = resolve('node_modules/fast-xml-parser/src/xmlparser/OptionsBuilder.js');
const UNUSED = "const unused = () => { throw new Error('This part of fast-xml-parser was left out.'); };";

/** The parts that the options in src/lost/xml.ts switch off, and the little that the parser still expects of them. */
const STAND_INS: Record<string, string> = {
  'is-unsafe': 'export { unused as isUnsafe }; export const HTML = 0, XML = 0;',
  '@nodable/entities': `export const XML = {}, CURRENCY = {}, COMMON_HTML = {}, ENTITY_ACTION = {};
    export class EntityDecoder { reset() {} }`,
  'path-expression-matcher': `export { unused as Expression }; export class ExpressionSet { size = 0 }
    export class Matcher { readOnly() {} reset() {} push() {} pop() {} getCurrentTag() {} }`,
  strnum: 'export default unused;',
  './OptionsBuilder.js': `import { defaultOptions } from ${JSON.stringify(OPTIONS_BUILDER)};
    export const buildOptions = (options) => ({ ...defaultOptions, ...options, unpairedTagsSet: new Set() });`,
  './DocTypeReader.js': 'export default class {}',
  './node2json.js': 'export default unused;',
  '../validator.js': 'export { unused as validate };',
};

/** The options that src/lost/xml.ts leaves off. Written in as `false`, they let the minifier drop what they guard. */
const OFF =
  `attributesGroupName captureMetaData cdataPropName commentPropName htmlEntities ignoreDeclaration ignorePiTags jPath
  parseAttributeValue parseTagValue removeNSPrefix transformAttributeName transformTagName trimValues`.split(/\s+/);
const OPTION = new RegExp(`(this\\.)?options\\.(${OFF.join('|')})\\b`, 'g');
/** No stop nodes are set and no entities are expanded, so these methods are never needed. */
const UNNEEDED: [RegExp, string][] = [
  [/this\.(isItStopNode|readStopNodeData|replaceEntitiesValue) = \w+;/g, ''],
  [/this\.isItStopNode\(\)|this\.options\.stopNodes|(?<=if \()this\.isCurrentNodeStopNode/g, 'false'],
  [/this\.replaceEntitiesValue\((\w+),[^)]*\)/g, '$1'],
];
const trimmed = (code: string) =>
  UNNEEDED.reduce((text, [pattern, instead]) => text.replace(pattern, instead), code.replace(OPTION, 'false'));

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
    transform: (code, id) => (id.endsWith('/OrderedObjParser.js') ? trimmed(code) : undefined),
    load: (id) => (id.startsWith(PREFIX) ? `${UNUSED}\n${STAND_INS[id.slice(PREFIX.length)]}` : undefined),
  };
}
