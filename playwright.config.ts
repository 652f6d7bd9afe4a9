import { defineConfig } from '@playwright/test';
import { ELEMENT, ON_BOTH_BUILDS, SLOW } from './e2e/support/tags.js';
import { launchOptions } from './scripts/chromium.mjs';

/** Each is slow, or needs what `npm test` does without: the registry, other browsers, Orca, Redis, nginx or ../shared. */
const EXTRA = ['matrix', 'orca', 'package', 'recipes', 'browsers', 'redis', 'real-town'];

const ELEMENT_IN_CI = new RegExp(`^(?!.*${ON_BOTH_BUILDS.tag}).*${ELEMENT}`);
const SLOW_IN_CI = new RegExp(SLOW.tag);

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'main', testIgnore: 'extra/**', grepInvert: [ELEMENT_IN_CI, SLOW_IN_CI] },
    { name: 'element', testIgnore: 'extra/**', grep: ELEMENT_IN_CI },
    { name: 'slow', testIgnore: 'extra/**', grep: SLOW_IN_CI },
    ...EXTRA.map((name) => ({ name, testMatch: `extra/${name}.spec.ts` })),
  ],
  globalSetup: './e2e/support/build-harness.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  reporter: 'dot',
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: { launchOptions: launchOptions(), actionTimeout: 15_000 },
});
