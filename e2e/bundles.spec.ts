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
