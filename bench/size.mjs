// What a browser downloads, each file gzipped on its own. The bounds only guard against accidents.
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
  { most: 23 },
);
const late = chunks.find(({ name }) => name.startsWith('late'));
if (!late) throw new Error('The React bundle has no late part.');
report(
  'React, a whole visit',
  bundled((each) => each.isEntry || each === late),
  'kB',
  { most: 126 },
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
function chunk(start) {
  const found = filesIn('element/').find((url) => url.startsWith(new URL(`element/${start}`, element).href));
  if (!found) throw new Error(`No file in dist/element starts with "${start}".`);
  return found;
}
const [largestState = ''] = filesIn('element/places/').sort((a, b) => kilobytes(read(b)) - kilobytes(read(a)));
report('Element and stylesheet, before the form is touched', served([element, stylesheet]), 'kB', { most: 34 });
report('Element and stylesheet, a whole visit', served([element, stylesheet, chunk('late')]), 'kB', { most: 137 });
report('Stylesheet', served([stylesheet]), 'kB');
report('Largest place table', served([largestState]), 'kB');
report('Largest other language', Math.max(...['es', 'fr'].map((lang) => served([chunk(`${lang}-`)]))), 'kB');
