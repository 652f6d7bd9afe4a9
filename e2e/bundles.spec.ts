import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@playwright/test';

const scriptsIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.js'))
    .map((name) => `${folder}/${name}`);
const holdsProxy = (path) =>
  /upstream-timeout|rate-limiter-flexible|libsql|CREATE TABLE|["'`]node:/.test(readFileSync(path, 'utf8'));

test('none of the proxy or its address list reaches a browser bundle', () => {
  expect(scriptsIn('dist/chunks').some(holdsProxy)).toBe(true);
  const inBrowser = ['dist/element.js', ...['dist/element', '.cache/harness', 'dist-demo'].flatMap(scriptsIn)];
  expect(inBrowser.filter(holdsProxy)).toEqual([]);
});

function importsOf(path, found = new Set()) {
  for (const [, name] of readFileSync(path, 'utf8').matchAll(/^(?:import|export) (?:.* from )?"(.+)";$/gm)) {
    const next = name.startsWith('.') ? join(dirname(path), name) : name;
    if (!found.has(next) && found.add(next) && name.startsWith('.')) importsOf(next, found);
  }
  return [...found];
}

test('only the React entry needs React', () => {
  const needsReact = (entry) => importsOf(`dist/${entry}.js`).includes('react');
  expect(['index', 'core', 'proxy', 'mocks', 'cli', 'index-cli', 'check-cli'].filter(needsReact)).toEqual(['index']);
});

for (const entry of ['index', 'core', 'element', 'proxy']) {
  test(`importing ${entry} changes nothing in the host, and loads no SQLite driver`, () => {
    const script = `
      const state = () => [globalThis, Object.prototype, Array.prototype].flatMap(Reflect.ownKeys).map(String)
        .concat(process.eventNames(), Object.keys(process.env));
      const before = state();
      (await import('./dist/${entry}.js')).createLostProxy?.({ upstream: 'http://127.0.0.1/lost' }).close();
      const drivers = process.report.getReport().sharedObjects.filter((path) => path.includes('libsql'));
      console.log(JSON.stringify([...state().filter((key) => !before.includes(key)), ...drivers]));`;
    expect(JSON.parse(execFileSync('node', ['--input-type=module', '-e', script], { encoding: 'utf8' }))).toEqual([]);
  });
}
