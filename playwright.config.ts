import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.mjs';

/** Each is slow, or needs what `npm test` does without: the registry, other browsers, Orca, Redis, nginx or ../shared. */
const EXTRA = ['matrix', 'orca', 'package', 'recipes', 'browsers', 'redis', 'real-town'];

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'main', testIgnore: 'extra/**' },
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
