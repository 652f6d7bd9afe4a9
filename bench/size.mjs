// What a browser downloads, each file gzipped on its own.
import { readFileSync } from 'node:fs';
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
  { most: 16, goal: 14 },
);
report(
  'React, in all',
  bundled(({ name }) => !/^([A-Z]{2}|(es|fr)\b.*)$/.test(name)),
  'kB',
  { most: 75, goal: 60 },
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
const [form = ''] = linked(element, /["'`](\.[\w./-]+form[\w.-]+)/g);
const [checker = ''] = linked(form, /import\(.(\.[\w./-]*checker[\w.-]+)/g);
const [largestState = ''] = linked(checker, /import\(.(\.[\w./-]+)/g).sort(
  (a, b) => kilobytes(read(b)) - kilobytes(read(a)),
);
report('Element and stylesheet, before the form is touched', served([element, stylesheet]), 'kB', {
  most: 26,
  goal: 24,
});
report('Element and stylesheet, in all', served([element, stylesheet, checker]), 'kB', { most: 85, goal: 78 });
report('Stylesheet', served([stylesheet]), 'kB');
report('Largest place table', served([largestState]), 'kB');
report(
  'Largest other language',
  Math.max(...linked(form, /import\(.(\.[\w./-]*\/(?:es|fr)-[\w.-]+)/g).map((url) => served([url]))),
  'kB',
);
