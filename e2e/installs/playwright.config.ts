import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

/** Apart from `npm test`, because it installs every dependency three times. */
export default defineConfig(base, {
  testDir: '.',
  testMatch: '*.install.ts',
  tsconfig: '../../tsconfig.json',
  globalSetup: '../helpers/build.ts',
  outputDir: '../../test-results/installs',
  fullyParallel: true,
  workers: 2,
  timeout: 900_000,
});
