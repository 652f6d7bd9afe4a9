// What a browser downloads, each file gzipped on its own.
import { readFileSync, readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { report } from './report.mjs';

/** @typedef {{ fileName: string, code: string, imports: string[], name: string, isEntry: boolean }} Chunk */

/** @param {string} code */
const kilobytes = (code) => gzipSync(code).length / 1000;

/** Bundles the entry as a portal would. @param {string} input */
async function chunksOf(input) {
  const rolldownOptions = {
    input,
    external: [/^react($|\/)/],
    preserveEntrySignatures: /** @type {const} */ ('strict'),
  };
  const result = await build({ configFile: false, logLevel: 'error', build: { write: false, rolldownOptions } });
  return /** @type {{ output: Chunk[] }} */ (/** @type {unknown} */ (result)).output;
}

/** The files, and all that they import at once. @param {string[]} names @param {(name: string) => string[]} importsOf */
function withImports(names, importsOf) {
  const all = new Set(names);
  for (const name of all) importsOf(name).forEach((each) => all.add(each));
  return [...all];
}

const chunks = await chunksOf('dist/index.js');
/** @param {(chunk: Chunk) => boolean} isWanted */
function bundled(isWanted) {
  /** @param {string} name */
  const named = (name) => chunks.find(({ fileName }) => fileName === name);
  const files = withImports(
    chunks.filter(isWanted).map(({ fileName }) => fileName),
    (name) => named(name)?.imports.filter(named) ?? [],
  );
  return files.reduce((sum, name) => sum + kilobytes(named(name)?.code ?? ''), 0);
}
report(
  'React, before the form is touched',
  bundled(({ isEntry }) => isEntry),
  'kB',
  { most: 17, goal: 15.7 },
);
report(
  'React, a pick and a Confirm',
  bundled(({ isEntry, name }) => isEntry || /^checker/.test(name)),
  'kB',
  { most: 64 },
);
report(
  'React, with the guessing and the picker',
  bundled(({ isEntry, name }) => isEntry || /^(checker|guessing)/.test(name)),
  'kB',
);

/** @param {string} url */
const read = (url) => readFileSync(new URL(url), 'utf8');
/** @param {string} url @param {RegExp} pattern */
const linked = (url, pattern) => [...read(url).matchAll(pattern)].map(([, path = '']) => new URL(path, url).href);
/** @param {string[]} urls */
const served = (urls) =>
  withImports(urls, (url) => linked(url, /(?:from|import)"(\.[^"]+)"/g)).reduce(
    (sum, url) => sum + kilobytes(read(url)),
    0,
  );

const element = new URL('../dist/element.js', import.meta.url).href;
const stylesheet = new URL('style.css', element).href;
/** @param {string} folder */
const filesIn = (folder) => readdirSync(new URL(folder, element)).map((name) => new URL(folder + name, element).href);
/** @param {string} start */
const chunk = (start) => filesIn('element/').find((url) => url.includes(`/element/${start}-`)) ?? '';
const [checker, guessing] = [chunk('checker'), chunk('guessing')];
const [largestState = ''] = filesIn('element/places/').sort((a, b) => kilobytes(read(b)) - kilobytes(read(a)));
report('Element and stylesheet, before the form is touched', served([element, stylesheet]), 'kB', {
  most: 27,
  goal: 25.8,
});
report('Element and stylesheet, a pick and a Confirm', served([element, stylesheet, checker]), 'kB', { most: 74 });
report(
  'Element and stylesheet, with the guessing and the picker',
  served([element, stylesheet, checker, guessing]),
  'kB',
);
report('Stylesheet', served([stylesheet]), 'kB');
report('Largest place table', served([largestState]), 'kB');
report('Largest other language', Math.max(...['es', 'fr'].map((lang) => served([chunk(lang)]))), 'kB');
