import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports run one way. Each folder lists the folders that it must not reach into. */
const OUT_OF_REACH = {
  civic: ['entry', 'lost', 'check', 'widget', 'element', 'proxy', 'demo'],
  entry: ['lost', 'check', 'widget', 'element', 'proxy', 'demo'],
  lost: ['entry', 'check', 'widget', 'element', 'proxy', 'demo'],
  check: ['widget', 'element', 'proxy', 'demo'],
  widget: ['element', 'proxy', 'demo'],
  element: ['proxy', 'demo'],
  proxy: ['entry', 'check', 'widget', 'element', 'demo'],
};

export default defineConfig(
  globalIgnores(['**/dist', 'dist-demo', '.cache', 'test-results']),
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['src/{widget,element,demo}/**'], extends: [reactHooks.configs.flat.recommended] },
  Object.entries(OUT_OF_REACH).map(([folder, others]) => ({
    files: [`src/${folder}/**/*.{ts,tsx}`],
    ignores: ['**/*.test.*', '**/testing/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: others.map((other) => `**/${other}/**`) }] },
  })),
);
