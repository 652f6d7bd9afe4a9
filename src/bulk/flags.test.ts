import { expect, test } from 'vitest';
import { readCheckJob } from './flags.js';

test.each([
  [['--rate', 'fast'], /--rate must be a number/],
  [['--as-of', '4/1'], /--as-of must be a time/],
  [['--endpoint', '/lost'], /whole URL/],
  [['--header', 'secret'], /^--header and LOST_HEADER must look like "Name: value".$/],
  [['--header', 'Authorization:', 'secret'], /^Give only one file, and quote values that hold spaces.$/],
])('%j is refused', (flags, cause) => {
  expect(() => readCheckJob(['in.csv', '--endpoint', 'http://127.0.0.1/lost', '--out', 'o', ...flags], {})).toThrow(
    cause,
  );
});
