import { defineConfig } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from './scripts/find-chromium.ts';

// Each worker reads this file again, and finds the browser that the first reading chose.
process.env.CHROMIUM = findChromium();

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '**/*.spec.ts',
  testIgnore: '**/*.long.spec.ts',
  globalSetup: './tests/browser/serve-site.ts',
  // Tests spend much of their time waiting for a game, so two cores have room for three browsers.
  workers: 3,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL: process.env.SITE_URL,
    viewport: { width: 900, height: 600 },
    serviceWorkers: 'block',
    launchOptions: { executablePath: process.env.CHROMIUM, args: CHROMIUM_FLAGS },
  },
});
