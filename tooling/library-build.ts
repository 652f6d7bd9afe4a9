import { readFileSync } from 'node:fs';
import { bundle } from 'lightningcss';
import type { InlineConfig, Plugin } from 'vite';
import { dropExamples } from './drop-examples.js';
import { PLACE_MODULE, placeTables } from './place-tables.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Record<string, Record<string, string>>;
const PACKAGES = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

const chunkNames = (folder: string) => (chunk: { facadeModuleId?: string | null }) =>
  chunk.facadeModuleId?.startsWith(PLACE_MODULE) ? `${folder}/places/[name].js` : `${folder}/[name]-[hash].js`;

const stylesheet: Plugin = {
  name: 'stylesheet',
  generateBundle() {
    const { code } = bundle({ filename: 'src/widget/style.css', minify: true });
    this.emitFile({ type: 'asset', fileName: 'style.css', source: code });
  },
};

const recordSchema: Plugin = {
  name: 'record-schema',
  generateBundle() {
    const source = readFileSync('src/check/record/record.schema.json');
    this.emitFile({ type: 'asset', fileName: 'record.schema.json', source });
  },
};

/** What the form needs at once is one file, which compresses better than the two that it would be cut into. */
const FORM = { name: 'form', tags: ['$initial' as const] };
/** What the form shares with `./core`, which must not be drawn into that file and so come to need React. */
const MODEL = {
  name: 'model',
  test: /src\/(civic\/(address|fold|format|position|tidy-case|whole-number)|entry\/(country|countries\/\w+|typed)\.ts|check\/record\/record\.ts|lookup\/near\.ts)/,
  priority: 1,
};

const SHEBANG = '#!/usr/bin/env node';
const BANNERS: Record<string, string> = {
  index: "'use client';",
  cli: SHEBANG,
  'index-cli': SHEBANG,
  'check-cli': SHEBANG,
};

/** What a bundler or Node imports. */
export const modules: InlineConfig = {
  plugins: [placeTables(), dropExamples(), stylesheet, recordSchema],
  publicDir: false,
  build: {
    minify: false,
    license: { fileName: 'chunks/LICENSES.md' },
    lib: {
      formats: ['es'],
      entry: {
        index: 'src/index.ts',
        core: 'src/core.ts',
        mocks: 'mocks/index.ts',
        'messages/es': 'src/widget/messages/es.ts',
        'messages/fr': 'src/widget/messages/fr.ts',
        proxy: 'src/proxy/index.ts',
        cli: 'src/proxy/cli.ts',
        'index-cli': 'src/list/cli.ts',
        'check-cli': 'src/bulk/cli.ts',
      },
    },
    rolldownOptions: {
      external: (id) => id.startsWith('node:') || PACKAGES.some((name) => id === name || id.startsWith(`${name}/`)),
      output: {
        codeSplitting: { groups: [MODEL, { ...FORM, test: /src\/widget\/(?!messages\/(?!en\.|use))/ }] },
        chunkFileNames: chunkNames('chunks'),
        banner: ({ isEntry, name }) => (isEntry && BANNERS[name]) || '',
      },
    },
  },
};

/** TanStack Query's `'use client'` means nothing in a bundle for the browser. */
export const QUIET = { moduleLevelDirective: false };

/** What a plain page loads: the same components on Preact, with nothing left to install. */
export const element: InlineConfig = {
  plugins: [placeTables(), dropExamples()],
  publicDir: false,
  define: { 'process.env.NODE_ENV': '"production"' },
  resolve: {
    alias: [
      { find: 'react-dom/client', replacement: 'preact/compat/client' },
      { find: 'react/jsx-runtime', replacement: 'preact/compat/jsx-runtime' },
      { find: /^react$/, replacement: 'preact/compat' },
    ],
  },
  build: {
    emptyOutDir: false,
    license: { fileName: 'element/LICENSES.md' },
    lib: { formats: ['es'], entry: { element: 'src/element/index.ts' } },
    rolldownOptions: {
      checks: QUIET,
      output: { minify: true, codeSplitting: { groups: [FORM] }, chunkFileNames: chunkNames('element') },
    },
  },
};
