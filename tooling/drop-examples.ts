import type { Plugin } from 'vite';

const PATTERN_TABLES = /src\/entry\/(reader\/patterns|countries\/\w+-habits)\.ts$/;

/** A pattern's example is for its reader and its test, so no browser need download it. */
export const dropExamples = (): Plugin => ({
  name: 'drop-examples',
  enforce: 'pre',
  transform: (code, id) => (PATTERN_TABLES.test(id) ? code.replace(/ +:: [^`\n]*/g, '') : undefined),
});
