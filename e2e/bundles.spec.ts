import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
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
