import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.mjs';

export default defineConfig({
  testDir: 'e2e',
  // The package tests install from the registry, so only `npm run test:package` runs them.
  testIgnore: process.env.TEST_PACKAGE ? undefined : 'package.spec.ts',
  globalSetup: './e2e/support/build-harness.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  reporter: 'dot',
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: { launchOptions: launchOptions() },
});
