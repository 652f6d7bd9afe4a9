import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports run one way. Each folder lists the folders that it may reach into. */
const IN_REACH = {
  civic: [],
  entry: ['civic'],
  lost: ['civic'],
  lookup: ['civic', 'entry', 'lost'],
  check: ['civic', 'entry', 'lost', 'lookup'],
  widget: ['civic', 'entry', 'lost', 'lookup', 'check'],
  element: ['check', 'widget'],
  tables: ['civic', 'entry', 'lookup'],
  list: ['civic', 'entry', 'lookup', 'tables'],
  bulk: ['civic', 'entry', 'lost', 'lookup', 'check', 'tables'],
  proxy: ['civic', 'entry', 'lost', 'lookup', 'check', 'list'],
};
const NODE_ONLY = ['tables', 'list', 'bulk', 'proxy'];

function outOfReach(folder) {
  const others = [...Object.keys(IN_REACH), 'demo'].filter((other) => ![folder, ...IN_REACH[folder]].includes(other));
  return [...others.map((other) => `**/${other}/**`), ...(NODE_ONLY.includes(folder) ? [] : ['node:*'])];
}

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', 'dist-demo', '.cache', 'test-results']),
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['src/{widget,element,demo}/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['{src,mocks}/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.tsx', '.js'] } })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  Object.keys(IN_REACH).map((folder) => ({
    files: [`src/${folder}/**/*.{ts,tsx}`],
    ignores: ['**/*.test.*', '**/testing/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: outOfReach(folder) }] },
  })),
  {
    // The last check catches the mistakes of the reader and the search, so it must not lean on them.
    files: ['src/check/last-check/*.ts'],
    ignores: ['**/*.test.*'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [...outOfReach('check'), '**/reader/**', '**/search/**', '**/lookup/**', '**/read-typed.js'] },
      ],
    },
  },
);
