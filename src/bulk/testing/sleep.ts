import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers/promises';
import { afterAll, beforeAll } from 'vitest';

/** Fake timers do not reach `node:timers/promises`, so this replaces its `setTimeout` for the tests of one file. */
export function replaceSleep(sleep) {
  const real = timers.setTimeout;
  function use(setTimeout) {
    Object.assign(timers, { setTimeout });
    syncBuiltinESMExports();
  }
  beforeAll(() => use(sleep));
  afterAll(() => use(real));
}
